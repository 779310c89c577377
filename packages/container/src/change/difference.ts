import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import { staticOf } from "../composition/named-calls";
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
  /** The members of the next composition that do not run. */
  arriving: Member[];
}

/** What the changing members use, and is able to hold its work back. */
export function toPause(changing: Iterable<Member>, toClose: ReadonlySet<Member>): Member[] {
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
  return { updates, pausing: toPause([...toClose, ...arriving], toClose), toClose, arriving };
}

/** A member that cannot run twice at once, and so makes a transition close the old members before it opens the new. */
export interface Obstacle {
  member: Member;
  reason: string;
}

/** Null if the arriving members can open beside those that they replace. */
export function obstacleToRolling({ toClose, arriving }: Difference, next: Composition): Obstacle | null {
  const [oldNames, newNames] = [namesOf(toClose), namesOf(arriving)];
  // A member that goes with no namesake may have been renamed, and then any new one may be its successor.
  const mayBeRenamed = [...oldNames].some((name) => !newNames.has(name));
  const successors = arriving.filter(({ name }) => mayBeRenamed || oldNames.has(name));
  const objector = [...toClose, ...successors].find(saysNotRolling);
  if (objector) return { member: objector, reason: 'says "rolling: false"' };
  const instance = [...toClose].find((member) => next.has(member));
  return instance ? { member: instance, reason: "is an instance from code, which cannot be created anew" } : null;
}

const namesOf = (members: Iterable<Member>) => new Set(Array.from(members, ({ name }) => name));

function saysNotRolling({ lifecycle, provider, component }: Member): boolean {
  const ofProvider = provider?.kind === "object" ? provider.options.rolling : undefined;
  return (lifecycle?.rolling ?? ofProvider ?? staticOf(component, "rolling")) === false;
}
