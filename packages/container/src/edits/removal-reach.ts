import { toPause } from "../change/difference";
import type { Composition } from "../composition/composition";
import { usersIn } from "../composition/graphs";
import type { Member, Note } from "../composition/member";

/** What `remove` takes along. */
export interface Removal {
  toClose: Set<Member>;
  pausing: Member[];
  /** Those of `toClose` that leave for good. The others start again. */
  gone: Set<Member>;
  usersOf: (member: Member) => readonly Member[];
}

/**
 * A removed member takes along what it put, and what only it needed of those created on demand. In a service that
 * runs, its users leave as well, to be linked anew: nothing may go on using a closed component.
 */
export function reachOfRemoval(running: Composition, isRunning: boolean, closed: Iterable<Member>): Removal {
  const { additions } = running;
  const [gone, toClose] = [new Set(running.removed), new Set([...running.removed, ...closed])];
  // To have put a component is no reason to start again, which would only bring it back.
  const isLookup = ({ kind }: Note) => kind !== "put";
  const removedUsers = usersIn(toClose, isLookup);
  let allUsers: Map<Member, Member[]> | undefined;
  const usersOf = (member: Member) => {
    const known = removedUsers.get(member) ?? [];
    if (known.length === member.timesFound) return known;
    return (allUsers ??= usersIn(running.members, isLookup)).get(member) ?? [];
  };
  const isOrphan = (member: Member) =>
    member.isOnDemand &&
    additions.of(member).every(({ owner }) => owner !== null && gone.has(owner)) &&
    usersOf(member).every((user) => gone.has(user));

  /** A wrapper and what it wraps go together. Those that were created on demand are demanded anew, and not restarted. */
  const layersThatGoWith = (member: Member): Member[] => {
    const inner = member.wrapping?.inner;
    if (!gone.has(member)) return inner && member.isOnDemand ? [member] : [];
    const wrappers = usersOf(member).filter(({ wrapping }) => wrapping?.inner === member);
    return inner && !running.places.has(inner) ? [inner, ...wrappers] : wrappers;
  };

  const queue = [...toClose];
  const add = (to: Set<Member>, member: Member) => {
    if (to.has(member) || !running.has(member)) return;
    to.add(member);
    toClose.add(member);
    queue.push(member);
  };
  for (const member of queue) {
    const owned = additions.ownedBy(member).map((addition) => addition.member);
    // A provider that has closed with the service is created anew by the next start, and not before.
    for (const user of usersOf(member))
      if (isRunning || (user.provider && user.state !== "released")) add(toClose, user);
    for (const layer of layersThatGoWith(member)) add(gone, layer);
    for (const other of owned) if (other.source === "put" || isOrphan(other)) add(gone, other);
    for (const used of member.uses) if (isOrphan(used)) add(gone, used);
  }
  const restarting = [...toClose].filter((member) => !gone.has(member));
  return { pausing: toPause(restarting, toClose), toClose, gone, usersOf };
}
