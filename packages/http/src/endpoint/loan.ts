import { isDeepStrictEqual } from "node:util";
import type { IRollout } from "@mortise/components";
import type { Listener } from "./listener";
import type { SocketIdentity, Wanted } from "./server";

interface Holding {
  readonly endpoint: object;
  readonly identity: SocketIdentity | null;
  readonly listener: Listener;
}

/** These belong to the process, as its ports do: an endpoint and its successor have no references in common. */
const holdings = new Map<Loan, Holding>();

/** In a rolling replacement an endpoint and its successor are open together, so the successor borrows the socket until the switch. */
export class Loan {
  #borrower: Loan | null = null;
  #lender: Loan | null = null;

  get isLent(): boolean {
    return this.#borrower !== null;
  }

  /** For an endpoint that has opened. */
  hold(holding: Holding): void {
    holdings.set(this, holding);
  }

  /** For an endpoint that closes. */
  release(): void {
    holdings.delete(this);
    if (this.#lender) this.#lender.#borrower = null;
    if (this.#borrower) this.#borrower.#lender = null;
    this.#lender = this.#borrower = null;
  }

  /** The socket of an endpoint that is being replaced, if that is at the address that this one wants. */
  borrow(rollout: IRollout, identity: SocketIdentity | null, wanted: Wanted): Listener | null {
    // A fixed port names one socket, whatever the entry is called. With port 0, only the entry does.
    const keyOf = (one: SocketIdentity | null, address: Wanted) => [wanted.port === 0 ? one : one?.server, address];
    for (const [other, held] of holdings) {
      const isSameSocket = isDeepStrictEqual(keyOf(held.identity, held.listener.wanted), keyOf(identity, wanted));
      if (other.isLent || !isSameSocket || !rollout.retires(held.endpoint)) continue;
      other.#borrower = this;
      this.#lender = other;
      return held.listener;
    }
    return null;
  }
}
