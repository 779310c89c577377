import { type Steps, wait } from "../calls/steps";
import type { Supervisor } from "../calls/supervisor";
import type { Teardown } from "../calls/teardown";
import type { Composition } from "../composition/composition";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import { Plan } from "../composition/plan";
import type { Problem } from "../problems/problem";
import type { Arrivals } from "./arrivals";
import { reachOfRemoval, type Removal } from "./removal-reach";
import type { Successors } from "./successors";
import type { Turns } from "./turns";

interface RemovalHost {
  readonly supervisor: Supervisor;
  readonly compositions: Compositions;
  readonly teardown: Teardown;
  readonly turns: Turns;
}

/** The work of `remove`. It cannot be refused, since `remove` has already returned. */
export class Removals {
  readonly #host: RemovalHost;
  readonly #arrivals: Arrivals;
  readonly #successors: Successors;

  constructor(host: RemovalHost, arrivals: Arrivals, successors: Successors) {
    this.#host = host;
    this.#arrivals = arrivals;
    this.#successors = successors;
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
    const hasPlace = (member: Member) =>
      composition.places.has(member) && !(member.wrapping && removal.gone.has(member));
    const placed = new Set(closed.filter(hasPlace).flatMap(({ layers }) => layers));
    const returning = new Set(closed.filter((member) => placed.has(member) || isHook(member)));
    for (const member of closed) {
      composition.removed.delete(member);
      if (returning.has(member)) continue;
      composition.removeFromStore(member);
      composition.delete(member);
      composition.withdrawals.complete(member);
    }
    const reusable = [...returning].filter((member) => !member.isSingleUse);
    const spent = [...returning].filter((member) => member.isSingleUse);
    return [...reusable, ...(yield* this.#successors.createFor(spent, problems))];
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
