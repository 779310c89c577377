import { dirname } from "node:path";
import type { Problem } from "../problems/problem";
import { type Insert, isMissing, isSecret, type RenderedText, type Secret } from "./rendered-text";
import { Branch, type Child, walkTree } from "./tree";

/** A key of an entry, where it is written. */
export interface Written extends Child {
  rendered: RenderedText;
}

const NONE: ReadonlyMap<string, never> = new Map<string, never>();

/** Where an entry stands in its file, and its keys in theirs. Lines are worked out only when a problem needs one. */
export class EntryOrigin {
  readonly #rendered: RenderedText;
  readonly #entry: Branch;
  readonly #isOverlaid: boolean;
  #keys: ReadonlyMap<string, Written> | undefined;

  /** `keys` is for an entry that an overlay has changed. */
  constructor(rendered: RenderedText, entry: Branch, keys?: ReadonlyMap<string, Written>) {
    this.#rendered = rendered;
    this.#entry = entry;
    this.#keys = keys;
    this.#isOverlaid = keys !== undefined;
  }

  /** That of the file which names the entry's type. */
  get folder(): string {
    return dirname((this.#keys?.get("type")?.rendered ?? this.#rendered).source.path);
  }

  /** Where the entry begins. */
  get start(): { file: string; line: number } {
    return { file: this.#rendered.source.path, line: this.#rendered.lineAt(this.#entry.offset) };
  }

  /** Every setting and section, by its dotted key. */
  get keys(): ReadonlyMap<string, Written> {
    if (this.#keys) return this.#keys;
    const keys = new Map<string, Written>();
    walkTree(this.#entry, (key, child) => keys.set(key, { ...child, rendered: this.#rendered }));
    return (this.#keys = keys);
  }

  withKeys(keys: ReadonlyMap<string, Written>): EntryOrigin {
    return new EntryOrigin(this.#rendered, this.#entry, keys);
  }

  /** The line of a key. For one that is absent it is that of the nearest section, or else of the entry. */
  place(key: string | null, showValue: boolean): Pick<Problem, "file" | "line" | "excerpt"> {
    const names = key?.split(".") ?? [];
    const paths = [...names.map((_, cut) => names.slice(0, names.length - cut).join(".")), "descriptor", "type"];
    const found = paths.find((path) => this.keys.has(path));
    const { rendered, offset } = this.keys.get(found ?? "") ?? { rendered: this.#rendered, offset: this.#entry.offset };
    const isName = found === "descriptor" || found === "type";
    // A key that was merged in from an anchor lies before the entry, which is then the better place for its name.
    const line = rendered.lineAt(isName && rendered === this.#rendered ? Math.max(offset, this.#entry.offset) : offset);
    return rendered.source.place(line, isName || (showValue && found === key) ? found : null);
  }

  /** The keys whose value lacks a required parameter, each with the problems that say so. */
  missing(): ReadonlyMap<string, Problem[]> {
    return this.#insertsByKey(this.#rendered.problems.length > 0, isMissing);
  }

  /** The keys whose value a `{{secret}}` went into, each with those secrets. */
  secrets(): ReadonlyMap<string, Secret[]> {
    return this.#insertsByKey(this.#rendered.hasSecrets, isSecret);
  }

  /** Most files have none, which `mayHave` tells without a search. */
  #insertsByKey<T extends Insert>(
    mayHave: boolean,
    isWanted: (insert: Insert) => insert is T,
  ): ReadonlyMap<string, T[]> {
    if (!mayHave && !this.#isOverlaid) return NONE;
    const found = new Map<string, T[]>();
    for (const [key, { node, rendered }] of this.keys) {
      const inserts = node instanceof Branch ? [] : rendered.insertsIn(node.written).filter(isWanted);
      if (inserts.length > 0) found.set(key, inserts);
    }
    return found;
  }
}
