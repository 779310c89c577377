import type { UntypedMap } from "../convert/collections";
import { defineOwn, entriesOf, isObject, isPlainObject } from "../shapes";
import type { Untyped } from "../untyped";

/** An exact match wins over one that differs in case. */
export function findName(names: readonly string[], name: string): string | undefined {
  if (names.includes(name)) return name;
  const lowerCase = name.toLowerCase();
  return names.find((candidate) => candidate.toLowerCase() === lowerCase);
}

/** The public members, own and inherited, short of those that every object has. No accessor is run. */
function membersOf(target: unknown): Map<string, PropertyDescriptor> {
  if (target == null) throw new TypeError("The object to reflect on cannot be null");
  const members = new Map<string, PropertyDescriptor>();
  for (let holder: unknown = target; isObject(holder); holder = Object.getPrototypeOf(holder)) {
    const inherited = holder !== target;
    if (inherited && Object.getPrototypeOf(holder) === null && Object.hasOwn(holder, "hasOwnProperty")) break;
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      const hidden = name.startsWith("_") || (inherited && name === "constructor");
      if (!hidden && !members.has(name)) members.set(name, member);
    }
  }
  return members;
}

function namesOf(target: unknown, kind: "method" | "property"): string[] {
  const wanted = ([, { value }]: [string, PropertyDescriptor]) => (typeof value === "function") === (kind === "method");
  return [...membersOf(target)].filter(wanted).map(([name]) => name);
}

function findMember(target: unknown, kind: "method" | "property", name: string): string | undefined {
  if (name == null) throw new TypeError(`The ${kind} name cannot be null`);
  return findName(namesOf(target, kind), name);
}

function read(target: unknown, name: string): unknown {
  try {
    return (target as UntypedMap)[name] ?? null;
  } catch {
    // Reflection's contract is that a getter that throws reads as null.
    return null;
  }
}

/** Finds and calls methods, inherited ones too, by a name in any case. Names that start with `_` are skipped. */
export class MethodReflector {
  static hasMethod(target: unknown, name: string): boolean {
    return findMember(target, "method", name) !== undefined;
  }

  /** Gives null if there is no such method. */
  static invokeMethod(target: unknown, name: string, ...args: unknown[]): Untyped {
    const found = findMember(target, "method", name);
    return found === undefined ? null : Reflect.apply(read(target, found) as () => unknown, target, args);
  }

  static getMethodNames(target: unknown): string[] {
    return namesOf(target, "method");
  }
}

/** Reads and writes fields and accessors by a name in any case. Names that start with `_` are skipped. */
export class PropertyReflector {
  static hasProperty(target: unknown, name: string): boolean {
    return findMember(target, "property", name) !== undefined;
  }

  static getProperty(target: unknown, name: string): Untyped {
    const found = findMember(target, "property", name);
    return found === undefined ? null : read(target, found);
  }

  static getPropertyNames(target: unknown): string[] {
    return namesOf(target, "property");
  }

  static getProperties(target: unknown): UntypedMap {
    return Object.fromEntries(namesOf(target, "property").map((name) => [name, read(target, name)]));
  }

  /** Adds the property if it is missing. A method, or a property that cannot be written, is left as it is. */
  static setProperty(target: unknown, name: string, value: unknown): void {
    const found = findMember(target, "property", name);
    if (!isObject(target) || name.startsWith("_")) return;
    const wouldHideMethod = isPlainObject(target) ? Object.hasOwn(target, name) : name in target;
    try {
      if (found !== undefined) target[found] = value;
      else if (!wouldHideMethod) defineOwn(target, name, value);
    } catch {
      // Reflection's contract is that a failed write is skipped.
    }
  }

  static setProperties(target: unknown, values: unknown): void {
    for (const [name, value] of entriesOf(values)) PropertyReflector.setProperty(target, name, value);
  }
}
