import type { AST } from "@handlebars/parser";
import { type Problem, problem, type ProblemFields } from "../problems/problem";
import { habitInRefused, hintFor, tagAt } from "./foreign-tags";
import { type Insert, isSecret, RenderedText } from "./rendered-text";
import type { SourceFile } from "./source-file";
import { TagWarnings } from "./tag-warnings";
import { TemplateParameters } from "./template-parameters";
import { literalOf, parseTemplate, type Template } from "./template-parser";
import {
  asksOnlyIfSet,
  type Call,
  eachName,
  isCall,
  isContent,
  isPrint,
  isSection,
  nameOf,
  nodesOf,
} from "./template-tags";
import { lineOf } from "./text-file";

const OFF = /^\s*(false|no|off|0)?\s*$/i;
/** The name in "$REDIS" or "%APPDATA%". */
const FOREIGN_NAME = /(?<=[$%])[A-Z][A-Z\d_]+\b/g;
const SUPPORTED = "A template has variables, sections, #if, #unless, else, default, required and secret.";

class Renderer {
  readonly output: RenderedText;
  readonly #source: SourceFile;
  readonly #template: Template;
  readonly #parameters: TemplateParameters;
  readonly #warnings: TagWarnings;
  /** Those that have been read, by name in lower case. */
  readonly #secrets = new Map<string, Insert | null>();
  readonly #missing = new Map<string, Problem>();
  /** The value of the innermost `{{#X}}`, which `{{this}}` prints. */
  #current: Insert | null = null;

  constructor(
    source: SourceFile,
    template: Template,
    parameters: TemplateParameters,
    beneath: readonly RenderedText[],
  ) {
    this.output = new RenderedText(source);
    this.#source = source;
    this.#template = template;
    this.#parameters = parameters;
    this.#warnings = new TagWarnings(template.parsed, parameters, this.output.warnings);
    // Once a name is asked for as a secret, conditions and other tags see its file too.
    eachName(template.program, (name, isSecret) => {
      this.output.names.add(name);
      if (isSecret) this.output.secretNames.add(name.toLowerCase());
    });
    for (const { secretNames } of beneath) for (const name of secretNames) this.output.secretNames.add(name);
  }

