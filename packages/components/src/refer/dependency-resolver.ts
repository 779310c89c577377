import {
  ConfigParams,
  type ConfigParamsLike,
  InvalidStateException,
  type IReconfigurable,
  type Untyped,
} from "@mortise/commons";
import { Descriptor } from "./descriptor";
import type { IReferenceable } from "./referencer";
import { type IReferences, ReferenceException } from "./references";

const parseLocator = (text: string) => (text.split(":").length === 5 ? Descriptor.fromString(text) : text);

/**
 * Finds a component's dependencies by name, so that the config can point a name at something else.
 *
 * Config: `dependencies.<name>` is a descriptor, or a list of them whose components come in the listed order.
 */
export class DependencyResolver implements IReferenceable, IReconfigurable {
  readonly #locators = new Map<string, unknown[]>();
  #references: IReferences | null = null;

  constructor(config?: ConfigParamsLike | null, references?: IReferences | null) {
    if (config) this.configure(config);
    if (references) this.setReferences(references);
  }

  /** `tuples` is `name, locator, name, locator…`. */
  static fromTuples(...tuples: unknown[]): DependencyResolver {
    const resolver = new DependencyResolver();
    for (let index = 0; index + 1 < tuples.length; index += 2) resolver.put(String(tuples[index]), tuples[index + 1]);
    return resolver;
  }

  configure(config: ConfigParamsLike): void {
    const section = config.getSection("dependencies");
    const lists = new Map<string, { position: number; text: string }[]>();
    // Only the known names are asked for, so that a check can tell a misspelling of one.
    for (const name of this.#locators.keys()) section.get(name);
    for (const [key, text] of Object.entries<string | null>(new ConfigParams(section).toJSON())) {
      if (!text) continue;
      const [, name = key, position = 0] = /^(.+)\.(\d+)$/.exec(key) ?? [];
      if (!lists.has(name)) lists.set(name, []);
      lists.get(name)?.push({ position: Number(position), text });
    }
    for (const [name, list] of lists) {
      const locators = list.sort((a, b) => a.position - b.position).map(({ text }) => parseLocator(text));
      this.#locators.set(name, locators);
    }
  }

  setReferences(references: IReferences): void {
    this.#references = references;
  }

  put(name: string, locator: unknown): void {
    this.#locators.set(name, locator == null ? [] : [locator]);
  }

  getOptional<T = Untyped>(name: string): T[] {
    return this.find<T>(name, false);
  }

  getRequired<T = Untyped>(name: string): T[] {
    return this.find<T>(name, true);
  }

  getOneOptional<T = Untyped>(name: string): T | null {
    const references = this.#linked(name);
    for (const locator of this.#locators.get(name) ?? []) {
      const component = references.getOneOptional<T>(locator);
      if (component !== null) return component;
    }
    return null;
  }

  getOneRequired<T = Untyped>(name: string): T {
    const references = this.#linked(name);
    const locator = this.#locators.get(name)?.[0];
    if (locator == null) throw new ReferenceException(null, `dependencies.${name}`);
    return references.getOneRequired<T>(locator);
  }

  /** With `required`, every item of a list must be found. */
  find<T = Untyped>(name: string, required: boolean): T[] {
    const references = this.#linked(name);
    const locators = this.#locators.get(name) ?? [];
    if (required && locators.length === 0) throw new ReferenceException(null, `dependencies.${name}`);
    return locators.flatMap((locator) => references.find<T>(locator, required));
  }

  #linked(name: string): IReferences {
    if (this.#references) return this.#references;
    throw new InvalidStateException(null, "NO_REFERENCES", `call setReferences before looking up "${name}"`);
  }
}
