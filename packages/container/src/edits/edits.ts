import type { Place } from "@mortise/components";
import type { BuildHost } from "../build/entry-builder";
import { runSteps } from "../calls/steps";
import type { Teardown } from "../calls/teardown";
import { type Member, stepOf } from "../composition/member";
import type { Problem } from "../problems/problem";
import { Arrivals, type ArrivalsHost } from "./arrivals";
import { type DepartureHost, Departures } from "./departures";
import { InPlace } from "./provide-in-place";
import { Removals } from "./removal";
import { Successors } from "./successors";
import { Tasks } from "./tasks";

export interface EditHost extends BuildHost, ArrivalsHost, DepartureHost {
  readonly teardown: Teardown;
  /** Hears of each component that is created on demand after the linking. */
  readonly onLateDemand: (member: Member) => void;
}

/** What `put` and `remove` do beyond the store. */
export class Edits {
  readonly arrivals: Arrivals;
  readonly departures: Departures;
  readonly inPlace: InPlace;
  readonly successors: Successors;
  readonly #removals: Removals;
  readonly #tasks: Tasks;
  readonly #host: EditHost;

  constructor(host: EditHost) {
    const tasks = new Tasks(host.supervisor.report);
    this.#host = host;
    this.#tasks = tasks;
    this.departures = new Departures(host, tasks, (haveClosed) => this.#removals.carryOut(haveClosed));
    this.arrivals = new Arrivals(host, tasks, this.departures);
    this.inPlace = new InPlace(host, tasks, this.arrivals, this.departures);
    this.successors = new Successors(host, this.inPlace, this.departures);
    this.#removals = new Removals(host, this.arrivals, this.successors);
  }

  /** Notes who has put a component, and links it if the others have been. */
  notePut(locator: unknown, component: unknown): Promise<void> | undefined {
    const { composition, caller } = this.#host.attribution;
    const member = composition.memberPut(locator, component);
    const isDemand = member.isOnDemand && composition.additions.of(member).length === 0;
    // A look-up must give something that works, even to a component that has been replaced.
    const owner = isDemand && caller && !composition.has(caller) ? null : caller;
    const step = stepOf(owner);
    this.departures.callOff(member);
    const repeated = owner && step !== "run" ? composition.additions.repeatedBy(owner, locator) : undefined;
    if (repeated && composition.removeAddition(repeated)) this.departures.depart(repeated.member, composition, null);
    composition.noteAddition(locator, member, owner, step);
    if (owner && !isDemand) composition.note(owner, "put", locator, false, member);

    if (owner && !composition.has(owner))
      return void this.departures.removeFailed(member, composition, `"${owner.name}", which put it, is gone`);
    if (!composition.isLinked) return undefined;
    if (isDemand) this.#host.onLateDemand(member);
    return member.isPlanned ? undefined : this.arrivals.start(member, "linked");
  }

  /** Notes the places that `remove(locator)` has taken out of the store. */
  noteRemoval(locator: unknown, places: readonly Place<Member>[]): void {
    const { composition, caller } = this.#host.attribution;
    for (const place of places) {
      const isOwn = composition.additions.of(place.holder).some(({ owner }) => owner === caller);
      if (caller?.state === "linking" && !isOwn) composition.note(caller, "remove", locator, false, []);
      composition.noteVacated(place.locator, place.holder);
    }
    this.departures.removeIfPlaceless(places.map(({ holder }) => holder));
  }

  /** Waits until no work is left, and gives the problems since the last call. */
  async settle(): Promise<Problem[]> {
    const { attribution, supervisor } = this.#host;
    const mayQueueAwaitCaller = attribution.caller?.isBusy || supervisor.state.is("linking", "opening", "stopping");
    const problems = await (mayQueueAwaitCaller ? this.#settleOutOfTurn() : this.#tasks.allEnded());
    return [...this.#tasks.takeProblems(), ...(problems ?? [])];
  }

  /** When the service has closed, what it was too busy to remove goes, and what failed in its run is forgotten. */
  endRun(): void {
    const { additions } = this.#host.compositions.inForce;
    this.arrivals.forgetTransition();
    this.#tasks.takeProblems();
    additions.expectAgain(additions.all());
    this.departures.schedule();
  }

  /** Waits only for the work that needs no turn in the queue. */
  async #settleOutOfTurn(): Promise<Problem[]> {
    const { attribution, compositions, teardown } = this.#host;
    const unused = [...compositions.inForce.removed].filter((member) => member.timesFound === 0 && !member.isBusy);
    const arriving = this.arrivals.all.filter(({ member }) => member !== attribution.caller);
    const problems = await runSteps(teardown.closeAndUnlink(unused));
    for (const arrival of arriving) await arrival.endedOrBlocked;
    return problems;
  }
}
