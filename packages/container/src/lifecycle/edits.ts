import { differenceOfRemoval, type Removal } from "../composition/difference";
import { foundBy, type Member } from "../composition/member";
import { Plan } from "../composition/plan";
import { type Problem, problem, problemsOf, throwIfAny } from "../problems/problem";
import { Arrival } from "./arrival";
import { aliasOf, EntryBuilder } from "./entry-builder";
import type { Service } from "./service";
import { runSteps, type Steps } from "./steps";

const MAX_KEPT_PROBLEMS = 100;

/** What `put` and `remove` do beyond the store. Their failure is reported, and is never an unhandled rejection. */
export class Edits {
  readonly arrivals = new Map<Member, Arrival>();
  /** Members that were taken out because they failed. */
  readonly failed = new WeakSet<Member>();

  readonly #service: Service;
  readonly #tasks = new Set<Promise<void>>();
  #problems: Problem[] = [];
  #joined: Arrival[] = [];
  #nextRemoval: Promise<unknown> | null = null;

  constructor(service: Service) {
    this.#service = service;
  }

  isArriving(member: Member): boolean {
    return this.arrivals.size > 0 && this.arrivals.has(member);
  }

  /** Notes who has put a component, and links it if the others have been. */
  added(locator: unknown, component: unknown): Promise<void> | undefined {
    const { seen, supervisor } = this.#service;
    const { asker } = supervisor;
    const member = seen.enroll(locator, component);
    const isDemand = member.isOnDemand && seen.additions.of(member).length === 0;
    // A look-up must give something that works, even to a component that has been replaced.
    const owner = isDemand && asker && !seen.has(asker) ? null : asker;
    this.failed.delete(member);
    seen.noteAddition(
      locator,
      member,
      owner,
      owner?.state === "linking" ? "link" : owner?.state === "opening" ? "open" : "run",
    );
    if (owner && !isDemand) seen.noteLookup(owner, "put", locator, false, component);
    if (owner && !seen.has(owner)) return void this.takeOut(member, `"${owner.name}", which put it, is gone`);
    return seen.isLinked ? this.admit(member, "linked") : undefined;
  }

