const { setTimeout: sleep } = require("node:timers/promises");
const { ConfigParams, Container, Descriptor, Factory, Need, ProcessContainer } = require("@mortise/container");
const { DefaultHttpFactory, RestController } = require("@mortise/http");
const { Unit, addHello, addOrders, addResource, resourcesFor, serve } = require("./routes.cjs");

const ROUTES = new Descriptor("bench", "controller", "http", "*", "1.0");
const routesEntry = (name, settings) => ({ descriptor: `bench:controller:http:${name}:1.0`, ...settings });
const standardEntry = (type, kind) => ({ descriptor: `pip-services:${type}:${kind}:default:1.0` });
const factory = new Factory();
let container, resources;

function prepared(given, Routes, needs = []) {
  if (Routes) factory.provideClass(ROUTES, Routes, needs);
  for (const one of [new DefaultHttpFactory(), factory]) given.addFactory(one);
  return (container = given);
}

const url = () => container.get("*:endpoint:*:*:*").getAddress().url;

const configOf = (entries, options = {}) => [
  { ...standardEntry("endpoint", "http"), connection: { host: "127.0.0.1", port: 0 }, options },
  ...entries,
];

async function listening(given, entries, options) {
  given.configure(ConfigParams.fromValue(configOf(entries, options)));
  await given.open(null);
  return url();
}

class Orders extends RestController {
  register(routes) {
    addOrders(routes);
  }
}

/** Only the first resource has the version, so a reload replaces one controller. */
const resourcesAt = (version) =>
  resources.map((resource) => routesEntry(`resource${resource}`, { resource, version: resource === 0 ? version : 1 }));

const servers = {
  async hello(path) {
    class Hello extends RestController {
      register(routes) {
        addHello(routes);
      }
    }
    await prepared(new ProcessContainer("bench"), Hello).run(["--config", path, "--param", "PORT=0"]);
    return url();
  },

  heartbeat: () => listening(prepared(new Container()), [standardEntry("heartbeat-controller", "http")]),

  // With the probes that a deployed service has, since each request is first told apart from those.
  orders: () =>
    listening(prepared(new Container(), Orders), [standardEntry("health-controller", "http"), routesEntry("orders")]),

  metrics() {
    prepared(new Container(), Orders).addFactory(new (require("@mortise/prometheus").DefaultPrometheusFactory)());
    const metrics = ["counters", "metrics-controller"].map((type) => standardEntry(type, "prometheus"));
    return listening(container, [standardEntry("health-controller", "http"), ...metrics, routesEntry("orders")]);
  },

  scoped() {
    const UNIT = new Descriptor("bench", "unit", "default", "default", "1.0");
    class ScopedOrders extends RestController {
      constructor(unit) {
        super();
        this.unit = unit;
      }
      register(routes) {
        addOrders(routes, async ({ body }) => (await this.unit()).place(body));
      }
    }
    factory.provideScoped(UNIT, { create: () => new Unit() });
    const entries = [standardEntry("health-controller", "http"), routesEntry("orders")];
    return listening(prepared(new Container(), ScopedOrders, [Need.scoped(UNIT)]), entries, { scope: true });
  },

  resources(routeCount, order) {
    resources = resourcesFor(routeCount);
    class Resource extends RestController {
      configure(config) {
        super.configure(config);
        this.config = config;
      }
      register(routes) {
        addResource(routes, this.config.getAsInteger("resource"), this.config.getAsInteger("version"));
        if (this.config.get("resource") === "0") routes.get("/slow", () => sleep(5000, "ended"));
      }
    }
    return listening(prepared(new Container(null, null, { rolling: order === "rolling" }), Resource), resourcesAt(1));
  },
};

serve(servers, { reload: () => container.reload(null, configOf(resourcesAt(2))) });
