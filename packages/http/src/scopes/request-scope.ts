import type { IncomingMessage } from "node:http";
import { InvocationException, Timers } from "@mortise/commons";
import { Scope } from "@mortise/components";
import type { FastifyReply } from "fastify";
import { writeError } from "../requests/error-replies";
import type { Reporting } from "../requests/reporting";
import { contextOf } from "../requests/request-context";
import { isEndless, isEventStream } from "../work/endless-streams";
import { Exchange, type ExchangeScope } from "../work/exchange";
import { leadsToAnswer } from "../work/steps";
import type { WorkInProgress } from "../work/work-in-progress";
import { answerFailedClose, headersOf, type ReplyHeaders } from "./failed-close";
import { type AnswerHost, HeldAnswer } from "./held-answer";
import { RequestProgress } from "./request-progress";
import { Sending } from "./sending";

/** How long an answer waits for a step that goes on after sending it, and how long values wait for a stream to begin. */
const ANSWER_LIMIT = 5000;
/** How long a callback gets to answer once nobody can hear it, and how long in a stop or a reload. */
const CALLBACK_LIMIT = 30_000;
const HURRIED_CALLBACK_LIMIT = 5000;

/** What the scopes of one application share. */
export interface ScopeSetup {
  readonly work: WorkInProgress;
  readonly reporting: Reporting;
  readonly rollbackFrom: number | null;
}

/** A property, since a WeakMap with an entry for each request keeps the garbage collector busy. */
const SCOPE = Symbol("mortise.scope");
type Marked = IncomingMessage & { [SCOPE]?: RequestScope };

/**
 * Ends the scope of one request. Its values close when the work has ended, which {@link RequestProgress} knows, and the
 * answer goes out when they have closed, which {@link HeldAnswer} sees to.
 */
export class RequestScope implements AnswerHost, ExchangeScope {
  /** In a rolling replacement, the endpoint waits for its requests itself. */
  readonly isAttended = true;
  readonly scope: Scope;
  readonly progress: RequestProgress;
  readonly answer: HeldAnswer;
  readonly sending: Sending;

  readonly #reply: FastifyReply;
  readonly #setup: ScopeSetup;
  readonly #exchange: Exchange | undefined;
  #state: "working" | "closing" | "closed" = "working";
  /** Whether the client has had its answer, or has left. */
  #isResponseOver = false;
  #isStream = false;
  #decidedStatus: number | null = null;
  #headersBeforeHandler: ReplyHeaders | null = null;
  #limit: { timer: NodeJS.Timeout; endsAt: number } | null = null;