  /** Starts a member by itself, as far as the goal. The promise is the one that `put` gives. */
  admit(member: Member, goal: Arrival["goal"]): Promise<void> {
    const known = this.arrivals.get(member);
    if (known && goal === "ready") known.goal = goal;
    return (known ?? this.#arrive(member, goal)).answer;
  }

  /** Notes what `remove(locator)` has taken out of the store. */
  removed(locator: unknown, components: readonly unknown[]): void {
    const { seen, supervisor } = this.#service;
    const { asker } = supervisor;
    for (const member of components.flatMap((component) => seen.members.get(component) ?? [])) {
      const isOwn = seen.additions.of(member).some(({ owner }) => owner === asker);
      if (asker?.state === "linking" && !isOwn) asker.note("remove", locator, false, []);
      seen.additions.deleteNewest(member, locator);
      seen.version++;
    }
    this.seeOff(components);
  }

  /** Closes and unlinks those of the removed components that have no other place in the store. */
  seeOff(components: readonly unknown[]): void {
    const { seen, supervisor } = this.#service;
    for (const member of components.flatMap((component) => seen.members.get(component) ?? []))
      if (!seen.isStored(member)) this.#depart(member, supervisor.asker);
  }

  /** Removes a member that failed. `informed` is who learns of it from its `put`. */
  takeOut(member: Member, why: string | null, informed: Member | null = null): Promise<unknown> | null {
    const { seen, supervisor } = this.#service;
    const message = `"${member.name}" was taken out, because ${why}`;
    if (why !== null)
      supervisor.report(problem({ severity: "warning", code: "TAKEN_OUT", message, ...member.place() }));
    this.failed.add(member);
    seen.unstore(member);
    this.#depart(member, informed);
    return this.#nextRemoval;
  }

  /** Waits until no work is left, and gives the problems since the last call. */
  async settle(): Promise<Problem[]> {
    while (this.#tasks.size > 0) await Promise.all(this.#tasks);
    return this.#problems.splice(0);
  }

  get hasJoined(): boolean {
    return this.#joined.length > 0;
  }

  /** The same, for what the members that a start or a reload is bringing up have put. */
  async settleJoined(): Promise<Problem[]> {
    const problems: Problem[] = [];
    for (let arrival; (arrival = this.#joined.pop());) problems.push(...(await arrival.ended));
    this.#problems = this.#problems.filter((kept) => !problems.includes(kept));
    return problems;
  }

  /** In a running service, this waits for its turn, and one transition serves all that was removed until then. */
  carryOutRemovals(): void {
    const service = this.#service;
    const { state } = service.supervisor;
    if (state.is("closed")) this.#joined = [];
    if (service.composition.departing.size === 0) return;
    if (state.is("closed")) return this.#track(Promise.resolve(runSteps(this.#remove())));
    if (this.#nextRemoval) return;
    const removal = service.enqueue(async () => {
      this.#nextRemoval = null;
      // A stop closes the removed members with the rest.
      if (!state.is("running")) return [];
      state.moveTo("removing");
      const problems = await runSteps(this.#remove());
      if (state.is("removing")) state.moveTo("running");
      return problems;
    });
    this.#track((this.#nextRemoval = removal));
  }

  #arrive(member: Member, goal: Arrival["goal"], isRestart = false): Arrival {
    const arrival = new Arrival(this.#service, member, goal, isRestart);
    if (arrival.isJoined) this.#joined.push(arrival);
    this.#track(arrival.ended);
    return arrival;
  }

  #depart(member: Member, remover: Member | null): void {
    const { seen, composition } = this.#service;
    // Whoever removes a component knows that it is gone, and need not start again.
    remover?.forget((note) => note.found === member || (note.kind === "put" && foundBy(note).includes(member)));
    if (seen !== composition) return seen.dismiss(member);
    composition.departing.add(member);
    composition.version++;
    this.carryOutRemovals();
  }

  *#remove(): Steps<Problem[]> {
    const { composition, transition, supervisor } = this.#service;
    const problems: Problem[] = [];
    let removal: Removal;
    let version: number;
    // What is put or removed while these close may have to leave with them.
    do {
      ({ version } = composition);
      removal = differenceOfRemoval(composition, !supervisor.state.is("closed"), transition.leaving);
      problems.push(...(yield* transition.hold(removal)), ...(yield* transition.takeDown([...removal.leaving])));
    } while (version !== composition.version);

    const leaving = [...removal.leaving];
    const order = new Plan(leaving, composition).opening.members;
    for (const member of leaving) this.#disown(member, removal);
    const staying: Member[] = [];
    for (const member of order) {
      const isStored = composition.isStored(member) || (member.source === "builtin" && !removal.gone.has(member));
      composition.departing.delete(member);
      const successor = isStored && member.isSingleUse ? yield* this.#createAnew(member, problems) : member;
      if (isStored && successor) staying.push(successor);
      if (!isStored) composition.dismiss(member);
    }

    transition.leaving.clear();
    const restarts = staying.flatMap((member) => {
      if (this.isArriving(member) || composition.departing.has(member)) return [];
      // To start it again would only create the same failure again.
      if (!member.uses.some((used) => used.isOnDemand && this.failed.has(used)))
        return this.#arrive(member, supervisor.state.is("closed") ? "linked" : "ready", true);
      void this.takeOut(member, "a component that it uses failed");
      return [];
    });
    for (const arrival of restarts) yield arrival.stalled;
    return [...problems, ...(yield* transition.resume())];
  }

  /** A member that was created on demand, and is still needed, passes to one of those that need it. */
  #disown(owner: Member, { gone, usersOf }: Removal): void {
    const { composition } = this.#service;
    for (const addition of composition.additions.ownedBy(owner)) {
      const { member, locator } = addition;
      if (member.isOnDemand && locator === member.locator && !gone.has(member)) {
        const heir = gone.has(owner) ? usersOf(member).find((user) => !gone.has(user)) : owner;
        composition.additions.delete(addition);
        composition.additions.add({ ...addition, owner: heir ?? null });
      } else composition.drop(addition);
    }
  }

  /** One that was created on demand is left to be demanded again. */
  *#createAnew(member: Member, problems: Problem[]): Steps<Member | null> {
    const { composition } = this.#service;
    const { entry } = member;
    const [addition] = composition.additions.of(member);
    composition.unstore(member);
    composition.dismiss(member);
    const builder = new EntryBuilder(this.#service, composition);
    const made = entry && (yield* builder.build(entry, member.source));
    problems.push(...builder.problems);
    if (!made) return null;
    composition.seat(made.locator, made);
    if (aliasOf(made.locator)) composition.seat(aliasOf(made.locator), made);
    if (addition) composition.additions.add({ ...addition, locator: made.locator, member: made });
    else composition.entries.set(entry, made);
    if (builder.problems.length > 0) void this.takeOut(made, null);
    return made;
  }

  #track(work: Promise<Problem[]>): void {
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
