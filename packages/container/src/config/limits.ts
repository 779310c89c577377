import { createRequire } from "node:module";
import type * as V8 from "node:v8";
import type { ProblemFields } from "../problems/problem";

/** A bound on a config. Together they keep reading, checking and printing one within the heap. */
export interface Limit {
  readonly max: number;
  readonly exceeded: ProblemFields;
}

/** A limit that is `base` in a heap of 256 MB, and as much again for each further 256 MB. */
export interface GrowingLimit extends Limit {
  readonly base: number;
}

export interface Size {
  readonly values: number;
  readonly characters: number;
}

const limit = (max: number, message: string, hint: string | null = null): Limit => ({
  max,
  exceeded: { code: "LIMIT_EXCEEDED", message, hint },
});

const MIB = 1024 * 1024;
const MOVE_DATA = "Keep bulk data in a file of its own, and give its path as a setting.";
const LARGER_HEAP = "A larger heap raises the limit: start Node with a higher --max-old-space-size.";
/** The limits stop growing at a heap of 4 GB. */
const MAX_SHARES = 16;

let shares: number | undefined;

/** How many times the heap holds 256 MB. Few configs get here, so the others are spared the loading of `node:v8`. */
function heapShares(): number {
  if (shares === undefined) {
    const v8 = createRequire(process.execPath)("node:v8") as typeof V8;
    shares = Math.max(Math.floor(v8.getHeapStatistics().heap_size_limit / (256 * MIB)), 1);
  }
  return shares;
}

function growing(
  base: number,
  messageOf: (max: number) => string,
  advice: string | null = null,
  ceiling = base * MAX_SHARES,
): GrowingLimit {
  const maxNow = () => Math.min(base * heapShares(), ceiling);
  return {
    base,
    get max() {
      return maxNow();
    },
    get exceeded() {
      const hint = [advice, maxNow() < ceiling && LARGER_HEAP].filter(Boolean).join(" ");
      return limit(maxNow(), messageOf(maxNow()), hint || null).exceeded;
    },
  };
}

const grouped = (count: number) => count.toLocaleString("en-US");

export const BYTES = limit(16 * MIB, "the file is over the limit of 16 MiB");
export const LINES = growing(500_000, (max) => `the file is over the limit of ${grouped(max)} lines`);
/** The template's parser needs about a kilobyte for a tag, and as much for each further word in one. */
export const TAGS = limit(100_000, "the template is over the limit of 100,000 tags");
export const WORDS = limit(200_000, "the template is over the limit of 200,000 words in its tags");
/** YAML's parser keeps up to two events for each, and cannot be stopped on the way. Masking keeps a span for an "=". */
export const MARKS = growing(
  500_000,
  (max) => `the file is over the limit of ${grouped(max)} separators and escapes`,
  MOVE_DATA,
);
/** Whatever may start a node, a document, a pair or an escape. Only a parser can tell which of them are within a text. */
export const MARK = /[,=[{\\]|[:?-](?=[\s,\]}])|["'\]}]:|''|^\.\.\./gm;
export const DEPTH = limit(100, "the nesting is over the limit of 100 levels");
/** This and the next count a config together with its overlays, since all of them are kept. */
export const VALUES = growing(
  120_000,
  (max) => `the config is over the limit of ${grouped(max)} values and sections, counted after aliases expand`,
  MOVE_DATA,
  1_000_000,
);
export const CHARACTERS = growing(
  16 * MIB,
  (max) =>
    `the config is over the limit of ${max / MIB} Mi characters in its dotted keys and values, counted after tags and aliases expand`,
  MOVE_DATA,
);
/** V8 hashes a much longer string by its length alone, so a map of such keys takes quadratic time. */
export const KEY_LENGTH = limit(10_000, "a dotted key is over the limit of 10,000 characters");
export const ENTRIES = growing(20_000, (max) => `the file is over the limit of ${grouped(max)} entries`);

/** It asks for the heap's size only once the base is passed. */
export const isPast = (bound: GrowingLimit, count: number) => count > bound.base && count > bound.max;

/** The offset of the first match that is one too many, or null. The pattern is global, and matches no empty text. */
export function offsetPast(bound: GrowingLimit, text: string, pattern: RegExp): number | null {
  // A shorter text has no room for too many, and is spared the counting.
  if (text.length <= bound.base) return null;
  let count = 0;
  for (const { index } of text.matchAll(pattern)) if (isPast(bound, ++count)) return index;
  return null;
}
