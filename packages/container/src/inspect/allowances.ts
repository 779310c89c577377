import type { Composition } from "../composition/composition";
import type { ComponentConfig } from "../config/component-config";
import { readLifecycle } from "../config/entry-lifecycle";
import { locatorOfEntry } from "../modules/lineup";
import type { Problem } from "../problems/problem";

/** An entry, and the name of its member if it has one. */
type Named = [entry: ComponentConfig, name: string | null];

/** A warning is about an entry if it names its component, or points at one of its lines. */
function isAbout({ component, file, line }: Problem, [entry, name]: Named): boolean {
  if (component !== null)
    return [name, String(locatorOfEntry(entry))].includes(component.replace(/ \(decorator.*\)$/, ""));
  const places = [...(entry.origin?.keys.keys() ?? [])].map((key) => entry.place(key));
  return places.some((place) => place.file === file && place.line === line);
}

/** The warnings that no entry accepts with `lifecycle.allow`: neither a member's, nor one of these others. */
export function withoutAllowed(
  warnings: Problem[],
  { members }: Composition,
  others: readonly ComponentConfig[] = [],
): Problem[] {
  if (warnings.length === 0) return warnings;
  const ofMembers = [...members].flatMap(({ entry, lifecycle, name }): Named[] =>
    entry && lifecycle?.allow ? [[entry, name]] : [],
  );
  const accepting = [...ofMembers, ...others.map((entry): Named => [entry, null])].map((named) => ({
    named,
    codes: readLifecycle(named[0], [])?.allow,
  }));
  return warnings.filter(
    (found) => !accepting.some(({ named, codes }) => codes?.includes(found.code) && isAbout(found, named)),
  );
}
