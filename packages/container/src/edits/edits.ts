import { describeLocator, type Place } from "@mortise/components";
import { runSteps } from "../calls/steps";
import type { Addition } from "../composition/additions";
import { type Member, stepOf } from "../composition/member";
import { type Problem, problem, problemsOf, throwIfAny } from "../problems/problem";
import type { Service } from "../service/service";
import { Arrival } from "./arrival";
import { carryOutRemoval } from "./removal";

const MAX_KEPT_PROBLEMS = 100;

/** What `put` and `remove` do beyond the store. Their failure is reported, and is never an unhandled rejection. */
export class Edits {
  readonly arrivals = new Map<Member, Arrival>();
  /** Members that were taken out because they failed. */
  readonly failed = new WeakSet<Member>();

  /** Resolves when the members of a removal that has yet to begin have closed. */
  nextClosing: Promise<void> | null = null;

  readonly #service: Service;
  readonly #tasks = new Set<Promise<void>>();
  #problems: Problem[] = [];
  #ofTransition: Arrival[] = [];
  /** What components put before the service last closed, or in a linking that is repeated. Each goes if its owner puts another in its place. */
  #fromLastRun = new Set<Addition>();

  constructor(service: Service) {
    this.#service = service;
  }

  isArriving(member: Member): boolean {
    return this.arrivals.size > 0 && this.arrivals.has(member);
  }

