import { ConfigException, ConfigParams, Secrets, TypeDescriptor } from "@mortise/commons";
import { Descriptor, type Site } from "@mortise/components";
import { placeOfSite } from "../problems/code-place";
import type { Problem } from "../problems/problem";
import type { EntryOrigin } from "./entry-origin";
import { type Reads, WatchedParams } from "./watched-params";

/** One entry of a container's config. With both a type and a descriptor, it is created by the one and found by the other. */
export class ComponentConfig {
  descriptor: Descriptor | null;
  type: TypeDescriptor | null;
  /** All the entry's settings, `descriptor` and `type` among them. */
  config: ConfigParams;
  #origin: EntryOrigin | null = null;
  #isImplied = false;
  #defaultSites: ReadonlyMap<string, Site> | null = null;
  #given: ConfigParams | undefined;
  #reads: Reads | null = null;

  constructor(descriptor?: Descriptor | null, type?: TypeDescriptor | null, config?: ConfigParams | null) {
    this.descriptor = descriptor ?? null;
    this.type = type ?? null;
    this.config = config ?? new ConfigParams();
  }

  static fromConfig(config: ConfigParams): ComponentConfig {
    const descriptor = Descriptor.fromString(config.get("descriptor"));
    const type = TypeDescriptor.fromString(config.get("type"));
    if (descriptor || type) return new ComponentConfig(descriptor, type, config);
    throw new ConfigException(null, "BAD_CONFIG", 'an entry needs a "descriptor" or a "type"');
  }

  /** @internal A container keeps a copy, so that a reload sees what the application has changed in this one. */
  static copyOf({ descriptor, type, config, origin }: ComponentConfig): ComponentConfig {
    const copy = new ComponentConfig(descriptor, type, new ConfigParams(config));
    copy.origin = origin;
    return copy;
  }

  /** @internal For a part that no config lists: one of a module, or one that is created on demand. */
  static impliedFor(descriptor: Descriptor | null, config: ConfigParams | null = null): ComponentConfig {
    const entry = new ComponentConfig(descriptor, null, config);
    entry.#isImplied = true;
    return entry;
  }

  /** @internal */
  get isImplied(): boolean {
    return this.#isImplied;
  }

  /** @internal The copy of the settings that the component gets, and may change. A reload compares the original. */
  get given(): ConfigParams {
    return (this.#given ??= this.copySettings());
  }

  /** @internal For a new component. With `reads`, the copies note there what it asks of them. */
  giveAnew(reads: Reads | null): void {
    this.#given = undefined;
    this.#reads = reads;
  }

  /** @internal */
  copySettings(): ConfigParams {
    return this.#reads ? new WatchedParams(this.config, this.#reads) : new ConfigParams(this.config);
  }

  /** @internal The settings, fit to print. */
  masked(): Record<string, string | null> {
    const secretKeys = [...(this.#origin?.secrets().keys() ?? [])];
    return { ...Secrets.mask(this.config), ...Object.fromEntries(secretKeys.map((key) => [key, Secrets.MASK])) };
  }

  /** @internal */
  get origin(): EntryOrigin | null {
    return this.#origin;
  }

  /** @internal */
  set origin(origin: EntryOrigin | null) {
    this.#origin = origin;
  }

  /** @internal For each key of a module's defaults, the call that gave it. */
  set defaultSites(sites: ReadonlyMap<string, Site>) {
    this.#defaultSites = sites;
  }

  /** @internal Whether the key's value is a module's default. */
  isDefault(key: string): boolean {
    if (!this.#defaultSites?.has(key)) return false;
    return this.config.get(key) !== null && !this.#origin?.keys.has(key);
  }

  /** @internal Where a key was given, with no excerpt. Empty for one from `addEntry`. */
  lineOf(key: string): Pick<Partial<Problem>, "file" | "line"> {
    if (this.isDefault(key)) return placeOfSite(this.#defaultSites?.get(key));
    const written = this.#origin?.keys.get(key);
    return written ? { file: written.rendered.source.path, line: written.rendered.lineAt(written.offset) } : {};
  }

  /** @internal The file and line of one of its keys, or of the entry. */
  place(key: string | null = null): Partial<Problem> {
    if (key !== null && this.isDefault(key)) return { key, ...placeOfSite(this.#defaultSites?.get(key)) };
    return { key, ...this.#origin?.place(key, key !== null && this.mayShow(key)) };
  }

  /** @internal The place without the value, for a key whose name does not tell whether it holds a secret. */
  placeOfName(key: string): Partial<Problem> {
    return this.isDefault(key) ? this.place(key) : { key, ...this.#origin?.place(key, false) };
  }

  /** @internal Whether the key is no secret's. */
  mayShow(key: string): boolean {
    // The descriptor and the type tell whether every setting is a secret.
    const about = ["descriptor", "type", key].map((name) => [name, this.config.get(name)] as const);
    return Secrets.mask(Object.fromEntries(about))[key] !== Secrets.MASK;
  }
}
