import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import type { Problem } from "../problems/problem";

/** A warning is about an entry if it names its component, or points at one of its lines. */
function isAbout({ component, file, line }: Problem, { name, entry }: Member): boolean {
  if (component !== null)
    return component === entry?.descriptor?.toString() || component.replace(/ \(decorator.*\)$/, "") === name;
  const places = [...(entry?.origin?.keys.keys() ?? [])].map((key) => entry?.place(key));
  return places.some((place) => place?.file === file && place.line === line);
}

/** The warnings that no entry accepts with `lifecycle.allow`. */
export function withoutAllowed(warnings: Problem[], { members }: Composition): Problem[] {
  const accepting =
    warnings.length > 0 ? [...members].filter(({ lifecycle, wrapping }) => lifecycle?.allow && !wrapping) : [];
  const isAllowed = (found: Problem) =>
    accepting.some((member) => member.lifecycle?.allow?.includes(found.code) && isAbout(found, member));
  return warnings.filter((found) => !isAllowed(found));
}
