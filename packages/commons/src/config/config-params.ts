import { putMaps, putTuples } from "../data/entry-map";
import { StringValueMap } from "../data/string-value-map";
import { ObjectReader } from "../reflect/objects";
import { leavesOf } from "../reflect/recursive";
import { entriesOf, isArray, isMapLike, isPlainObject } from "../shapes";
import { isCredentialStore, Secrets } from "./secrets";
import { SettingKeys } from "./setting-keys";

/** Our `ConfigParams`, or that of the published Pip.Services packages. */
export interface ConfigParamsLike {
  get(key: string): string | null;
  getKeys(): string[];
  getSection(section: string): ConfigParamsLike;
}

/** A component that takes settings. */
export interface IConfigurable {
  configure(config: ConfigParams): void;
}

/** A component whose `configure` may be called again while it runs. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it states a promise, and adds no method
export interface IReconfigurable extends IConfigurable {}

const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** Plain data keeps its keys that start with `_`; only an instance has private members. */
function settingsOf(value: unknown): [string, unknown][] {
  if (!isPlainObject(value)) return Object.entries(ObjectReader.getProperties(value));
  return Object.entries(value).filter(([, item]) => typeof item !== "function");
}

/** Settings as text under dotted keys, such as `connection.port`. `util.inspect` masks the secrets. */
export class ConfigParams extends StringValueMap {
  #allSecret: boolean;

  constructor(values?: unknown) {
    super(values);
    this.#allSecret = values instanceof ConfigParams && values.#allSecret;
  }

  /** Flattens nested objects and arrays to dotted keys. */
  static override fromValue(value: unknown): ConfigParams {
    const config = new ConfigParams();
    for (const [key, leaf] of leavesOf(value, settingsOf)) {
      config.put(key, isArray(leaf) || isPlainObject(leaf) || isMapLike(leaf) ? null : leaf);
    }
    return config;
  }

  static override fromTuples(...tuples: unknown[]): ConfigParams {
    return putTuples(new ConfigParams(), tuples);
  }

  static override fromString(line: string | null): ConfigParams {
    return new ConfigParams(StringValueMap.fromString(line));
  }

  /** Later configs win. */
  static mergeConfigs(...configs: (ConfigParams | null)[]): ConfigParams {
    return putMaps(new ConfigParams(), configs);
  }

  /** @internal The settings, fit to print. Those of a credential are all masked, whatever their keys. */
  static masked(config: ConfigParams): Record<string, string | null> {
    return Secrets.mask(config, (#allSecret in config && config.#allSecret) || undefined);
  }

  /** The first part of every key, once each. */
  getSectionNames(): string[] {
    return [...new Set(this.getKeys().map((key) => SettingKeys.split(key)[0] || key))];
  }

  /** The keys under `section.`, without that prefix. */
  getSection(section: string): ConfigParams {
    const prefix = `${section}.`;
    const result = new ConfigParams();
    for (const [key, value] of entriesOf(this)) if (key.startsWith(prefix)) result.put(key.slice(prefix.length), value);
    result.#allSecret = this.#allSecret || Secrets.isSecretKey(section) || isCredentialStore(this);
    return result;
  }

  addSection(section: string, sectionParams: ConfigParams | null): void {
    if (section == null) throw new TypeError("The section name cannot be null");
    for (const [key, value] of entriesOf(sectionParams)) this.put([section, key].filter(Boolean).join("."), value);
  }

  /** A copy with the given values on top. */
  override(configParams: ConfigParams | null): ConfigParams {
    return this.#copyOf(this, configParams);
  }

  /** A copy in which the given values fill every key that is missing, null or empty. */
  setDefaults(defaults: ConfigParams | null): ConfigParams {
    const result = this.#copyOf(defaults, this);
    for (const [key, value] of entriesOf(defaults)) if (result.get(key) === null) result.put(key, value);
    return result;
  }

  override clone(): this {
    const copy = super.clone();
    copy.#allSecret = this.#allSecret;
    return copy;
  }

  /** Marks every value as one that `util.inspect` must mask. */
  protected markAllSecret(): void {
    this.#allSecret = true;
  }

  /** Chai calls this too, but passes no `inspect`. */
  [INSPECT](_depth: number, options: object, inspect?: (value: unknown, options: object) => string): string {
    const masked = Object.entries(ConfigParams.masked(this));
    const shown = Object.fromEntries(masked.map(([key, value]) => [Secrets.maskText(key), value]));
    return `${this.constructor.name} ${inspect ? inspect(shown, options) : JSON.stringify(shown)}`;
  }

  #copyOf(...sources: unknown[]): ConfigParams {
    const copy = putMaps(new ConfigParams(), sources);
    copy.#allSecret = sources.some((source) => source instanceof ConfigParams && source.#allSecret);
    return copy;
  }
}
