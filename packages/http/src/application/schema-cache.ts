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

/** Ajv remembers each `$id` that it compiles, and a later route may refer to that. Neither route then stands alone. */
function standsAlone(text: string, sharedSchemas: Record<string, unknown>): boolean {
  const targets = [...text.matchAll(/"\$(?:ref|dynamicRef|recursiveRef)":"([^"#]+)/g)];
  return !text.includes('"$id"') && targets.every(([, id = ""]) => Object.hasOwn(sharedSchemas, id));
}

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
        const shared = textOf(sharedSchemas);
        let compile: Compile | undefined;
        const compileAnew: Compile = (route) => (compile ??= build(sharedSchemas, options))(route);
        return (route) => {
          // What a handler compiles as it runs is not kept, since there may be no end of it.
          const text = used === null || shared === null ? null : textOf(route.schema);
          const isKept = text !== null && (kind === "buildSerializer" || standsAlone(text, sharedSchemas));
          return isKept && used ? this.#take(used, kind + shared, text, () => compileAnew(route)) : compileAnew(route);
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
