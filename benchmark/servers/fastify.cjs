const Fastify = require("fastify");
const { Unit, addHello, addOrders, addResource, resourcesFor, serve } = require("./routes.cjs");

function listening(prepare) {
  const app = Fastify();
  prepare(app);
  return app.listen({ host: "127.0.0.1", port: 0 });
}

let resources;

async function buildResources(version) {
  const started = performance.now();
  const app = Fastify();
  for (const resource of resources) app.register(async (routes) => addResource(routes, resource, version));
  await app.ready();
  return { app, time: performance.now() - started };
}

const servers = {
  hello: () => listening(addHello),

  heartbeat: () =>
    listening((app) =>
      app.get("/heartbeat", (_request, reply) => {
        reply.header("content-type", "application/json; charset=utf-8").send(`"${new Date().toISOString()}"`);
      }),
    ),

  orders: () => listening(addOrders),

  scoped: () =>
    listening((app) => {
      const storage = new (require("node:async_hooks").AsyncLocalStorage)();
      const unit = () => (storage.getStore().unit ??= new Unit());
      app.addHook("onRequest", (_request, _reply, next) => storage.run({ unit: null }, next));
      addOrders(app, async ({ body }) => unit().place(body));
    }),

  async resources(routes) {
    resources = resourcesFor(routes);
    return (await buildResources(1)).app.listen({ host: "127.0.0.1", port: 0 });
  },
};

// A reload is the second build in its process, so that is the one to compare it with.
serve(servers, { rebuild: async () => ({ time: (await buildResources(2)).time }) });
