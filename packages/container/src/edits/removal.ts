import { EntryBuilder, locatorsFor } from "../build/entry-builder";
import { type Steps, wait } from "../calls/steps";
import { differenceOfRemoval, type Removal } from "../change/difference";
import type { Member } from "../composition/member";
import { Plan } from "../composition/plan";
import type { Problem } from "../problems/problem";
import type { Service } from "../service/service";
import { createInPlace } from "./provide-in-place";

/**
 * The transition of `remove`: it closes the removed members and their users, and starts the users again.
 * It cannot be refused, since `remove` has already returned. `haveClosed` is called between the two halves.
 */
export function* carryOutRemoval(service: Service, haveClosed = () => {}): Steps<Problem[]> {
  const { composition, transition, supervisor, edits } = service;
  const problems: Problem[] = [];
  let removal: Removal;
  let version: number;
  // What is put or removed while these close may have to close with them.
  do {
    ({ version } = composition);
    removal = differenceOfRemoval(composition, !supervisor.state.is("closed"), transition.toClose);
    problems.push(...(yield* transition.reconfigureAndPause(removal)));
    problems.push(...(yield* transition.closeAndUnlink([...removal.toClose])));
  } while (version !== composition.version);

  const closed = new Plan([...removal.toClose], composition).opening.members;
  for (const member of closed) disown(service, member, removal);
  const isHook = (member: Member) => member.source === "builtin" && !removal.gone.has(member);
  const returning = closed.filter((member) => composition.places.has(member) || isHook(member));
  const additions = new Map(returning.map((member) => [member, composition.additions.of(member)[0]]));
  for (const member of closed) {
    composition.removed.delete(member);
    if (additions.has(member) && !member.isSingleUse) continue;
    composition.removeFromStore(member);
    composition.delete(member);
  }

  const restarting: Member[] = [];
  for (const member of returning) {
    if (!member.isSingleUse) restarting.push(member);
    else restarting.push(...(yield* createAnew(service, member, additions.get(member)?.owner, problems)));
  }
  transition.toClose.clear();
  haveClosed();
  const arrivals = restarting.flatMap((member) => edits.restart(member) ?? []);
  for (const member of closed) if (!composition.has(member)) member.forget();
  for (const arrival of arrivals) yield arrival.endedOrBlocked;
  return [...problems, ...(yield* transition.resume())];
}

/** For references that are opened again: a provided object that has been closed is never used again. */
export function* renewProviders(service: Service): Steps<Problem[]> {
  const { composition } = service;
  const problems: Problem[] = [];
  const closed = [...composition.providers].filter(({ state }) => state === "released");
  const inOrder = new Plan(closed, composition).opening.members;
  for (const old of inOrder.toSorted((a, b) => Number(b.isOnDemand) - Number(a.isOnDemand))) {
    const owner = composition.additions.of(old)[0]?.owner ?? null;
    composition.removeFromStore(old);
    composition.delete(old);
    yield* createAnew(service, old, owner, problems);
    if (problems.length === 0) continue;
    // It keeps its entry's place for the next attempt.
    composition.noteAddition(old.locator, composition.seat(old.locator, old), owner, "run");
    break;
  }
  return problems;
}

/** Takes out what a member put. What was created on demand for it, and is still needed, passes to one that needs it. */
function disown({ composition }: Service, owner: Member, { gone, usersOf }: Removal): void {
  for (const addition of composition.additions.ownedBy(owner)) {
    const { member, locator } = addition;
    if (!member.isOnDemand || locator !== member.locator || gone.has(member)) composition.removeAddition(addition);
    else if (gone.has(owner))
      composition.additions.passOn(addition, usersOf(member).find((user) => !gone.has(user)) ?? null);
  }
}

/** For a member that cannot open again. One that was created on demand is left to be demanded again. */
function* createAnew(
  service: Service,
  old: Member,
  owner: Member | null | undefined,
  problems: Problem[],
): Steps<Member[]> {
  const { composition, supervisor } = service;
  const builder = new EntryBuilder(service, composition);
  const entry = old.isOnDemand ? null : old.entry;
  const member = entry && (yield* builder.build(entry, old.source));
  for (const addition of composition.additions.ownedBy(old)) composition.additions.passOn(addition, member);
  if (entry && member) {
    for (const locator of locatorsFor(member.locator)) composition.seat(locator, member);
    if (owner === undefined) composition.entries.set(entry, member);
    else composition.noteAddition(member.locator, member, owner, "run");
  }
  const created = member ? yield* createInPlace(service, builder, () => wait([member])) : [];
  const missing = builder.problems.find(({ code }) => code === "REF_ERROR");
  if (missing && !supervisor.state.is("linking"))
    supervisor.report({ ...missing, severity: "warning", hint: "It was taken out." });
  else problems.push(...builder.problems);
  return created;
}
