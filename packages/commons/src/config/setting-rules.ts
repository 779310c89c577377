import { BooleanConverter } from "../convert/scalars";
import { DoubleConverter } from "../convert/numbers";
import { parseDuration } from "./durations";
import { splitList } from "./lists";
import { DURATION_JSON, FLAG_JSON, listJson, TEXT_JSON, wholeNumberJson, wordsJson } from "./rule-json";
import { validateByRules } from "./rule-validation";
import type { ConfigSchema, SchemaResult } from "./schema";
import { SettingKeys } from "./setting-keys";
import type { CertainRule, RuleValues, RuleWithDefault, SettingRule } from "./setting-rule";

const COVERAGE = Symbol.for("mortise.coverage");

/** In much of the world, `1.000` is a thousand. */
function doubtThousands(text: string): { message: string; hint: string } | null {
  const [, whole, group] = /^\s*([+-]?[1-9]\d{0,2})\.(\d{3})\s*$/.exec(text) ?? [];
  if (!whole) return null;
  const message = `${whole}.${group} is read as ${whole}, since the dot is a decimal point`;
  return { message, hint: `Write ${whole}${group} or ${whole}.` };
}

function wholeNumber(expected: string, min: number, max = Number.MAX_SAFE_INTEGER): SettingRule<number> {
  const parse = (text: string) => {
    const number = DoubleConverter.toNullableDouble(text);
    return number !== null && Number.isInteger(number) && number >= min && number <= max ? number : null;
  };
  return { expected, parse, json: wholeNumberJson(min, max), doubt: doubtThousands };
}

function listOf<T>(rule: SettingRule<T>, expected: string): SettingRule<T[]> {
  const parseItems = (items: readonly string[] | null) => {
    const values = items?.map((item) => rule.parse(item));
    return values?.every((value) => value !== null) ? values : null;
  };
  return { expected, parse: (text) => parseItems(splitList(text)), parseItems, json: listJson(rule.json) };
}

/** A rule may be an instance, whose methods a spread would lose. */
function extended<T, More extends object>(rule: SettingRule<T>, more: More): SettingRule<T> & More {
  const [parseItems, doubt] = [rule.parseItems?.bind(rule), rule.doubt?.bind(rule)];
  const methods = { parse: rule.parse.bind(rule), ...(parseItems && { parseItems }), ...(doubt && { doubt }) };
  return { ...rule, expected: rule.expected, ...methods, ...more };
}

const bareMilliseconds = wholeNumber("a whole number of milliseconds, 0 or more", 0);

/** Builds a small Standard Schema with no library. The standard components use it. */
export class SettingRules {
  static readonly text: SettingRule<string> = { expected: "text", parse: (text) => text, json: TEXT_JSON };
  /** A duration, such as `250ms`, `30s`, `5m`, `5min`, `2h`, `1d` or `1h30m`. A bare number is one of milliseconds. */
  static readonly milliseconds: SettingRule<number> = {
    expected: "a whole number of milliseconds, or a duration such as 250ms, 30s, 5m, 2h or 1d",
    parse: (text) => bareMilliseconds.parse(text) ?? parseDuration(text),
    json: DURATION_JSON,
    doubt: doubtThousands,
  };
  static readonly count = wholeNumber("a whole number, 0 or more", 0);
  static readonly port = wholeNumber("a port from 0 to 65535", 0, 65535);
  static readonly flag: SettingRule<boolean> = {
    expected: "true or false",
    parse: (text) => BooleanConverter.toNullableBoolean(text),
    json: FLAG_JSON,
  };

  /** For a key that may hold any value, list or section, such as `properties.**`. */
  static readonly anything = SettingRules.unchecked({ ...SettingRules.text, expected: "anything", json: {} });
  /** For a key that old configs have, and that is no mistake. */
  static readonly ignored = SettingRules.described(
    SettingRules.anything,
    "Has no effect. It is accepted so that a config for Pip.Services loads",
  );

