import { isDeepStrictEqual } from "node:util";
import { type IServiceState, phaseEnded } from "@mortise/components";
import type { Listener } from "./listener";
import type { SocketIdentity, Wanted } from "./server";

interface Offer {
  listener: Listener;
  identity: unknown;
  service: IServiceState;
}

/** These belong to the process, as its ports do: the two endpoints of a hand-over have no references in common. */
const awaitingOpen = new Set<HandOver>();
const offers = new Set<Offer>();
/** The offers that nobody took, until their sockets have closed. */
const shutting = new Map<Offer, Promise<void>>();

async function shut({ listener }: Offer): Promise<void> {
  listener.gate.moveTo("refusing");
  await listener.drain(AbortSignal.timeout(2000));
  await listener.close();
}

async function abandon(offer: Offer): Promise<void> {
  if (offers.delete(offer))
    shutting.set(
      offer,
      shut(offer).finally(() => shutting.delete(offer)),
    );
  await shutting.get(offer);
}

/**
 * Passes the socket of an endpoint that a reload replaces to its successor, so that no connection is refused. A reload
 * links the successor before it drains the old one, which is how the old one knows that it has one.
 */
export class HandOver {
  /** An endpoint succeeds one whose identity equals its own. */
  identity: SocketIdentity | null = null;

  /** Called when the endpoint has been linked. */
  announce(): void {
    awaitingOpen.add(this);
  }

  withdraw(): void {
    awaitingOpen.delete(this);
  }

  hasSuccessor(service: IServiceState | null): service is IServiceState {
    const succeeds = (other: HandOver) => other !== this && isDeepStrictEqual(other.identity, this.identity);
    return service?.phase === "reloading" && [...awaitingOpen].some(succeeds);
  }

  /** Leaves the socket for the successor. If the reload ends and none has taken it, it closes. */
  offer(listener: Listener, service: IServiceState): void {
    const offer = { listener, identity: this.identity, service };
    offers.add(offer);
    void phaseEnded(service, "reloading").then(() => abandon(offer));
  }

  /** For a successor that never opened, since the service is stopping. The stop must not end before the socket has closed. */
  async abandonOffers(service: IServiceState): Promise<void> {
    await Promise.all([...offers, ...shutting.keys()].filter((one) => one.service === service).map(abandon));
  }

  /** The socket that was left for this endpoint, if there is one at the address that it wants. */
  async take(service: IServiceState | null, wanted: Wanted): Promise<Listener | null> {
    // Endpoints close in the reverse of their opening, so among equals the last offer is the first one's.
    const offer = [...offers].findLast(
      (one) => one.service === service && isDeepStrictEqual(one.identity, this.identity),
    );
    if (!offer) return null;
    offers.delete(offer);
    if (isDeepStrictEqual(offer.listener.wanted, wanted)) return offer.listener;
    // A discovery component has given another address for the same key.
    await shut(offer);
    return null;
  }
}
