import { Descriptor, type IReferences } from "@mortise/components";
import { Logger } from "./log/logger";

const COMPOSITE_NAMES = /^Composite(Logger|Counters|Tracer)$/;
const composites = new WeakSet<object>();

/** Every composite of ours calls this when it is made. Its class's name would not survive a minifier. */
export function markAsComposite(composite: object): void {
  composites.add(composite);
}

/** True of the composites of Pip.Services, of another copy of Mortise and of an application, and of their subclasses. */
function hasCompositeName(component: object): boolean {
  for (let link: unknown = component; link !== null; link = Object.getPrototypeOf(link)) {
    if (COMPOSITE_NAMES.test((link as object).constructor?.name ?? "")) return true;
  }
  return false;
}

/**
 * Finds a Pip.Services composite whose class a minifier has renamed, by the members that it keeps. A list alone is
 * not enough: an application's own counters may well have `_counters`.
 */
function hasPublishedMembers(component: object): boolean {
  const has = (list: string, method: string) => method in component && Array.isArray(Reflect.get(component, list));
  return (
    (!(component instanceof Logger) && has("_loggers", "formatAndWrite")) ||
    // The published class has a method of its own name.
    has("_counters", "CompositeCounters") ||
    has("_tracers", "setReferences")
  );
}

export function isComposite(component: unknown): boolean {
  if (typeof component !== "object" || component === null) return false;
  return composites.has(component) || hasCompositeName(component) || hasPublishedMembers(component);
}

/** Other composites are left out: they lead to the same components again, or back here. */
export function membersOfComposite<T>(references: IReferences, type: string): T[] {
  const found = new Set(references.getOptional<T>(new Descriptor("*", type, "*", "*", "*")));
  return [...found].filter((component) => !isComposite(component));
}
