import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";

/** What a reload did, by locator. Each component is in one list. */
export interface ReloadResult {
  added: string[];
  removed: string[];
  /** Closed and opened anew, because its entry changed or something that it uses did. */
  replaced: string[];
  /** The same objects, given new settings in place. */
  reconfigured: string[];
  /** The same objects, untouched. */
  kept: string[];
}

/** `left` are the members that were closed on the way, and `updated` those that took new settings. */
export function resultOf(
  before: Composition,
  after: Composition,
  left: ReadonlySet<Member>,
  updated: ReadonlySet<Member>,
): ReloadResult {
  const result: ReloadResult = { added: [], removed: [], replaced: [], reconfigured: [], kept: [] };
  // A component is listed once, and counts as replaced if one of its wrappers is.
  const newWrappers = [...after.members].filter((member) => member.wrapping && !before.has(member));
  const changed = new Set(
    [...left, ...newWrappers].map(({ base }) => base).filter((one) => left.has(one) || before.has(one)),
  );
  const gone = new Map<string, number>();
  for (const { name, source } of changed) if (source !== "builtin") gone.set(name, (gone.get(name) ?? 0) + 1);

  for (const member of after.members) {
    const { name } = member;
    if (member.source === "builtin" || member.wrapping) continue;
    if (before.has(member) && !changed.has(member)) result[updated.has(member) ? "reconfigured" : "kept"].push(name);
    else if (!gone.get(name)) result.added.push(name);
    else {
      gone.set(name, (gone.get(name) ?? 0) - 1);
      result.replaced.push(name);
    }
  }
  result.removed = [...gone].flatMap(([name, count]) => Array<string>(count).fill(name));
  return result;
}

export function describeResult(result: ReloadResult): string {
  const changes = (["added", "removed", "replaced", "reconfigured"] as const).filter((kind) => result[kind].length > 0);
  return changes.map((kind) => `${kind} ${result[kind].join(", ")}`).join("; ") || "nothing changed";
}
