import { dirname } from "node:path";
import type { Problem } from "../problems/problem";
import type { RenderedText } from "./rendered-text";
import { Branch, walkTree } from "./tree";

/** Where an entry stands in its file. Lines are worked out only when a problem needs one. */
export class EntryOrigin {
  readonly #rendered: RenderedText;
  readonly #entry: Branch;

  constructor(rendered: RenderedText, entry: Branch) {
    this.#rendered = rendered;
    this.#entry = entry;
  }

  get folder(): string {
    return dirname(this.#rendered.source.path);
  }

  /** The line of a key. For one that is absent it is that of the nearest section, or else of the entry. */
  place(key: string | null, showValue: boolean): Pick<Problem, "file" | "line" | "excerpt"> {
    const offsets = new Map<string, number>();
    walkTree(this.#entry, (dotted, { offset }) => offsets.set(dotted, offset));
    const names = key?.split(".") ?? [];
    const paths = [...names.map((_, cut) => names.slice(0, names.length - cut).join(".")), "descriptor", "type"];
    const found = paths.find((path) => offsets.has(path));
    // A key that was merged in from an anchor lies before the entry, which is then the better place for its name.
    const offset = offsets.get(found ?? "") ?? this.#entry.offset;
    const isName = found === "descriptor" || found === "type";
    const line = this.#rendered.lineAt(isName ? Math.max(offset, this.#entry.offset) : offset);
    return this.#rendered.source.place(line, isName || (showValue && found === key) ? found : null);
  }

  /** The keys whose value lacks a required parameter. That has been reported, and needs no second problem. */
  incompleteKeys(): string[] {
    const keys: string[] = [];
    if (this.#rendered.problems.length === 0) return keys;
    walkTree(this.#entry, (key, { node }) => {
      if (!(node instanceof Branch) && node.incomplete) keys.push(key);
    });
    return keys;
  }
}
