import { Scope } from "@mortise/components";
import type { FastifyRequest } from "fastify";
import { RequestScope } from "../scopes/request-scope";
import { Exchange } from "./exchange";
import { onStack } from "./reload-callers";
import { isPending, leadsToAnswer, type Step, worksOnAnswer } from "./steps";
import type { WorkInProgress } from "./work-in-progress";

/** Resolves if the client leaves in the middle of its body, for the rest of which a parser would wait for ever. */
const abortOf = ({ raw }: FastifyRequest) =>
  new Promise<void>((resolve) => raw.once("close", () => raw.complete || resolve()));

/** One step of one application, as it is run for each request. */
class StepRunner {
  readonly #step: Step;
  readonly #name: string;
  readonly #work: WorkInProgress;
  readonly #beginsWork: boolean;
  readonly #worksOnAnswer: boolean;
  /** Where the request is among the arguments. The reply is next, except for a parser, which gets none. */
  readonly #requestAt: number;
  /** A step gets `done` last, and means to call it if it names that many parameters. */
  readonly #arityForDone: number;

  constructor(step: Step, name: string, work: WorkInProgress) {
    this.#step = step;
    this.#name = name;
    this.#work = work;
    this.#beginsWork = leadsToAnswer(name);
    this.#worksOnAnswer = worksOnAnswer(name);
    this.#requestAt = name === "errorHandler" ? 1 : 0;
    this.#arityForDone = name === "handler" || name === "errorHandler" ? -1 : step.length;
  }

  run(self: unknown, args: unknown[]): unknown {
    const request = args[this.#requestAt] as FastifyRequest;
    const exchange = Exchange.of(request.raw);
    // No new work begins for a client that has gone, and no step at all once the components may have closed.
    if (exchange?.isClientGone && (this.#work.isOver || this.#isNewWork(request))) return undefined;

    const own = RequestScope.of(request.raw);
    const span = exchange?.watch?.span;
    const isInScope = own === undefined || Scope.current() === own.scope;
    const isAnswering = own !== undefined && this.#worksOnAnswer;
    if (isInScope && !span && !isAnswering) return this.#call(self, args, exchange, own);
    // A hook that calls `done` from the callback of a shared connection passes on another request's scope and span.
    const callPlainly = () => this.#call(self, args, exchange, own);
    const call = isAnswering ? () => own.sending.runAsAnswering(callPlainly) : callPlainly;
    const callInScope = isInScope ? call : () => own.scope.enter(call);
    return span ? span.enter(callInScope) : callInScope();
  }

  /** A not-found handler may stand for the answer of a handler that has done its work. */
  #isNewWork(request: FastifyRequest): boolean {
    return this.#beginsWork && !(this.#name === "handler" && request.is404);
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
      if (name === "errorHandler") own?.sending.expectResult();
      throw error;
    } finally {
      onStack.exchange = outer;
    }
    if (isPending(result, reply)) return this.#follow(result, args, exchange, own);
    const hasResult = result !== undefined && result !== reply;
    if (name === "handler" || name === "errorHandler") own?.progress.stepReturned(name, hasResult);
    if (name === "errorHandler") own?.sending[hasResult ? "expectResult" : "expectCallback"]();
    return result;
  }

  #follow(
    result: PromiseLike<unknown>,
    args: unknown[],
    exchange: Exchange | undefined,
    own: RequestScope | undefined,
  ): unknown {
    const [name, work] = [this.#name, this.#work];
    // A query builder runs its query on each `then`, so Fastify gets the promise that has called it.
    const promise = Promise.resolve(result);
    if (exchange) work.beginStep(exchange);
    own?.progress.stepIsPending();
    const settle = () => {
      if (name === "errorHandler") own?.sending.expectResult();
      own?.progress.stepSettled(name, exchange?.isClientGone ?? false);
      own?.review();
      if (exchange) work.endStep(exchange);
    };
    const ending = name === "parser" ? Promise.race([promise, abortOf(args[0] as FastifyRequest)]) : promise;
    ending.then(settle, (error) => {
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
    const giveUp = () => {
      release();
      own?.abandon();
    };
    const wasAnswered = response?.writableEnded;
    work.pendingCallbacks++;
    let mayCallLater = false;
    try {
      const result = this.#step.call(self, ...args.slice(0, -1), callBack);
      mayCallLater = isWaiting && !isPending(result, args[1]);
      if (mayCallLater) own?.progress.stepReturned(name, false);
      if (mayCallLater && name === "parser") void abortOf(args[0] as FastifyRequest).then(() => isWaiting && giveUp());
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
