import { ConfigException } from "../errors/exceptions";
import { isObject } from "../shapes";

/** Names a class, and the package or file that exports it. */
export class TypeDescriptor {
  readonly #name: string;
  readonly #library: string | null;

  constructor(name: string, library: string | null = null) {
    this.#name = name;
    this.#library = library;
  }

  /** Reads `Class` or `Class,module`. Empty text gives null. */
  static fromString(text: string | null | undefined): TypeDescriptor | null {
    if (!text) return null;
    const [name = "", library, ...extra] = text.split(",").map((part) => part.trim());
    if (extra.length > 0 || name === "") {
      const message = `type ${JSON.stringify(text)} is not of the form "Class,module"`;
      throw new ConfigException(null, "BAD_DESCRIPTOR", message).withDetails("descriptor", text);
    }
    return new TypeDescriptor(name, library || null);
  }

  getName(): string {
    return this.#name;
  }

  getLibrary(): string | null {
    return this.#library;
  }

  /** A missing library, on either side, matches any. */
  equals(other: unknown): boolean {
    if (!isObject(other) || typeof other.getLibrary !== "function" || typeof other.getName !== "function") return false;
    const that = other as unknown as TypeDescriptor;
    const library = that.getLibrary();
    return that.getName() === this.#name && (library == null || this.#library === null || library === this.#library);
  }

  toString(): string {
    return this.#library === null ? this.#name : `${this.#name},${this.#library}`;
  }
}
