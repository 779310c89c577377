import type { ComponentConfig } from "../config/component-config";
import type { Composition } from "./composition";
import { usersIn } from "./graphs";
import type { Match } from "./matching";
import type { Member } from "./member";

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
  leaving: Set<Member>;
}

function toPause(changing: Iterable<Member>, leaving: ReadonlySet<Member>): Member[] {
  const used = new Set([...changing].flatMap((member) => member.uses));
  return [...used].filter((member) => member.isOpen && !leaving.has(member) && member.has("onPause"));
}

export function differenceOf(
  running: Composition,
  next: Composition,
  stale: ReadonlySet<Member>,
  matches: ReadonlyMap<ComponentConfig, Match>,
): Difference {
  const goes = (member: Member) => member.state !== "released" && (stale.has(member) || !next.has(member));
  const leaving = new Set([...running.members.values()].filter(goes));
  const updates: Update[] = [];
  for (const [after, { before, isChanged }] of matches) {
    const member = isChanged ? next.entries.get(after) : undefined;
    if (member?.isOpen && member === running.entries.get(before) && !leaving.has(member))
      updates.push({ member, before, after });
  }
  const arriving = [...next.members.values()].filter((member) => !running.has(member));
  return { updates, pausing: toPause([...leaving, ...arriving], leaving), leaving };
}

/** The difference that `remove` makes. Leaving members that are not `gone` start again. */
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
  let users: Map<Member, Member[]> | undefined;
  // To have put a component is no reason to start again, which would only bring it back.
  const usersOf = (member: Member) =>
    (member.wasLookedUp && (users ??= usersIn(running.members.values(), ({ kind }) => kind !== "put")).get(member)) ||
    [];
  const [gone, leaving] = [new Set(running.departing), new Set([...running.departing, ...closed])];
  const isOrphan = (member: Member) =>
    member.isOnDemand &&
    additions.of(member).every(({ owner }) => owner !== null && gone.has(owner)) &&
    usersOf(member).every((user) => gone.has(user));

  const queue = [...leaving];
  const add = (to: Set<Member>, member: Member) => {
    if (to.has(member) || !running.has(member)) return;
    to.add(member);
    leaving.add(member);
    queue.push(member);
  };
  for (const member of queue) {
    const owned = additions.ownedBy(member).map((addition) => addition.member);
    for (const user of isRunning ? usersOf(member) : []) add(leaving, user);
    for (const other of owned) if (other.source === "put" || isOrphan(other)) add(gone, other);
    for (const used of member.uses) if (isOrphan(used)) add(gone, used);
  }
  const restarting = [...leaving].filter((member) => !gone.has(member));
  return { updates: [], pausing: toPause(restarting, leaving), leaving, gone, usersOf };
}
