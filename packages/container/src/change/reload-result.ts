import { addTo } from "../composition/graphs";
import type { Member } from "../composition/member";
import { type Outcome, type Reason, Reasons } from "./reasons";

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
  /** For each that was replaced or reconfigured, with the causes before their dependents. A container always gives them. */
  reasons?: Reason[];
}

export function resultOf(outcome: Outcome): ReloadResult {
  const { before, after, closed, updated } = outcome;
  // A component is listed once, and counts as replaced if one of its wrappers is.
  const newWrappers = [...after.members].filter((member) => member.wrapping && !before.has(member));
  const changed = new Set(
    [...closed, ...newWrappers].map(({ base }) => base).filter((one) => closed.has(one) || before.has(one)),
  );
  const gone = new Map<string, Member[]>();
  for (const member of changed) if (member.source !== "builtin") addTo(gone, member.name, member);

  const [added, reconfigured, kept] = [[] as Member[], [] as Member[], [] as Member[]];
  const replaced = new Map<Member, Member>();
  for (const member of after.members) {
    if (member.source === "builtin" || member.wrapping) continue;
    if (before.has(member) && !changed.has(member)) (updated.has(member) ? reconfigured : kept).push(member);
    else {
      const old = gone.get(member.name)?.shift();
      if (old) replaced.set(member, old);
      else added.push(member);
    }
  }

  const why = new Reasons(outcome, replaced);
  const reasons = [
    ...Array.from(replaced, ([member, old]) => why.forReplaced(member, old)),
    ...reconfigured.map((member) => why.forReconfigured(member)),
  ];
  return {
    added: namesOf(added),
    removed: namesOf([...gone.values()].flat()),
    replaced: namesOf(replaced.keys()),
    reconfigured: namesOf(reconfigured),
    kept: namesOf(kept),
    reasons: reasons.sort((a, b) => Number("dependency" in a) - Number("dependency" in b)),
  };
}

const namesOf = (members: Iterable<Member>) => Array.from(members, ({ name }) => name);

/** A line of the log names no more of one sort. */
const MAX_NAMED = 20;

function listOf(items: readonly string[]): string {
  const more = items.length > MAX_NAMED ? `, and ${items.length - MAX_NAMED} more` : "";
  return items.slice(0, MAX_NAMED).join(", ") + more;
}

/** Such as `replaced a:pool:b:c:1, since its "url" changed, and 12 components that use it`. */
export function describeResult({ added, removed, reconfigured, reasons = [] }: ReloadResult): string {
  const inPlace = new Set(reconfigured);
  const mention = ({ component, reason }: Reason) => `${component}, since ${reason}`;
  const causes = reasons.filter((one) => !inPlace.has(one.component) && !one.dependency).map(mention);
  const dependents = reasons.filter(({ dependency }) => dependency);
  const count = dependents.length === 1 ? "1 component that uses" : `${dependents.length} components that use`;
  const following = dependents.length > 0 ? `, and ${count} ${causes.length === 1 ? "it" : "them"}` : "";
  const changes = {
    added: listOf(added),
    removed: listOf(removed),
    replaced: causes.length > 0 ? listOf(causes) + following : listOf(dependents.map(({ component }) => component)),
    reconfigured: listOf(reasons.filter(({ component }) => inPlace.has(component)).map(mention)),
  };
  const parts = Object.entries(changes).flatMap(([verb, list]) => (list ? `${verb} ${list}` : []));
  return parts.join("; ") || "nothing changed";
}
