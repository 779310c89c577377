import { StringConverter } from "@mortise/commons";
import { Descriptor } from "./descriptor";

export function hasEquals(value: unknown): value is { equals(other: unknown): boolean } {
  return typeof (value as { equals?: unknown } | null | undefined)?.equals === "function";
}

/** Whether a look-up by `wanted` finds what is stored under `stored`. */
export function locatorMatches(stored: unknown, wanted: unknown): boolean {
  if (stored == null) return false;
  const descriptor = Descriptor.from(stored);
  if (descriptor !== null) return descriptor.equals(wanted);
  return stored === wanted || (hasEquals(stored) && stored.equals(wanted));
}

/** A locator in a message. A class or an instance shows as its class name, never as its source or content. */
export function describeLocator(locator: unknown): string {
  if (typeof locator === "function") return locator.name;
  const text = StringConverter.toStringWithDefault(locator, "null");
  return text === "[object Object]" ? ((locator as object).constructor?.name ?? "Object") : text;
}
