// Serves /heartbeat and /orders on a free loopback port, and prints its URL. It answers a message with its CPU time.
const order = {
  type: "object",
  required: ["item", "count"],
  properties: { id: { type: "integer" }, item: { type: "string" }, count: { type: "integer" } },
};

function addOrders(routes) {
  routes.post("/orders", { schema: { body: order, response: { 200: order } } }, async ({ body }) => ({
    id: 1,
    ...body,
  }));
}

const SERVERS = {
  fastify() {
    const app = require("fastify")();
    app.get("/heartbeat", (_request, reply) => {
      reply.header("content-type", "application/json; charset=utf-8").send(`"${new Date().toISOString()}"`);
    });
    addOrders(app);
    return app.listen({ host: "127.0.0.1", port: 0 });
  },

  async mortise(factories = [], entries = []) {
    const { ConfigParams, Container } = require("@mortise/container");
    const { DefaultHttpFactory, RestController } = require("@mortise/http");
    const container = new Container();
    for (const factory of [new DefaultHttpFactory(), ...factories]) container.addFactory(factory);
    container.add("bench:controller:http:orders:1.0", Object.assign(new RestController(), { register: addOrders }));
    container.configure(
      ConfigParams.fromValue([
        { descriptor: "pip-services:endpoint:http:default:1.0", connection: { host: "127.0.0.1", port: 0 } },
        { descriptor: "pip-services:heartbeat-controller:http:default:1.0" },
        ...entries,
      ]),
    );
    await container.open(null);
    return container.get("*:endpoint:*:*:*").getAddress().url;
  },

  metrics() {
    const { DefaultPrometheusFactory } = require("@mortise/prometheus");
    const types = ["counters", "metrics-controller"];
    const entries = types.map((type) => ({ descriptor: `pip-services:${type}:prometheus:default:1.0` }));
    return SERVERS.mortise([new DefaultPrometheusFactory()], entries);
  },
};

process.on("message", () => process.send(process.cpuUsage()));
SERVERS[process.argv[2]]().then(console.log);
