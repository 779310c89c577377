import type { AST } from "@handlebars/parser";
import { Secrets } from "@mortise/commons";
import { SourceFile } from "../config/source-file";
import { TemplateParameters } from "../config/template-parameters";
import { literalOf, parseTemplate, type Template } from "../config/template-parser";
import {
  asksOnlyIfSet,
  type Call,
  isCall,
  isContent,
  isPrint,
  isSection,
  nameOf,
  nodesOf,
} from "../config/template-tags";
import { readText } from "../config/text-file";
import type { NamedWay } from "./inspector";
import type { Use } from "./parameter-ways";
import { formatTable } from "./table";

/** A name that a template uses. Its value is never a part of this. */
export interface Parameter {
  name: string;
  /** What stands in for it: a text, or other parameters as `{{OTHER}}`. It is masked where it may be a secret. */
  default: string | null;
  required: boolean;
  /** The sections around the tag that requires it, such as "if A, unless B". Null if it is required outright. */
  condition: string | null;
  secret: boolean;
  /** For a secret, NAME_FILE counts too. */
  set: boolean;
  /** Where it first occurs. */
  file: string;
  line: number;
  /** The roles and the commands that need it. Only a service that has any has these. */
  roles?: string[];
  commands?: string[];
}

type Surveyed = Parameter & { uses: Use[] };

/** Walks every branch of a template, also those that are off. */
class Survey {
  readonly #conditions: string[] = [];
  readonly #template: Template;
  readonly #found: Map<string, Surveyed>;

  constructor(template: Template, found: Map<string, Surveyed>) {
    this.#template = template;
    this.#found = found;
  }

  walk(program: AST.Program | undefined): void {
    const nodes = nodesOf(program);
    nodes.forEach((node, index) => {
      if (isPrint(node)) this.#call(node, false);
      else if (isSection(node)) this.#section(node, [nodes[index - 1], nodes[index + 1]]);
    });
  }

  #section(section: AST.BlockStatement, neighbours: (AST.Node | undefined)[]): void {
    const parameter = this.#argument(section.params[0] ?? section.path, true);
    const isUnless = nameOf(section.path) === "unless";
    const [on, off] = isUnless ? [section.inverse, section.program] : [section.program, section.inverse];
    if (parameter && asksOnlyIfSet(section, neighbours)) this.#noteDefault(parameter, nodesOf(off), "");
    for (const [word, branch] of [
      ["if", on],
      ["unless", off],
    ] as const) {
      this.#conditions.push(`${word} ${parameter?.name ?? "..."}`);
      this.walk(branch);
      this.#conditions.pop();
    }
  }

  /** Gives the parameter that the call is about. */
  #call({ path, params }: Call, hasFallback: boolean): Parameter | null {
    if (params.length === 0) return this.#argument(path, hasFallback);
    const helper = nameOf(path);
    const parameters = params.map((node, index) => {
      const rest = helper === "default" ? params.slice(index + 1) : [];
      const parameter = this.#argument(node, hasFallback || rest.length > 0);
      if (parameter) this.#noteDefault(parameter, rest, " or ");
      return parameter;
    });
    const [first = null] = parameters;
    // What stands in for a secret is one too, whichever parameter it is the default of.
    if (parameters.some((one) => one && (one.secret || Secrets.isSecretKey(one.name))))
      for (const one of parameters) if (one?.default) one.default = Secrets.MASK;
    if (first && helper === "secret") first.secret = true;
    if (first && (helper === "required" || (helper === "secret" && !hasFallback))) this.#require(first);
    return first;
  }

  #argument(node: AST.Node, hasFallback: boolean): Parameter | null {
    if (isCall(node)) return this.#call(node, hasFallback);
    const name = nameOf(node);
    if (!name) return null;
    const blank = { default: null, required: false, condition: null, secret: false, set: false };
    const place = { file: this.#template.parsed.path, line: node.loc.start.line };
    const parameter = this.#found.get(name.toLowerCase()) ?? { name, ...blank, ...place, uses: [] };
    parameter.uses.push(place);
    this.#found.set(name.toLowerCase(), parameter);
    return parameter;
  }

  #require(parameter: Parameter): void {
    const condition = this.#conditions.join(", ") || null;
    if (!parameter.required || condition === null) Object.assign(parameter, { required: true, condition });
  }

  #noteDefault(parameter: Parameter, nodes: readonly AST.Node[], joint: string): void {
    const shown = (node: AST.Node): string => {
      if (isContent(node)) return node.value;
      const name = nameOf(isPrint(node) || isCall(node) || isSection(node) ? (node.params[0] ?? node.path) : node);
      return name === null ? (literalOf(node, this.#template) ?? "") : `{{${name}}}`;
    };
    const text = nodes.map(shown).join(joint).trim();
    const line = nodes[0]?.loc.start.line ?? 0;
    // A branch of several lines is a part of the config, and no value.
    if (text === "" || text.includes("\n")) return;
    parameter.default ??= this.#template.parsed.hidesValuesOn(line) ? Secrets.MASK : Secrets.maskText(text);
  }
}

/** The parameters of these files, in the order of their first use. Nothing is rendered, and no secret's file is read. */
export function parametersOf(
  paths: readonly string[],
  given: unknown,
  waysFor: ((uses: readonly Use[]) => NamedWay[]) | null = null,
): Parameter[] {
  const [found, values] = [new Map<string, Surveyed>(), new TemplateParameters(given)];
  for (const path of paths) {
    const template = parseTemplate(new SourceFile(path, readText(path, "config")));
    new Survey(template, found).walk(template.program);
  }
  return [...found.values()].map(({ uses, ...parameter }) => {
    const { name, secret } = parameter;
    const set = values.get(name) !== null || (secret && values.get(`${name}_FILE`) !== null);
    const isHidden = parameter.default !== null && (secret || Secrets.isSecretKey(name));
    const ways = waysFor?.(uses);
    const namesOf = (kind: NamedWay["kind"]) => ways?.flatMap((way) => (way.kind === kind ? way.name : [])) ?? [];
    const neededBy = ways && { roles: namesOf("role"), commands: namesOf("command") };
    return { ...parameter, set, default: isHidden ? Secrets.MASK : parameter.default, ...neededBy };
  });
}

export function formatParameters(parameters: readonly Parameter[]): string {
  if (parameters.length === 0) return "The config has no parameters.";
  const rows = parameters.map(
    ({ name, secret, required, condition, set, default: fallback, file, line, roles, commands }) => [
      secret ? `${name}[_FILE]` : name,
      required ? (condition ?? "yes") : "no",
      set ? "yes" : "no",
      fallback ?? "",
      `${file}:${line}`,
      ...(roles && commands ? [roles.join(", ") || "-", commands.join(", ") || "-"] : []),
    ],
  );
  const ofWays = parameters[0]?.roles ? ["ROLES", "COMMANDS"] : [];
  return formatTable([["NAME", "REQUIRED", "SET", "DEFAULT", "FIRST USED", ...ofWays], ...rows]);
}
