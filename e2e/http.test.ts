import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ConfigParams, Container, Descriptor, Factory, NotFoundException, References } from "@mortise/container";
import { DefaultRpcFactory, HeartbeatRestController, HttpEndpoint, RestController } from "@mortise/http";
import { captureConsole } from "test-support/console";
import { temporaryFolder } from "test-support/files";
import { arrivalOf, request } from "test-support/http";
import { rejectionOf, until } from "test-support/probes";

const printed = captureConsole();
const standard = (type, settings = {}) => ({ descriptor: `pip-services:${type}:http:default:1.0`, ...settings });
const endpoint = (settings = {}) =>
  standard("endpoint", { "connection.host": "127.0.0.1", "connection.port": 0, ...settings });
const api = (settings = {}) => ({ descriptor: "test:api:http:default:1.0", ...settings });

/** What a request with `?waits`, or the `open` of an entry with `waits`, is waiting for. */
const waiting = [];
const wait = (signal) => new Promise((resolve) => (waiting.push(resolve), signal?.addEventListener("abort", resolve)));
const nextWaiter = () => until(() => waiting.length > 0).then(() => waiting.shift());

class Api extends RestController {
  configure(config) {
    super.configure(config);
    this.config = config;
  }
  async open(context) {
    await super.open(context);
    if (this.config.get("waits")) await wait(context.signal);
  }
  register(routes) {
    routes.get(`/${this.config.get("route") ?? "version"}`, async ({ query }) => {
      if ("waits" in query) await wait();
      return `${this.config.get("version")}`;
    });
    routes.addHook("preClose", async () => void (this.isWindingDown = true));
    let runs = 0;
    routes.get("/lazy", () => ({ then: (resolve) => resolve(`${++runs}`) }));
    routes.get("/trace", async ({ context }) => `${context}`);
    routes.post("/echo", { schema: { body: { type: "object", required: ["text"] } } }, async ({ body }) => body);
    routes.get("/known", async ({ context }) => {
      throw new NotFoundException(context, "NO_ITEM", "not with hunter2")
        .withDetails("id", 7)
        .withDetails("token", "abc")
        .withCause(new Error("inner"));
    });
    routes.get("/unknown", () => {
      throw Object.assign(new Error("db said no to hunter2"), { statusCode: 401, response: { status: 401 } });
    });
  }
}

let container;
afterEach(() => container?.close(null));

function containerOf(entries) {
  const factory = new Factory();
  factory.registerAsType(Descriptor.fromString("test:api:http:*:1.0"), Api);
  const made = new Container("shop", "sells things");
  for (const one of [factory, new DefaultRpcFactory()]) made.addFactory(one);
  made.configure(ConfigParams.fromValue(entries));
  return made;
}

const address = () => container.get("*:endpoint:*:*:*").getAddress();
const get = (path, options) => request(address().url + path, options);
const statuses = (...paths) => Promise.all(paths.map(async (path) => (await get(path)).status));
const serve = (...entries) => (container = containerOf(entries)).open(null);

test.each(["service", "controller"])(
  "heartbeat and status answer under their -%s names, with no secret",
  async (suffix) => {
    const info = {
      descriptor: "pip-services:context-info:default:default:1.0",
      description: "on pg://u:hunter2@h",
      properties: { zone: "eu", db: "pg://u:hunter2@h", token: "hunter2" },
    };
    await serve(
      info,
      endpoint(),
      standard(`heartbeat-${suffix}`, { base_route: "v1/", route: "ping" }),
      standard(`status-${suffix}`),
    );
    expect(Date.parse((await get("/v1/ping")).body)).not.toBeNaN();
    expect((await get("/status")).body).toEqual({
      id: expect.any(String),
      name: "shop",
      description: "on pg://u:***@h",
      start_time: expect.any(String),
      current_time: expect.any(String),
      uptime: expect.any(Number),
      properties: { zone: "eu", db: "pg://u:***@h", token: "***" },
      components: expect.arrayContaining(["pip-services:endpoint:http:default:1.0"]),
    });
  },
);

test("a trace id comes from the request if it is a sound one, or is generated", async () => {
  await serve(endpoint(), api());
  const traceOf = async (path, headers) => (await get(path, { headers })).body;
  const id = "4bf92f3577b34da6a3ce929d0e0e4736";
  expect(await traceOf("/trace?trace_id=a", { "x-trace-id": "b" })).toBe("a");
  expect([await traceOf("/trace", { trace_id: "b" }), await traceOf("/trace", { "x-trace-id": "c" })]).toEqual([
    "b",
    "c",
  ]);
  expect(await traceOf("/trace", { traceparent: `00-${id}-00f067aa0ba902b7-01` })).toBe(id);
  expect(await traceOf("/trace?trace_id=a%0Aforged")).toMatch(/^[\da-f]{32}$/);
});

