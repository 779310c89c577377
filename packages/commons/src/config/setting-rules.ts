import { BooleanConverter } from "../convert/scalars";
import { DoubleConverter } from "../convert/numbers";
import { arrayIndex, entriesOf, isArray, isObject } from "../shapes";
import { parseDuration } from "./durations";
import { splitList } from "./lists";
import type { ConfigSchema, SchemaIssue } from "./schema";

/** How to read one setting. `parse` gives null for text that it refuses. */
export interface SettingRule<T> {
  /** Ends the sentence "expected …". */
  readonly expected: string;
  parse(text: string): T | null;
  /** Reads the items of a YAML list. A rule without it refuses one. */
  parseItems?(items: readonly string[]): T | null;
  /** What a schema does if the key is not set. Without this, it leaves the key out. */
  readonly ifUnset?: "refuse" | { readonly value: T };
  /** What the key is for, as an editor shows it. */
  readonly description?: string;
  /** The value that the component takes if the key is not set, as one would write it. */
  readonly defaultText?: string;
  /** A JSON Schema of the values that it takes, as YAML reads them. Without it, an editor accepts any that is no section. */
  readonly json?: Readonly<Record<string, unknown>>;
}

/** A rule that knows its key's default. A schema still leaves an unset key out, so that a subclass's own default can stand. */
export type RuleWithDefault<T> = SettingRule<T> & { readonly default: T };

/** A rule whose key a schema's result always has. */
export type CertainRule<T> = SettingRule<T> & Required<Pick<SettingRule<T>, "ifUnset">>;

type ValueOf<Rule> = Rule extends SettingRule<infer T> ? T : never;

/** What {@link SettingRules.schema} parses: the settings, by their dotted keys. */
export type RuleValues<Rules> = { [Key in keyof Rules]?: ValueOf<Rules[Key]> } & {
  [Key in keyof Rules as Rules[Key] extends CertainRule<unknown> ? Key : never]: ValueOf<Rules[Key]>;
};

function wholeNumber(expected: string, min: number, max = Number.MAX_SAFE_INTEGER): SettingRule<number> {
  const parse = (text: string) => {
    const number = DoubleConverter.toNullableDouble(text);
    return number !== null && Number.isInteger(number) && number >= min && number <= max ? number : null;
  };
  return { expected, parse };
}

function valueAt(settings: unknown, path: readonly string[]): unknown {
  return path.reduce(
    (holder, name) => (isObject(holder) && Object.hasOwn(holder, name) ? holder[name] : null),
    settings,
  );
}

function listOf<T>(rule: SettingRule<T>, expected: string): SettingRule<T[]> {
  const parseItems = (items: readonly string[] | null) => {
    const values = items?.map((item) => rule.parse(item));
    return values?.every((value) => value !== null) ? values : null;
  };
  return { expected, parse: (text) => parseItems(splitList(text)), parseItems };
}

/** The items of a YAML list. One with an empty item has a gap, and so arrives as a map of numbers. */
function itemsOf(given: unknown): string[] | null {
  const entries = entriesOf(given);
  const isList = entries.every(([key, item]) => arrayIndex(key) !== null && typeof item === "string");
  return isList && isObject(given) ? entries.map(([, item]) => item as string) : null;
}

/** A rule may be an instance, whose methods a spread would lose. */
function extended<T, More extends object>(rule: SettingRule<T>, more: More): SettingRule<T> & More {
  const parseItems = rule.parseItems?.bind(rule);
  const parse = (text: string) => rule.parse(text);
  return { ...rule, expected: rule.expected, parse, ...(parseItems && { parseItems }), ...more };
}

/** Each reader gets a list of its own, which it may change. */
const copyOf = (value: unknown) => (isArray(value) ? [...value] : value);

const bareMilliseconds = wholeNumber("a whole number of milliseconds, 0 or more", 0);

