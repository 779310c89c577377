import { SourceFile } from "./source-file";

/** `{{default X "a"}}`, but not `\{{X}}`. */
const TAG = /(?<!\\)\{\{(?:(?!\{\{|\}\}).)*\}\}/g;
/** A quote opens a text only where a key, a value or an item begins. The last one of a line may be left open: `a: 'b', c: "d`. */
const QUOTED = /(?<=(?:^|[:,[{-])\s{0,8}|^\s+|[!&]\S{1,64} )(?:'(?:[^']|'')*(')?|"(?:[^"\\]|\\.)*(")?)/g;
/** `{{default X "it's"}}`, but not `{{default X "a}}`. */
const HAS_WHOLE_TEXTS = /^(?:[^"']|"[^"]*"|'[^']*')*$/;
/** Past this, a line is data and no setting, and the patterns above would be slow. */
const MAX_LINE = 2000;

/** The kind of quote that is open at the end of this start of a line. */
function openQuote(before: string): string | null {
  const last = [...before.replace(TAG, "x").matchAll(QUOTED)].at(-1);
  return last && !last[1] && !last[2] ? last[0].charAt(0) : null;
}

/** A tag whose quotes are not all escaped was written for the template alone, and stays as it is. */
function unescaped(tag: string, quote: string | null): string {
  let plain = tag;
  if (quote === "'" && !tag.replaceAll("''", "").includes("'")) plain = tag.replaceAll("''", "'");
  // {{default X \"a\\b\"}} becomes {{default X "a\b"}}.
  if (quote === '"' && /^[^"']*\\"/.test(tag)) plain = tag.replace(/\\(["\\])/g, "$1");
  return HAS_WHOLE_TEXTS.test(plain) ? plain : tag;
}

const hasEscape = (text: string) => text.includes("''") || text.includes('\\"');

/**
 * In a quoted value, YAML and JSON need a tag's own quotes escaped, as in `"{{default X \"a\"}}"`, and Prettier turns one
 * such form into another. This gives the file with each as it reads within its quotes.
 */
export function withoutQuoteEscapes(source: SourceFile): SourceFile {
  if (!hasEscape(source.text)) return source;
  const respell = (line: string) =>
    line.length > MAX_LINE || !hasEscape(line)
      ? line
      : line.replace(TAG, (tag, at: number) => (hasEscape(tag) ? unescaped(tag, openQuote(line.slice(0, at))) : tag));
  return new SourceFile(source.path, source.text.split("\n").map(respell).join("\n"));
}
