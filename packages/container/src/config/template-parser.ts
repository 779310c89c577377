import { type AST, parse } from "@handlebars/parser";
import { habitInRefused, hintFor, tagAt } from "./foreign-tags";
import { DEPTH, TAGS, WORDS } from "./limits";
import { withoutQuoteEscapes } from "./quoted-tags";
import { SourceFile } from "./source-file";
import { quantityOf } from "./template-tags";
import { lineOf } from "./text-file";

export interface Template {
  program: AST.Program;
  /** The text that was parsed, which the program's columns are in. Its lines are those of the file. */
  parsed: SourceFile;
}

interface ParserError {
  hash?: { line?: number };
  lineNumber?: number;
}

// Comments come first, so that a tag inside one is skipped.
const COMMENT = String.raw`~?(?:!--[^]*?(?:--~?\}\}|$)|![^]*?(?:\}\}|$))`;
const SECTION = String.raw`(\{?)(~?)[ \t]*([#^/])\s*([^\s}~]+)([^{}]*)(\}\}\}?)?`;
const TAG = new RegExp(String.raw`(?<!\\)\{\{(?:${COMMENT}|~?\s*else\s+\w|${SECTION})`, "g");

/**
 * Pairs the tags of sections, since the parser reports an unclosed one at the end of the file, far from its cause.
 * It gives the text with the sections of Pip.Services 3 respelt: `{{ #X }}`, `{{{#X}}}`, and `{{#if X}}…{{/X}}`.
 */
function pairSections(source: SourceFile): string {
  const open: { sigil: string; name: string; variable: string; offset: number }[] = [];
  const lineAt = (offset: number) => lineOf(source.text, offset);
  const shownAt = (offset: number, tag: string) => (source.mayHoldSecret(lineAt(offset)) ? "a tag" : `{{${tag}}}`);
  const refusal = (offset: number, message: string, hint: string | null = null) =>
    source.syntaxError(lineAt(offset), { code: "BAD_TEMPLATE", message, hint });
  const unclosed = ({ sigil, name, offset }: (typeof open)[number], more = "") => {
    const message = `the section that ${shownAt(offset, sigil + name)} opens is not closed${more}`;
    return refusal(offset, message, `End it with ${shownAt(offset, `/${name}`)}.`);
  };
  function nameToClose(name: string, offset: number): string {
    const innermost = open.pop();
    if (!innermost) throw refusal(offset, `${shownAt(offset, `/${name}`)} closes a section, but none is open`);
    if ([innermost.name, innermost.variable, "if", "unless"].includes(name)) return innermost.name;
    throw unclosed(innermost, ` before ${shownAt(offset, `/${name}`)} on line ${lineAt(offset)}`);
  }

  let [text, done] = ["", 0];
  for (const match of source.text.matchAll(TAG)) {
    const { 0: tag, 1: brace, 2: tilde, 3: sigil, 4: name = "", 5: rest = "", 6: end = "", index: offset } = match;
    if (sigil === undefined) continue;
    if (sigil !== "/") open.push({ sigil, name, variable: rest.replace("~", "").trim(), offset });
    const respelt = `{{${tilde}${sigil}${sigil === "/" ? nameToClose(name, offset) : name}${rest}`;
    text += source.text.slice(done, offset) + respelt + (brace ? end.slice(0, 2) : end);
    done = offset + tag.length;
  }
  const innermost = open.at(-1);
  if (innermost) throw unclosed(innermost);
  return text + source.text.slice(done);
}

