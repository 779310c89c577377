import type { Untyped } from "@mortise/commons";
import type { Context } from "../context/context";
import type { Descriptor } from "../refer/descriptor";
import { type NamedCalls, namedProvider, type Provider, type ValuesOf } from "./provider";
import type { Site } from "./site";

/** How to wrap a component, and what to call for the wrapper. Nothing that is not named is called, not even a disposer. */
export interface DecoratorOptions<T, N, Wrapper = T> extends Omit<NamedCalls<Wrapper>, "close"> {
  needs?: N;
  /** False for a wrapper that cannot run twice at once. */
  rolling?: boolean;
  /** For a scoped provider it runs in each scope, and gets that scope's value. */
  create: (inner: T, needs: ValuesOf<N>, context: Context) => Wrapper | PromiseLike<Wrapper>;
  /** Its second argument is the context, or for a scoped provider what the scope's work failed with. */
  close?: (wrapper: Wrapper, contextOrError: Untyped) => unknown;
}

/** What `decorate` registered, as a container reads it. */
export interface Decoration {
  readonly target: Descriptor;
  readonly needs: Provider["needs"];
  readonly options: DecoratorOptions<Untyped, Untyped>;
  readonly site: Site;
  /** Rises with each call of `decorate`, on whichever factory. The lowest is innermost. */
  readonly serial: number;
}

let lastSerial = 0;

export function decorationOf(target: Descriptor, options: Decoration["options"], site: Site): Decoration {
  const { needs } = namedProvider(target, "object", options as never);
  const decorator = `The decorator of "${target.toString()}"`;
  for (const { name, need } of needs) {
    if (need.kind === "settings")
      throw new TypeError(
        `${decorator} has no entry for its need ${name}; provide a part that reads the settings, and need that`,
      );
    if (need.kind !== "all" && need.descriptor?.exactMatch(target))
      throw new TypeError(
        `${decorator} needs what it wraps, as ${name}; drop that need, since create gets it as its first argument`,
      );
  }
  return { target, needs, options, site, serial: ++lastSerial };
}
