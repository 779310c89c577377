import { Secrets } from "@mortise/commons";
import type { RenderedText } from "./rendered-text";
import type { Slip } from "./slips";

/** A line's key or dash, and then its value. */
const LINE = /^\s*(?:(?:- +)*(?:[\w.$-]+|"[^"]*"|'[^']*'): +|(?:- +)+)(\S.*)$/;
/** Past this, a value is neither examined nor shown. */
const MAX_LINE = 400;
const IN_QUOTES = /^(?:"((?:[^"\\]|\\.)*)"|'((?:[^']|'')*)')\s*(?:#.*)?$/;
const WELL_ESCAPED = /^(?:[^\\]|\\(?:[0abtnvfre "/\\N_LP\t]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}))*$/;

const valueIn = (line: string) => (line.length > MAX_LINE ? null : (LINE.exec(line)?.[1]?.trimEnd() ?? null));
const withoutComment = (value: string) => value.replace(/\s+#.*/, "");

/** Why YAML cannot take this for a value, if it is a text that lacks its quotes. */
function needOfQuotes(value: string): string | null {
  const bare = withoutComment(value);
  if (/^["']/.test(value)) {
    const goesOn = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'(?!'))\s*[^\s#:,\]}]/.test(value);
    return goesOn ? "the value goes on after its closing quote" : null;
  }
  // A well-formed alias, anchor, tag, block or flow collection is no slip.
  if (/^(?:[*&][A-Za-z_][\w-]*(?:\s|$)|!!|[|>][+\d-]{0,2}$)/.test(bare)) return null;
  if (/^[[{]/.test(bare))
    return /^(\[[^[\]]*\]|\{[^{}]*\})\s*[^\s,\]}]/.test(bare) ? "the value goes on after its closing bracket" : null;
  if (/^(?:[*&!@`%|>,\]}]|[-?](?:\s|$))/.test(bare)) return "a value starts with a sign that YAML reserves";
  return /:(\s|$)/.test(bare)
    ? "the value has a colon before a space or at its end, which YAML takes for a key's"
    : null;
}

function advice(what: string, text: string | null, rendered: RenderedText, line: number): string {
  if (text === null || !rendered.source.mayShowValueOn(line)) return `${what}.`;
  return `${what}: '${Secrets.maskText(text).replaceAll("'", "''")}'`;
}

/** The cause of a YAML error at this offset, if it is a value on that line that needs quotes, or other ones. */
export function valueSlipAt(rendered: RenderedText, offset: number): Slip | null {
  const { text, source } = rendered;
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const [whole = ""] = text.slice(start, start + MAX_LINE + 1).split("\n", 1);
  const value = valueIn(whole);
  // An error before the value is one of indentation.
  if (value === null || offset < start + whole.trimEnd().length - value.length) return null;
  const line = rendered.lineAt(offset);
  // The advice shows the tags, and not their placeholders.
  const written = valueIn(source.lineText(line));

  const inDoubleQuotes = IN_QUOTES.exec(value)?.[1];
  if (inDoubleQuotes !== undefined && !WELL_ESCAPED.test(inDoubleQuotes)) {
    const reason = "in double quotes, a backslash starts an escape such as \\n, and this one is none";
    const meant = written && IN_QUOTES.exec(written)?.[1]?.replace(/\\\\(?!\{\{)/g, "\\");
    return { offset, reason, hint: advice("Put it in single quotes", meant ?? null, rendered, line) };
  }
  const reason = needOfQuotes(value);
  if (reason === null) return null;
  const meant = written && withoutComment(written).replace(/^(["'])(.*)\1$/, "$2");
  return { offset, reason, hint: advice("Put it in quotes", meant, rendered, line) };
}

/** Prettier takes a tag without quotes for a map within a map, and spaces its braces out. */
export function spacedTagAt(rendered: RenderedText, offset: number): Slip | null {
  const inner = /^\{\s+\{\s*(?:\{\s*)?([^{}]*?),?\s*\}/.exec(rendered.text.slice(offset, offset + MAX_LINE))?.[1];
  if (inner === undefined) return null;
  const what = "Close them up, and put the tag in quotes, which a formatter leaves alone";
  const tag = inner.includes("\n") || /secret|pass|token|key/i.test(inner) ? null : `{{${inner}}}`;
  const reason = 'the braces of this tag are spaced out as "{ {", which Prettier does to a tag without quotes';
  return { offset, reason, hint: advice(what, tag, rendered, rendered.lineAt(offset)) };
}
