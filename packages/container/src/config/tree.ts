import { CHARACTERS, DEPTH, isPast, KEY_LENGTH, type Size, VALUES } from "./limits";
import type { RenderedText } from "./rendered-text";
import { lineOf } from "./text-file";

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

/** In characters: what a line of a text costs when it is printed, and what each level of its indentation adds. */
const LINE_WEIGHT = 32;
const INDENT_WEIGHT = 2;

/** A map, or a list keyed by index. An alias shares its node, so nothing is expanded before the limits are checked. */
export class Branch {
  readonly children: Child[] = [];
  // What is beneath it, as it would be with every alias expanded and every dotted key nested.
  #values = 0;
  #depth = 1;
  #characters = 0;
  #longestKey = 0;
  #lineBreaks = 0;

  constructor(
    readonly offset: number,
    readonly isList: boolean,
  ) {}

  get size(): Size {
    return { values: this.#values, characters: this.#characters };
  }

  add(child: Child, rendered: RenderedText): void {
    const { key, node, offset } = child;
    this.children.push(child);
    const names = key.includes(".") ? key.split(".", DEPTH.max + 1).length : 1;
    const lineBreaks = node instanceof Branch ? node.#lineBreaks : lineOf(node.text ?? "", Infinity) - 1;
    this.#lineBreaks += lineBreaks;
    this.#characters += lineBreaks * names * INDENT_WEIGHT;
    if (node instanceof Branch) {
      // The key is a part of every dotted key beneath it.
      this.#characters += key.length + node.#values * (key.length + 1) + node.#characters;
      this.#values += names + node.#values;
      this.#depth = Math.max(this.#depth, names + node.#depth);
      this.#longestKey = Math.max(this.#longestKey, key.length + 1 + node.#longestKey);
    } else {
      this.#characters += key.length + (node.text?.length ?? 0) + lineBreaks * LINE_WEIGHT;
      this.#values += names;
      this.#depth = Math.max(this.#depth, names);
      this.#longestKey = Math.max(this.#longestKey, key.length);
    }
    const { values, characters } = rendered.size;
    if (isPast(VALUES, values + this.#values)) throw rendered.syntaxError(offset, VALUES.exceeded);
    if (this.#depth > DEPTH.max) throw rendered.syntaxError(offset, DEPTH.exceeded);
    if (this.#longestKey > KEY_LENGTH.max) throw rendered.syntaxError(offset, KEY_LENGTH.exceeded);
    if (isPast(CHARACTERS, characters + this.#characters)) throw rendered.syntaxError(offset, CHARACTERS.exceeded);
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
export function pathsTo(key: string): string[] {
  const paths: string[] = [];
  for (let dot = key.indexOf("."); dot >= 0; dot = key.indexOf(".", dot + 1)) paths.push(key.slice(0, dot));
  return [...paths, key];
}

/** The sections that these keys are in, at every level, each once. */
export function sectionsOf(keys: Iterable<string>): Set<string> {
  const sections = new Set<string>();
  for (const key of keys) {
    // A section that is known has brought those around it.
    let end = key.lastIndexOf(".");
    for (; end > 0 && !sections.has(key.slice(0, end)); end = key.lastIndexOf(".", end - 1))
      sections.add(key.slice(0, end));
  }
  return sections;
}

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
