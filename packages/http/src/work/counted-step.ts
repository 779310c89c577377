import { Scope } from "@mortise/components";
import type { FastifyRequest } from "fastify";
import { RequestScope } from "../scopes/request-scope";
import { Exchange } from "./exchange";
import { onStack } from "./reload-callers";
import { isPending, leadsToAnswer, type Step } from "./steps";
import type { WorkInProgress } from "./work-in-progress";

/** One step of one application, as it is run for each request. */
class StepRunner {
  readonly #step: Step;
  readonly #name: string;
  readonly #work: WorkInProgress;
  readonly #beginsWork: boolean;
  /** Where the request is among the arguments. The reply is next, except for a parser, which gets none. */
  readonly #requestAt: number;
  /** A step gets `done` last, and means to call it if it names that many parameters. */
  readonly #arityForDone: number;

  constructor(step: Step, name: string, work: WorkInProgress) {
    this.#step = step;
    this.#name = name;
    this.#work = work;
    this.#beginsWork = leadsToAnswer(name);
    this.#requestAt = name === "errorHandler" ? 1 : 0;
    this.#arityForDone = name === "handler" || name === "errorHandler" ? -1 : step.length;
  }

  run(self: unknown, args: unknown[]): unknown {
    const { raw } = args[this.#requestAt] as FastifyRequest;
    const exchange = Exchange.of(raw);
    // No new work begins for a client that has gone, and no step at all once the components may have closed.
    if (exchange && (this.#beginsWork || this.#work.isOver) && exchange.isClientGone) return undefined;

    const own = RequestScope.of(raw);
    const span = exchange?.watch?.span;
    const isInScope = own === undefined || Scope.current() === own.scope;
    if (isInScope && !span) return this.#call(self, args, exchange, own);
    // A hook that calls `done` from the callback of a shared connection passes on another request's scope and span.
    const call = () => this.#call(self, args, exchange, own);
    const callInScope = isInScope ? call : () => own.scope.enter(call);
    return span ? span.enter(callInScope) : callInScope();
  }

  #call(self: unknown, args: unknown[], exchange: Exchange | undefined, own: RequestScope | undefined): unknown {
    const [name, reply, outer] = [this.#name, args[this.#requestAt + 1], onStack.exchange];
    const takesDone = this.#arityForDone >= args.length;
    let result: unknown;
    own?.stepBegan(name);
    onStack.exchange = exchange;
    try {
      result = takesDone ? this.#callWithDone(self, args, exchange, own) : this.#step.apply(self, args);
    } catch (error) {
      own?.stepFailed(name, error);
      throw error;
    } finally {
      onStack.exchange = outer;
    }
    if (isPending(result, reply)) return this.#follow(result, exchange, own);
    if (name === "handler") own?.progress.stepReturned(name, result !== undefined && result !== reply);
    return result;
  }

  #follow(result: PromiseLike<unknown>, exchange: Exchange | undefined, own: RequestScope | undefined): unknown {
    const [name, work] = [this.#name, this.#work];
    // A query builder runs its query on each `then`, so Fastify gets the promise that has called it.
    const promise = Promise.resolve(result);
    if (exchange) work.beginStep(exchange);
    own?.progress.stepIsPending();
    const settle = () => {
      own?.progress.stepSettled(name);
      own?.review();
      if (exchange) work.endStep(exchange);
    };
    promise.then(settle, (error) => {
      own?.stepFailed(name, error);
      settle();
    });
    return promise;
  }

  /** Counts the step until it has called `done`, thrown or answered. */
  #callWithDone(
    self: unknown,
    args: unknown[],
    exchange: Exchange | undefined,
    own: RequestScope | undefined,
  ): unknown {
    const [name, work, response] = [this.#name, this.#work, exchange?.response];
    const done = args.at(-1) as Step;
    let isWaiting = true;
    const release = () => {
      if (isWaiting) work.pendingCallbacks--;
      isWaiting = false;
      response?.off("close", releaseIfAnswered);
    };
    const releaseIfAnswered = () => response?.writableEnded && release();
    const callBack = (...results: unknown[]) => {
      release();
      own?.progress.stepCalledBack(name);
      const result = done(...results);
      own?.review();
      return result;
    };
    const wasAnswered = response?.writableEnded;
    work.pendingCallbacks++;
    let mayCallLater = false;
    try {
      const result = this.#step.call(self, ...args.slice(0, -1), callBack);
      mayCallLater = isWaiting && !isPending(result, args[1]);
      if (mayCallLater) own?.progress.stepReturned(name, false);
      return result;
    } finally {
      if (!mayCallLater || !response) release();
      else if (!wasAnswered) response.once("close", releaseIfAnswered);
    }
  }
}

const originals = new WeakMap<Step, Step>();

/** A step as it was written. */
export const uncounted = (step: Step) => originals.get(step) ?? step;

/** Makes a step count as work in progress while it runs, and run in its request's scope and span. */
export function counted(step: Step, name: string, work: WorkInProgress): Step {
  const runner = new StepRunner(step, name, work);
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return runner.run(this, args);
  }
  // Fastify refuses an async hook that also takes `done`, and tells one by its constructor and its length.
  Object.setPrototypeOf(wrapper, Object.getPrototypeOf(step) as object);
  Object.defineProperties(wrapper, { length: { value: step.length }, name: { value: step.name } });
  originals.set(wrapper, step);
  return wrapper;
}