/** Builds a small Standard Schema with no library. The standard components use it. */
export class SettingRules {
  static readonly text: SettingRule<string> = { expected: "text", parse: (text) => text };
  /** A duration, such as `250ms`, `30s`, `5m`, `2h`, `1d` or `1h30m`. A bare number is one of milliseconds. */
  static readonly milliseconds: SettingRule<number> = {
    expected: "a whole number of milliseconds, or a duration such as 250ms, 30s, 5m, 2h or 1d",
    parse: (text) => bareMilliseconds.parse(text) ?? parseDuration(text),
  };
  static readonly count = wholeNumber("a whole number, 0 or more", 0);
  static readonly port = wholeNumber("a port from 0 to 65535", 0, 65535);
  static readonly flag: SettingRule<boolean> = {
    expected: "true or false",
    parse: (text) => (/^(on|off)$/i.test(text) ? /^on$/i.test(text) : BooleanConverter.toNullableBoolean(text)),
  };

  /** A YAML list, `a,b` or a JSON array. Empty items are left out. */
  static readonly list = listOf(SettingRules.text, 'a list, such as a,b or ["a", "b"]');

  /** A {@link SettingRules.list} whose every item follows a rule. */
  static listOf<T>(rule: SettingRule<T>): SettingRule<T[]> {
    return listOf(rule, `a list in which each item is ${rule.expected}`);
  }

  /** One of these words, in any case. */
  static oneOf<const Word extends string>(...words: Word[]): SettingRule<Word> {
    const parse = (text: string) => words.find((word) => word === text.trim().toLowerCase()) ?? null;
    return { expected: `one of ${words.join(", ")}`, parse };
  }

  /** The same rule, for a key that must be set. */
  static required<T>(rule: SettingRule<T>): CertainRule<T> {
    return extended(rule, { ifUnset: "refuse" as const });
  }

  /** The same rule, with the value for a key that is not set. */
  static withDefault<T>(rule: SettingRule<T>, value: NoInfer<T>): CertainRule<T> {
    return extended(rule, { ifUnset: { value } });
  }

  /**
   * The same rule, with the words that an editor shows for its key, and perhaps with its default.
   *
   * @example
   * const timeout = SettingRules.described(SettingRules.milliseconds, "How long a query may take", "30s");
   * const limit = settings.timeout ?? timeout.default;
   */
  static described<Rule extends SettingRule<unknown>>(rule: Rule, description: string): Rule;
  static described<T>(rule: SettingRule<T>, description: string, defaultText: string): RuleWithDefault<T>;
  static described(rule: SettingRule<unknown>, description: string, defaultText?: string): SettingRule<unknown> {
    if (defaultText === undefined) return extended(rule, { description });
    const value = rule.parse(defaultText);
    if (value === null) throw new TypeError(`The default ${JSON.stringify(defaultText)} is not ${rule.expected}`);
    return extended(rule, { description, defaultText, default: value });
  }

  /** The rules of a schema that {@link SettingRules.schema} has made, by their keys. Null for any other schema. */
  static rulesOf(schema: ConfigSchema): Readonly<Record<string, SettingRule<unknown>>> | null {
    const { vendor, rules } = schema["~standard"] as { vendor?: string; rules?: Record<string, SettingRule<unknown>> };
    return (vendor === "mortise" && rules) || null;
  }

  /** A key is optional unless its rule says otherwise, and keys with no rule are let through. */
  static schema<Rules extends Record<string, SettingRule<unknown>>>(rules: Rules): ConfigSchema<RuleValues<Rules>> {
    const validate = (settings: unknown) => {
      const value: Record<string, unknown> = {};
      const issues: SchemaIssue[] = [];
      for (const [key, rule] of Object.entries(rules)) {
        const path = key.split(".");
        const given = valueAt(settings, path);
        if (given == null) {
          if (rule.ifUnset === "refuse") issues.push({ path, message: `expected ${rule.expected}, but it is not set` });
          else if (rule.ifUnset) value[key] = copyOf(rule.ifUnset.value);
          continue;
        }
        const items = rule.parseItems ? itemsOf(given) : null;
        value[key] = typeof given === "string" ? rule.parse(given) : items && (rule.parseItems?.(items) ?? null);
        const found = typeof given === "string" || items ? JSON.stringify(items ?? given) : "a section";
        if (value[key] === null) issues.push({ path, message: `expected ${rule.expected}, but found ${found}` });
      }
      return issues.length > 0 ? { issues } : { value: value as RuleValues<Rules> };
    };
    return {
      "~standard": Object.assign({ version: 1, vendor: "mortise", keys: Object.keys(rules), rules }, { validate }),
    };
  }
}
