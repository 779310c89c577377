import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { Exchange } from "../work/exchange";

const REQUESTS = ["request", "checkContinue", "checkExpectation"];
const UPGRADES = ["upgrade", "connect"];
const NOTICES = ["clientError", "connection", "secureConnection", "timeout", "dropRequest"];

const LIMITS = [
  "keepAliveTimeout",
  "requestTimeout",
  "headersTimeout",
  "timeout",
  "maxRequestsPerSocket",
  "maxHeadersCount",
  "maxConnections",
] as const;

type Relay = (...args: unknown[]) => void;

/** Makes the real server act as an application's stand-in is set up to: with its limits, and for its listeners. */
export class EventRelay {
  readonly #real: Server;
  readonly #route: (exchange: Exchange) => void;
  readonly #relays = new Map<string, Relay>();
  #target: Server | null = null;

  constructor(real: Server, route: (exchange: Exchange) => void) {
    this.#real = real;
    this.#route = route;
  }

  follow(standIn: Server): void {
    this.#target?.off("newListener", this.#relay);
    this.#target = standIn.on("newListener", this.#relay);
    for (const limit of LIMITS) Reflect.set(this.#real, limit, standIn[limit]);
    // Node treats most of these events differently once they have a listener, so only those that are wanted get one.
    for (const [event, relay] of this.#relays) this.#real.off(event, relay);
    this.#relays.clear();
    standIn.eventNames().forEach(this.#relay);
  }

  readonly #relay = (event: string | symbol): void => {
    const relay = typeof event === "string" && !this.#relays.has(event) ? this.#relayOf(event) : null;
    if (relay === null) return;
    this.#relays.set(event as string, relay);
    this.#real.on(event as string, relay);
  };

  #relayOf(event: string): Relay | null {
    if (NOTICES.includes(event)) return (...args) => void this.#target?.emit(event, ...args);
    if (REQUESTS.includes(event))
      return (request, response) =>
        this.#route(new Exchange(event, request as IncomingMessage, response as ServerResponse, null));
    if (!UPGRADES.includes(event)) return null;
    return (request, socket, head) => {
      // Node has taken its own listener off, and a reset while the upgrade is held would be an uncaught exception.
      (socket as Duplex).on("error", () => {});
      this.#route(new Exchange(event, request as IncomingMessage, null, [socket, head]));
    };
  }
}
