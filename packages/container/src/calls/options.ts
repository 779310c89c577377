import type { Descriptor } from "@mortise/components";
import { isSlip } from "../problems/nearest";

/** How a container starts and stops. Time-outs are in milliseconds, and 0 means none. */
export interface LifecycleOptions {
  /** Open each component as soon as its dependencies have, and close it as soon as its users have. */
  parallel: boolean;
  /** For each `open` and `onReady`. The default is 60000. */
  openTimeout: number;
  /** For each `onDrain` and `close`. The default is 10000. */
  closeTimeout: number;
  /** Makes errors of the warnings of `check`, in a start and a reload too: "all" of them, or with true a fixed set. */
  strict?: boolean | "all";
  /** A reload or a restart brings the new components up beside the old ones, so that no request waits. */
  rolling?: boolean;
  /** Leaves out the parts that have only other roles. With none, everything runs. */
  roles?: readonly string[];
  /** Starts only these components, and whatever they need or look up. */
  only?: readonly (Descriptor<unknown> | string)[];
  /** The exports of modules, by the name that a `type` has for them. For a bundle, and a test runner with a loader of its own. */
  modules?: Readonly<Record<string, object>>;
}

export const DEFAULT_OPTIONS: LifecycleOptions = { parallel: false, openTimeout: 60_000, closeTimeout: 10_000 };

export function checkedTimeout(name: string, value: number | undefined): number | undefined {
  if (value === undefined || (typeof value === "number" && value >= 0)) return value;
  throw new TypeError(`${name} must be a number of milliseconds, 0 or more`);
}

function checkedList<T>(
  name: string,
  list: readonly T[] | undefined,
  isItem: (item: unknown) => boolean,
  example: string,
) {
  if (list === undefined || (Array.isArray(list) && list.every(isItem))) return list && [...(list as T[])];
  throw new TypeError(`${name} must be a list, such as ${example}, with no item undefined`);
}

export function applyOptions(options: LifecycleOptions, changes: Partial<LifecycleOptions>): void {
  options.parallel = changes.parallel ?? options.parallel;
  // Any text counts as true, as when it comes from the environment, so a misspelt "all" would let some warnings pass.
  if (typeof changes.strict === "string" && changes.strict !== "all" && isSlip(changes.strict, "all"))
    throw new TypeError('strict must be true, false or "all"');
  options.strict = changes.strict ?? options.strict;
  if (changes.rolling != null && typeof changes.rolling !== "boolean")
    throw new TypeError("rolling must be true or false");
  options.rolling = changes.rolling ?? options.rolling;
  for (const [name, exported] of Object.entries(changes.modules ?? {})) {
    if (Object(exported) !== exported || exported instanceof Promise)
      throw new TypeError(
        `modules["${name}"] must be a module's exports, as "import * as" or "await import" gives them`,
      );
  }
  if (changes.modules) options.modules = { ...options.modules, ...changes.modules };
  options.roles =
    checkedList("roles", changes.roles, (role) => typeof role === "string", '["worker"]') ?? options.roles;
  options.only = checkedList("only", changes.only, (root) => root != null, "[ORDERS]") ?? options.only;
  options.openTimeout = checkedTimeout("openTimeout", changes.openTimeout) ?? options.openTimeout;
  options.closeTimeout = checkedTimeout("closeTimeout", changes.closeTimeout) ?? options.closeTimeout;
}
