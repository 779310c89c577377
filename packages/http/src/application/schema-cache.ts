import type { FastifyInstance } from "fastify";

type Compile = (route: { schema: unknown }) => unknown;
type BuildCompiler = (sharedSchemas: Record<string, unknown>, options: unknown) => Compile;
type Builders = Record<"buildValidator" | "buildSerializer", BuildCompiler>;

/** By the kind of compiler and the shared schemas that it has, and then by schema. */
type Compiled = Map<string, Map<string, unknown>>;

/** The builders of Fastify's own compilers. To pass others as an option would stop it from ignoring the case of headers. */
export function buildersOf(app: FastifyInstance): Builders | null {
  const key = Object.getOwnPropertySymbols(app).find(({ description }) => description === "fastify.schemaController");
  const controller = key && (app as unknown as Record<symbol, { compilersFactory?: Partial<Builders> }>)[key];
  const builders = controller?.compilersFactory;
  return builders?.buildValidator && builders.buildSerializer ? (builders as Builders) : null;
}

function refuseUnlessJson(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const given = this[key];
  const prototype: unknown = typeof given === "object" && given !== null && Object.getPrototypeOf(given);
  const isPlain = !prototype || Array.isArray(given) || Object.getPrototypeOf(prototype) === null;
  if (!isPlain || typeof given === "function" || (typeof given === "number" && !Number.isFinite(given)))
    throw new TypeError("not JSON");
  return value;
}

/** Null if the text would not say all of it, as for a keyword whose value is a function. */
function textOf(schema: unknown): string | null {
  try {
    return JSON.stringify(schema, refuseUnlessJson);
  } catch {
    return null;
  }
}

/** With this option Ajv remembers each `$id` that it compiles, so that one route's validator may depend on another route. */
const linksRoutes = (options: unknown) =>
  (options as { customOptions?: { addUsedSchema?: boolean } } | undefined)?.customOptions?.addUsedSchema === true;

/**
 * The validators and serializers of an endpoint's last application, for the next one. Fastify compiles the schemas of all
 * routes in one go, which would hold up every request for as long as that takes.
 */
export class SchemaCache {
  #last: Compiled = new Map();

  /** Once the application is ready, the cache holds what that uses, and no more. */
  serve(app: FastifyInstance): void {
    const builders = buildersOf(app);
    if (builders === null) return;
    let used: Compiled | null = new Map();
    for (const kind of ["buildValidator", "buildSerializer"] as const) {
      const build = builders[kind];
      builders[kind] = (sharedSchemas, options) => {
        const shared = linksRoutes(options) ? null : textOf(sharedSchemas);
        let compile: Compile | undefined;
        const compileAnew: Compile = (route) => (compile ??= build(sharedSchemas, options))(route);
        return (route) => {
          // What a handler compiles as it runs is not kept, since there may be no end of it.
          const text = used && shared !== null ? textOf(route.schema) : null;
          return used && text !== null
            ? this.#take(used, kind + shared, text, () => compileAnew(route))
            : compileAnew(route);
        };
      };
    }
    app.addHook("onReady", (done) => {
      this.#last = used ?? this.#last;
      used = null;
      done();
    });
  }

  #take(used: Compiled, compiler: string, schema: string, compile: () => unknown): unknown {
    const bySchema = used.get(compiler) ?? new Map<string, unknown>();
    const compiled = bySchema.get(schema) ?? this.#last.get(compiler)?.get(schema) ?? compile();
    used.set(compiler, bySchema.set(schema, compiled));
    return compiled;
  }
}
