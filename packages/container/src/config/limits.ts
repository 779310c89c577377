import type { ProblemFields } from "../problems/problem";

/** A bound on a config. Together they keep reading, checking and printing one within a heap of 256 MB. */
export interface Limit {
  readonly max: number;
  readonly exceeded: ProblemFields;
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

export const BYTES = limit(16 * MIB, "the file is over the limit of 16 MiB");
export const LINES = limit(500_000, "the file is over the limit of 500,000 lines");
/** The template's parser needs about a kilobyte for a tag, and as much for each further word in one. */
export const TAGS = limit(100_000, "the template is over the limit of 100,000 tags");
export const WORDS = limit(200_000, "the template is over the limit of 200,000 words in its tags");
/** YAML's parser keeps up to two events for each, and cannot be stopped on the way. Masking keeps a span for an "=". */
export const MARKS = limit(500_000, "the file is over the limit of 500,000 separators and escapes", MOVE_DATA);
/** Whatever may start a node, a document, a pair or an escape. Only a parser can tell which of them are within a text. */
export const MARK = /[,=[{\\]|[:?-](?=[\s,\]}])|["'\]}]:|''|^\.\.\./gm;
export const DEPTH = limit(100, "the nesting is over the limit of 100 levels");
/** This and the next count a config together with its overlays, since all of them are kept. */
export const VALUES = limit(
  120_000,
  "the config is over the limit of 120,000 values, sections and lines of text, counted after aliases expand",
  MOVE_DATA,
);
export const CHARACTERS = limit(
  16 * MIB,
  "the config is over the limit of 16 Mi characters in its dotted keys and values, counted after tags and aliases expand",
  MOVE_DATA,
);
/** V8 hashes a much longer string by its length alone, so a map of such keys takes quadratic time. */
export const KEY_LENGTH = limit(10_000, "a dotted key is over the limit of 10,000 characters");
export const ENTRIES = limit(20_000, "the file is over the limit of 20,000 entries");

/** The offset of the first match that is one too many, or null. The pattern is global, and matches no empty text. */
export function offsetPast({ max }: Limit, text: string, pattern: RegExp): number | null {
  // A shorter text has no room for too many, and is spared the counting.
  if (text.length <= max) return null;
  let count = 0;
  for (const { index } of text.matchAll(pattern)) if (++count > max) return index;
  return null;
}
