import {
  AnyValueMap,
  type ConfigParams,
  JsonConverter,
  MapConverter,
  ObjectReader,
  ObjectWriter,
  RecursiveObjectWriter,
  type Untyped,
} from "@mortise/commons";

type Holder = Record<string, unknown>;

const isHolder = (value: unknown): value is Holder => typeof value === "object" && value !== null;
const isPlain = (value: unknown): value is Holder =>
  isHolder(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;

/** In plain data every name is a key, also one that reflection would take for a private member. */
const ownsKey = (holder: unknown, name: string): holder is Holder => isPlain(holder) && Object.hasOwn(holder, name);

function child(holder: unknown, name: string): unknown {
  return ownsKey(holder, name) ? holder[name] : ObjectReader.getProperty(holder, name);
}

function setChild(holder: unknown, name: string, value: unknown): void {
  const differsInCase = !ownsKey(holder, name) && ObjectReader.hasProperty(holder, name);
  if (!isPlain(holder) || differsInCase) ObjectWriter.setProperty(holder, name, value);
  else Object.defineProperty(holder, name, { value, writable: true, enumerable: true, configurable: true });
}

/** `top` laid over `base` at every depth. Plain data is copied, so the result shares none with either. */
function merged(base: unknown, top: unknown, ancestors: readonly unknown[] = []): unknown {
  const isMap = (value: unknown) => isPlain(value) || value instanceof AnyValueMap;
  const value = top === undefined ? base : top;
  if (ancestors.includes(value)) return value;
  if (Array.isArray(value)) return Array.from(value, (item) => merged(undefined, item, [...ancestors, value]));
  if (!isMap(value)) return value;

  const [under, over] = [base, top].map((side) => new Map(Object.entries(isMap(side) ? MapConverter.toMap(side) : {})));
  const keys = new Set([...(under?.keys() ?? []), ...(over?.keys() ?? [])]);
  return Object.fromEntries(
    [...keys].map((key) => [key, merged(under?.get(key), over?.get(key), [...ancestors, value])]),
  );
}

/** The arguments of an execution: a map whose keys may be dotted paths into its values. */
export class Parameters extends AnyValueMap {
  static override fromValue(value: unknown): Parameters {
    return new Parameters(value);
  }

  static override fromTuples(...tuples: unknown[]): Parameters {
    return Parameters.fromTuplesArray(tuples);
  }

  static override fromTuplesArray(tuples: readonly unknown[] | null): Parameters {
    return new Parameters(AnyValueMap.fromTuplesArray(tuples));
  }

  static override fromMaps(...maps: unknown[]): Parameters {
    return new Parameters(AnyValueMap.fromMaps(...maps));
  }

  /** Later parameters win, key by key at the top level. */
  static mergeParams(...parameters: (Parameters | null)[]): Parameters {
    return Parameters.fromMaps(...parameters);
  }

  static fromJson(json: string | null): Parameters {
    return new Parameters(JsonConverter.toNullableMap(json));
  }

  /** Dotted keys become nested objects. */
  static fromConfig(config: ConfigParams | null): Parameters {
    return new Parameters(config);
  }

  override get(path: string): Untyped {
    if (path == null) return null;
    const [first = "", ...rest] = path.split(".");
    return rest.length === 0 ? super.get(first) : (rest.reduce(child, child(this, first)) ?? null);
  }

  /** Creates the objects and arrays that the path lacks. */
  override put(path: string, value: unknown): void {
    if (path == null) return;
    const names = path.split(".");
    if (names.length === 1) return super.put(path, value);
    const parent = names.slice(0, -1).reduce<unknown>((holder, name, depth) => {
      if (!isHolder(holder)) return null;
      if (!isHolder(child(holder, name)))
        setChild(holder, name, /^(0|[1-9]\d{0,8})$/.test(names[depth + 1] ?? "") ? [] : {});
      return child(holder, name);
    }, this);
    if (isHolder(parent)) setChild(parent, names.at(-1) ?? "", value);
  }

  override remove(path: string): void {
    if (path == null) return;
    const split = path.lastIndexOf(".");
    if (split < 0) return super.remove(path);
    const parent: unknown = this.get(path.slice(0, split));
    const name = path.slice(split + 1);
    if (parent instanceof AnyValueMap) parent.remove(name);
    else if (Array.isArray(parent) && ObjectReader.hasProperty(parent, name)) parent.splice(Number(name), 1);
    else if (ownsKey(parent, name)) delete parent[name];
  }

  containsKey(path: string): boolean {
    if (path == null) return false;
    const names = path.split(".");
    const last = names.pop() ?? "";
    const parent = names.reduce(child, this);
    return ownsKey(parent, last) || ObjectReader.hasProperty(parent, last);
  }

  /** The same as `containsKey`. */
  contains(path: string): boolean {
    return this.containsKey(path);
  }

  getAsNullableParameters(path: string): Parameters | null {
    const map = this.getAsNullableMap(path);
    return map && new Parameters(map);
  }

  getAsParameters(path: string): Parameters {
    return this.getAsNullableParameters(path) ?? new Parameters();
  }

  getAsParametersWithDefault<D = Parameters>(path: string, defaultValue: D): Parameters | D {
    return this.getAsNullableParameters(path) ?? defaultValue;
  }

  /** A copy with the given parameters on top. With `recursive`, nested maps are merged instead of replaced. */
  override(parameters: Parameters | null, recursive = false): Parameters {
    return recursive ? new Parameters(merged(this, parameters ?? undefined)) : Parameters.mergeParams(this, parameters);
  }

  /** A copy with the given parameters beneath. */
  setDefaults(defaults: Parameters | null, recursive = false): Parameters {
    return new Parameters(defaults).override(this, recursive);
  }

  /** Copies these parameters into an object's properties, at every depth. */
  assignTo(target: unknown): void {
    RecursiveObjectWriter.copyProperties(target, this);
  }

  pick(...paths: string[]): Parameters {
    const result = new Parameters();
    for (const path of paths) if (this.containsKey(path)) result.put(path, merged(undefined, this.get(path)));
    return result;
  }

  omit(...paths: string[]): Parameters {
    const result = this.override(null, true);
    for (const path of paths) result.remove(path);
    return result;
  }

  toJson(): string {
    return JSON.stringify(this);
  }
}
