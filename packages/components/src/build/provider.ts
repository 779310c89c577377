import type { Untyped } from "@mortise/commons";
import type { Context, IContext } from "../context/context";
import { Descriptor } from "../refer/descriptor";
import { descriptorOf, Need, type NeedOf, type ValueOf } from "./need";

/** The calls that a container makes for an object that knows nothing of it. It makes only those that are named. */
export interface NamedCalls<T> {
  open?: (object: T, context: Context) => unknown;
  /** Once everything is open. */
  ready?: (object: T, context: Context) => unknown;
  /** Before anything closes. */
  drain?: (object: T, context: Context) => unknown;
  /** Once, even if it never opened. */
  close?: (object: T, context: Context) => unknown;
  /** For each readiness probe. It is unhealthy if this gives false, throws, or does not answer in time. */
  health?: (object: T, context: Context) => unknown;
}

/** A provider's needs, by name. */
export type Needs = Record<string, NeedOf<unknown>>;

/** What named needs give. */
export type ValuesOf<N> = { [Name in keyof N]: ValueOf<N[Name]> };

/** The needs that fit a constructor's parameters. */
export type NeedsFor<Parameters extends unknown[]> = {
  readonly [Index in keyof Parameters]: NeedOf<Parameters[Index]>;
};

/** What a provider's descriptor stands for: the type that it was declared with, or else that of the object made. */
export type Provided<Declared, Made> = unknown extends Declared ? Made : Declared;

declare const isScoped: unique symbol;

/** What `provideScoped` returns. `T` is each scope's value, and a look-up gives the function that gives it. */
export interface ScopedDescriptor<T = Untyped> extends Descriptor<T> {
  /** Optional, so that a variable of this type still takes any descriptor of a `T`. */
  readonly [isScoped]?: true;
}

/** `D` if it is a {@link ScopedDescriptor}, and otherwise `never`, also for `any`. */
export type ScopedOnly<D> = string extends keyof D ? never : typeof isScoped extends keyof D ? D : never;

/** How to make an object, and what to call for it. With no `close`, its `Symbol.asyncDispose` or `Symbol.dispose` is. */
export interface ProviderOptions<T, N> extends NamedCalls<T> {
  needs?: N;
  /** False for an object that cannot run twice at once, since it holds a port, a file or a mutex in memory. */
  rolling?: boolean;
  /** What it needs has been created, but nothing is open yet. The context's signal aborts on a time-out or a stop. */
  create: (needs: ValuesOf<N>, context: Context) => T | PromiseLike<T>;
}

/** How to make an object for each scope that asks for one. With no `close`, it is disposed of as a provided one is. */
export interface ScopedProviderOptions<T, N> {
  needs?: N;
  /** It gets the scope's context. */
  create: (needs: ValuesOf<N>, context: IContext) => T | PromiseLike<T>;
  /** `error` is what the scope's work failed with, or null. */
  close?: (object: T, error: unknown) => unknown;
}

/** What `provide`, `provideClass` or `provideScoped` registered, as a container reads it. */
export type Provider = {
  /** Those of a class are named by their place: "argument 1". */
  readonly needs: readonly { readonly name: string; readonly need: Need<unknown> }[];
} & (
  | { readonly kind: "class"; readonly type: new (...needs: Untyped[]) => unknown }
  | { readonly kind: "object"; readonly options: ProviderOptions<Untyped, Untyped> }
  | { readonly kind: "scoped"; readonly options: ScopedProviderOptions<Untyped, Untyped> }
);

/** How a factory makes a component, where there is more to that than `create`. */
export type Recipe = Provider | { readonly kind: "type"; readonly type: new (...args: never[]) => unknown };

const CALLS = ["open", "ready", "drain", "close", "health"];

/** Throws a `TypeError` for a name that is no call, since nothing would ever call it. */
export function checkNamedCalls(calls: unknown, owner: string, known: readonly string[] = CALLS): void {
  if (typeof calls !== "object" || calls === null) throw new TypeError(`The calls for "${owner}" must be an object`);
  for (const [name, call] of Object.entries(calls)) {
    if (!known.includes(name)) throw new TypeError(`"${owner}" has no use for "${name}"; it takes ${known.join(", ")}`);
    const [type, expected] = name === "rolling" ? ["boolean", "true or false"] : ["function", "a function"];
    if (name !== "needs" && call !== undefined && typeof call !== type)
      throw new TypeError(`"${name}" of "${owner}" must be ${expected}`);
  }
}

function needOf(given: unknown, name: string, owner: Descriptor): Provider["needs"][number] {
  const isNeed = typeof (given as Partial<Need> | null | undefined)?.convert === "function";
  if (isNeed) return { name, need: given as Need<unknown> };
  const descriptor = Descriptor.from(given) ?? descriptorOf(given, `The need ${name} of "${owner.toString()}"`);
  return { name, need: Need.one(descriptor) };
}

/** Shared, since every need of every class has one. */
const argumentNames: string[] = [];

export function classProvider(owner: Descriptor, type: unknown, needs: unknown): Provider {
  if (typeof type !== "function") throw new TypeError(`The type for "${owner.toString()}" must be a class`);
  if (!Array.isArray(needs)) throw new TypeError(`The needs of "${owner.toString()}" must be a list`);
  const named = needs.map((need, index) => needOf(need, (argumentNames[index] ??= `argument ${index + 1}`), owner));
  return { kind: "class", type: type as new () => unknown, needs: named };
}

export function namedProvider(
  owner: Descriptor,
  kind: "object" | "scoped",
  options: ProviderOptions<Untyped, Untyped>,
): Provider {
  const name = owner.toString();
  checkNamedCalls(options, name, ["needs", "create", ...(kind === "scoped" ? ["close"] : [...CALLS, "rolling"])]);
  if (!options.create) throw new TypeError(`"${name}" needs a function "create"`);
  if (Array.isArray(options.needs)) throw new TypeError(`The needs of "${name}" must be an object that names them`);
  const needs = Object.entries((options.needs ?? {}) as object).map(([key, need]) => needOf(need, key, owner));
  return { kind, options, needs } as Provider;
}
