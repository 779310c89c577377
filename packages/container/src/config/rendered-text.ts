import type { Problem, ProblemFields } from "../problems/problem";
import { CHARACTERS, isPast, type Size } from "./limits";
import type { SourceFile } from "./source-file";

export interface Secret {
  readonly secret: string;
}

/** What a tag gives: a value, a secret, or the problem of a required one that is not set. */
export type Insert = string | Secret | Problem;

export const isSecret = (insert: Insert | null): insert is Secret =>
  typeof insert === "object" && insert !== null && "secret" in insert;
export const isMissing = (insert: Insert): insert is Problem => typeof insert === "object" && "code" in insert;

const textOf = (insert: Insert = "") => (typeof insert === "string" ? insert : isMissing(insert) ? "" : insert.secret);

/**
 * A config file after its template has run. Each parameter's value stands in it as a placeholder of letters and
 * digits, and is put in only after parsing, so that no value can be read as YAML or JSON.
 */
export class RenderedText {
  text = "";
  /** A required parameter that is not set is a problem, yet the rest of the file can still be read. */
  readonly problems: Problem[] = [];
  readonly warnings: Problem[] = [];
  /** The parameters that its tags name, also in a section that is off. */
  readonly names = new Set<string>();
  /** The parameters that are secrets, in lower case. They are that in the overlays of this file too. */
  readonly secretNames = new Set<string>();
  /** The parameters that are set, of those that its text names as `$NAME` or `%NAME`. */
  readonly setVariables = new Set<string>();
  /** What each secret's file held, by its path. Null for one that could not be read. */
  readonly secretFiles = new Map<string, string | null>();
  /** That of the files beneath it, and once it is parsed, its own too. */
  size: Size = { values: 0, characters: 0 };

  readonly #pieces: { offset: number; line: number }[] = [];
  readonly #blanks: number[] = [];
  readonly #placeholders = new Map<Insert, string>();
  readonly #inserts: Insert[] = [];
  #hasSecrets = false;
  #insertedLength = 0;
  #marker = "zqx";
  #pattern: RegExp | undefined;
  #trimmedLength: number | undefined;
  #lineBreaks: number[] | undefined;

  constructor(readonly source: SourceFile) {
    if (!source.text.includes(this.#marker)) return;
    // One pass, where a search for each candidate would be quadratic.
    const taken = new Set(source.text.match(/zq\d{1,7}x/g));
    let count = 0;
    while (taken.has(`zq${count}x`)) count++;
    this.#marker = `zq${count}x`;
  }

  /** Adds text that starts on this line of the source. */
  write(text: string, line: number): void {
    this.#pieces.push({ offset: this.text.length, line });
    this.text += text;
  }

  /** Adds a parameter's value. One that is not set renders as nothing. */
  writeValue(value: Insert | null, line: number): void {
    if (!value) return void this.#blanks.push(this.text.length);
    this.#insertedLength += textOf(value).length;
    if (isPast(CHARACTERS, this.#insertedLength)) throw this.source.syntaxError(line, CHARACTERS.exceeded);
    this.#hasSecrets ||= isSecret(value);
    const placeholder = this.#placeholders.get(value) ?? `${this.#marker}${this.#inserts.push(value) - 1}z`;
    this.#placeholders.set(value, placeholder);
    this.write(placeholder, line);
  }

  get hasSecrets(): boolean {
    return this.#hasSecrets;
  }

  hasPlaceholder(scalar: string): boolean {
    return scalar.includes(this.#marker);
  }

  /** What the placeholders in a parsed scalar stand for. */
  insertsIn(scalar: string): Insert[] {
    if (!this.hasPlaceholder(scalar)) return [];
    return [...scalar.matchAll(this.#placeholder)].flatMap(([, index]) => this.#inserts[Number(index)] ?? []);
  }

  /** Whether an unset parameter rendered as nothing in this range. */
  hasBlank(start: number, end: number): boolean {
    return (this.#blanks[lastAtOrBefore(this.#blanks, end, (offset) => offset)] ?? -1) >= start;
  }

  /** A parsed scalar with its values put in. */
  fill(scalar: string): string {
    if (!this.hasPlaceholder(scalar)) return scalar;
    return scalar.replace(this.#placeholder, (_, index: string) => textOf(this.#inserts[Number(index)]));
  }

  /** The line of the source that an offset came from. It is for use once the rendering is over. */
  lineAt(offset: number): number {
    const at = Math.min(offset, (this.#trimmedLength ??= this.text.trimEnd().length));
    const piece = this.#pieces[lastAtOrBefore(this.#pieces, at, (one) => one.offset)] ?? { offset: 0, line: 1 };
    const breaks = (this.#lineBreaks ??= Array.from(this.text.matchAll(/\n/g), ({ index }) => index));
    const breaksBefore = (end: number) => lastAtOrBefore(breaks, end - 1, (index) => index);
    return piece.line + breaksBefore(at) - breaksBefore(piece.offset);
  }

  syntaxError(offset: number, fields: ProblemFields): Error {
    return this.source.syntaxError(this.lineAt(offset), fields);
  }

  get #placeholder(): RegExp {
    return (this.#pattern ??= new RegExp(`${this.#marker}(\\d+)z`, "g"));
  }
}

/** A binary search; -1 if every item is later. */
function lastAtOrBefore<T>(items: readonly T[], offset: number, offsetOf: (item: T) => number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsetOf(items[middle] as T) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
