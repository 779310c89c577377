import { ConfigException, type Untyped } from "@mortise/commons";

/** A descriptor's field: null and `*` are both the wildcard. */
export type DescriptorField = string | null | undefined;

/** A descriptor of ours, or of the published Pip.Services packages. */
export interface DescriptorLike {
  getGroup(): string | null;
  getType(): string | null;
  getKind(): string | null;
  getName(): string | null;
  getVersion(): string | null;
}

/** What finds a component: usually a {@link Descriptor}, but any value will do. */
export type Locator<T = Untyped> = Descriptor<T> | NonNullable<unknown> | null | undefined;

/** Where an index last found a descriptor. It holds numbers alone, so it keeps no component alive. */
export let memo: {
  /** -1 if it must be searched for, and null for what is no descriptor of ours. */
  recall(locator: unknown, stamp: number): number | null;
  remember(descriptor: Descriptor, stamp: number, position: number): void;
  /** Unlike `Descriptor.from`, it reads nothing of the value. */
  isOurs(value: unknown): value is Descriptor;
};

declare const componentType: unique symbol;
const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

function fieldOf(field: DescriptorField): string | null {
  if (typeof field === "string") return field === "*" ? null : field;
  return field == null ? null : String(field);
}

/**
 * Locates a component as `group:type:kind:name:version`, where any field may be the wildcard `*`.
 * `T` is the type of the component, which look-ups then return and registrations must fit.
 */
export class Descriptor<T = Untyped> implements DescriptorLike {
  declare readonly [componentType]?: T;

  // Ordinary properties, or every test framework's deep equality would find all descriptors equal.
  declare private readonly group: string | null;
  declare private readonly type: string | null;
  declare private readonly kind: string | null;
  declare private readonly name: string | null;
  declare private readonly version: string | null;

  #stamp = 0;
  #position = 0;

  static {
    memo = {
      recall(locator, stamp) {
        // Not through `isOurs`, which sees every kind of component, and which V8 therefore cannot make fast.
        if (typeof locator !== "object" || locator === null || !(#stamp in locator)) return null;
        return locator.#stamp === stamp ? locator.#position : -1;
      },
      isOurs: (value): value is Descriptor => typeof value === "object" && value !== null && #stamp in value,
      remember(descriptor, stamp, position) {
        descriptor.#stamp = stamp;
        descriptor.#position = position;
      },
    };
  }

  constructor(
    group: DescriptorField,
    type: DescriptorField,
    kind: DescriptorField,
    name: DescriptorField,
    version: DescriptorField,
  ) {
    this.group = fieldOf(group);
    this.type = fieldOf(type);
    this.kind = fieldOf(kind);
    this.name = fieldOf(name);
    this.version = fieldOf(version);
  }

  /** Throws `BAD_DESCRIPTOR` unless the text has five fields. Null or empty text gives null. */
  static fromString<T = Untyped>(text: string): Descriptor<T>;
  static fromString<T = Untyped>(text: string | null | undefined): Descriptor<T> | null;
  static fromString<T>(text: string | null | undefined): Descriptor<T> | null {
    if (!text) return null;
    const fields = text.split(":");
    if (fields.length !== 5) {
      const count = `${fields.length} field${fields.length === 1 ? "" : "s"}`;
      const message = `descriptor ${JSON.stringify(text)} has ${count}, but needs 5: group:type:kind:name:version`;
      throw new ConfigException(null, "BAD_DESCRIPTOR", message).withDetails("descriptor", text);
    }
    return new Descriptor(
      fields[0]?.trim(),
      fields[1]?.trim(),
      fields[2]?.trim(),
      fields[3]?.trim(),
      fields[4]?.trim(),
    );
  }

  /** Ours as it is, that of another Pip.Services package as one of ours, and anything else as null. */
  static from(value: unknown): Descriptor | null {
    if (typeof value !== "object" || value === null) return null;
    if (#stamp in value) return value;
    const other = value as DescriptorLike;
    if (typeof other.getKind !== "function" || typeof other.getGroup !== "function") return null;
    if (typeof other.getType !== "function" || typeof other.getVersion !== "function") return null;
    return new Descriptor(other.getGroup(), other.getType(), other.getKind(), other.getName(), other.getVersion());
  }

  getGroup(): string | null {
    return this.group;
  }

  getType(): string | null {
    return this.type;
  }

  getKind(): string | null {
    return this.kind;
  }

  getName(): string | null {
    return this.name;
  }

  getVersion(): string | null {
    return this.version;
  }

  /** A wildcard on either side matches anything. */
  match(other: DescriptorLike): boolean {
    const name = other.getName();
    const type = other.getType();
    const kind = other.getKind();
    const group = other.getGroup();
    const version = other.getVersion();
    // Written out, so that V8 learns of each field apart whether its texts can be compared by their address.
    return (
      (name === null || this.name === null || name === this.name) &&
      (type === null || this.type === null || type === this.type) &&
      (kind === null || this.kind === null || kind === this.kind) &&
      (group === null || this.group === null || group === this.group) &&
      (version === null || this.version === null || version === this.version)
    );
  }

  /** A wildcard matches only a wildcard. */
  exactMatch(other: DescriptorLike): boolean {
    return (
      this.name === other.getName() &&
      this.type === other.getType() &&
      this.kind === other.getKind() &&
      this.group === other.getGroup() &&
      this.version === other.getVersion()
    );
  }

  /** Whether no field is a wildcard. */
  isComplete(): boolean {
    return (
      this.name !== null && this.kind !== null && this.type !== null && this.group !== null && this.version !== null
    );
  }

  /** Whether the value is a descriptor that matches this one. */
  equals(value: unknown): boolean {
    const other = Descriptor.from(value);
    return other !== null && this.match(other);
  }

  toString(): string {
    return `${this.group ?? "*"}:${this.type ?? "*"}:${this.kind ?? "*"}:${this.name ?? "*"}:${this.version ?? "*"}`;
  }

  [INSPECT](): string {
    return `Descriptor(${this.toString()})`;
  }
}
