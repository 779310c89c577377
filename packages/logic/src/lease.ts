import { ConflictException, Timers } from "@mortise/commons";
import type { ContextLike } from "@mortise/components";

/** One caller's hold on a key, as a lock's store keeps it. */
export interface ILockHold {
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
    this.#watchExpiry();
    this.#planRenewal();
  }

  get signal(): AbortSignal {
    return this.#lost.signal;
  }

  /** It never rejects: a key that cannot be released frees itself, and the outcome of the work matters more. */
  async end(): Promise<void> {
    this.#stopKeeping();
    try {
      await this.#hold.release();
    } catch {
      // The ttl frees the key.
    }
  }

  /** On a timer of its own, because a renewal may hang for longer than the ttl. */
  #watchExpiry(): void {
    const { ttl } = this.#terms;
    const left = this.#confirmedAt + ttl * TRUSTED_SHARE_OF_TTL - performance.now();
    if (left > 0) this.#expiryTimer = Timers.after(left, () => this.#watchExpiry());
    else if (this.#hold.renew) this.#lose(`it could not be renewed within its ttl of ${ttl} ms`);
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
  }

  #stopKeeping(): void {
    this.#isKept = false;
    clearTimeout(this.#expiryTimer);
    clearTimeout(this.#renewalTimer);
  }
}
