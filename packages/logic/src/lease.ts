import { ConflictException, describeError, Timers } from "@mortise/commons";
import { type ContextLike, ContextResolver, type IServiceState } from "@mortise/components";

/** One caller's hold on a key, as a lock's store keeps it. */
export interface ILockHold {
  /** The service whose log is told if the hold fails. By default it is that of the caller's context. */
  readonly service?: IServiceState | null;
  /** Starts the ttl anew. Gives false if the key is no longer this caller's. Without it, the hold ends with its ttl. */
  renew?(): Promise<boolean>;
  /** Frees the key, unless it has passed to another caller. */
  release(): Promise<void>;
}

interface LeaseTerms {
  context: ContextLike;
  key: string;
  ttl: number;
  /** When the store was asked, by `performance.now`. The store cannot have started the ttl before that. */
  askedAt: number;
}

/** The holder gives up a little before the store does, since their clocks may not run at quite the same rate. */
const TRUSTED_SHARE_OF_TTL = 0.99;

/** Renews a hold until it is ended, and aborts its signal as soon as the hold cannot be relied on. */
export class Lease {
  readonly #hold: ILockHold;
  readonly #terms: LeaseTerms;
  readonly #lost = new AbortController();
  #confirmedAt: number;
  #renewalError: unknown = null;
  #isKept = true;
  #expiryTimer: NodeJS.Timeout | undefined;
  #renewalTimer: NodeJS.Timeout | undefined;

  constructor(hold: ILockHold, terms: LeaseTerms) {
    this.#hold = hold;
    this.#terms = terms;
    this.#confirmedAt = terms.askedAt;
    Timers.checkOnRead(this.signal, () => this.#checkClock());
    this.#watchExpiry();
    this.#planRenewal();
  }

  get signal(): AbortSignal {
    return this.#lost.signal;
  }

  /** It never rejects: a key that cannot be released frees itself, and the outcome of the work matters more. */
  async end(): Promise<void> {
    this.#checkClock();
    this.#stopKeeping();
    try {
      await this.#hold.release();
    } catch (error) {
      this.#warn("could not be released, and may stay taken until its ttl ends", error);
    }
  }

  /** On a timer of its own, because a renewal may hang for longer than the ttl. */
  #watchExpiry(): void {
    this.#checkClock();
    if (this.#isKept) this.#expiryTimer = Timers.after(this.#timeLeft(), () => this.#watchExpiry());
  }

  #timeLeft(): number {
    return Math.max(0, this.#confirmedAt + this.#terms.ttl * TRUSTED_SHARE_OF_TTL - performance.now());
  }

  #checkClock(): void {
    if (this.#timeLeft() > 0) return;
    const { ttl } = this.#terms;
    if (this.#hold.renew) this.#lose(`it could not be renewed within its ttl of ${ttl} ms`);
    else this.#lose(`its ttl of ${ttl} ms has run out, and this kind of lock cannot renew it`);
  }

  #planRenewal(): void {
    if (!this.#isKept || !this.#hold.renew) return;
    const { ttl } = this.#terms;
    const pause = this.#renewalError === null ? this.#confirmedAt + ttl / 3 - performance.now() : ttl / 10;
    this.#renewalTimer = Timers.after(Math.max(0, pause), () => void this.#renew());
  }

  async #renew(): Promise<void> {
    const askedAt = performance.now();
    try {
      const isHeld = await this.#hold.renew?.();
      this.#renewalError = null;
      if (isHeld) this.#confirmedAt = askedAt;
      else this.#lose("it has expired, or was removed from its store");
    } catch (error) {
      const isFirstInARow = this.#renewalError === null;
      if (this.#isKept && isFirstInARow)
        this.#warn("could not be renewed, which is tried again until its ttl ends", error);
      this.#renewalError = error;
    }
    this.#planRenewal();
  }

  #lose(reason: string): void {
    if (!this.#isKept) return;
    this.#stopKeeping();
    const { context, key } = this.#terms;
    const error = new ConflictException(context, "LOCK_LOST", `lock ${JSON.stringify(key)} is lost: ${reason}`);
    if (this.#renewalError !== null) error.withCause(this.#renewalError);
    this.#lost.abort(error.withDetails("key", key));
    this.#warn(`is lost: ${reason}`);
  }

  #warn(event: string, cause?: unknown): void {
    const { context, key } = this.#terms;
    const service = this.#hold.service ?? ContextResolver.getService(context);
    const redact = (text: string) => service?.redact(text) ?? text;
    const reason = cause === undefined ? "" : `: ${describeError(cause, redact).message}`;
    const message = redact(`Lock ${JSON.stringify(key)} ${event}${reason}`);
    if (service?.warn) service.warn(context, message);
    else process.emitWarning(message);
  }

  #stopKeeping(): void {
    this.#isKept = false;
    clearTimeout(this.#expiryTimer);
    clearTimeout(this.#renewalTimer);
  }
}
