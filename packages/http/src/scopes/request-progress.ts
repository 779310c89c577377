import type { FastifyReply } from "fastify";
import { leadsToAnswer } from "../work/steps";

/** How far a request's own code has got, and so whether it can still use the values of its scope. */
export class RequestProgress {
  /** Whether the handler has given its result to Fastify, and has nothing more to do. */
  hasHandlerEnded = false;
  /** Whether the request's own code has given its answer. That of a time-out does not count. */
  hasAnswered = false;
  /** Whether Fastify's `handlerTimeout` has taken the answer over. */
  hasTimedOut = false;
  /** Whether a step has returned, and has left its answer or its `done` to a callback. */
  expectsCallback = false;

  readonly #reply: FastifyReply;
  /** The steps whose promise is pending. */
  #pendingSteps = 0;
  #awaitsReply = false;
  /** How many listened for the end of the response when the last step before the answer began. */
  #finishListeners = 0;

  constructor(reply: FastifyReply) {
    this.#reply = reply;
  }

  /** Whether a step is at work. One that awaits its reply is not, and goes on only once the answer is out. */
  get isStepRunning(): boolean {
    return this.#pendingSteps > (this.#awaitsReply ? 1 : 0);
  }

  /** Whether the step that has answered listens for the end of the response, as a pipeline does, and so cannot end first. */
  get awaitsResponse(): boolean {
    return this.#reply.raw.listenerCount("finish") > this.#finishListeners;
  }

  stepBegan(name: string): void {
    if (leadsToAnswer(name)) this.#finishListeners = this.#reply.raw.listenerCount("finish");
  }

  /** For a step that gave no promise. `isOver` is false if it has neither given a result nor called its `done`. */
  stepReturned(name: string, isOver: boolean): void {
    if (!leadsToAnswer(name)) return;
    if (!isOver) this.expectsCallback = !this.hasAnswered;
    else if (name === "handler") this.#noteResult(name);
  }

  stepCalledBack(name: string): void {
    if (leadsToAnswer(name)) this.#noteResult(name);
  }

  stepIsPending(): void {
    this.#pendingSteps++;
  }

  stepSettled(name: string): void {
    this.#pendingSteps--;
    if (leadsToAnswer(name) && !this.expectsCallback) this.#noteResult(name);
  }

  /** To await a reply that has no answer yet is to leave the answer to a callback. */
  replyIsAwaited(): void {
    this.#awaitsReply = true;
    this.expectsCallback = !this.hasAnswered;
  }

  replyResolved(): void {
    this.#awaitsReply = false;
  }

  answered(): void {
    this.hasAnswered = true;
    this.expectsCallback = false;
  }

  /** For steps that will never end, such as the handler of an event stream that a stop has cut. */
  abandon(): void {
    this.#pendingSteps = 0;
    this.expectsCallback = false;
  }

  /** A step that has hijacked its reply, or has begun to write to the response, ends that by itself and perhaps later. */
  #noteResult(name: string): void {
    const { sent, raw } = this.#reply;
    this.expectsCallback = !this.hasAnswered && !this.hasTimedOut && (sent || raw.headersSent);
    if (name === "handler" && !this.expectsCallback) this.hasHandlerEnded = true;
  }
}
