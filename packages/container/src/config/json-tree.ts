import { DEPTH } from "./limits";
import type { RenderedText } from "./rendered-text";
import { jsonSlipAt } from "./slips";
import { Branch, scalarOf, type TreeNode } from "./tree";

const SPACE = /[ \t\n]*/y;
const BARE = /[^\s,:{}[\]"]*/y;
const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

/** JSON.parse gives no positions, respells numbers and drops a repeated key in silence. */
class JsonParser {
  readonly #rendered: RenderedText;
  readonly #text: string;
  #offset = 0;

  constructor(rendered: RenderedText) {
    this.#rendered = rendered;
    this.#text = rendered.text;
  }

  document(): TreeNode | null {
    if (this.#peek() === "") return null;
    const root = this.#value(1);
    if (this.#peek() !== "") throw this.#expected("the end of the file");
    return root;
  }

  #value(depth: number): TreeNode {
    const before = this.#offset;
    const next = this.#peek();
    const start = this.#offset;
    if (next === "{" || next === "[") return this.#branch(next === "[", depth);
    if (next === '"') {
      const text = this.#string();
      const isMarked = text.includes("$") && this.#text.slice(start, this.#offset).includes("\\u0024");
      // Within the quotes, as in YAML, since that is where an unset parameter leaves its blank.
      return scalarOf(this.#rendered, start + 1, text, isMarked ? "literal" : "quoted");
    }

    const token = this.#match(BARE);
    const isUnset = token === "" && this.#rendered.hasBlank(before, start);
    if (isUnset || LITERAL.test(token) || this.#rendered.hasPlaceholder(token))
      return scalarOf(this.#rendered, start, token, "bare");
    this.#offset = start;
    throw this.#expected("a value");
  }

  #branch(isList: boolean, depth: number): Branch {
    if (depth > DEPTH.max) throw this.#rendered.syntaxError(this.#offset, DEPTH.exceeded);
    const branch = new Branch(this.#offset++, isList);
    const end = isList ? "]" : "}";
    if (this.#take(end)) return branch;
    do {
      const member = isList ? null : this.#key();
      const node = this.#value(depth + 1);
      branch.add({ key: String(branch.children.length), offset: node.offset, ...member, node }, this.#rendered);
    } while (this.#take(","));
    if (!this.#take(end)) throw this.#expected(`"," or "${end}"`);
    branch.refuseRepeatedKeys(this.#rendered);
    return branch;
  }

  #key(): { key: string; offset: number } {
    if (this.#peek() !== '"') throw this.#expected("a key in double quotes");
    const offset = this.#offset;
    const key = this.#rendered.fill(this.#string());
    if (!this.#take(":")) throw this.#expected('":"');
    return { key, offset };
  }

  #string(): string {
    const start = this.#offset;
    let end = start + 1;
    while (end < this.#text.length && this.#text[end] !== '"') end += this.#text[end] === "\\" ? 2 : 1;
    try {
      const value = JSON.parse(this.#text.slice(start, end + 1)) as string;
      this.#offset = end + 1;
      return value;
    } catch {
      throw this.#expected("a string that closes on its line and has only valid escapes");
    }
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#offset;
    const found = pattern.exec(this.#text)?.[0] ?? "";
    this.#offset += found.length;
    return found;
  }

  #peek(): string {
    this.#match(SPACE);
    return this.#text.charAt(this.#offset);
  }

  #take(character: string): boolean {
    const found = this.#peek() === character;
    if (found) this.#offset++;
    return found;
  }

  #expected(what: string): Error {
    const slip = jsonSlipAt(this.#rendered.text, this.#offset);
    const { offset, reason, hint } = slip ?? { offset: this.#offset, reason: `expected ${what}`, hint: null };
    return this.#rendered.syntaxError(offset, { code: "BAD_JSON", message: `bad JSON: ${reason}`, hint });
  }
}

export function parseJson(rendered: RenderedText): TreeNode | null {
  return new JsonParser(rendered).document();
}
