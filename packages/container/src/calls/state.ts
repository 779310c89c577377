import type { IServiceState } from "@mortise/components";
import { reportListenerFailure } from "./events";

type PhaseListener = (phase: IServiceState["phase"]) => void;

/** Every state of a service, with the states that may follow it. */
const MOVES = {
  closed: ["linking", "stopping"],
  linking: ["opening", "stopping"],
  opening: ["running", "stopping"],
  running: ["reloading", "restarting", "removing", "stopping"],
  reloading: ["running", "stopping"],
  restarting: ["running", "stopping"],
  removing: ["running", "stopping"],
  stopping: ["closed"],
} as const;

export type ServiceState = keyof typeof MOVES;

/** What components are told of each state. */
const PHASES: Record<ServiceState, IServiceState["phase"]> = {
  closed: "stopping",
  linking: "starting",
  opening: "starting",
  running: "ready",
  reloading: "reloading",
  restarting: "reloading",
  removing: "ready",
  stopping: "stopping",
};

/** The one state of a service. */
export class StateMachine {
  #current: ServiceState = "closed";
  #hasStarted = false;
  #since = Date.now();
  /** A container makes a service for each start. */
  readonly startedAt = Date.now();
  readonly #subscriptions = new Set<{ listener: PhaseListener }>();

  get current(): ServiceState {
    return this.#current;
  }

  get phase(): IServiceState["phase"] {
    return PHASES[this.#current];
  }

  /** When the current state began, by `Date.now`. */
  get since(): number {
    return this.#since;
  }

  /** Whether the last start got to its end. */
  get hasStarted(): boolean {
    return this.#hasStarted;
  }

  is(...states: ServiceState[]): boolean {
    return states.includes(this.#current);
  }

  moveTo(next: ServiceState): void {
    const allowed: readonly ServiceState[] = MOVES[this.#current];
    if (!allowed.includes(next)) throw new Error(`a service cannot go from ${this.#current} to ${next}`);
    const before = this.phase;
    this.#current = next;
    this.#since = Date.now();
    if (next === "linking" || next === "running") this.#hasStarted = next === "running";
    if (this.phase !== before) this.#announce(this.phase);
  }

  /** Gives the function that unsubscribes. */
  onPhaseChange(listener: PhaseListener): () => void {
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  /** In a turn of its own, since a listener may call the container, which is now in the middle of a move. */
  #announce(phase: IServiceState["phase"]): void {
    for (const subscription of this.#subscriptions) {
      const tell = () => this.#subscriptions.has(subscription) && subscription.listener(phase);
      Promise.resolve().then(tell).catch(reportListenerFailure);
    }
  }
}
