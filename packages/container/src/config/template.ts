import type { AST } from "@handlebars/parser";
import { ConfigParams } from "@mortise/commons";
import { problem } from "../problems/problem";
import { RenderedText } from "./rendered-text";
import { lineOf, type SourceFile } from "./source-file";
import { parseTemplate } from "./template-parser";

type Call = Pick<AST.MustacheStatement, "path" | "params" | "hash" | "loc">;

const OFF = /^\s*(false|no|off|0)?\s*$/i;
const SUPPORTED = "A template has variables, sections, #if, #unless, else, default and required.";
const MISSING = Symbol("a required parameter that is not set");

const isPrint = (node?: AST.Node): node is AST.MustacheStatement => node?.type === "MustacheStatement";
const isSection = (node?: AST.Node): node is AST.BlockStatement => node?.type === "BlockStatement";
const isContent = (node?: AST.Node): node is AST.ContentStatement => node?.type === "ContentStatement";
const nameOf = (node?: AST.Node) => (node?.type === "PathExpression" ? (node as AST.PathExpression).original : null);

/** The variable that a tag is about, in lower case: X in `{{X}}`, `{{#if X}}` and `{{default X 1}}`. */
const variableOf = (tag: Call) => nameOf(tag.params[0] ?? tag.path)?.toLowerCase();

function prints(node: AST.Node | undefined, variable: string): boolean {
  if (isPrint(node)) return variableOf(node) === variable;
  if (!isSection(node)) return false;
  // One of the two branches may be absent, whatever the parser's types say.
  const branches: (AST.Program | undefined)[] = [node.program, node.inverse];
  return branches.some((branch) => branch?.body.some((child) => prints(child, variable)));
}

/** In `{{N}}{{^N}}5{{/N}}` the section supplies a default, so 0 and false must count as set. */
function asksOnlyIfSet(section: AST.BlockStatement, neighbours: (AST.Node | undefined)[]): boolean {
  const variable = variableOf(section);
  if (variable === undefined) return false;
  const isAboutIt = (node?: AST.Node) => isPrint(node) || (isSection(node) && variableOf(node) === variable);
  return [section, ...neighbours].some((node) => isAboutIt(node) && prints(node, variable));
}

class Renderer {
  readonly output: RenderedText;
  readonly #source: SourceFile;
  readonly #exact: Map<string, string | null>;
  readonly #anyCase: Map<string, string | null>;
  readonly #reported = new Set<string>();

  constructor(source: SourceFile, parameters: ConfigParams) {
    this.output = new RenderedText(source);
    this.#source = source;
    const entries = parameters.getKeys().map((key) => [key, parameters.get(key)] as const);
    this.#exact = new Map(entries);
    this.#anyCase = new Map(entries.map(([key, value]) => [key.toLowerCase(), value]));
  }

  render(program: AST.Program | undefined): void {
    const nodes = program?.body.filter((node) => !isContent(node) || node.value !== "") ?? [];
    nodes.forEach((node, index) => {
      if (isContent(node)) this.#content(node);
      else if (isPrint(node)) this.#print(node);
      else if (isSection(node)) this.#section(node, [nodes[index - 1], nodes[index + 1]]);
      else if (node.type !== "CommentStatement")
        throw this.#unsupported(node, "partials and decorators are not supported");
    });
  }

  #content({ value, original, loc }: AST.ContentStatement): void {
    // The parser has taken white space, perhaps whole lines, off the front.
    const written = original as unknown as string;
    this.output.write(value, loc.start.line + lineOf(written, written.indexOf(value)) - 1);
  }

  #print(tag: AST.MustacheStatement): void {
    const value = this.#call(tag);
    if (value === MISSING) this.output.writeMissing(tag.loc.start.line);
    else this.output.writeValue(value, tag.loc.start.line);
  }

  #section(section: AST.BlockStatement, neighbours: (AST.Node | undefined)[]): void {
    const helper = nameOf(section.path);
    const isConditional = helper === "if" || helper === "unless";
    if (section.params.length !== (isConditional ? 1 : 0) || section.hash) {
      throw isConditional ? this.#unsupported(section, `#${helper} takes one variable`) : this.#unknownHelper(section);
    }
    const value = this.#value(section.params[0] ?? section.path);
    const isOn = typeof value === "string" && (!OFF.test(value) || asksOnlyIfSet(section, neighbours));
    const branch = (isOn !== (helper === "unless") ? section.program : section.inverse) as AST.Program | undefined;
    this.render(branch);
  }

  #call(tag: Call): string | null | typeof MISSING {
    const helper = nameOf(tag.path);
    if (tag.params.length === 0 && !tag.hash) return this.#value(tag.path);
    if (helper === "default") {
      if (tag.params.length < 2 || tag.hash) throw this.#unsupported(tag, "default takes a variable and a fallback");
      return tag.params.reduce<string | null | typeof MISSING>((value, next) => value ?? this.#value(next), null);
    }
    if (helper !== "required") throw this.#unknownHelper(tag);
    const name = nameOf(tag.params[0]);
    if (name === null || tag.params.length > 1 || tag.hash) throw this.#unsupported(tag, "required takes one variable");
    return this.#variable(name) ?? this.#missing(name, tag.loc.start.line);
  }

  #value(node: AST.Node): string | null | typeof MISSING {
    switch (node.type) {
      case "PathExpression":
        return this.#variable(nameOf(node) ?? "");
      case "SubExpression":
        return this.#call(node as AST.SubExpression);
      case "StringLiteral":
        return (node as AST.StringLiteral).value || null;
      case "BooleanLiteral":
        return String((node as AST.BooleanLiteral).value);
      case "NumberLiteral":
        return this.#spelling(node as AST.NumberLiteral);
      default:
        return null;
    }
  }

  /** The parser has read 007 as 7. Its column is too small after an escaped tag, so the search starts there. */
  #spelling({ value, loc }: AST.NumberLiteral): string {
    const number = /(?<=\s)-?\d+(\.\d+)?/g;
    number.lastIndex = loc.start.column;
    for (const [text] of this.#source.lineText(loc.start.line).matchAll(number))
      if (Number(text) === value) return text;
    return String(value);
  }

  #variable(name: string): string | null {
    return (this.#exact.has(name) ? this.#exact.get(name) : this.#anyCase.get(name.toLowerCase())) ?? null;
  }

  #missing(name: string, line: number): typeof MISSING {
    if (this.#reported.has(name)) return MISSING;
    this.#reported.add(name);
    const hint = `Set it in the environment, or pass --param ${name}=...`;
    const message = `the required parameter ${name} is not set`;
    this.output.problems.push(problem({ code: "MISSING_PARAMETER", message, hint, ...this.#source.place(line) }));
    return MISSING;
  }

  #unknownHelper(tag: Call): Error {
    const name = this.#source.mayHoldSecret(tag.loc.start.line) ? null : nameOf(tag.path);
    return this.#unsupported(tag, name === null ? "this tag calls an unknown helper" : `there is no helper "${name}"`);
  }

  #unsupported({ loc }: Pick<AST.Node, "loc">, message: string): Error {
    return this.#source.syntaxError(loc.start.line, { code: "BAD_TEMPLATE", message, hint: SUPPORTED });
  }
}

export function renderTemplate(source: SourceFile, parameters: unknown): RenderedText {
  if (!source.text.includes("{{")) {
    const plain = new RenderedText(source);
    plain.write(source.text, 1);
    return plain;
  }
  const renderer = new Renderer(source, ConfigParams.fromValue(parameters));
  renderer.render(parseTemplate(source));
  return renderer.output;
}
