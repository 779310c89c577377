import type { ConfigSchema, Untyped } from "@mortise/commons";
import { Descriptor } from "../refer/descriptor";
import type { IReferences } from "../refer/references";

declare const valueType: unique symbol;

/** What a provider may list as a need that gives a `T`. A descriptor is a need for its newest match. */
export type NeedOf<T> = Descriptor<T> | Need<T>;

/** What a need gives. */
export type ValueOf<N> = N extends Need<infer T> ? T : N extends Descriptor<infer T> ? T : never;

/** In JavaScript, a descriptor may be written as its text. */
export function descriptorOf(given: unknown, what: string): Descriptor {
  const descriptor = typeof given === "string" ? Descriptor.fromString(given) : Descriptor.from(given);
  if (descriptor !== null) return descriptor;
  const hint = given === undefined ? " It is undefined, as happens when modules import each other." : "";
  throw new TypeError(`${what} must be a descriptor.${hint}`);
}

const asItIs = (found: unknown) => found;

/** Something that a provider needs, other than the one component that a descriptor finds. */
export class Need<T = Untyped> {
  declare readonly [valueType]: T;

  private constructor(
    readonly kind: "one" | "optional" | "all" | "scoped" | "settings" | "references",
    /** Null for the settings and for references. */
    readonly descriptor: Descriptor | null,
    readonly schema: ConfigSchema | null = null,
    /** Turns what the container found into what the provider gets. */
    readonly convert: (found: Untyped) => unknown = asItIs,
    /** For references, the descriptors whose matches they hold. */
    readonly selection: readonly Descriptor[] = [],
  ) {}

  /** The newest match, which is created if it is not listed. A descriptor alone means the same. */
  static one<T>(descriptor: Descriptor<T>): Need<T> {
    return new Need("one", descriptorOf(descriptor, "A need"));
  }

  /** The newest match, or null. Nothing is created for it. */
  static optional<T>(descriptor: Descriptor<T>): Need<T | null> {
    return new Need("optional", descriptorOf(descriptor, "The argument of Need.optional"));
  }

  /** Every match but the provider itself, newest first. */
  static all<T>(descriptor: Descriptor<T>): Need<T[]> {
    return new Need("all", descriptorOf(descriptor, "The argument of Need.all"));
  }

  /** A function that gives the current scope's value of a scoped provider. */
  static scoped<T>(descriptor: Descriptor<T>): Need<() => Promise<T>> {
    return new Need("scoped", descriptorOf(descriptor, "The argument of Need.scoped"));
  }

  /** The settings of the provider's entry, as a Standard Schema parses them. */
  static settings<T>(schema: ConfigSchema<T>): Need<T> {
    if (typeof schema?.["~standard"]?.validate !== "function")
      throw new TypeError("The argument of Need.settings must be a Standard Schema, such as one of zod or valibot");
    return new Need("settings", null, schema);
  }

  /**
   * References that hold every match of these descriptors but the provider itself, for a helper that is written for
   * `setReferences`. Nothing is created for them.
   */
  static references(...descriptors: Descriptor[]): Need<IReferences> {
    const selection = descriptors.map((one) => descriptorOf(one, "Each argument of Need.references"));
    return new Need("references", null, null, asItIs, selection);
  }

  /** The same need, with its value passed through a function. */
  map<U>(convert: (value: T) => U): Need<U> {
    const convertBoth = (found: unknown) => convert(this.convert(found) as T);
    return new Need(this.kind, this.descriptor, this.schema, convertBoth, this.selection);
  }
}
