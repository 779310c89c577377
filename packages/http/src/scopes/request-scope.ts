import type { IncomingMessage } from "node:http";
import { Readable } from "node:stream";
import { InvocationException } from "@mortise/commons";
import { Scope } from "@mortise/components";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { contextOf } from "../requests/request-context";
import type { StepRunner } from "./counted-steps";
import { Exchange } from "./exchange";
import { isPending, leadsToAnswer } from "./steps";
import type { WorkInProgress } from "./work-in-progress";

/** A property, since a WeakMap with an entry for each request keeps the garbage collector busy. */
const SCOPE = Symbol("mortise.scope");
type Marked = IncomingMessage & { [SCOPE]?: RequestScope };
const scopeOf = ({ raw }: FastifyRequest) => (raw as Marked | undefined)?.[SCOPE];

/** The scope of one request. It ends before the answer is sent, or else when the request is over. */
class RequestScope {
  readonly scope: Scope;
  state: "open" | "ending" | "ended" = "open";
  /** What a hook or the handler failed with. */
  error: unknown = null;
  hasHandlerEnded = false;

  readonly #reply: FastifyReply;
  readonly #work: WorkInProgress;
  readonly #exchange: Exchange | undefined;
  #isResponseClosed = false;

  constructor(reply: FastifyReply, work: WorkInProgress) {
    this.scope = new Scope(contextOf(reply.request.raw));
    this.#reply = reply;
    this.#work = work;
    this.#exchange = Exchange.of(reply.request.raw);
    if (this.#exchange) this.#exchange.onIdle = () => this.#endIfOver();
    reply.raw.on("close", () => ((this.#isResponseClosed = true), this.#endIfOver()));
  }

  fail(error: unknown): void {
    this.error ??= error ?? new Error(`the request failed with ${String(error)}`);
  }

  /** Closes its values. `done` gets the failure of that, unless the request's own error says more. */
  end(done: (failure: Error | null) => void): void {
    this.state = "ending";
    const { scope, error } = this;
    // A step that has called `send` may go on using its values until it next awaits.
    const isInUse = scope.hasValues && !this.hasHandlerEnded;
    const ending = isInUse ? Promise.resolve().then(() => scope.end(error)) : scope.end(error);
    const finish = (failure: Error | null) => {
      this.state = "ended";
      if (failure && this.error !== null) this.#logFailure(failure);
      done(this.error === null ? failure : null);
    };
    if (scope.hasEnded) return finish(null);
    const failed = (failure: unknown) => finish((failure ?? new Error("a scoped value failed to close")) as Error);
    this.#count(ending.then(() => finish(null), failed).catch((error) => this.#logFailure(error)));
  }

  get #isOver(): boolean {
    return (this.#isResponseClosed || this.#exchange?.isClientGone === true) && !this.#exchange?.runningSteps;
  }

  /** For a request whose answer does not pass through Fastify: its reply was hijacked, or its client has gone. */
  #endIfOver(): void {
    if (this.state !== "open" || !this.#isOver) return;
    // Not at once, since Fastify may be about to send the answer of the step that has just ended.
    this.#work.pendingCallbacks++;
    setImmediate(() => {
      this.#work.pendingCallbacks--;
      if (this.state !== "open" || !this.#isOver) return;
      if (!(this.hasHandlerEnded || this.#reply.sent || this.#reply.raw.headersSent))
        this.fail(new InvocationException(this.scope.context, "CLIENT_GONE", "the client left before it was answered"));
      this.end((failure) => failure && this.#logFailure(failure));
    });
  }

  #count(closing: Promise<void>): void {
    const exchange = this.#exchange;
    if (!exchange) return;
    this.#work.beginStep(exchange);
    void closing.then(() => this.#work.endStep(exchange));
  }

  #logFailure(failure: unknown): void {
    this.#reply.log.error({ err: failure }, "Closing the request's scope failed");
  }
}

/** Gives each request of an application a scope. What it returns runs each step in that scope. */
export function addScopes(root: FastifyInstance, work: WorkInProgress): StepRunner {
  root.addHook("onRequest", (request, reply, next) => {
    const own = new RequestScope(reply, work);
    (request.raw as Marked)[SCOPE] = own;
    own.scope.enter(next);
  });
  root.addHook("onError", (request, _reply, error, next) => (scopeOf(request)?.fail(error), next()));
  root.addHook("onSend", (request, reply, payload, next) => {
    const own = scopeOf(request);
    if (own === undefined || own.state === "ended") return next();
    // An async handler that sends and returns nothing makes Fastify send again, since the first is not out yet.
    if (own.state === "ending") return;
    own.end((failure) => {
      if (failure === null) return next();
      if (payload instanceof Readable) payload.destroy();
      void reply.code(500);
      next(failure);
    });
  });

  return IN_SCOPE;
}

const IN_SCOPE: StepRunner = {
  // Each step enters the scope anew: a hook that calls `done` from a shared connection would pass on another's.
  around(step, name) {
    const isBeforeAnswer = leadsToAnswer(name);
    return function (...args) {
      const own = scopeOf(args[0] as FastifyRequest);
      if (own === undefined) return step.apply(this, args);
      // A hook has answered, and Fastify does not know it yet.
      if (isBeforeAnswer && own.state === "ending") return undefined;
      const result = own.scope.enter(() => step.apply(this, args));
      // A lazy result, such as a query builder, does its work in `then`.
      const isLazy = isBeforeAnswer && isPending(result, args[1]) && result.constructor !== Promise;
      return isLazy ? own.scope.enter(() => Promise.resolve(result)) : result;
    };
  },
  succeeded(request, name) {
    const own = scopeOf(request);
    if (own && name === "handler") own.hasHandlerEnded = true;
  },
  failed(request, name, error) {
    if (leadsToAnswer(name)) scopeOf(request)?.fail(error);
  },
};
