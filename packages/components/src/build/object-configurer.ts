import { type Constructor, ErrorDescriptionFactory, ModuleLoader, type Untyped } from "@mortise/commons";
import { creationFailure } from "./factory";
import { type ArgumentNode, type ObjectNode, objectStringError, parseObjectString } from "./object-string";

/** What an {@link ObjectConfigurer} may reach. */
export interface ObjectConfigurerOptions {
  /** By the name that a text uses: the module's exports, or a path or package to load from the working directory. */
  modules: Record<string, object | string>;
  /** The module of a class that is written without one. */
  defaultModule?: string;
}

interface Made {
  id: number;
  instance: unknown;
}

/** A plain function could do anything when called, so only a `class` may be constructed. */
const isClass = (value: unknown): value is Constructor =>
  typeof value === "function" && /^class\b/.test(Function.prototype.toString.call(value));

function classesOf(exported: object): Map<string, Constructor> {
  const candidates = isClass(exported) ? [[exported.name, exported] as const] : Object.entries(exported);
  return new Map(candidates.filter((entry): entry is [string, Constructor] => isClass(entry[1])));
}

const listed = (names: Iterable<string>) => [...names].join(", ") || "none";

/**
 * Builds objects from text such as `Downloader?name=main&handlers=|Gzip|+|Retry?times=3|`.
 * The text reaches only the classes that the listed modules export.
 */
export class ObjectConfigurer {
  readonly #modules: Map<string, object | string>;
  readonly #defaultModule: string | undefined;
  readonly #made = new Map<Constructor, Map<string, Made>>();
  #lastId = 0;

  constructor({ modules, defaultModule }: ObjectConfigurerOptions) {
    this.#modules = new Map(Object.entries(modules));
    this.#defaultModule = defaultModule;
  }

  /**
   * The objects of a comma-separated text. The same class with the same arguments is the same instance, across calls.
   * A syntax error or an unknown name throws a `ConfigException` with its column, before anything is constructed.
   */
  configure(text: string, defaultModule: string | undefined = this.#defaultModule): Untyped[] {
    if (typeof text !== "string") throw new TypeError("The object string must be text");
    const builders = parseObjectString(text).map((node) => this.#plan(node, defaultModule));
    return builders.map((build) => build().instance);
  }

  /** Forgets the instances, which are otherwise kept for as long as the configurer is. */
  clear(): void {
    this.#made.clear();
  }

  /** Resolves every name now, and constructs later. */
  #plan(node: ObjectNode, defaultModule: string | undefined): () => Made {
    const type = this.#classOf(node, defaultModule);
    const args = [...node.args].map(([key, value]) => ({ key, build: this.#planArgument(value, defaultModule) }));
    return () => {
      const built = args.map(({ key, build }) => ({ key, ...build() }));
      const signature = built.map(({ key, identity }) => JSON.stringify([key, identity])).sort();
      const values = Object.fromEntries(built.map(({ key, value }) => [key, value]));
      return this.#instanceOf(type, signature.join(), values, node);
    };
  }

  #planArgument(node: ArgumentNode, defaultModule: string | undefined): () => { identity: unknown; value: unknown } {
    if (typeof node === "string") return () => ({ identity: node, value: node });
    const builders = [node].flat().map((item) => this.#plan(item, defaultModule));
    return () => {
      const made = builders.map((build) => build());
      const pick = <T>(items: T[]) => (Array.isArray(node) ? items : items[0]);
      return { identity: pick(made.map(({ id }) => id)), value: pick(made.map(({ instance }) => instance)) };
    };
  }

  #instanceOf(type: Constructor, signature: string, args: object, node: ObjectNode): Made {
    const instances = this.#made.get(type) ?? new Map<string, Made>();
    this.#made.set(type, instances);
    try {
      const made = instances.get(signature) ?? { id: ++this.#lastId, instance: new type(args) as unknown };
      instances.set(signature, made);
      return made;
    } catch (cause) {
      const error = creationFailure(node.className, cause).withDetails("column", node.column);
      error.message = `column ${node.column}: ${error.message}`;
      throw error;
    }
  }

  #classOf({ module, className, column }: ObjectNode, defaultModule: string | undefined): Constructor {
    const moduleName = module ?? defaultModule;
    if (moduleName == null) {
      throw objectStringError(
        "UNKNOWN_MODULE",
        column,
        `${JSON.stringify(className)} names no module, and there is no default`,
      );
    }
    const classes = classesOf(this.#exportsOf(moduleName, column));
    const type = classes.get(className);
    if (type) return type;
    const reason = `module ${JSON.stringify(moduleName)} exports no class ${JSON.stringify(className)}`;
    throw objectStringError("UNKNOWN_CLASS", column, `${reason}; it has: ${listed(classes.keys())}`);
  }

  #exportsOf(name: string, column: number): object {
    const source = this.#modules.get(name);
    if (source == null) {
      const reason = `module ${JSON.stringify(name)} is not listed; those listed are: ${listed(this.#modules.keys())}`;
      throw objectStringError("UNKNOWN_MODULE", column, reason);
    }
    if (typeof source !== "string") return source;
    try {
      const exported = ModuleLoader.load(source);
      this.#modules.set(name, exported);
      return exported;
    } catch (cause) {
      const reason = `module ${JSON.stringify(name)} did not load: ${ErrorDescriptionFactory.create(cause).message}`;
      throw objectStringError("UNKNOWN_MODULE", column, reason).withCause(cause);
    }
  }
}
