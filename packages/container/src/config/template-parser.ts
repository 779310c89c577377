import type { AST } from "@handlebars/parser";
import { handlebars } from "./libraries";
import { lineOf, type SourceFile } from "./source-file";
import { MAX_DEPTH, TOO_DEEP } from "./tree";

interface ParserError {
  hash?: { line?: number };
  lineNumber?: number;
}

// Comments come first, so that a tag inside one is skipped.
const TAG = /(?<!\\)\{\{~?(?:!--[^]*?(?:--~?\}\}|$)|![^]*?(?:\}\}|$)|\s*else\s+\w|([#^/])\s*([^\s}~]+))/g;

/** The parser reports an unclosed section at the end of the file, far from its cause, so the tags are paired here. */
function sectionError(source: SourceFile): Error | null {
  const open: { sigil: string; name: string; offset: number }[] = [];
  const lineAt = (offset: number) => lineOf(source.text, offset);
  const tagAt = (offset: number, tag: string) => (source.mayHoldSecret(lineAt(offset)) ? "a tag" : `{{${tag}}}`);
  const unclosed = ({ sigil, name, offset }: (typeof open)[number], more = "") => {
    const message = `the section that ${tagAt(offset, sigil + name)} opens is not closed${more}`;
    return source.syntaxError(lineAt(offset), {
      code: "BAD_TEMPLATE",
      message,
      hint: `End it with ${tagAt(offset, `/${name}`)}.`,
    });
  };

  for (const { 1: sigil, 2: name = "", index: offset } of source.text.matchAll(TAG)) {
    if (sigil === undefined) continue;
    if (sigil !== "/") {
      open.push({ sigil, name, offset });
      continue;
    }
    const innermost = open.pop();
    if (innermost === undefined) {
      const message = `${tagAt(offset, `/${name}`)} closes a section, but none is open`;
      return source.syntaxError(lineAt(offset), { code: "BAD_TEMPLATE", message });
    }
    if (innermost.name !== name)
      return unclosed(innermost, ` before ${tagAt(offset, `/${name}`)} on line ${lineAt(offset)}`);
  }
  const innermost = open.at(-1);
  return innermost ? unclosed(innermost) : null;
}

/** The line of the tag that the parser was in. An unclosed one swallows lines before it fails. */
function failingLine(source: SourceFile, { hash, lineNumber }: ParserError): number {
  const reported = lineNumber ?? (hash?.line ?? 0) + 1;
  const unclosed = /(?<!\\)\{\{(?![{~]?!)(?:(?!\}\})[^])*?(?:[^{]\{\{|$)/.exec(source.text);
  return unclosed ? Math.min(reported, lineOf(source.text, unclosed.index)) : reported;
}

/** Checked first, since the parser's time grows with the square of the depth. Each `else if` is a level too. */
function refuseDeepNesting(source: SourceFile): void {
  const refuse = (offset: number) => {
    throw source.syntaxError(lineOf(source.text, offset), TOO_DEEP);
  };
  const outerDepths: number[] = [];
  let depth = 0;
  for (const { 0: tag, 1: sigil, index } of source.text.matchAll(TAG)) {
    if (sigil === "/") depth = outerDepths.pop() ?? 0;
    else if (sigil !== undefined) outerDepths.push(depth++);
    else if (/^\{\{~?\s*else/.test(tag)) depth++;
    if (depth > MAX_DEPTH) refuse(index);
  }
  for (const { 0: tag, index } of source.text.matchAll(/\{\{(?!~?!)[^}]*/g)) {
    if (tag.length > MAX_DEPTH && tag.split("(").length > MAX_DEPTH + 1) refuse(index);
  }
}

export function parseTemplate(source: SourceFile): AST.Program {
  refuseDeepNesting(source);
  try {
    return handlebars().parse(source.text);
  } catch (error) {
    // The parser's own message quotes the source, secrets and all.
    const message = "this {{...}} tag is malformed or not closed";
    const hint = "For the braces themselves, write \\{{.";
    throw (
      sectionError(source) ??
      source.syntaxError(failingLine(source, error as ParserError), { code: "BAD_TEMPLATE", message, hint })
    );
  }
}
