import { type ConfigSchema, Secrets, type SettingRule, SettingRules, TypeCode, TypeConverter } from "@mortise/commons";
import type { Member } from "../composition/member";
import { classOf } from "../composition/schemas";
import type { ComponentConfig } from "../config/component-config";
import type { Conversion } from "../config/watched-params";
import { quoted } from "../problems/failures";
import type { Problem } from "../problems/problem";
import { warning } from "./wiring-warnings";

const WHOLE = "a whole number";
const EXPECTED: Partial<Record<TypeCode, string>> = {
  [TypeCode.Boolean]: "true or false",
  [TypeCode.Integer]: WHOLE,
  [TypeCode.Long]: WHOLE,
  [TypeCode.Float]: "a number",
  [TypeCode.Double]: "a number",
  [TypeCode.DateTime]: "a date",
};

const converted = ({ type, text }: Conversion) => TypeConverter.toNullableType<unknown>(type, text);

/** The rules that read a member's settings. Those of a `Settings.read` are known only where the settings are watched. */
function rulesOf(member: Member): Readonly<Record<string, SettingRule<unknown>>>[] {
  const ofNeeds = member.wanted?.map(({ need }) => need.schema) ?? [];
  const schemas = new Set<ConfigSchema | null | undefined>([
    classOf(member)?.configSchema,
    ...ofNeeds,
    ...(member.reads?.schemas ?? []),
  ]);
  return [...schemas].map((schema) => schema && SettingRules.rulesOf(schema)).filter((rules) => rules != null);
}

/** The values that a rule accepts, and has a doubt about. */
export function doubtfulValues(entry: ComponentConfig, member: Member): Problem[] {
  const { config } = entry;
  const keys = config.getKeys().filter((key) => key !== "descriptor" && key !== "type");
  const allRules = keys.length > 0 ? rulesOf(member) : [];
  return keys.flatMap((key) => {
    const text = config.get(key);
    if (text === null) return [];
    // The numbers of a lifecycle section are all whole.
    const rules = key.startsWith("lifecycle.")
      ? [SettingRules.count]
      : allRules.map((some) => SettingRules.ruleFor(some, key));
    const rule = rules.find((one) => one?.doubt && one.parse(text) !== null && one.doubt(text));
    const doubt = rule?.doubt?.(text);
    if (!rule || !doubt) return [];
    // A doubt may quote the value.
    const ofSecret = {
      message: "its secret value is hardly read as it is meant",
      hint: `${rule.description ?? `Write ${rule.expected}`}.`,
    };
    const { message, hint } = entry.masked()[key] === Secrets.MASK ? ofSecret : doubt;
    const said = Secrets.maskText(`${key} of ${quoted(member)}: ${message}`);
    return warning("DOUBTFUL_VALUE", said, hint, { component: member.name, ...entry.place(key) });
  });
}

/** What went wrong in a conversion, and what to write. Null if nothing did. A secret is not shown. */
function faultOf(conversion: Conversion, isSecret: boolean): { message: string; hint: string } | null {
  const { type, text, isNullable } = conversion;
  const [expected, value] = [EXPECTED[type], converted(conversion)];
  const shown = isSecret ? "the value" : JSON.stringify(text);
  if (expected === undefined) return null;
  if (value === null) {
    const milliseconds =
      typeof TypeConverter.toType(type, null) === "number" && !isSecret ? SettingRules.milliseconds.parse(text) : null;
    const message = `${shown} is not understood as ${expected}, so ${isNullable ? "it counts as not set" : "a default is used"}`;
    const withUnit = `Its getter knows no units. If it takes milliseconds, write ${milliseconds}, or read it with SettingRules.milliseconds.`;
    return { message, hint: milliseconds === null ? `Write ${expected}.` : withUnit };
  }
  if (expected !== WHOLE) return null;
  const thousands = isSecret ? null : SettingRules.count.doubt?.(text);
  if (thousands || value === Number(text)) return thousands ?? null;
  return { message: `${shown} is read as ${WHOLE}, without its fraction`, hint: `Write ${WHOLE}.` };
}

/** The values that a getter such as `getAsInteger` could not convert, or not as they were meant. */
export function unconvertedValues(entry: ComponentConfig, member: Member): Problem[] {
  const { reads } = member;
  return [...(reads?.conversions ?? [])].flatMap(([key, all]) => {
    // The others are of a value that the component has put there itself.
    const conversions = all.filter(({ text }) => text === entry.config.get(key));
    // Code that gets null, and reads the key in another way too, is finding out what it holds.
    const isReadOtherwise = reads?.texts.has(key) || conversions.some((one) => converted(one) !== null);
    const suspects = conversions.filter((one) => !(one.isNullable && isReadOtherwise && converted(one) === null));
    const suspect = suspects.find((one) => faultOf(one, false));
    const fault = suspect && faultOf(suspect, entry.masked()[key] !== suspect.text);
    if (!fault) return [];
    const message = `${Secrets.maskText(key)} of ${quoted(member)}: ${fault.message}`;
    return warning("UNCONVERTED_VALUE", message, fault.hint, { component: member.name, ...entry.place(key) });
  });
}