test("an application error answers its description, and any other a plain 500 that is logged", async () => {
  await serve(endpoint(), api({ password: "hunter2" }));
  expect(await get("/known?trace_id=t1")).toMatchObject({ status: 404 });
  expect((await get("/known?trace_id=t1")).body).toEqual({
    category: "NotFound",
    status: 404,
    code: "NO_ITEM",
    message: "not with ***",
    details: { id: "7", token: "***" },
    trace_id: "t1",
  });
  expect(await get("/unknown?trace_id=t2")).toMatchObject({
    status: 500,
    body: { message: "Internal Server Error", details: null },
  });
  expect(printed.err).toEqual([
    expect.stringMatching(/^\[t2:ERROR:.* GET \/unknown failed: db said no to \*\*\*\n {4}at /),
  ]);
});

test.each(["request_max_size", "max_req_size"])(
  "Fastify's schemas apply, and a body over %s answers 413",
  async (key) => {
    await serve(endpoint({ options: { [key]: "1kb" } }), api({ base_route: "/v1" }));
    const post = async (body) => (await get("/v1/echo", { body })).status;
    expect([await post({ text: "x" }), await post({}), await post({ text: "x".repeat(1024) })]).toEqual([
      200, 400, 413,
    ]);
  },
);

test("a controller's plugins and hooks work, and reach no other controller's routes", async () => {
  class Stamped extends RestController {
    async register(routes) {
      routes.addHook("onSend", async (_request, reply) => void reply.header("x-stamp", "yes"));
      await routes.register(async (inner, { greeting }) => void inner.get("/greeting", async () => greeting), {
        prefix: "/plugin",
        greeting: "hello",
      });
    }
  }
  container = containerOf([endpoint(), api({ version: 1 })]);
  container.add("test:stamped:http:default:1.0", new Stamped());
  await container.open(null);
  const answers = await Promise.all([get("/plugin/greeting"), get("/version")]);
  expect(answers.map(({ body, headers }) => [body, headers["x-stamp"]])).toEqual([
    ["hello", "yes"],
    ["1", undefined],
  ]);
});

test("a handler's lazy result is run once", async () => {
  await serve(endpoint(), api());
  expect([(await get("/lazy")).body, (await get("/lazy")).body]).toEqual(["1", "2"]);
});

test("controllers with addresses of their own do not share a port", async () => {
  const connection = { host: "127.0.0.1", port: 0 };
  await serve(api({ connection, route: "public" }), api({ connection, route: "admin" }));
  expect(await statuses("/admin", "/public")).toEqual([200, 404]);
});

test("CORS answers the listed origins alone", async () => {
  await serve(endpoint({ cors_origins: "https://a.test, https://b.test", cors_headers: ["x-user"] }), api());
  const preflight = async (origin) =>
    (await get("/echo", { method: "OPTIONS", headers: { origin, "access-control-request-method": "DELETE" } })).headers;
  expect(await preflight("https://b.test")).toMatchObject({
    "access-control-allow-origin": "https://b.test",
    "access-control-allow-headers": expect.stringMatching(/^x-user, content-type, accept, /),
  });
  expect(await preflight("https://c.test")).not.toHaveProperty("access-control-allow-origin");
});

test("in maintenance only the probes answer", async () => {
  await serve(
    endpoint({ options: { maintenance_enabled: true } }),
    api(),
    standard("heartbeat-service"),
    standard("health-controller"),
  );
  expect(await statuses("/version", "/heartbeat", "/nowhere", "/livez", "/readyz")).toEqual([503, 503, 503, 200, 200]);
});

test("routes and readiness wait for the whole service", async () => {
  let finish;
  container = containerOf([endpoint(), api(), standard("health-controller"), { descriptor: "test:last:a:b:1" }]);
  container.override("test:last:*:*:*", { onReady: () => new Promise((resolve) => (finish = resolve)) });
  const opening = container.open(null);
  await until(() => finish);
  expect(await statuses("/version", "/readyz", "/livez")).toEqual([503, 503, 200]);
  finish();
  await opening;
  expect(await statuses("/version", "/readyz", "/nowhere")).toEqual([200, 200, 404]);
});

test("a health check that fails, throws or hangs turns readiness off, by name", async () => {
  const database = { checkHealth() {} };
  container = containerOf([endpoint(), standard("health-controller", { options: { timeout: 30 } })]).add(
    "database",
    database,
  );
  await container.open(null);
  const untilAborted = ({ signal }) => new Promise((resolve) => signal.addEventListener("abort", resolve));
  for (const check of [() => false, () => Promise.reject(new Error("hunter2")), untilAborted]) {
    database.checkHealth = check;
    expect(await get("/readyz")).toMatchObject({ status: 503, body: { status: "unhealthy", failing: ["database"] } });
  }
  database.checkHealth = async () => true;
  expect(await statuses("/readyz")).toEqual([200]);
});

test("a port in use, a port out of range and a repeated route fail the start plainly", async () => {
  await serve(endpoint());
  const failure = async (...entries) => (await rejectionOf(containerOf(entries).open(null))).problems[0];
  const plain = (text) => ({ message: expect.stringContaining(text), stack: null });
  expect(await failure(endpoint({ "connection.port": address().port }))).toMatchObject(
    plain("the port is already in use"),
  );
  expect(await failure(endpoint({ "connection.port": 65536 }))).toMatchObject(plain("expected a port from 0 to 65535"));
  expect(await failure(endpoint(), api(), api())).toMatchObject(plain("two controllers have the same route"));
  expect(await failure(endpoint({ "connection.protocol": "https" }))).toMatchObject(
    plain("credential.ssl_key_file: https needs"),
  );
});

test("the address may be a URI, come from discovery, or stand in a controller's own entry", async () => {
  const discovery = { descriptor: "pip-services:discovery:memory:default:1.0", web: "uri=http://127.0.0.1:0" };
  for (const entries of [
    [standard("endpoint", { connection: { discovery_key: "web" } }), api(), discovery],
    [api({ connection: { uri: "http://127.0.0.1:0" } })],
  ]) {
    await serve(...entries);
    expect([address().host, ...(await statuses("/version"))]).toEqual(["127.0.0.1", 200]);
    await container.close(null);
  }
});

(spawnSync("openssl", ["version"]).status === 0 ? test : test.skip)(
  "HTTPS serves with a key and a certificate",
  async () => {
    const [ssl_key_file, ssl_crt_file] = ["key.pem", "crt.pem"].map((name) => join(temporaryFolder(), name));
    const subject = ["-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1"];
    execFileSync(
      "openssl",
      ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", ssl_key_file, "-out", ssl_crt_file, ...subject],
      { stdio: "ignore" },
    );
    await serve(
      endpoint({ "connection.protocol": "https", credential: { ssl_key_file, ssl_crt_file } }),
      api({ version: 1 }),
    );
    expect([address().protocol, (await get("/version", { ca: readFileSync(ssl_crt_file) })).body]).toEqual([
      "https",
      "1",
    ]);
  },
);

test("a controller that was never linked to an endpoint says so", async () => {
  await expect(new Api().open(null)).rejects.toThrow("must call super.setReferences");
});

test("an endpoint also runs by hand, and follows its controllers", async () => {
  const [server, heartbeat] = [new HttpEndpoint(), new HeartbeatRestController()];
  server.configure(ConfigParams.fromValue(endpoint()));
  await server.open(null);
  const status = async () => (await request(`${server.getAddress().url}/heartbeat`)).status;
  heartbeat.setReferences(References.fromTuples(Descriptor.fromString(endpoint().descriptor), server));
  await heartbeat.open(null);
  const whileOpen = await status();
  await heartbeat.close(null);
  expect([whileOpen, await status()]).toEqual([200, 404]);
  await server.close(null);
});

describe("a reload", () => {
  const LOGGER = { descriptor: "pip-services:logger:null:default:1.0" };

  test("keeps the socket, lets requests in flight finish, and holds new ones for the new routes", async () => {
    await serve(endpoint(), api({ version: 1 }), standard("health-controller"));
    const { port } = address();
    const inFlight = get("/version?waits");
    const [finish, old] = [await nextWaiter(), container.get(api().descriptor)];
    const reload = container.reload(null, [
      LOGGER,
      endpoint(),
      api({ version: 2, route: "new" }),
      standard("health-controller"),
    ]);
    await until(() => old.isWindingDown);
    const arrivals = ["/new", "/echo"].map(arrivalOf);
    const held = [get("/new"), get("/echo", { body: { text: "whole" } })];
    const [readiness] = await Promise.all([get("/readyz"), ...arrivals]);
    finish();
    const answers = await Promise.all([inFlight, ...held, readiness]);
    expect(answers.map(({ body }) => body)).toEqual(["1", "2", { text: "whole" }, { status: "ready" }]);
    expect([(await reload).kept, address().port, ...(await statuses("/version"))]).toEqual([
      [endpoint().descriptor],
      port,
      404,
    ]);
  });

  test("whose routes clash is undone", async () => {
    await serve(endpoint(), api({ version: 1 }));
    await expect(container.reload(null, [endpoint(), api({ version: 2 }), api({ version: 3 })])).rejects.toThrow(
      "same route",
    );
    expect((await get("/version")).body).toBe("1");
  });

  test("that a close cuts short answers the held requests", async () => {
    await serve(endpoint(), api({ version: 1 }));
    const reload = rejectionOf(container.reload(null, [endpoint(), api({ version: 2, waits: true })]));
    await nextWaiter();
    const [arrival, held] = [arrivalOf("/version"), get("/version")];
    await arrival;
    await container.close(null);
    expect([(await held).status, (await reload).code]).toEqual([503, "RELOAD_CANCELLED"]);
  });
});
