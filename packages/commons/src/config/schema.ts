import { isThenable } from "../thenable";
import { ConfigException } from "../errors/exceptions";
import { defineOwn, entriesOf, isObject } from "../shapes";
import { ConfigParams } from "./config-params";
import { Secrets } from "./secrets";
import { SettingKeys, withoutBrackets } from "./setting-keys";

/** What a Standard Schema reports about one value. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a Standard Schema answers. */
export type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The part of Standard Schema that Mortise uses. Schemas of zod, valibot and arktype fit it. */
export interface ConfigSchema<T = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
  };
}

/** A setting that a schema refused. The key is dotted, and empty for the settings as a whole. */
export interface SettingIssue {
  key: string;
  message: string;
}

const CONTAINER_KEYS = /^(descriptor$|type$|lifecycle(\.|$))/;

/** In a check, a container hands out settings with this method, to learn which keys are read. */
const NOTE_SCHEMA: unique symbol = Symbol.for("mortise.noteSchema");
type Watched = Record<typeof NOTE_SCHEMA, (schema: ConfigSchema) => void>;

const validated = new WeakMap<ConfigParams, { schema: ConfigSchema; value: unknown }>();

function listsToArrays(value: unknown): unknown {
  if (!isObject(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, listsToArrays(item)] as const);
  const isList = entries.length > 0 && entries.every(([key], index) => key === String(index));
  return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** A value and a section cannot share a name, so the section's keys then stay dotted. */
function nestPaths(paths: readonly { names: string[]; value: unknown }[]): Record<string, unknown> {
  const root: Record<string, unknown> = {};
  // Joined by a character that no name holds, since one in brackets may hold a dot.
  const values = new Set(paths.map(({ names }) => names.join("\0")));
  for (const { names, value } of paths) {
    let holder = root;
    let depth = 0;
    for (; depth < names.length - 1 && !values.has(names.slice(0, depth + 1).join("\0")); depth++) {
      const name = names[depth] ?? "";
      if (!Object.hasOwn(holder, name)) defineOwn(holder, name, {});
      holder = holder[name] as Record<string, unknown>;
    }
    defineOwn(holder, names.slice(depth).join("."), value);
  }
  return Object.fromEntries(Object.entries(root).map(([key, value]) => [key, listsToArrays(value)]));
}

/** As in "expected number, received NaN" and "must be an array". A text that is refused as a text may be a key or a DSN. */
const WANTS_NUMBER_OR_LIST = /\bNaN\b|\b(?:expected|must be) (?:an? )?(?:number|int|integer|bigint|array)\b/i;
/** A word or a quantity: "four", "-1.5", "30s". */
const PLAIN_WORD = /^(?:[A-Z]?[a-z]+|[+-]?[\d._]+[A-Za-z%]{0,3})$/;
const MAX_SHOWN = 12;

/** A secret may stand under any key, so only what is unlike one is shown. */
const mayShow = (text: string, message: string) =>
  WANTS_NUMBER_OR_LIST.test(message) &&
  text.length <= MAX_SHOWN &&
  text.split(/[, ]+/).every((word) => PLAIN_WORD.test(word));

/** A library speaks of the value after its conversion, such as NaN, so the text is added where that is safe. */
function issuesOf(schema: ConfigSchema, issues: readonly SchemaIssue[], config: ConfigParams): SettingIssue[] {
  const keyAt = SettingKeys.spellingOf(entriesOf(config).map(([key]) => key));
  const isOurs = (schema["~standard"] as { vendor?: string }).vendor === "mortise";
  const shown = new Map(isOurs || !isObject(config) ? [] : Object.entries(ConfigParams.masked(config)));
  const stored = new Map(entriesOf(config));
  return Array.from(issues, ({ message, path = [] }) => {
    const key = keyAt(Array.from(path, (part) => String(typeof part === "object" ? part.key : part)));
    const text = shown.get(key);
    const isAdded = text && text === stored.get(key) && mayShow(text, message) && !message.includes(`"${text}"`);
    return { key, message: isAdded ? `${message} (written as ${JSON.stringify(text)})` : message };
  });
}

/** Checks a component's settings against a Standard Schema, and hands out the parsed value. */
export class Settings {
  /** Dotted keys as nested objects, with arrays for lists. A key that is also a section stays dotted. */
  static nest(entries: Iterable<readonly [string, unknown]>): Record<string, unknown> {
    return nestPaths([...entries].map(([key, value]) => ({ names: SettingKeys.split(key), value })));
  }

  /**
   * What a schema sees: nested strings, without empty values, `descriptor`, `type` and `lifecycle`. A name in brackets,
   * such as `[globex.com]`, comes whole and without them.
   */
  static inputOf(config: ConfigParams): Record<string, unknown> {
    const given = entriesOf(config).filter(
      ([key, value]) => value != null && value !== "" && !CONTAINER_KEYS.test(key),
    );
    return nestPaths(given.map(([key, value]) => ({ names: SettingKeys.split(key).map(withoutBrackets), value })));
  }

  /** What the schema refuses. */
  static validate(schema: ConfigSchema, config: ConfigParams): SettingIssue[] | Promise<SettingIssue[]> {
    (config as Partial<Watched> | null)?.[NOTE_SCHEMA]?.(schema);
    const conclude = (result: SchemaResult<unknown>) => {
      if (result.issues) return issuesOf(schema, result.issues, config);
      validated.set(config, { schema, value: result.value });
      return [];
    };
    const result = schema["~standard"].validate(Settings.inputOf(config));
    return isThenable(result) ? result.then(conclude) : conclude(result);
  }

  /** The parsed, typed settings. Those that a container passes to `configure` are not validated again. */
  static read<T>(schema: ConfigSchema<T>, config: ConfigParams): T {
    if (validated.get(config)?.schema === schema) return validated.get(config)?.value as T;

    const issues = Settings.validate(schema, config);
    if (!Array.isArray(issues)) {
      issues.catch(() => undefined);
      throw new ConfigException(null, "ASYNC_SCHEMA", "await Settings.validate before reading an asynchronous schema");
    }
    if (issues.length > 0) {
      const secrets = new Secrets();
      secrets.learn(config);
      const lines = issues.map(({ key, message }) => `${key || "settings"}: ${secrets.redact(message)}`);
      throw new ConfigException(null, "BAD_SETTING", lines.join("; "));
    }
    const value = validated.get(config)?.value as T;
    // The caller may change these settings and read them again.
    validated.delete(config);
    return value;
  }
}
