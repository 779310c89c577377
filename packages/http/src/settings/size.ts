import { type SettingRule, SettingRules } from "@mortise/commons";

const UNITS: Record<string, number> = { k: 1024, m: 1024 ** 2, g: 1024 ** 3 };
const SIZE = /^\s*(\d+(?:\.\d+)?)\s*(?:([KkMmGg])[Ii]?)?[Bb]?\s*$/;

/** In bytes. `10M`, `10mb`, `10Mi` and `10MiB` are all the same, since each unit is 1024 of the one before. */
export const size: SettingRule<number> = {
  ...SettingRules.count,
  expected: "a size such as 4096, 512kb or 1mb",
  parse(text) {
    const [, amount, unit = ""] = SIZE.exec(text) ?? [];
    return Math.floor(Number(amount) * (UNITS[unit.toLowerCase()] ?? 1)) || null;
  },
  json: {
    anyOf: [
      { type: "number", minimum: 1 },
      { type: "string", pattern: SIZE.source },
    ],
  },
};
