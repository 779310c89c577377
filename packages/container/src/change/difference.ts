import type { Composition } from "../composition/composition";
import { usersIn } from "../composition/graphs";
import type { Member, Note } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";
import type { Match } from "./matching";

/** New settings for a member that stays. */
export interface Update {
  member: Member;
  before: ComponentConfig;
  after: ComponentConfig;
}

/** What must happen to the running members before another composition can be in force. */
export interface Difference {
  updates: Update[];
  /** Members that stay, and hold their work back while their users change. */
  pausing: Member[];
  /** Members to close and unlink, with every user of theirs among them. */
  toClose: Set<Member>;
}

function toPause(changing: Iterable<Member>, toClose: ReadonlySet<Member>): Member[] {
  const used = new Set([...changing].flatMap((member) => member.uses));
  return [...used].filter((member) => member.isOpen && !toClose.has(member) && member.has("onPause"));
}

export function differenceOf(
  running: Composition,
  next: Composition,
  stale: ReadonlySet<Member>,
  matches: ReadonlyMap<ComponentConfig, Match>,
): Difference {
  const goes = (member: Member) => member.state !== "released" && (stale.has(member) || !next.has(member));
  const toClose = new Set([...running.members].filter(goes));
  const updates: Update[] = [];
  for (const [after, { before, isChanged }] of matches) {
    const member = isChanged ? next.entries.get(after) : undefined;
    if (member?.isOpen && member === running.entries.get(before) && !toClose.has(member))
      updates.push({ member, before, after });
  }
  const arriving = [...next.members].filter((member) => !running.has(member));
  return { updates, pausing: toPause([...toClose, ...arriving], toClose), toClose };
}

/** The difference that `remove` makes. Of the members that close, those that are not `gone` start again. */
export interface Removal extends Difference {
  gone: Set<Member>;
  usersOf: (member: Member) => readonly Member[];
}

/**
 * A removed member takes along what it put, and what only it needed of those created on demand. In a service that
 * runs, its users leave as well, to be linked anew: nothing may go on using a closed component.
 */
export function differenceOfRemoval(running: Composition, isRunning: boolean, closed: Iterable<Member>): Removal {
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
    for (const other of owned) if (other.source === "put" || isOrphan(other)) add(gone, other);
    for (const used of member.uses) if (isOrphan(used)) add(gone, used);
  }
  const restarting = [...toClose].filter((member) => !gone.has(member));
  return { updates: [], pausing: toPause(restarting, toClose), toClose, gone, usersOf };
}
