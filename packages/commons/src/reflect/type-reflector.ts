import { NotFoundException } from "../errors/exceptions";
import { isDate, isObject } from "../shapes";
import type { Untyped } from "../untyped";
import { findName } from "./members";
import { ModuleLoader } from "./module-loader";
import { TypeDescriptor } from "./type-descriptor";

/** A class with a constructor of any arguments. */
export type Constructor<T = Untyped> = new (...args: Untyped[]) => T;

/** Finds a class by its name, in any case, in a package or a file, and creates instances. */
export class TypeReflector {
  /** With no library, the name is also the module's. A module that exists but fails to load throws. */
  static getType(name: string, library?: string | null): Constructor | null {
    const moduleName = library || name;
    if (ModuleLoader.resolve(moduleName) === null) return null;
    return TypeReflector.getTypeFromModule(name, ModuleLoader.load(moduleName));
  }

  /** Looks among a loaded module's exports, and at the class that is its default export. */
  static getTypeFromModule(name: string, exported: unknown): Constructor | null {
    const holders = [exported, isObject(exported) ? exported.default : null].filter((holder) => holder != null);
    const types = new Map<string, unknown>();
    for (const holder of holders.reverse()) {
      if (typeof holder === "function") types.set(holder.name, holder);
      for (const [key, value] of Object.entries(holder)) if (typeof value === "function") types.set(key, value);
    }
    const found = findName([...types.keys()], name);
    return found === undefined ? null : (types.get(found) as Constructor);
  }

  static getTypeByDescriptor(descriptor: TypeDescriptor): Constructor | null {
    return TypeReflector.getType(descriptor.getName(), descriptor.getLibrary());
  }

  static createInstanceByType<T>(type: Constructor<T>, ...args: unknown[]): T {
    if (typeof type !== "function") throw new TypeError("The type to create must be a class");
    return new type(...args);
  }

  static createInstance(name: string, library?: string | null, ...args: unknown[]): Untyped {
    const type = TypeReflector.getType(name, library);
    if (type !== null) return new type(...args);
    const message = `type "${new TypeDescriptor(name, library).toString()}" was not found`;
    throw new NotFoundException(null, "TYPE_NOT_FOUND", message)
      .withDetails("type", name)
      .withDetails("library", library);
  }

  static createInstanceByDescriptor(descriptor: TypeDescriptor, ...args: unknown[]): Untyped {
    return TypeReflector.createInstance(descriptor.getName(), descriptor.getLibrary(), ...args);
  }

  /** Text, numbers, booleans and dates are primitive. */
  static isPrimitive(value: unknown): boolean {
    return ["string", "number", "boolean", "bigint"].includes(typeof value) || isDate(value);
  }
}
