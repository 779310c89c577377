import { ConfigException } from "@mortise/commons";

/** One `[module#]Class[?key=value&…]`. */
export interface ObjectNode {
  module: string | null;
  className: string;
  args: Map<string, ArgumentNode>;
  /** Counted from 1. */
  column: number;
}

export type ArgumentNode = string | ObjectNode | ObjectNode[];

const MAX_DEPTH = 32;

/** The text itself is never quoted, since an argument may be a secret. */
export function objectStringError(code: string, column: number, reason: string): ConfigException {
  return new ConfigException(null, code, `column ${column}: ${reason}`).withDetails("column", column);
}

class Parser {
  readonly #text: string;
  #offset = 0;

  constructor(text: string) {
    this.#text = text;
  }

  objects(): ObjectNode[] {
    const nodes: ObjectNode[] = [];
    while (this.#peek() !== "") {
      if (this.#take(",")) continue;
      nodes.push(this.#object(0));
      if (this.#peek() !== "" && !this.#take(",")) this.#expected('"," or the end');
    }
    return nodes;
  }

  #object(depth: number): ObjectNode {
    this.#peek();
    const column = this.#offset + 1;
    const first = this.#name("a class name");
    const node: ObjectNode = this.#take("#")
      ? { module: first, className: this.#name("a class name"), args: new Map(), column }
      : { module: null, className: first, args: new Map(), column };
    if (!this.#take("?") || ["", ",", "|"].includes(this.#peek())) return node;
    do {
      this.#peek();
      const start = this.#offset;
      const key = this.#name("an argument name");
      if (node.args.has(key)) this.#fail(`argument ${JSON.stringify(key)} is given twice`, start);
      if (!this.#take("=")) this.#expected('"=" after the argument name');
      node.args.set(key, this.#value(depth));
    } while (this.#take("&"));
    return node;
  }

  #value(depth: number): ArgumentNode {
    // Inside a reference a comma separates nothing, so it is part of the value.
    if (!this.#opensReference(depth)) return this.#textUntil(depth === 0 ? "&|," : "&|");
    const first = this.#reference(depth);
    if (!this.#take("+")) return first;
    const list = [first];
    while (this.#opensReference(depth)) {
      list.push(this.#reference(depth));
      if (!this.#take("+")) break;
    }
    return list;
  }

  /** The same bar opens and closes. One that opens is followed by a name, and one that closes never is. */
  #opensReference(depth: number): boolean {
    if (this.#peek() !== "|") return false;
    const nameFollows = /\|\s*[^\s|&+,]/y;
    nameFollows.lastIndex = this.#offset;
    return depth === 0 || nameFollows.test(this.#text);
  }

  #reference(depth: number): ObjectNode {
    const start = this.#offset++;
    if (depth >= MAX_DEPTH) this.#fail(`references nest deeper than ${MAX_DEPTH} levels`, start);
    const node = this.#object(depth + 1);
    if (this.#peek() === "") this.#fail('this reference has no closing "|"', start);
    if (!this.#take("|")) this.#expected('"|" to close the reference');
    return node;
  }

  #name(what: string): string {
    return this.#textUntil("#?&=|,+") || this.#expected(what);
  }

  #textUntil(stops: string): string {
    const start = this.#offset;
    while (this.#offset < this.#text.length && !stops.includes(this.#text.charAt(this.#offset))) this.#offset++;
    const raw = this.#text.slice(start, this.#offset);
    try {
      return decodeURIComponent(raw.trim());
    } catch {
      const broken = raw.search(/%(?![\da-f]{2})/i);
      return this.#fail(
        'bad percent-encoding; write a "%" itself as %25',
        start + (broken < 0 ? raw.indexOf("%") : broken),
      );
    }
  }

  /** The next character that is not white space, or "" at the end. */
  #peek(): string {
    while (/\s/.test(this.#text.charAt(this.#offset))) this.#offset++;
    return this.#text.charAt(this.#offset);
  }

  #take(character: string): boolean {
    const found = this.#peek() === character;
    if (found) this.#offset++;
    return found;
  }

  #expected(what: string): never {
    const next = this.#peek();
    return this.#fail(`expected ${what}, but found ${next === "" ? "the end" : JSON.stringify(next)}`, this.#offset);
  }

  #fail(reason: string, offset: number): never {
    throw objectStringError("BAD_OBJECT_STRING", offset + 1, reason);
  }
}

export function parseObjectString(text: string): ObjectNode[] {
  return new Parser(text).objects();
}
