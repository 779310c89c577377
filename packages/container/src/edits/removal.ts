import { type BuildHost, EntryBuilder, locatorsFor } from "../build/entry-builder";
import { type Steps, wait } from "../calls/steps";
import type { Teardown } from "../calls/teardown";
import type { Composition } from "../composition/composition";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import { Plan } from "../composition/plan";
import type { Problem } from "../problems/problem";
import type { Arrivals } from "./arrivals";
import type { InPlace } from "./provide-in-place";
import { reachOfRemoval, type Removal } from "./removal-reach";
import type { Turns } from "./turns";

interface RemovalHost extends BuildHost {
  readonly compositions: Compositions;
  readonly teardown: Teardown;
  readonly turns: Turns;
}

/** The work of `remove`. It cannot be refused, since `remove` has already returned. */
export class Removals {
  readonly #host: RemovalHost;
  readonly #arrivals: Arrivals;
  readonly #inPlace: InPlace;

  constructor(host: RemovalHost, arrivals: Arrivals, inPlace: InPlace) {
    this.#host = host;
    this.#arrivals = arrivals;
    this.#inPlace = inPlace;
  }

  /** Closes the removed members and their dependents, calls `haveClosed`, and starts the dependents again. */
  *carryOut(haveClosed: () => void): Steps<Problem[]> {
    const composition = this.#host.compositions.inForce;
    const { toClose } = this.#host.turns.transition;
    const problems: Problem[] = [];
    const removal = yield* this.#close(problems);
    const closed = new Plan([...removal.toClose], composition).opening.members;
    const restarting = yield* this.#sortOut(closed, removal, problems);
    toClose.clear();
    haveClosed();

    const arrivals = restarting.flatMap((member) => this.#arrivals.restart(member) ?? []);
    for (const member of closed) if (!composition.has(member)) member.forget();
    for (const arrival of arrivals) yield arrival.endedOrBlocked;
    return problems;
  }

  /** For references that are opened again: a provided object that has been closed is never used again. */
  *renewProviders(): Steps<Problem[]> {
    const composition = this.#host.compositions.inForce;
    const problems: Problem[] = [];
    const closed = [...composition.providers].filter(({ state }) => state === "released");
    const inOrder = new Plan(closed, composition).opening.members;
    for (const old of inOrder.toSorted((a, b) => Number(b.isOnDemand) - Number(a.isOnDemand))) {
      const owner = composition.additions.of(old)[0]?.owner ?? null;
      composition.removeFromStore(old);
      composition.delete(old);
      yield* this.#createAnew(old, owner, problems);
      if (problems.length === 0) continue;
      // It keeps its entry's place for the next attempt.
      composition.noteAddition(old.locator, composition.seat(old.locator, old), owner, "run");
      break;
    }
    return problems;
  }

  /** What is put or removed while members close may have to close with them, so it goes on until nothing has changed. */
  *#close(problems: Problem[]): Steps<Removal> {
    const { compositions, supervisor, teardown, turns } = this.#host;
    const [composition, { toClose, pauses }] = [compositions.inForce, turns.transition];
    let removal: Removal;
    let hasChanged: boolean;
    do {
      const { version } = composition;
      removal = reachOfRemoval(composition, !supervisor.state.is("closed"), toClose);
      for (const member of removal.toClose) toClose.add(member);
      if (removal.pausing.length > 0) problems.push(...(yield* wait(pauses.pause(removal.pausing))));
      problems.push(...(yield* teardown.closeAndUnlink([...removal.toClose])));
      hasChanged = composition.version !== version;
    } while (hasChanged);
    return removal;
  }

  /** Deletes the closed members that are gone, and replaces those that cannot open again. It gives all that start again. */
  *#sortOut(closed: readonly Member[], removal: Removal, problems: Problem[]): Steps<Member[]> {
    const composition = this.#host.compositions.inForce;
    for (const member of closed) disown(composition, member, removal);
    const isHook = (member: Member) => member.source === "builtin" && !removal.gone.has(member);
    const returning = closed.filter((member) => composition.places.has(member) || isHook(member));
    const owners = new Map(returning.map((member) => [member, composition.additions.of(member)[0]?.owner]));
    for (const member of closed) {
      composition.removed.delete(member);
      if (owners.has(member) && !member.isSingleUse) continue;
      composition.removeFromStore(member);
      composition.delete(member);
      composition.withdrawals.complete(member);
    }

    const restarting: Member[] = [];
    for (const member of returning) {
      if (!member.isSingleUse) restarting.push(member);
      else restarting.push(...(yield* this.#createAnew(member, owners.get(member), problems)));
    }
    return restarting;
  }

  /**
   * For a member that cannot open again. One that was created on demand is left to be demanded again. `owner` is that
   * of its addition, and undefined if its place was an entry's.
   */
  *#createAnew(old: Member, owner: Member | null | undefined, problems: Problem[]): Steps<Member[]> {
    const { compositions, supervisor } = this.#host;
    const composition = compositions.inForce;
    const builder = new EntryBuilder(this.#host, composition);
    const entry = old.isOnDemand ? null : old.entry;
    const member = entry && (yield* builder.build(entry, old.source));
    for (const addition of composition.additions.ownedBy(old)) composition.additions.passOn(addition, member);
    if (entry && member) {
      member.restartTimes = old.restartTimes;
      for (const locator of locatorsFor(member.locator)) composition.seat(locator, member);
      if (owner === undefined) composition.entries.set(entry, member);
      else composition.noteAddition(member.locator, member, owner, "run");
    } else {
      composition.withdrawals.begin(old);
      composition.withdrawals.complete(old);
    }
    const created = member ? yield* this.#inPlace.create(builder, () => wait([member])) : [];
    const missing = builder.problems.find(({ code }) => code === "REF_ERROR");
    if (missing && !supervisor.state.is("linking"))
      supervisor.report({ ...missing, severity: "warning", hint: "It was taken out." });
    else problems.push(...builder.problems);
    return created;
  }
}

/** Takes out what a member put. What was created on demand for it, and is still needed, passes to one that needs it. */
function disown(composition: Composition, owner: Member, { gone, usersOf }: Removal): void {
  for (const addition of composition.additions.ownedBy(owner)) {
    const { member, locator } = addition;
    if (!member.isOnDemand || locator !== member.locator || gone.has(member)) composition.removeAddition(addition);
    else if (gone.has(owner))
      composition.additions.passOn(addition, usersOf(member).find((user) => !gone.has(user)) ?? null);
  }
}
