import { Timers } from "@mortise/commons";
import { type IServiceState, phaseEnded } from "@mortise/components";
import { MAINTENANCE, NOT_READY, type Refusal } from "../requests/refusals";
import type { Exchange } from "../work/exchange";

/** How long a request waits for a reload before it is turned away. */
const HOLD_LIMIT = 10_000;
/** A reload that holds a request for longer says so. */
const NOTABLE_HOLD = 1000;

/** What becomes of a request for work. */
export type GateState = "refusing" | "serving" | "holding";

/** Where the gate sends requests. */
export interface Destinations {
  serve(exchange: Exchange): void;
  refuse(exchange: Exchange, refusal: Refusal): void;
  /** For one that was held, since the routes may have changed meanwhile. */
  routeAgain(exchange: Exchange): void;
  warn(message: string): void;
}

/** Decides, for each request that is no probe, whether it is served, held back or turned away. */
export class Gate {
  maintenance = false;

  readonly #service: IServiceState | null;
  readonly #destinations: Destinations;
  readonly #held = new Map<Exchange, NodeJS.Timeout>();
  #state: GateState = "refusing";
  #moves = 0;
  /** The requests that the current holding has kept, and when the first of them came. */
  #holding: { count: number; since: number; hasTurnedAway: boolean } | null = null;

  constructor(service: IServiceState | null, destinations: Destinations) {
    this.#service = service;
    this.#destinations = destinations;
  }

  get state(): GateState {
    return this.#state;
  }

  /** Whether a request would be served, now or after a wait. */
  get takesWork(): boolean {
    return this.#state !== "refusing" && (this.#service?.started ?? true);
  }

  moveTo(state: GateState): void {
    this.#state = state;
    this.#moves++;
    if (state === "holding") return;
    this.#reportHolding();
    for (const [exchange, timer] of [...this.#held]) {
      clearTimeout(timer);
      this.#held.delete(exchange);
      if (!exchange.isClientGone) this.#destinations.routeAgain(exchange);
    }
  }

  /** Ends the holding when the start has ended. */
  async serveOnceStarted(): Promise<void> {
    const moves = this.#moves;
    await phaseEnded(this.#service, "starting");
    // If a reload or a stop has moved the gate meanwhile, the next move is theirs too.
    if (this.#moves === moves) this.moveTo("serving");
  }

  pass(exchange: Exchange): void {
    if (this.maintenance) this.#destinations.refuse(exchange, MAINTENANCE);
    else if (this.#state === "holding") this.hold(exchange);
    else if (this.takesWork) this.#destinations.serve(exchange);
    else this.#destinations.refuse(exchange, NOT_READY);
  }

  /** Keeps a request, with its body unread, until the gate next serves or refuses. */
  hold(exchange: Exchange): void {
    const holding = (this.#holding ??= { count: 0, since: performance.now(), hasTurnedAway: false });
    const giveUp = () => {
      this.#held.delete(exchange);
      holding.hasTurnedAway = true;
      this.#destinations.refuse(exchange, NOT_READY);
    };
    this.#held.set(exchange, Timers.after(HOLD_LIMIT, giveUp));
    holding.count++;
  }

  /** With the option on, the container has said already why this reload does not roll. */
  #reportHolding(): void {
    const [holding, service] = [this.#holding, this.#service];
    this.#holding = null;
    if (holding === null || service?.phase !== "reloading" || service.isRolling) return;
    const longest = holding.hasTurnedAway ? HOLD_LIMIT : performance.now() - holding.since;
    if (longest <= NOTABLE_HOLD) return;
    const held = `${holding.count} ${holding.count === 1 ? "request" : "requests"} for up to ${(longest / 1000).toFixed(1)} s`;
    this.#destinations.warn(`Replacing components held ${held}. With the option "rolling", or --rolling, none waits`);
  }
}
