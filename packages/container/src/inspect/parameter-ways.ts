import type { ComponentConfig } from "../config/component-config";
import type { Assembly } from "../modules/assembly";
import { type Inspector, type NamedWay, namedWaysOf } from "./inspector";

/** A line of a config on which a parameter is used. */
export interface Use {
  readonly file: string;
  readonly line: number;
}

/** For each file that gives the entry keys, the first and the last of their lines. */
function spansOf(entry: ComponentConfig): { file: unknown; first: number; last: number }[] {
  const places = [...(entry.origin?.keys.keys() ?? [])].map((key) => entry.place(key));
  return [...new Set(places.map(({ file }) => file))].map((file) => {
    const lines = places.flatMap((place) => (place.file === file ? (place.line ?? []) : []));
    return { file, first: Math.min(...lines), last: Math.max(...lines) };
  });
}

const startOf = (entry: ComponentConfig) => JSON.stringify(entry.origin?.start);

function holderOf(entries: readonly ComponentConfig[]): (use: Use) => boolean {
  const spans = entries.flatMap(spansOf);
  return ({ file, line }) => spans.some((span) => span.file === file && span.first <= line && line <= span.last);
}

/**
 * Gives the function that says which roles and commands need a parameter, or null if the service has neither. A use that
 * lies in no entry, as in a section that is off, counts for all.
 */
export async function waysNeeding(
  assembly: Assembly,
  inspector: Inspector,
): Promise<((uses: readonly Use[]) => NamedWay[]) | null> {
  const ways = new Map<NamedWay, (use: Use) => boolean>();
  for (const named of namedWaysOf(assembly)) {
    const running = await inspector.entriesOf(named.way);
    // A part's entry has lost the keys whose parameter is not set, which the entry as it was written still has.
    const starts = new Set(running.filter(({ origin }) => origin).map(startOf));
    ways.set(named, holderOf([...running, ...assembly.allEntries.filter((entry) => starts.has(startOf(entry)))]));
  }
  if (ways.size === 0) return null;
  const isInEntry = holderOf(assembly.allEntries);
  return (uses) =>
    [...ways].flatMap(([named, holds]) => (uses.some((use) => holds(use) || !isInEntry(use)) ? named : []));
}
