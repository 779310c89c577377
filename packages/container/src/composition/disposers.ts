import type { Member } from "./member";
import { methodOf } from "./named-calls";

/** In the order of preference. */
const DISPOSERS = ["asyncDispose", "dispose"] as const;

/** The name of the disposer that closes each member whose provider names no `close`. */
const disposed = new WeakMap<Member, string>();

const disposerNameOf = (object: unknown) => DISPOSERS.find((name) => methodOf(object, Symbol[name]));

/** What closes an object whose provider names no `close`. */
export function disposerOf(object: unknown): (() => unknown) | undefined {
  const name = disposerNameOf(object);
  return name && methodOf(object, Symbol[name])?.bind(object);
}

/** The same for a member's object, and remembered for {@link disposerHint}. */
export function disposerFor(member: Member, object: unknown): (() => unknown) | undefined {
  const name = disposerNameOf(object);
  if (name) disposed.set(member, `Symbol.${name}`);
  return disposerOf(object);
}

/**
 * Advice for a member that failed to close, if a disposer may be the cause: its own, or a dependent's. A wrapper's
 * disposer often closes what it wraps, which is then closed twice, and nothing in the wiring shows that call.
 */
export function disposerHint(failed: Member, closing: readonly Member[]): string | null {
  const suspects = [failed, ...closing.filter((member) => member.uses.includes(failed))];
  const hints = suspects.flatMap((member) => {
    const disposer = disposed.get(member);
    if (disposer === undefined || member.uses.length === 0) return [];
    const fact = `"${member.name}" names no close, so its ${disposer} was called.`;
    return `${fact} If that closes one of its needs too, give its provider "close: () => {}".`;
  });
  return hints.join(" ") || null;
}
