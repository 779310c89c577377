import type { Place } from "@mortise/components";
import type { Composition } from "./composition";
import type { Member } from "./member";

// A chain of decorators gives back values alone, and a decorator of the application's may have dropped some, or added
// others. These functions go from such a result back to the places in the store.

/** The result of a call for one component, as that of a call for many. */
export const listOf = <T>(component: T | null): T[] => (component == null ? [] : [component]);

function isUnchanged(members: readonly Member[], components: readonly unknown[]): boolean {
  if (members.length !== components.length) return false;
  for (let index = 0; index < members.length; index++)
    if (members[index]?.component !== components[index]) return false;
  return true;
}

/** For each component, the first of the members that holds it and has not been taken for an earlier one. */
function indexesIn(members: readonly Member[], components: readonly unknown[]): number[] {
  if (isUnchanged(members, components)) return components.map((_component, index) => index);
  const untaken: (Member | null)[] = [...members];
  return components.map((component) => {
    const index = untaken.findIndex((member) => member?.component === component);
    if (index !== -1) untaken[index] = null;
    return index;
  });
}

/** The members of the components that a look-up gave. One that is not from the store is enrolled. */
export function membersBehind(
  composition: Composition,
  kind: "one" | "many" | "all",
  locator: unknown,
  components: readonly unknown[],
): Member[] {
  if (components.length === 0) return [];
  const matches = kind === "all" ? composition.places.all() : composition.membersFound(kind, locator);
  if (isUnchanged(matches, components)) return matches;
  return indexesIn(matches, components).map((at, index) => matches[at] ?? composition.enroll(null, components[index]));
}

/** Runs a `remove` or a `removeAll` down the chain, and gives the places that it took out beside its result. */
export function placesRemoved<T>(
  composition: Composition,
  kind: "one" | "many",
  locator: unknown,
  remove: () => T[],
): { components: T[]; places: Place<Member>[] } {
  const matches = composition.places.find(locator, kind);
  const components = remove();
  const members = matches.map(({ holder }) => holder);
  const places = indexesIn(members, components).flatMap((at, index) => {
    const holder = members[at] ?? composition.memberOf(components[index]);
    return matches[at] ?? (holder ? { locator: holder.locator, holder } : []);
  });
  return { components, places };
}
