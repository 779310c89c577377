import { ConfigParams, Container, Descriptor, Factory } from "@mortise/container";
import { DefaultHttpFactory, HttpPlugin, RestController } from "@mortise/http";
import { request } from "test-support/http";
import { until } from "test-support/probes";

export const LOOPBACK = { host: "127.0.0.1", port: 0 };
export const LOGGER = { descriptor: "pip-services:logger:console:default:1.0" };
export const HEALTH = { descriptor: "pip-services:health-controller:http:default:1.0" };

export const endpoint = (settings = {}) => ({
  descriptor: "pip-services:endpoint:http:default:1.0",
  connection: LOOPBACK,
  ...settings,
});
const entryOf = (type) => (name, settings) => ({ descriptor: `test:${type}:default:${name}:1.0`, ...settings });
export const [controller, plugin] = [entryOf("controller"), entryOf("plugin")];
export const database = (settings = {}) => entryOf("database")("main", settings);

/** Opens for `open_time`, fails to if it `fails`, and notes each use. If it `waits`, it opens only when it is let to. */
class Database {
  constructor(
    readonly uses,
    readonly waiting,
  ) {}
  configure(config) {
    this.config = config;
  }
  async open() {
    if (this.config.get("waits")) await new Promise((resolve) => this.waiting.push(resolve));
    await new Promise((resolve) => setTimeout(resolve, this.config.getAsInteger("open_time")));
    if (this.config.get("fails")) throw new Error("no disk");
    this.opened = true;
  }
  close() {
    this.opened = false;
  }
  use() {
    this.uses.push(this.opened ? "open" : "closed");
    return this.config.get("version");
  }
}

const registering = (Base, register) =>
  new (class extends Base {
    configure(config) {
      super.configure(config);
      this.config = config;
    }
    setReferences(references) {
      super.setReferences(references);
      this.database = references.getOneOptional(new Descriptor("test", "database", "*", "*", "*"));
    }
    register(app) {
      return register(app, this);
    }
  })();

const containers = new Set();
afterEach(async () => {
  for (const container of containers) await container.close(null);
  containers.clear();
});

/** A service that is not open yet. `registers[name](app, component)` is the `register` of the controller or plugin of that name. */
export function serviceOf(entries, registers = {}, { fastify, ...options } = {}) {
  const [uses, waiting] = [[], []];
  const factory = new Factory();
  for (const [type, Base] of Object.entries({ controller: RestController, plugin: HttpPlugin }))
    factory.register(new Descriptor("test", type, "*", "*", "*"), (one) => registering(Base, registers[one.getName()]));
  factory.register(new Descriptor("test", "database", "*", "*", "*"), () => new Database(uses, waiting));
  const container = new Container("shop", null, options);
  for (const one of [factory, new DefaultHttpFactory({ fastify })]) container.addFactory(one);
  container.configure(ConfigParams.fromValue(entries));
  containers.add(container);

  const service = {
    container,
    /** Whether the database was open at each use. */
    uses,
    address: null,
    async open() {
      await container.open(null);
      service.address = container.get("*:endpoint:*:*:*").getAddress();
      return service;
    },
    reload: (next) => container.reload(null, next),
    /** Resolves once a database that `waits` is opening, with the function that lets it go on. */
    databaseWaits: () => until(() => waiting.length > 0).then(() => waiting.shift()),
    send: (path, settings) => request(service.address.url + path, settings),
    statuses: (...paths) => Promise.all(paths.map(async (path) => (await service.send(path)).status)),
  };
  return service;
}

export const serve = (...args) => serviceOf(...args).open();

/** An endpoint with these settings, and one controller. */
export const serveRoutes = (register, settings = {}, options = {}) =>
  serve([endpoint(settings), controller("api")], { api: register }, options);

/** Resolves once the server has seen that the client of this request has left. */
export const departureOf = (request) => until(() => request.socket.closed);

/** The documented shape of an error. */
export const errorBody = (status, fields = {}) => ({
  category: expect.any(String),
  status,
  code: expect.any(String),
  message: expect.any(String),
  details: null,
  trace_id: expect.any(String),
  ...fields,
});
