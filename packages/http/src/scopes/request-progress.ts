import type { FastifyReply } from "fastify";
import { leadsToAnswer, worksOnAnswer } from "../work/steps";

/** How far a request's own code has got, and so whether it can still use the values of its scope. */
export class RequestProgress {
  /** Whether the handler has given its result to Fastify, and has nothing more to do. */
  hasHandlerEnded = false;
  /** Whether the request's own code has given its answer. That of a time-out does not count. */
  hasAnswered = false;
  /** Whether Fastify's `handlerTimeout` has taken the answer over. */
  hasTimedOut = false;

  readonly #reply: FastifyReply;
  /** The steps whose promise is pending, and how many of them await the reply. */
  #pendingSteps = 0;
  #awaitingSteps = 0;
  /** Whether a step before the answer has returned, and has left its answer or its `done` to a callback. */
  #owesAnswer = false;
  /** The same for a hook or an error handler that works on the answer. */
  #isAnswerInCallback = false;
  /** How many listened for each end of the response before the step that answers could have begun to. */
  #finishListeners = 0;
  #closeListeners = Infinity;

  constructor(reply: FastifyReply) {
    this.#reply = reply;
  }

  /** Whether a step is at work. One that awaits its reply is not, and goes on only once the answer is out. */
  get isStepRunning(): boolean {
    return this.#pendingSteps > this.#awaitingSteps;
  }

  get expectsCallback(): boolean {
    return this.#owesAnswer || this.#isAnswerInCallback;
  }

  /** Whether the step that has answered listens for the end of the response, as a pipeline does, and so cannot end first. */
  get awaitsResponse(): boolean {
    const { raw } = this.#reply;
    return raw.listenerCount("finish") > this.#finishListeners || raw.listenerCount("close") > this.#closeListeners;
  }

  stepBegan(name: string): void {
    if (leadsToAnswer(name)) this.#finishListeners = this.#reply.raw.listenerCount("finish");
  }

  /** For a step that gave no promise. `isOver` is false if it has neither given a result nor called its `done`. */
  stepReturned(name: string, isOver: boolean): void {
    if (worksOnAnswer(name)) this.#isAnswerInCallback = !isOver && !this.#reply.sent;
    else if (!leadsToAnswer(name)) return;
    else if (!isOver) this.#owesAnswer = !this.hasAnswered;
    else this.#noteResult(name, false);
  }

  stepCalledBack(name: string): void {
    if (worksOnAnswer(name)) this.#isAnswerInCallback = false;
    else if (leadsToAnswer(name)) this.#noteResult(name, false);
  }

  stepIsPending(): void {
    this.#pendingSteps++;
  }

  stepSettled(name: string, isClientGone: boolean): void {
    this.#pendingSteps--;
    if (leadsToAnswer(name) && !this.#owesAnswer) this.#noteResult(name, isClientGone);
  }

  /** A handler that awaits a reply which has no answer yet has left the answer to a callback. */
  replyIsAwaited(isByHandler: boolean): void {
    this.#awaitingSteps++;
    if (isByHandler) this.#owesAnswer = !this.hasAnswered;
  }

  replyResolved(): void {
    this.#awaitingSteps--;
  }

  answered(): void {
    this.hasAnswered = true;
    this.#owesAnswer = false;
  }

  /** The answer has passed all hooks. `byFastify` is false if the step itself writes it, or feeds it through a stream. */
  answerIsHeld(byFastify: boolean): void {
    const { raw } = this.#reply;
    this.#closeListeners = raw.listenerCount("close");
    // Those of hooks, as of one that compresses, say nothing about the handler.
    if (byFastify) this.#finishListeners = raw.listenerCount("finish");
  }

  answerIsDecided(): void {
    this.#isAnswerInCallback = false;
    if (!this.hasTimedOut) this.answered();
  }

  /** For steps that will never end, such as the handler of an event stream that a stop has cut. */
  abandon(): void {
    this.#pendingSteps = this.#awaitingSteps = 0;
    this.#owesAnswer = this.#isAnswerInCallback = false;
  }

  /** A step that has hijacked its reply, or has begun to write, ends the response by itself and perhaps later. */
  #noteResult(name: string, hasOutlivedClient: boolean): void {
    const { sent, raw } = this.#reply;
    const hasTakenOver = !this.hasTimedOut && (sent || raw.headersSent);
    this.#owesAnswer = hasTakenOver && !this.hasAnswered && !hasOutlivedClient;
    if (name === "handler" && !this.#owesAnswer) this.hasHandlerEnded = true;
  }
}
