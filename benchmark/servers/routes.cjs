// The routes that every server has, and the protocol by which the benchmark drives a server's process.
const order = {
  type: "object",
  required: ["item", "count"],
  properties: { id: { type: "integer" }, item: { type: "string" }, count: { type: "integer" } },
};
const orderSchema = { body: order, response: { 200: order } };

const ROUTES_A_RESOURCE = 10;
let units = 0;

/** The value that each request gets for itself. It refuses a second use, which is what a shared one would get. */
class Unit {
  number = ++units;
  #isUsed = false;

  place(body) {
    if (this.#isUsed) throw new Error(`Unit ${this.number} served two requests`);
    this.#isUsed = true;
    return { id: 1, ...body };
  }
}

const addHello = (routes) => routes.get("/hello", async () => ({ hello: "world" }));

const addOrders = (routes, handler = async ({ body }) => ({ id: 1, ...body })) =>
  routes.post("/orders", { schema: orderSchema }, handler);

/** Ten routes, each with schemas of its own. The answers carry `version`, which shows a reload to the client. */
function addResource(routes, resource, version) {
  for (let index = 0; index < ROUTES_A_RESOURCE; index++) {
    const properties = { ...order.properties, [`note${resource}x${index}`]: { type: "string" } };
    const schema = { body: { ...order, properties }, response: { 200: { ...order, properties: { ...properties } } } };
    routes.post(`/resource${resource}/${index}`, { schema }, async ({ body }) => ({ ...body, id: version }));
  }
}

const resourcesFor = (routes) => Array.from({ length: routes / ROUTES_A_RESOURCE }, (_, resource) => resource);

/** Starts the server that the command line names, and prints its URL. It answers each message to the process. */
async function serve(servers, answers = {}) {
  const all = { cpu: () => process.cpuUsage(), ...answers };
  if (process.send) process.on("message", async (name) => process.send(await all[name]()));
  console.log(await servers[process.argv[2]](...process.argv.slice(3)));
}

module.exports = { Unit, addHello, addOrders, addResource, orderSchema, resourcesFor, serve };
