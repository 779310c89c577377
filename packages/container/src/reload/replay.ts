import type { IReferences } from "@mortise/components";
import type { Lookup, Member } from "../lifecycle/member";
import type { Roster } from "../lifecycle/roster";

function ask({ kind, locator, required, found }: Lookup, references: IReferences): unknown[] {
  const wanted = locator as object;
  if (kind === "all") return references.getAll();
  if (kind === "many") return references.find<unknown>(wanted, required);
  if (kind === "one") {
    const component = required
      ? references.getOneRequired<unknown>(wanted)
      : references.getOneOptional<unknown>(wanted);
    return component === null ? [] : [component];
  }
  const components = found.map((member) => member.component);
  for (const component of components) references.put(wanted, component);
  return components;
}

/** Whether a look-up would find the same members in the new references. It throws if a required one finds none. */
export function findsTheSame(lookup: Lookup, references: IReferences, roster: Roster): boolean {
  const found = ask(lookup, references).map((component): Member | undefined => roster.members.get(component));
  return found.length === lookup.found.length && found.every((member, index) => member === lookup.found[index]);
}

/** Whether a look-up's result rests only on what is there before any linking, so that it can be tried early. */
export function isSettledEarly({ kind, found }: Lookup): boolean {
  return kind !== "put" && found.every(({ source }) => source !== "demand" && source !== "component");
}
