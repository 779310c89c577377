import type { SettingRule } from "@mortise/commons";

/** The names of three letters that mean one thing everywhere, with its summer time. */
const PLAIN_NAMES = ["UTC", "UCT", "GMT", "CET", "EET", "MET", "WET", "PRC", "ROC", "ROK"];

function parse(text: string): string | null {
  // The first use of `Intl` takes several milliseconds, and the default is parsed on import.
  if (text === "UTC") return text;
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone: text.trim() }).resolvedOptions().timeZone;
  } catch {
    return null;
  }
}

/** An abbreviation stands for several zones, of which Node takes one: BST is Bangladesh's time, and not Britain's. */
export const timeZone: SettingRule<string> = {
  expected: "a time zone such as Europe/Berlin or UTC",
  parse,
  json: { type: "string" },
  doubt(text) {
    const name = text.trim().toUpperCase();
    const zone = /^[A-Z]{3}$/.test(name) && !PLAIN_NAMES.includes(name) ? parse(name) : null;
    if (zone === null) return null;
    const meaning = zone.includes("/") ? `the zone ${zone}` : "a fixed offset, with no summer time";
    const hint = "Name the zone by a city, such as Europe/London or America/New_York.";
    return { message: `the abbreviation ${name} is read as ${meaning}`, hint };
  },
};
