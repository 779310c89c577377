import { BooleanConverter } from "../convert/scalars";
import { DoubleConverter } from "../convert/numbers";
import { isObject } from "../shapes";
import type { ConfigSchema, SchemaIssue } from "./schema";

/** How to read one setting. `parse` gives null for text that it refuses. */
export interface SettingRule<T> {
  /** Ends the sentence "expected …". */
  readonly expected: string;
  parse(text: string): T | null;
}

/** What {@link SettingRules.schema} parses: the settings that were given, by their dotted keys. */
export type RuleValues<Rules> = { [Key in keyof Rules]?: Rules[Key] extends SettingRule<infer T> ? T : never };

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

/** Builds a small Standard Schema with no library. The standard components use it. */
export class SettingRules {
  static readonly text: SettingRule<string> = { expected: "text", parse: (text) => text };
  static readonly milliseconds = wholeNumber("a whole number of milliseconds, 0 or more", 0);
  static readonly count = wholeNumber("a whole number, 0 or more", 0);
  static readonly port = wholeNumber("a port from 0 to 65535", 0, 65535);
  static readonly flag: SettingRule<boolean> = {
    expected: "true or false",
    parse: (text) => (/^(on|off)$/i.test(text) ? /^on$/i.test(text) : BooleanConverter.toNullableBoolean(text)),
  };

  /** One of these words, in any case. */
  static oneOf<const Word extends string>(...words: Word[]): SettingRule<Word> {
    const parse = (text: string) => words.find((word) => word === text.trim().toLowerCase()) ?? null;
    return { expected: `one of ${words.join(", ")}`, parse };
  }

  /** Every key is optional, and keys with no rule are let through. */
  static schema<Rules extends Record<string, SettingRule<unknown>>>(rules: Rules): ConfigSchema<RuleValues<Rules>> {
    const validate = (settings: unknown) => {
      const value: Record<string, unknown> = {};
      const issues: SchemaIssue[] = [];
      for (const [key, rule] of Object.entries(rules)) {
        const path = key.split(".");
        const given = valueAt(settings, path);
        if (given == null) continue;
        value[key] = typeof given === "string" ? rule.parse(given) : null;
        const found = typeof given === "string" ? JSON.stringify(given) : "a section";
        if (value[key] === null) issues.push({ path, message: `expected ${rule.expected}, but found ${found}` });
      }
      return issues.length > 0 ? { issues } : { value: value as RuleValues<Rules> };
    };
    return { "~standard": Object.assign({ version: 1, vendor: "mortise" }, { validate }) };
  }
}