  render(program: AST.Program | undefined): void {
    const nodes = nodesOf(program);
    nodes.forEach((node, index) => {
      if (isPrint(node) || isSection(node)) this.#warnings.ofHabit(node, nodes[index - 1]);
      if (isContent(node)) this.#content(node);
      else if (isPrint(node)) this.output.writeValue(this.#call(node, false), node.loc.start.line);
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

  #section(section: AST.BlockStatement, neighbours: (AST.Node | undefined)[]): void {
    const helper = nameOf(section.path);
    const isConditional = helper === "if" || helper === "unless";
    if (section.params.length !== (isConditional ? 1 : 0) || section.hash) {
      throw isConditional ? this.#unsupported(section, `#${helper} takes one variable`) : this.#unknownHelper(section);
    }
    const value = this.#value(section.params[0] ?? section.path, true);
    const isOn = typeof value === "string" ? !OFF.test(value) || asksOnlyIfSet(section, neighbours) : isSecret(value);
    const outer = this.#current;
    if (isOn && !isConditional) this.#current = value;
    const lengthBefore = this.output.text.length;
    this.render(isOn !== (helper === "unless") ? section.program : section.inverse);
    this.#current = outer;
    // Between quotes, a section that gives nothing is like an unset parameter, and unlike a written "".
    const [before] = neighbours;
    const followsQuote = isContent(before) && ['"', "'"].includes(before.value.slice(-1));
    if (followsQuote && this.output.text.length === lengthBefore) this.output.writeValue(null, section.loc.start.line);
  }

  /** A secret need not be set where it `hasFallback`: in a condition, and before the last argument of `default`. */
  #call(tag: Call, hasFallback: boolean): Insert | null {
    const { path, params, hash } = tag;
    if (params.length === 0 && !hash) return this.#value(path, hasFallback);
    const helper = nameOf(path);
    if (helper === "default") {
      if (params.length < 2 || hash) throw this.#unsupported(tag, "default takes a variable and a fallback");
      this.#warnings.ofBareWord(tag);
      const valueAt = (node: AST.Node, index: number) => this.#value(node, hasFallback || index < params.length - 1);
      return params.reduce<Insert | null>((value, node, index) => value ?? valueAt(node, index), null);
    }
    if (helper !== "required" && helper !== "secret") throw this.#unknownHelper(tag);
    const name = nameOf(params[0]);
    if (!name || params.length > 1 || hash) throw this.#unsupported(tag, `${helper} takes one variable`);
    const value = this.#variable(name, tag);
    if (value !== null || (helper === "secret" && hasFallback)) return value;
    const [message, hint] =
      helper === "secret"
        ? [`the secret ${name} is not set`, `Set ${name}, or set ${name}_FILE to the path of a file that holds it.`]
        : [`the required parameter ${name} is not set`, `Set it in the environment, or pass --param ${name}=...`];
    return this.#report(name, { code: "MISSING_PARAMETER", message, hint }, tag);
  }

  #value(node: AST.Node, hasFallback: boolean): Insert | null {
    if (isCall(node)) return this.#call(node, hasFallback);
    const name = nameOf(node);
    if (name === null) return literalOf(node, this.#template);
    return name === "" ? this.#current : this.#variable(name, node);
  }

  #variable(name: string, tag: Pick<AST.Node, "loc">): Insert | null {
    const key = name.toLowerCase();
    if (!this.output.secretNames.has(key)) return this.#parameters.get(name);
    let secret = this.#secrets.get(key);
    if (secret === undefined) {
      const found = this.#parameters.secret(name, this.output.secretFiles);
      secret = found && "code" in found ? this.#report(name, found, tag) : found;
      this.#secrets.set(key, secret);
    }
    return secret;
  }

  /** Once for each name, at the first tag that needs it. */
  #report(name: string, fields: ProblemFields, { loc }: Pick<AST.Node, "loc">): Problem {
    const known = this.#missing.get(name);
    if (known) return known;
    const made = problem({ ...fields, ...this.#source.place(loc.start.line) });
    this.#missing.set(name, made);
    this.output.problems.push(made);
    return made;
  }

  #unknownHelper(tag: Call): Error {
    const name = this.#source.mayHoldSecret(tag.loc.start.line) ? null : nameOf(tag.path);
    return this.#unsupported(tag, name === null ? "this tag calls an unknown helper" : `there is no helper "${name}"`);
  }

  #unsupported({ loc }: Pick<AST.Node, "loc">, message: string): Error {
    const { line, column } = loc.start;
    const { parsed } = this.#template;
    const habit = habitInRefused(tagAt(parsed, line, column), parsed, line);
    const advice = habit ? { message: habit.cause, hint: hintFor(habit) } : { message, hint: SUPPORTED };
    return this.#source.syntaxError(line, { code: "BAD_TEMPLATE", ...advice });
  }
}

function noteSetVariables({ source, setVariables }: RenderedText, parameters: TemplateParameters): void {
  for (const [name] of source.text.matchAll(FOREIGN_NAME)) if (parameters.get(name) !== null) setVariables.add(name);
}

/** For an overlay, `beneath` are the files that it is laid over. */
export function renderTemplate(
  source: SourceFile,
  parameters: unknown,
  beneath: readonly RenderedText[],
): RenderedText {
  if (!source.text.includes("{{")) {
    const plain = new RenderedText(source);
    plain.write(source.text, 1);
    if (/[$%]/.test(source.text)) noteSetVariables(plain, new TemplateParameters(parameters));
    return plain;
  }
  const template = parseTemplate(source);
  const given = new TemplateParameters(parameters);
  const renderer = new Renderer(source, template, given, beneath);
  noteSetVariables(renderer.output, given);
  renderer.render(template.program);
  return renderer.output;
}
