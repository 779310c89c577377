import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from "js-yaml";
import { MAX_ADVICE } from "../problems/failures";
import { problem } from "../problems/problem";
import { DEPTH, isPast, VALUES } from "./limits";
import type { RenderedText } from "./rendered-text";
import { oddSpaceIn, oddSpacesInLayout, type Slip, yamlSlipBefore, yamlSlipOf } from "./slips";
import { Branch, type Child, scalarOf, type TreeNode } from "./tree";
import { spacedTagAt, valueSlipAt } from "./value-slips";

type YamlEvent = ReturnType<typeof parseEvents>[number];
type NodeEvent = Extract<YamlEvent, { tagStart: number }>;

const STANDARD_TAG = /^!(!(str|int|float|bool|null|map|seq|timestamp|binary|merge))?$/;
const UNSUPPORTED_TAG = /^!!(set|omap|pairs|value|yaml)$/;
const QUOTE_IT = "If it is text, put it in quotes.";

const refusal = (rendered: RenderedText, { offset, reason, hint }: Slip) =>
  rendered.syntaxError(offset, { code: "BAD_YAML", message: `bad YAML: ${reason}`, hint });

function eventsOf(rendered: RenderedText): YamlEvent[] {
  try {
    // The exact limit is checked on the tree; this one only guards the parser's own stack.
    return parseEvents(rendered.text, { maxDepth: DEPTH.max + 10 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const offset = error.mark?.position ?? 0;
    if (error.reason.includes("maxDepth")) throw rendered.syntaxError(offset, DEPTH.exceeded);
    const slip = yamlSlipBefore(rendered.text, offset) ?? valueSlipAt(rendered, offset);
    throw refusal(rendered, slip ?? yamlSlipOf(error.reason, offset));
  }
}

/** YAML takes them for letters, so the file parses, but not as it looks. In a quoted or a block text they are text. */
function refuseOddSpaces(rendered: RenderedText, events: readonly YamlEvent[]): void {
  let next = 0;
  for (const slip of oddSpacesInLayout(rendered.text)) {
    const endsBefore = (event: YamlEvent) => event.type !== EVENT_ID.SCALAR || event.valueEnd <= slip.offset;
    while (next < events.length && endsBefore(events[next] as YamlEvent)) next++;
    const event = events[next];
    const isText =
      event?.type === EVENT_ID.SCALAR && event.style !== SCALAR_STYLE.PLAIN && event.valueStart <= slip.offset;
    if (!isText) throw refusal(rendered, slip);
  }
}

/** Builds the tree from the parser's events, since those alone have each scalar's spelling and position. */
class TreeBuilder {
  readonly #anchors = new Map<string, TreeNode>();
  /** The offsets of the empty values that have an anchor which no alias has named yet. */
  readonly #idleAnchors = new Map<TreeNode, number>();
  readonly #rendered: RenderedText;
  readonly #events: YamlEvent[];
  #next = 0;
  /** Also those that a map overrides, which its size does not show. */
  #mergedValues = 0;
  /** An empty scalar has no position, so it takes that of what came before. */
  #offset = 0;

  constructor(rendered: RenderedText) {
    this.#rendered = rendered;
    this.#events = eventsOf(rendered);
    refuseOddSpaces(rendered, this.#events);
  }

  document(): TreeNode | null {
    let root: TreeNode | null = null;
    while (this.#next++ < this.#events.length) {
      const node = this.#node();
      if (node === null) continue;
      this.#next++;
      if (!(node instanceof Branch) && node.text === null) continue;
      if (root !== null) throw this.#refuse('a second document starts here; remove the "---" before it', node.offset);
      root = node;
    }
    this.#warnOfIdleAnchors();
    return root;
  }

  /** `password: &abc123` has an anchor, and no value. The name is not shown, since it is the password. */
  #warnOfIdleAnchors(): void {
    const { source, warnings } = this.#rendered;
    for (const offset of [...this.#idleAnchors.values()].slice(0, MAX_ADVICE)) {
      const message = 'a value starts with "&", so YAML takes it for an anchor, and the value is empty';
      const place = source.place(this.#rendered.lineAt(offset));
      const hint = `${QUOTE_IT} If it is an anchor, write null after it.`;
      warnings.push(problem({ severity: "warning", code: "UNUSED_ANCHOR", message, hint, ...place }));
    }
  }

  /** Null at the end of a collection. */
  #node(): TreeNode | null {
    const event = this.#events[this.#next++];
    if (event === undefined || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return null;
    const anchor = event.anchorStart < 0 ? null : this.#rendered.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      this.#offset = event.anchorStart;
      const target = this.#anchors.get(anchor ?? "");
      if (!target)
        throw this.#refuseValue('a value starts with "*", but no anchor of that name ends before it', this.#offset);
      this.#idleAnchors.delete(target);
      return target;
    }

    const tag = this.#tagOf(event);
    let node: TreeNode;
    if (event.type === EVENT_ID.SCALAR) {
      if (event.valueStart >= 0) this.#offset = event.valueStart;
      const text = getScalarValue(this.#rendered.text, event);
      const style = event.style === SCALAR_STYLE.PLAIN ? "bare" : "quoted";
      node = scalarOf(this.#rendered, this.#offset, text, tag === "!!str" || tag === "!" ? "literal" : style);
      const isEmpty = anchor !== null && event.valueStart < 0;
      if (isEmpty && !this.#rendered.hasBlank(event.anchorEnd, event.anchorEnd + 1))
        this.#idleAnchors.set(node, event.anchorStart);
    } else {
      this.#offset = event.start;
      node = event.type === EVENT_ID.SEQUENCE ? this.#list(event.start) : this.#map(event.start);
    }
    if (anchor !== null) this.#anchors.set(anchor, node);
    return node;
  }

  #tagOf({ tagStart, tagEnd }: NodeEvent): string | null {
    if (tagStart < 0) return null;
    const tag = this.#rendered.text.slice(tagStart, tagEnd).replace(/^!<tag:yaml\.org,2002:(\w+)>$/, "!!$1");
    if (STANDARD_TAG.test(tag)) return tag;
    if (UNSUPPORTED_TAG.test(tag))
      throw this.#refuse(`a config cannot use the tag ${tag}`, tagStart, "Write a plain list or map.");
    throw this.#refuseValue('a value starts with "!", but is no standard tag', tagStart);
  }

  #list(start: number): Branch {
    const list = new Branch(start, true);
    for (let node = this.#node(); node !== null; node = this.#node()) {
      // An alias's node lies earlier in the file than the item does.
      const offset = node.offset < (list.children.at(-1)?.offset ?? start) ? this.#offset : node.offset;
      list.add({ key: String(list.children.length), offset, node }, this.#rendered);
    }
    return list;
  }

  #map(start: number): Branch {
    const map = new Branch(start, false);
    let merged: Map<string, Child> | undefined;
    for (let key = this.#node(); key !== null; key = this.#node()) {
      const offset = this.#offset;
      if (key instanceof Branch) {
        const slip = spacedTagAt(this.#rendered, start);
        throw slip
          ? refusal(this.#rendered, slip)
          : this.#refuse("a key must be text, not a list or a map", key.offset);
      }
      const slip = key.style === "bare" ? oddSpaceIn(key.written, offset) : null;
      if (slip) throw refusal(this.#rendered, slip);
      const node = this.#node() ?? scalarOf(this.#rendered, offset, "", "bare");
      if (key.style === "bare" && this.#rendered.text.startsWith("<<", offset) && key.text === "<<") {
        this.#merge(node, offset, (merged ??= new Map<string, Child>()));
      } else map.add({ key: key.text ?? "null", offset, node }, this.#rendered);
    }
    map.refuseRepeatedKeys(this.#rendered);
    if (!merged) return map;
    for (const { key } of map.children) merged.delete(key);
    for (const child of merged.values()) map.add(child, this.#rendered);
    return map;
  }

  /** Of the maps that `<<` names, the earlier wins. */
  #merge(value: TreeNode, offset: number, merged: Map<string, Child>): void {
    const sources = value instanceof Branch && value.isList ? value.children.map(({ node }) => node) : [value];
    for (const source of sources) {
      if (!(source instanceof Branch) || source.isList)
        throw this.#refuse('"<<" takes a map, or a list of maps', offset);
      this.#mergedValues += source.children.length || 1;
      if (isPast(VALUES, this.#mergedValues)) throw this.#rendered.syntaxError(offset, VALUES.exceeded);
      for (const child of source.children) if (!merged.has(child.key)) merged.set(child.key, child);
    }
  }

  #refuseValue(reason: string, offset: number): Error {
    return this.#refuse(reason, offset, valueSlipAt(this.#rendered, offset)?.hint ?? QUOTE_IT);
  }

  #refuse(reason: string, offset: number, hint: string | null = null): Error {
    return refusal(this.#rendered, { offset, reason, hint });
  }
}

export function parseYaml(rendered: RenderedText): TreeNode | null {
  return new TreeBuilder(rendered).document();
}
