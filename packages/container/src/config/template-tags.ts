import type { AST } from "@handlebars/parser";
import { SettingRules } from "@mortise/commons";

/** A tag, or a call in brackets within one. */
export type Call = Pick<AST.MustacheStatement, "path" | "params" | "hash" | "loc">;

export const isPrint = (node?: AST.Node): node is AST.MustacheStatement => node?.type === "MustacheStatement";
export const isSection = (node?: AST.Node): node is AST.BlockStatement => node?.type === "BlockStatement";
export const isContent = (node?: AST.Node): node is AST.ContentStatement => node?.type === "ContentStatement";
export const isCall = (node?: AST.Node): node is AST.SubExpression => node?.type === "SubExpression";

const SIZE = /^\d+(\.\d+)?(b|[kmgt](i?b|i)?)$/i;

/** Handlebars takes the `30s` of `{{default X 30s}}` for a name, and `10mb` too. */
export function quantityOf(node: AST.Node): string | null {
  const { original } = node as AST.PathExpression;
  if (node.type !== "PathExpression" || !/^\d/.test(original)) return null;
  return SIZE.test(original) || SettingRules.milliseconds.parse(original) !== null ? original : null;
}

/** There is one scope, so `this.X`, `./X`, `../X` and `@root.X` are all X. `this` and `.` alone have an empty name. */
export function nameOf(node?: AST.Node): string | null {
  if (node?.type !== "PathExpression" || quantityOf(node) !== null) return null;
  return (node as AST.PathExpression).original.replace(/^(?:(?:this|@root|\.\.?)(?:[./]|$))+/, "");
}

/** Without the empty texts that the parser leaves. A branch may be absent, whatever the parser's types say. */
export const nodesOf = (program: AST.Program | undefined) =>
  program?.body.filter((node) => !isContent(node) || node.value !== "") ?? [];

/** The variable that a tag is about, in lower case: X in `{{X}}`, `{{#if X}}` and `{{default X 1}}`. */
const variableOf = (tag: Call) => nameOf(tag.params[0] ?? tag.path)?.toLowerCase();

function prints(node: AST.Node | undefined, variable: string): boolean {
  if (isPrint(node)) return variableOf(node) === variable;
  if (!isSection(node)) return false;
  return [node.program, node.inverse].some((branch) => nodesOf(branch).some((child) => prints(child, variable)));
}

/** In `{{N}}{{^N}}5{{/N}}` the section supplies a default, so 0 and false must count as set. */
export function asksOnlyIfSet(section: AST.BlockStatement, neighbours: (AST.Node | undefined)[]): boolean {
  const variable = variableOf(section);
  if (variable === undefined) return false;
  const isAboutIt = (node?: AST.Node) => isPrint(node) || (isSection(node) && variableOf(node) === variable);
  return [section, ...neighbours].some((node) => isAboutIt(node) && prints(node, variable));
}

/** Visits each parameter that a template names, also in a section that is off. */
export function eachName(program: AST.Program, take: (name: string, isSecret: boolean) => void): void {
  const visit = (node: AST.Node): void => {
    if (!isPrint(node) && !isSection(node) && !isCall(node)) return;
    for (const argument of node.params.length > 0 ? node.params : [node.path]) {
      const name = nameOf(argument);
      if (name) take(name, argument === node.params[0] && nameOf(node.path) === "secret");
      else visit(argument);
    }
    if (isSection(node)) [...nodesOf(node.program), ...nodesOf(node.inverse)].forEach(visit);
  };
  program.body.forEach(visit);
}