/** The line of the tag that the parser was in. An unclosed one swallows lines before it fails. */
function failingLine(text: string, { hash, lineNumber }: ParserError): number {
  const reported = lineNumber ?? (hash?.line ?? 0) + 1;
  const unclosed = /(?<!\\)\{\{(?![{~]?!)(?:(?!\}\})[^])*?(?:[^{]\{\{|$)/.exec(text);
  return unclosed ? Math.min(reported, lineOf(text, unclosed.index)) : reported;
}

/** Checked before parsing, since the parser's memory grows with the tags and their words. */
function refuseManyTags(source: SourceFile): void {
  const { text } = source;
  // A shorter text has no room for too many, and is spared the counting.
  if (text.length <= WORDS.max) return;
  const word = /\}\}|"[^"]*"|'[^']*'|[^\s./(){}"']+/g;
  let [tags, words] = [0, 0];
  for (let start = text.indexOf("{{"); start >= 0; start = text.indexOf("{{", word.lastIndex)) {
    word.lastIndex = start + 2;
    const hasWords = text[start - 1] !== "\\" && !/^~?!/.test(text.slice(start + 2, start + 4));
    for (let found; hasWords && words <= WORDS.max && found !== "}}"; words += Number(found !== "}}")) {
      found = word.exec(text)?.[0];
      if (found === undefined) return;
    }
    if (++tags <= TAGS.max && words <= WORDS.max) continue;
    throw source.syntaxError(lineOf(text, start), (tags > TAGS.max ? TAGS : WORDS).exceeded);
  }
}

/** Checked before parsing, since the parser's time grows with the square of the depth. */
function refuseDeepNesting(source: SourceFile): void {
  const { text } = source;
  const refuse = (offset: number) => {
    throw source.syntaxError(lineOf(text, offset), DEPTH.exceeded);
  };
  const outerDepths: number[] = [];
  let depth = 0;
  for (const { 0: tag, 3: sigil, index } of text.matchAll(TAG)) {
    if (sigil === "/") depth = outerDepths.pop() ?? 0;
    else if (sigil !== undefined) outerDepths.push(depth++);
    // Each `else if` is a level too.
    else if (/^\{\{~?\s*else/.test(tag)) depth++;
    if (depth > DEPTH.max) refuse(index);
  }
  for (const { 0: tag, index } of text.matchAll(/\{\{(?!~?!)[^}]*/g)) {
    if (tag.length > DEPTH.max && tag.split("(").length > DEPTH.max + 1) refuse(index);
  }
}

function canParse(text: string): boolean {
  try {
    parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The parser's own message quotes the source, secrets and all. */
function malformedTag(source: SourceFile, line: number): Error {
  const tags = Array.from(
    source
      .lineText(line)
      .slice(0, 400)
      .matchAll(/(?<!\\)\{\{/g),
    ({ index }) => tagAt(source, line, index),
  );
  const broken = tags.filter((inner) => !canParse(`{{${inner}}}`));
  const [habit] = broken.flatMap((inner) => habitInRefused(inner, source, line) ?? []);
  const message = habit?.cause ?? "this {{...}} tag is malformed or not closed";
  const hint = habit ? hintFor(habit) : "For the braces themselves, write \\{{.";
  return source.syntaxError(line, { code: "BAD_TEMPLATE", message, hint });
}

export function parseTemplate(file: SourceFile): Template {
  refuseManyTags(file);
  refuseDeepNesting(file);
  const source = withoutQuoteEscapes(file);
  for (let parsed = source; ;) {
    try {
      return { program: parse(parsed.text), parsed };
    } catch (error) {
      const respelt = parsed === source ? pairSections(source) : parsed.text;
      if (respelt === parsed.text) throw malformedTag(source, failingLine(respelt, error as ParserError));
      parsed = new SourceFile(source.path, respelt);
    }
  }
}

/** The text of a literal in a tag, as it is spelt there. */
export function literalOf(node: AST.Node, { parsed }: Template): string | null {
  const { value, loc } = node as AST.StringLiteral | AST.BooleanLiteral | AST.NumberLiteral;
  if (node.type === "StringLiteral" || node.type === "BooleanLiteral") return String(value) || null;
  if (node.type !== "NumberLiteral") return quantityOf(node);
  // The parser has read 007 as 7. Its column is too small after an escaped tag, so the search starts there.
  const number = /(?<=\s)-?\d+(\.\d+)?/g;
  number.lastIndex = loc.start.column;
  for (const [text] of parsed.lineText(loc.start.line).matchAll(number)) if (Number(text) === value) return text;
  return String(value);
}