  /** Notes who has put a component, and links it if the others have been. */
  notePut(locator: unknown, component: unknown): Promise<void> | undefined {
    const { asked, supervisor } = this.#service;
    const { asker } = supervisor;
    const member = asked.memberPut(locator, component);
    const isDemand = member.isOnDemand && asked.additions.of(member).length === 0;
    // A look-up must give something that works, even to a component that has been replaced.
    const owner = isDemand && asker && !asked.has(asker) ? null : asker;
    const step = stepOf(owner);
    this.failed.delete(member);
    // A component that is moved to another locator before it has opened need not close.
    if (!member.isOpen && !this.#service.transition.toClose.has(member) && asked.removed.delete(member))
      asked.moveToEnd(member);
    if (owner && step !== "run" && this.#fromLastRun.size > 0) this.#supersede(owner, locator);
    asked.noteAddition(locator, member, owner, step);
    if (owner && !isDemand) asked.note(owner, "put", locator, false, member);
    if (owner && !asked.has(owner)) return void this.removeFailed(member, `"${owner.name}", which put it, is gone`);
    if (isDemand && asked.isLinked) this.#service.onLateDemand(member);
    return asked.isLinked && !member.isPlanned ? this.startMember(member, "linked") : undefined;
  }

  /** Starts a member by itself, as far as the goal. The promise is the one that `put` gives. */
  startMember(member: Member, goal: Arrival["goal"]): Promise<void> {
    const known = this.arrivals.get(member);
    if (known && goal === "ready") known.goal = goal;
    return (known ?? this.#arrive(member, goal)).putResult;
  }

  /** Starts a user of a removed member again, unless a `put` is doing so already. */
  restart(member: Member): Arrival | null {
    const { composition, supervisor } = this.#service;
    if (this.isArriving(member) || composition.removed.has(member)) return null;
    if (!member.uses.some((used) => used.isOnDemand && this.failed.has(used)))
      return this.#arrive(member, supervisor.state.is("closed") ? "linked" : "ready", true);
    // To start it again would only create the same failure again.
    this.removeFailed(member, "a component that it uses failed");
    return null;
  }

  /** Notes the places that `remove(locator)` has taken out of the store. */
  noteRemoval(locator: unknown, places: readonly Place<Member>[]): void {
    const { asked, supervisor } = this.#service;
    const { asker } = supervisor;
    for (const place of places) {
      const isOwn = asked.additions.of(place.holder).some(({ owner }) => owner === asker);
      if (asker?.state === "linking" && !isOwn) asked.note(asker, "remove", locator, false, []);
      asked.noteVacated(place.locator, place.holder);
    }
    this.scheduleRemoval(places.map(({ holder }) => holder));
  }

  /** Closes and unlinks those of the members that have no place left in the store. */
  scheduleRemoval(members: readonly Member[]): void {
    const { asked, supervisor } = this.#service;
    for (const member of members)
      if (asked.has(member) && !asked.places.has(member)) this.#depart(member, supervisor.asker);
  }

  /** Removes a member that failed. `informed` called `put` and gets the rejection, so it is not started again. */
  removeFailed(member: Member, why: string | null, informed: Member | null = null): void {
    const { asked, supervisor } = this.#service;
    const message = `"${member.name}" was taken out, because ${why}`;
    if (why !== null)
      supervisor.report(problem({ severity: "warning", code: "TAKEN_OUT", message, ...member.place() }));
    this.failed.add(member);
    asked.removeFromStore(member);
    this.#depart(member, informed);
  }

  /** Waits until no work is left, and gives the problems since the last call. */
  async settle(): Promise<Problem[]> {
    const { composition, transition, supervisor } = this.#service;
    if (supervisor.asker?.isBusy || supervisor.state.is("linking", "opening", "stopping")) {
      // The caller may be what the queue is waiting for, so only the work that needs no turn is waited for.
      const unused = [...composition.removed].filter((member) => member.timesFound === 0 && !member.isBusy);
      const arriving = [...this.arrivals].flatMap(([member, arrival]) => (member === supervisor.asker ? [] : arrival));
      this.#problems.push(...(await runSteps(transition.closeAndUnlink(unused))));
      for (const arrival of arriving) await arrival.endedOrBlocked;
    } else while (this.#tasks.size > 0) await Promise.all(this.#tasks);
    return this.#problems.splice(0);
  }

  get hasPutsOfTransition(): boolean {
    return this.#ofTransition.length > 0;
  }

  /** Waits for the puts that belong to the start or the reload that is under way, and gives their problems. */
  async settlePutsOfTransition(): Promise<Problem[]> {
    const problems: Problem[] = [];
    for (let arrival; (arrival = this.#ofTransition.pop());) problems.push(...(await arrival.ended));
    this.#problems = this.#problems.filter((kept) => !problems.includes(kept));
    return problems;
  }

  /** When the service has closed, what it was too busy to remove goes, and what failed in its run is forgotten. */
  endRun(): void {
    [this.#ofTransition, this.#problems] = [[], []];
    this.#fromLastRun = new Set(this.#service.composition.additions.all());
    this.#carryOutRemovals();
  }

  /** Their owner is about to be linked again. */
  expectAgain(additions: readonly Addition[]): void {
    for (const addition of additions) this.#fromLastRun.add(addition);
  }

  /** In a running service, this waits for its turn, and one transition serves all that was removed until then. */
  #carryOutRemovals(): void {
    const service = this.#service;
    const { state } = service.supervisor;
    if (service.composition.removed.size === 0) return;
    if (state.is("closed")) return this.track(Promise.resolve(service.runAside(carryOutRemoval(service))));
    if (this.nextClosing) return;
    let haveClosed = () => {};
    this.nextClosing = new Promise((resolve) => (haveClosed = resolve));
    const removal = service.enqueue(async () => {
      this.nextClosing = null;
      // A stop closes the removed members with the rest.
      if (!state.is("running")) return [];
      state.moveTo("removing");
      const problems = await runSteps(carryOutRemoval(service, haveClosed));
      if (state.is("removing")) state.moveTo("running");
      return problems;
    });
    this.track(removal.finally(haveClosed));
  }

  #supersede(owner: Member, locator: unknown): void {
    const composition = this.#service.asked;
    const isSuperseded = (old: Addition) =>
      this.#fromLastRun.has(old) && describeLocator(old.locator) === describeLocator(locator);
    const old = composition.additions.ownedBy(owner).find(isSuperseded);
    if (old && this.#fromLastRun.delete(old) && composition.removeAddition(old)) this.#depart(old.member, null);
  }

  #arrive(member: Member, goal: Arrival["goal"], isRestart = false): Arrival {
    const arrival = new Arrival(this.#service, member, goal, isRestart);
    if (arrival.isPartOfTransition) this.#ofTransition.push(arrival);
    this.track(arrival.ended);
    return arrival;
  }

  #depart(member: Member, remover: Member | null): void {
    const { asked, composition } = this.#service;
    // Whoever removes a component knows that it is gone, and need not start again.
    remover?.forget((note) => note.found === member);
    if (asked !== composition && !composition.has(member)) this.#service.transition.composer?.own.add(member);
    if (asked !== composition) return asked.delete(member);
    composition.noteRemoved(member);
    this.#carryOutRemovals();
  }

  /** Work that `settle` waits for. Its problems are reported, and kept for `settle` to give. */
  track(work: Promise<Problem[]>): void {
    const task: Promise<void> = work
      .then((problems) => throwIfAny(problems))
      .catch((error) => {
        for (const found of problemsOf(error)) this.#service.supervisor.report(found);
        this.#problems = [...this.#problems, ...problemsOf(error)].slice(0, MAX_KEPT_PROBLEMS);
      })
      .then(() => void this.#tasks.delete(task));
    this.#tasks.add(task);
  }
}
