import * as ours from "@mortise/container";
import fc from "fast-check";
import * as commons3 from "pip-services3-commons-nodex";
import * as components3 from "pip-services3-components-nodex";
import { HttpConnectionResolver } from "pip-services3-rpc-nodex/obj/src/connect/HttpConnectionResolver";
import * as commons4 from "pip-services4-commons-node";

/** Version 4 where it is on the registry, and version 3 for the rest. */
export const published = { ...commons3, ...components3, HttpConnectionResolver, ...commons4 };

/** A result as plain data. Key order does not count, and null and undefined are the same. */
function plain(value) {
  if (value == null) return null;
  if (typeof value === "function") return "a function";
  if (typeof value === "number" && !Number.isFinite(value)) return `the number ${value}`;
  if (typeof value !== "object") return value;
  if (value instanceof Date) return `the date ${value.getTime()}`;
  if (Array.isArray(value)) return Array.from(value, plain);
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, plain(value[key])]),
  );
}

/** What a library gives, or `throws` and the code. Each gets its own copy of the input, since some calls change it. */
async function outcomeOf(library, run, input) {
  try {
    return plain(await run(library, ...copyOf(input)));
  } catch (error) {
    return error.category ? `throws ${error.code}` : "throws";
  }
}

function copyOf(value) {
  if (value instanceof Date) return new Date(value);
  if (Array.isArray(value)) return value.map(copyOf);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)]));
}

/**
 * Runs the same code on both libraries with seeded inputs. `differences` says, by the name of a row in
 * docs/migration.md, which mismatches that row explains. It gives those that none explains, and the rows never met.
 */
export async function compare({ inputs, run, differences = {} }) {
  const unlisted = new Set();
  const neverMet = new Set(Object.keys(differences));
  for (const input of fc.sample(fc.tuple(...inputs), fc.readConfigureGlobal().numRuns * 5)) {
    const results = { ours: await outcomeOf(ours, run, input), theirs: await outcomeOf(published, run, input) };
    if (JSON.stringify(results.ours) === JSON.stringify(results.theirs)) continue;
    const rows = Object.keys(differences).filter((row) => differences[row](results, ...input));
    for (const row of rows) neverMet.delete(row);
    if (rows.length === 0) unlisted.add(JSON.stringify({ input: plain(input), ...results }));
  }
  return { unlisted: [...unlisted].sort((a, b) => a.length - b.length).slice(0, 10), neverMet: [...neverMet] };
}
