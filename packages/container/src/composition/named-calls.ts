import type { Context, NamedCalls } from "@mortise/components";

const METHODS = { open: "open", ready: "onReady", drain: "onDrain", close: "close", health: "checkHealth" } as const;

/** An object with the lifecycle methods that stand for the named calls, so that the foreign object is never examined. */
export function methodsFor<T>(object: T, calls: NamedCalls<T>): object {
  const methods: Record<string, (context: Context) => unknown> = {};
  for (const name of Object.keys(METHODS) as (keyof typeof METHODS)[]) {
    const call = calls[name];
    if (call) methods[METHODS[name]] = (context) => call.call(calls, object, context);
  }
  return methods;
}

/** A method that the object really has. A proxy may throw when asked for one that it lacks, so `in` asks first. */
export function methodOf(object: unknown, name: PropertyKey): (() => unknown) | undefined {
  if (typeof object !== "function" && (typeof object !== "object" || object === null)) return undefined;
  try {
    const method: unknown = name in object ? (object as Record<PropertyKey, unknown>)[name] : undefined;
    return typeof method === "function" ? (method as () => unknown) : undefined;
  } catch {
    return undefined;
  }
}

/** A static of the object's class. The object itself is not read, since it may be a proxy that refuses unknown names. */
export function staticOf(object: unknown, name: string): unknown {
  try {
    return (Object.getPrototypeOf(object) as { constructor?: Record<string, unknown> } | null)?.constructor?.[name];
  } catch {
    return undefined;
  }
}