  constructor(reply: FastifyReply, setup: ScopeSetup) {
    const request: Marked = reply.request.raw;
    this.scope = new Scope(contextOf(request), this);
    this.sending = new Sending(this.scope);
    this.progress = new RequestProgress(reply);
    this.answer = new HeldAnswer(reply.raw, this);
    this.#reply = reply;
    this.#setup = setup;
    this.#exchange = Exchange.of(request);
    request[SCOPE] = this;
    if (this.#exchange) this.#exchange.scope = this;
    reply.raw.on("close", () => this.onResponseOver());
  }

  static of(request: Marked): RequestScope | undefined {
    return request[SCOPE];
  }

  get hasValues(): boolean {
    return this.scope.hasValues;
  }

  get isSending(): boolean {
    return this.sending.isUnderWay;
  }

  /** Takes the failure of an `afterSuccess` function. */
  report(error: unknown): void {
    this.#reply.log.error({ err: error }, "An afterSuccess function failed");
  }

  stepBegan(name: string): void {
    this.progress.stepBegan(name);
    if (name === "handler") this.#headersBeforeHandler = headersOf(this.#reply);
    if (name === "errorHandler") this.sending.handleError();
  }

  /** What a step throws after the request's answer changes nothing. Before that, it is the end of the work. */
  stepFailed(name: string, error: unknown): void {
    if (!leadsToAnswer(name) || this.progress.hasAnswered) return;
    this.progress.answered();
    this.fail(error);
    const isUnsent = this.answer.beginAfresh();
    // Fastify leaves a hijacked reply as it is, so its client and its transaction would wait for ever.
    if (!this.#reply.sent || this.progress.hasTimedOut || this.#reply.request.raw.headers.upgrade) return;
    if (isUnsent) writeError(error, this.#reply, this.#setup.reporting);
    else if (!this.#isEndless) this.#reply.raw.destroy();
  }

  /** An error that Fastify is about to answer. It is the work's, unless the answer was decided before. */
  fail(error: unknown): void {
    const isOpen = this.#state === "working" && this.#decidedStatus === null;
    if (isOpen) this.scope.fail(error ?? new Error(`the request failed with ${String(error)}`));
  }

  beginSending(isStream: boolean): void {
    this.sending.begin();
    this.#isStream = isStream;
    // A stream may be slow to begin, and an idle event stream must not keep a connection from the pool.
    if (isStream && this.hasValues) this.#setLimit(ANSWER_LIMIT, () => this.#close());
  }

  onDecided(status: number, isUnsent: boolean): boolean {
    const { progress } = this;
    this.#decidedStatus = status;
    progress.answerIsDecided();
    const hasWorkEnded = progress.hasHandlerEnded && !progress.isStepRunning;
    if (hasWorkEnded || (!this.hasValues && !progress.hasTimedOut)) this.#close();
    if (this.#state !== "working") return this.#state === "closed";
    progress.answerIsHeld(this.isSending && !this.#isStream);
    // The step that has answered may go on using its values until it next awaits, and only then is it known to be pending.
    queueMicrotask(() => this.review());
    return !isUnsent && this.#isEndless;
  }

  onAnsweredAgain(): void {
    this.progress.answered();
    queueMicrotask(() => this.review());
  }

  onResponseOver(): void {
    this.#isResponseOver = true;
    if (this.#state === "closed" && this.scope.followUps === null) return;
    if (this.#exchange) this.#setup.work.linger(this.#exchange);
    if (this.#state === "closed") this.#endLingering();
    else this.review();
  }

  hurry(): void {
    const isTooLong = this.#limit !== null && this.#limit.endsAt > performance.now() + HURRIED_CALLBACK_LIMIT;
    if (isTooLong) this.#setLimit(HURRIED_CALLBACK_LIMIT, () => this.#giveUpOnCallback());
  }

  abandon(): void {
    this.progress.abandon();
    this.review();
  }

  /** Closes the values if the work has ended. It is called whenever that may have come true. */
  review(): void {
    if (this.#state !== "working") return;
    if (this.answer.isHeld) this.#reviewHeldAnswer();
    else if (this.#isResponseOver && !this.progress.isStepRunning) this.#reviewUnheardWork();
  }

  #reviewHeldAnswer(): void {
    const { progress, answer } = this;
    const isStepAtWork = progress.isStepRunning && !progress.awaitsResponse && !answer.hasCallback;
    if (!isStepAtWork && !progress.expectsCallback) this.#close();
    // Nothing will be committed, so a time-out's answer need not wait for the work that it has overtaken.
    else if (progress.hasTimedOut) this.#releaseAnswer();
    else if (this.#limit === null) this.#setLimit(ANSWER_LIMIT, () => this.#giveUpOnStep());
  }

  /** For a request that has been answered or has lost its client, and has no step running. */
  #reviewUnheardWork(): void {
    const { progress } = this;
    const hasBegunAnswer = !progress.hasTimedOut && (this.#reply.sent || this.#reply.raw.headersSent);
    // Nobody ends such an answer once its client has left.
    if (hasBegunAnswer && (this.#isEndless || isEventStream(this.#reply.raw) || this.answer.isPiped))
      progress.answered();
    if (progress.expectsCallback && this.hasValues) {
      if (this.#limit === null) this.#setLimit(CALLBACK_LIMIT, () => this.#giveUpOnCallback());
      return;
    }
    // Not at once, since Fastify may be about to send the answer of the step that has just ended.
    setImmediate(() => {
      if (this.#state !== "working" || progress.isStepRunning || this.answer.isHeld) return;
      if (!progress.hasAnswered && !progress.hasHandlerEnded) this.#failAsUnanswered();
      this.#close();
    });
  }

  #giveUpOnStep(): void {
    const advice = "await the reply before work that needs no scoped value, or use afterSuccess";
    this.#warn(`has gone on for ${ANSWER_LIMIT / 1000} s after its answer, so its scope is closed now; ${advice}`);
    this.#close();
  }

  #giveUpOnCallback(): void {
    this.#warn("has not answered since its client left or it timed out, so its scope is closed now");
    this.#failAsUnanswered();
    this.#close();
  }

  #failAsUnanswered(): void {
    this.scope.fail(
      new InvocationException(this.scope.context, "CLIENT_GONE", "the client left before it was answered"),
    );
  }

  #close(): void {
    if (this.#state !== "working") return;
    const { scope } = this;
    this.#state = "closing";
    clearTimeout(this.#limit?.timer);
    this.#limit = null;
    const [status, { rollbackFrom }] = [this.#decidedStatus ?? this.#reply.statusCode, this.#setup];
    if (rollbackFrom !== null && status >= rollbackFrom)
      scope.fail(new InvocationException(scope.context, "ERROR_STATUS", `the request was answered with ${status}`));
    const closing = scope.end();
    if (scope.hasEnded) return this.#onClosed();
    closing.then(
      () => this.#onClosed(),
      (failure) => this.#onCloseFailed(failure),
    );
  }

  #onClosed(): void {
    this.#state = "closed";
    this.#releaseAnswer();
    if (this.#isResponseOver) this.#endLingering();
  }

  /** If the work had failed, its own answer says more. */
  #onCloseFailed(failure: unknown): void {
    const [reply, wasToCommit] = [this.#reply, this.scope.failure === null];
    let isAnswered = false;
    this.#state = "closed";
    if (wasToCommit) {
      this.answer.discard(() => {
        isAnswered = true;
        this.sending.reset();
        answerFailedClose(reply, failure, this.#headersBeforeHandler, this.#setup.reporting);
      });
      // An answer that is still to come, as from a stream that is slow to begin, must not pass for a success.
      if (this.#decidedStatus === null) reply.raw.destroy();
    }
    if (!isAnswered) reply.log.error({ err: failure }, "Closing the request's scope failed");
    this.#onClosed();
  }

  #releaseAnswer(): void {
    try {
      this.answer.release();
    } catch (error) {
      // The caller of `end` or `write` would have got this, had the call not been held.
      this.#reply.log.error({ err: error }, "Sending the answer failed");
      this.#reply.raw.destroy();
    }
  }

  #endLingering(): void {
    const end = () => this.#exchange && this.#setup.work.endLingering(this.#exchange);
    void (this.scope.followUps?.then(end) ?? end());
  }

  #setLimit(milliseconds: number, expire: () => void): void {
    clearTimeout(this.#limit?.timer);
    this.#limit = { timer: Timers.after(milliseconds, expire), endsAt: performance.now() + milliseconds };
  }

  #warn(what: string): void {
    const { method, routeOptions } = this.#reply.request;
    this.#reply.log.warn("%s %s %s", method, routeOptions.url ?? "(no route)", what);
  }

  get #isEndless(): boolean {
    return this.#exchange !== undefined && isEndless(this.#exchange);
  }
}
