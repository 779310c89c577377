import Fastify from "fastify";
import { buildersOf, SchemaCache } from "./schema-cache";

const bodyOf = (type, more = {}) => ({ type: "object", required: ["n"], properties: { n: { type } }, ...more });

/** Builds one application after another, each with a route for each schema, and counts what Fastify really compiles. */
function applications(options = {}) {
  const cache = new SchemaCache();
  return async (schemas, shared = []) => {
    const [app, compiled] = [Fastify(options), []];
    const builders = buildersOf(app);
    for (const [kind, build] of Object.entries(builders)) {
      builders[kind] = (...args) => {
        const compile = build(...args);
        return (route) => (compiled.push(route.url), compile(route));
      };
    }
    cache.serve(app);
    void app.register(async (routes) => {
      shared.forEach((schema) => routes.addSchema(schema));
      schemas.forEach((schema, index) => routes.post(`/${index}`, { schema }, async ({ body }) => body));
    });
    await app.ready();
    const post = (index, payload, headers) => app.inject({ method: "POST", url: `/${index}`, payload, headers });
    return { compiled, post, statusOf: async (...args) => (await post(...args)).statusCode };
  };
}

test("only the schemas that have changed are compiled again, and only the last application's are kept", async () => {
  const build = applications();
  const routesWith = (type) => [
    { body: bodyOf("boolean"), response: { 200: bodyOf("boolean") } },
    { body: bodyOf(type) },
  ];
  await build(routesWith("integer"));
  const { compiled, statusOf, post } = await build(routesWith("string"));
  expect([compiled, await statusOf(1, { n: "a" }), await statusOf(0, { n: "a" })]).toEqual([["/1"], 200, 400]);
  expect((await post(0, { n: true, secret: 1 })).json()).toEqual({ n: true });
  expect((await build(routesWith("integer"))).compiled).toEqual(["/1"]);
});

test.each([
  ["a shared schema", (type) => [[{ body: { $ref: "item#" } }], [bodyOf(type, { $id: "item" })]], {}],
  [
    "another route's schema",
    (type) => [[{ body: bodyOf(type, { $id: "item" }) }, { body: { $ref: "item#" } }]],
    { addUsedSchema: true },
  ],
])("a route that refers to %s follows a change of that", async (_name, argumentsFor, customOptions) => {
  const build = applications({ ajv: { customOptions } });
  const statuses = [];
  for (const type of ["integer", "integer", "string"]) {
    const [schemas, shared] = argumentsFor(type);
    statuses.push(await (await build(schemas, shared)).statusOf(schemas.length - 1, { n: "a" }));
  }
  expect(statuses).toEqual([400, 400, 200]);
});

test("schemas that differ only in a function are not taken for one", async () => {
  const keyword = { keyword: "accepts", validate: (accepts, value) => accepts(value) };
  const build = applications({ ajv: { customOptions: { keywords: [keyword] } } });
  const { statusOf } = await build(
    [true, false].map((verdict) => ({ body: { type: "object", accepts: () => verdict } })),
  );
  expect([await statusOf(0, {}), await statusOf(1, {})]).toEqual([200, 400]);
});

test("a schema for headers still ignores their case", async () => {
  const { statusOf } = await applications()([{ headers: { type: "object", required: ["X-Key"] } }]);
  expect([await statusOf(0, {}, { "x-key": "1" }), await statusOf(0, {})]).toEqual([200, 400]);
});
