import type { UntypedMap } from "../convert/collections";
import { arrayIndex, entriesOf, isArray, isDate, isObject, isPlainObject } from "../shapes";
import type { Untyped } from "../untyped";
import { ObjectReader, ObjectWriter } from "./objects";

type Entry = [string, unknown];

const propertiesOf = (value: unknown): Entry[] => Object.entries(ObjectReader.getProperties(value));

/** Every value with no children, by its dotted path. A reference back to an ancestor is left out. */
export function leavesOf(root: unknown, childrenOf: (value: unknown) => Entry[] = propertiesOf): Entry[] {
  const leaves: Entry[] = [];
  const ancestors = new Set([root]);
  const stack = [{ parent: root, prefix: "", children: childrenOf(root).values() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.children.next();
    if (next.done) {
      ancestors.delete(top.parent);
      stack.pop();
      continue;
    }
    const [name, value] = next.value;
    if (ancestors.has(value)) continue;
    const children = isObject(value) && !isDate(value) ? childrenOf(value) : [];
    if (children.length === 0) leaves.push([top.prefix + name, value]);
    else {
      ancestors.add(value);
      stack.push({ parent: value, prefix: `${top.prefix}${name}.`, children: children.values() });
    }
  }
  return leaves;
}

function follow(target: unknown, names: readonly string[]): unknown {
  return names.reduce<unknown>((value, name) => ObjectReader.getProperty(value, name), target);
}

/** Like {@link ObjectReader} through a whole graph, by paths such as `order.lines.0.price`. */
export class RecursiveObjectReader {
  static hasProperty(target: unknown, path: string): boolean {
    if (path == null) return false;
    const names = path.split(".");
    const last = names.pop() ?? "";
    return ObjectReader.hasProperty(follow(target, names), last);
  }

  static getProperty(target: unknown, path: string): Untyped {
    return path == null ? null : follow(target, path.split("."));
  }

  static getPropertyNames(target: unknown): string[] {
    return leavesOf(target).map(([path]) => path);
  }

  static getProperties(target: unknown): UntypedMap {
    return Object.fromEntries(leavesOf(target));
  }
}

/** Like {@link ObjectWriter} through a whole graph. It creates the objects and arrays that a path lacks. */
export class RecursiveObjectWriter {
  static setProperty(target: unknown, path: string, value: unknown): void {
    if (target == null || path == null) return;
    const [first = "", ...rest] = path.split(".");
    let holder: unknown = target;
    let name = first;
    for (const next of rest) {
      if (!isObject(ObjectReader.getProperty(holder, name))) {
        ObjectWriter.setProperty(holder, name, arrayIndex(next) === null ? {} : []);
      }
      holder = ObjectReader.getProperty(holder, name);
      if (!isObject(holder)) return;
      name = next;
    }
    ObjectWriter.setProperty(holder, name, value);
  }

  static setProperties(target: unknown, values: unknown): void {
    for (const [path, value] of entriesOf(values)) RecursiveObjectWriter.setProperty(target, path, value);
  }

  /** A deep merge of `source` into `target`. */
  static copyProperties(target: unknown, source: unknown): void {
    for (const [path, value] of leavesOf(source)) {
      if (!isArray(value) && !isPlainObject(value)) RecursiveObjectWriter.setProperty(target, path, value);
      // An empty collection erases nothing, and is not shared with the source.
      else if (!isObject(RecursiveObjectReader.getProperty(target, path))) {
        RecursiveObjectWriter.setProperty(target, path, isArray(value) ? [] : {});
      }
    }
  }
}
