import { AsyncLocalStorage } from "node:async_hooks";
import { Scope } from "@mortise/components";

/** Marks the hooks and error handlers that work on an answer. Made on first use, since it slows every promise. */
let answering: AsyncLocalStorage<Sending> | undefined;

/**
 * Keeps an answer that is on its way through Fastify from the handler. An asynchronous hook or error handler leaves a gap
 * in which the handler could send again or change the status, and so pass off an error for a success.
 */
export class Sending {
  #state: "unsent" | "handling an error" | "sending" | "sending an error" = "unsent";
  /** Whether an error handler has just ended, so that the next `send` is Fastify's, with its result. */
  #isResultDue = false;
  /** Whether an error handler has left its answer to a callback, which cannot be told from the handler's code. */
  #awaitsCallback = false;
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  get isUnderWay(): boolean {
    return this.#state === "sending" || this.#state === "sending an error";
  }

  /** Whether an error handler has sent, and Fastify now sends for it once more, as it does if that returned nothing. */
  get isRepeatOfError(): boolean {
    return this.#state === "sending an error" && this.#isResultDue;
  }

  /** Whether the code that is running is a hook or an error handler of this answer. */
  get isCallerAnswering(): boolean {
    return this.#isResultDue || answering?.getStore() === this;
  }

  /** Whether the code that is running is the handler's, and comes too late. In doubt it is not, or no answer might come. */
  get isTakenFromCaller(): boolean {
    if (this.#state === "unsent" || this.#awaitsCallback || this.isCallerAnswering) return false;
    return Scope.current() === this.#scope;
  }

  runAsAnswering<T>(step: () => T): T {
    return (answering ??= new AsyncLocalStorage()).run(this, step);
  }

  begin(): void {
    this.#state = this.#state === "handling an error" ? "sending an error" : "sending";
    this.#isResultDue = this.#awaitsCallback = false;
  }

  /** For an answer that could not be sent, or that is replaced. */
  reset(): void {
    this.#state = "unsent";
  }

  handleError(): void {
    this.#state = "handling an error";
  }

  /** Fastify acts on what the error handler gave, or threw, before any other code runs. */
  expectResult(): void {
    this.#isResultDue = true;
    queueMicrotask(() => (this.#isResultDue = false));
  }

  /** For an error handler that has returned no result, or awaits its reply. */
  expectCallback(): void {
    this.#awaitsCallback = this.#state === "handling an error";
  }
}