  /** A YAML list, `a,b` or a JSON array. Empty items are left out. */
  static readonly list = listOf(SettingRules.text, 'a list, such as a,b or ["a", "b"]');

  /** A {@link SettingRules.list} whose every item follows a rule. */
  static listOf<T>(rule: SettingRule<T>): SettingRule<T[]> {
    return listOf(rule, `a list in which each item is ${rule.expected}`);
  }

  /** One of these words, in any case. */
  static oneOf<const Word extends string>(...words: Word[]): SettingRule<Word> {
    const parse = (text: string) => words.find((word) => word === text.trim().toLowerCase()) ?? null;
    return { expected: `one of ${words.join(", ")}`, parse, json: wordsJson(words) };
  }

  /** The same rule, for a key that must be set. */
  static required<T>(rule: SettingRule<T>): CertainRule<T> {
    return extended(rule, { ifUnset: "refuse" as const });
  }

  /** The same rule, with the value for a key that is not set. */
  static withDefault<T>(rule: SettingRule<T>, value: NoInfer<T>): CertainRule<T> {
    return extended(rule, { ifUnset: { value } });
  }

  /** The same rule, for a key that the component reads by itself. A schema lists the key, and refuses no value of it. */
  static unchecked<Rule extends SettingRule<unknown>>(rule: Rule): Rule;
  static unchecked(rule: SettingRule<unknown>): SettingRule<unknown> {
    return extended(rule, { isUnchecked: true });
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
    const { vendor, rules } = (schema["~standard"] ?? {}) as {
      vendor?: string;
      rules?: Record<string, SettingRule<unknown>>;
    };
    return (vendor === "mortise" && rules) || null;
  }

  /** The rule that covers a key: its own, that of a pattern, or that of the list which it is an item of. */
  static ruleFor(rules: Readonly<Record<string, SettingRule<unknown>>>, key: string): SettingRule<unknown> | null {
    if (Object.hasOwn(rules, key)) return rules[key] ?? null;
    const covers = ([pattern, rule]: [string, SettingRule<unknown>]) =>
      (pattern.includes("*") && SettingKeys.matches(pattern, key)) ||
      (rule.parseItems !== undefined && SettingKeys.matches(`${pattern}.*`, key));
    return Object.entries(rules).find(covers)?.[1] ?? null;
  }

  /**
   * A key is optional unless its rule says otherwise, and keys with no rule are let through. In a key, `*` stands for
   * one name, and a last `**` for everything beneath; the result has each value under its real key.
   */
  static schema<Rules extends Record<string, SettingRule<unknown>>>(rules: Rules): ConfigSchema<RuleValues<Rules>> {
    const checked = Object.entries(rules).filter(([, rule]) => !rule.isUnchecked);
    const validate = (settings: unknown) => validateByRules(checked, settings) as SchemaResult<RuleValues<Rules>>;
    const keys = checked.map(([key]) => key);
    return { "~standard": Object.assign({ version: 1, vendor: "mortise", keys, rules }, { validate }) };
  }

  /**
   * The same schema, with the promise that its rules list every key, so that a check warns of any other. The promise
   * holds for a class that declares it as its `configSchema`. That of a base class can cover `"subclasses"` too, which
   * then means those that read no settings themselves.
   */
  static complete<T>(schema: ConfigSchema<T>, coverage: "class" | "subclasses" = "class"): ConfigSchema<T> {
    // Not enumerable, since a schema that is spread from this one may take more keys.
    return Object.defineProperty({ ...schema }, COVERAGE, { value: coverage });
  }

  /** What {@link SettingRules.complete} has promised of a schema, or null. */
  static coverageOf(schema: ConfigSchema): "class" | "subclasses" | null {
    return (schema as { [COVERAGE]?: "class" | "subclasses" })[COVERAGE] ?? null;
  }
}
