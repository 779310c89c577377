import type { Runner } from "../calls/runner";
import type { Supervisor } from "../calls/supervisor";
import type { Puts } from "../change/drafting";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import type { Problem } from "../problems/problem";
import { Arrival, type ArrivalHost } from "./arrival";
import type { Goal } from "./arrival-steps";
import type { Departures } from "./departures";
import type { Tasks } from "./tasks";
import type { Turns } from "./turns";

export interface ArrivalsHost {
  readonly supervisor: Supervisor;
  readonly runner: Runner;
  readonly compositions: Compositions;
  readonly turns: Turns;
}

/** The members that are being brought up one by one, outside a transition's walk. */
export class Arrivals implements Puts {
  readonly #underWay = new Map<Member, Arrival>();
  readonly #host: ArrivalHost;
  readonly #tasks: Tasks;
  #ofTransition: Arrival[] = [];

  constructor({ supervisor, runner, compositions, turns }: ArrivalsHost, tasks: Tasks, departures: Departures) {
    this.#tasks = tasks;
    this.#host = {
      supervisor,
      runner,
      compositions,
      turns,
      departures,
      underWay: this.#underWay,
      isArriving: (member) => this.isArriving(member),
      hasFailed: (member) => this.hasFailed(member),
    };
  }

  get all(): Arrival[] {
    return [...this.#underWay.values()];
  }

  of(member: Member): Arrival | undefined {
    return this.#underWay.get(member);
  }

  isArriving(member: Member): boolean {
    return this.#underWay.size > 0 && this.#underWay.has(member);
  }

  hasFailed(member: Member): boolean {
    return this.#host.departures.hasFailed(member);
  }

  /** Starts a member by itself, as far as the goal. The promise is the one that `put` gives. */
  start(member: Member, goal: Goal): Promise<void> {
    const { compositions, supervisor } = this.#host;
    compositions.noteNewcomer(member, supervisor.attribution.composition);
    const known = this.#underWay.get(member);
    if (known && goal === "ready") known.goal = goal;
    return (known ?? this.#begin(member, goal, false)).putResult;
  }

  /** Starts a dependent of a removed member again, unless a `put` is doing so already. */
  restart(member: Member): Arrival | null {
    const { compositions, supervisor, departures } = this.#host;
    if (this.isArriving(member) || compositions.inForce.isRemoved(member)) return null;
    if (!member.uses.some((used) => used.isOnDemand && this.hasFailed(used)))
      return this.#begin(member, supervisor.state.is("closed") ? "linked" : "ready", true);
    // To start it again would only create the same failure again.
    departures.removeFailed(member, compositions.inForce, "a component that it uses failed");
    return null;
  }

  get hasPutsOfTransition(): boolean {
    return this.#ofTransition.length > 0;
  }

  async settlePutsOfTransition(): Promise<Problem[]> {
    const problems: Problem[] = [];
    while (this.hasPutsOfTransition) problems.push(...(await (this.#ofTransition.pop() as Arrival).ended));
    this.#tasks.forget(problems);
    return problems;
  }

  /** For a service that has closed. */
  forgetTransition(): void {
    this.#ofTransition = [];
  }

  #begin(member: Member, goal: Goal, isRestart: boolean): Arrival {
    const arrival = new Arrival(this.#host, member, goal, isRestart);
    if (arrival.isPartOfTransition) this.#ofTransition.push(arrival);
    this.#tasks.track(arrival.ended);
    return arrival;
  }
}
