// Serves /heartbeat on a free loopback port, and prints its URL.
const SERVERS = {
  fastify() {
    const app = require("fastify")();
    app.get("/heartbeat", (_request, reply) => {
      reply.header("content-type", "application/json; charset=utf-8").send(`"${new Date().toISOString()}"`);
    });
    return app.listen({ host: "127.0.0.1", port: 0 });
  },

  async mortise() {
    const { ConfigParams, Container } = require("@mortise/container");
    const container = new Container();
    container.addFactory(new (require("@mortise/http").DefaultHttpFactory)());
    container.configure(
      ConfigParams.fromValue([
        { descriptor: "pip-services:endpoint:http:default:1.0", connection: { host: "127.0.0.1", port: 0 } },
        { descriptor: "pip-services:heartbeat-controller:http:default:1.0" },
      ]),
    );
    await container.open(null);
    return container.get("*:endpoint:*:*:*").getAddress().url;
  },
};

SERVERS[process.argv[2]]().then(console.log);
