import type { ProblemFields } from "../problems/problem";
import type { RenderedText } from "./rendered-text";

export const MAX_DEPTH = 100;
const MAX_VALUES = 1_000_000;

export const TOO_DEEP: ProblemFields = {
  code: "LIMIT_EXCEEDED",
  message: `the nesting is over the limit of ${MAX_DEPTH} levels`,
};
const TOO_MANY: ProblemFields = {
  code: "LIMIT_EXCEEDED",
  message: "the file is over the limit of 1,000,000 values, counted after aliases expand",
};

/** Offsets are in the rendered text. */
export interface Scalar {
  offset: number;
  text: string | null;
  /** As it stands in the rendered text, with a placeholder for each parameter. It is empty if nothing stands there. */
  written: string;
  /** A bare one could be meant as a number or a boolean. A literal one is marked as meant just as it is. */
  style: "bare" | "quoted" | "literal";
}

export interface Child {
  key: string;
  /** Of the key, or in a list of the item. */
  offset: number;
  node: TreeNode;
}

/** A map, or a list keyed by index. An alias shares its node, so nothing is expanded before the limits are checked. */
export class Branch {
  readonly children: Child[] = [];
  /** The values and levels beneath it, as they would be with every alias expanded. */
  size = 0;
  depth = 1;

  constructor(
    readonly offset: number,
    readonly isList: boolean,
  ) {}

  add(child: Child, rendered: RenderedText): void {
    const { node, offset } = child;
    this.children.push(child);
    this.size += node instanceof Branch ? node.size || 1 : 1;
    if (node instanceof Branch) this.depth = Math.max(this.depth, node.depth + 1);
    if (this.size > MAX_VALUES) throw rendered.syntaxError(offset, TOO_MANY);
    if (this.depth > MAX_DEPTH) throw rendered.syntaxError(offset, TOO_DEEP);
  }

  refuseRepeatedKeys(rendered: RenderedText): void {
    if (this.isList || this.children.length < 2) return;
    const seen = new Map<string, number>();
    for (const { key, offset } of this.children) {
      const first = seen.get(key);
      if (first !== undefined) {
        const message = `this key is given twice; the first is on line ${rendered.lineAt(first)}`;
        throw rendered.syntaxError(offset, { code: "DUPLICATE_KEY", message });
      }
      seen.set(key, offset);
    }
  }
}

export type TreeNode = Scalar | Branch;

const NULL = /^(|~|null|Null|NULL)$/;

export function scalarOf(rendered: RenderedText, offset: number, written: string, style: Scalar["style"]): Scalar {
  return { offset, text: style === "bare" && NULL.test(written) ? null : rendered.fill(written), written, style };
}

/** `a`, `a.b` and `a.b.c`, for `a.b.c`. */
export const pathsTo = (key: string) => key.split(".").map((_, index, names) => names.slice(0, index + 1).join("."));

/** Visits every child at every depth, with its dotted key. */
export function walkTree(branch: Branch, visit: (key: string, child: Child) => void, prefix = ""): void {
  for (const child of branch.children) {
    visit(prefix + child.key, child);
    if (child.node instanceof Branch) walkTree(child.node, visit, `${prefix}${child.key}.`);
  }
}

/** A bare scalar becomes a number or a boolean only if that keeps its spelling. */
export function toPlainValue(node: TreeNode): unknown {
  if (node instanceof Branch) {
    const entries = node.children.map((child) => [child.key, toPlainValue(child.node)] as const);
    return node.isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }
  const { text, style } = node;
  if (style !== "bare" || text === null) return text;
  if (text === "true" || text === "false") return text === "true";
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}
