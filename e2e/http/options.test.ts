import { Agent } from "node:http";
import { DefaultHttpFactory } from "@mortise/http";
import { LogController } from "fastify";
import { captureConsole } from "test-support/console";
import { sendRaw } from "test-support/http";
import { until } from "test-support/probes";
import { controller, endpoint, HEALTH, LOGGER, LOOPBACK, serve, serveRoutes, serviceOf } from "./service";

const printed = captureConsole();
const FORWARDED = { headers: { "x-forwarded-for": "203.0.113.9, 10.1.2.3" } };

function routes(app) {
  app.get("/ip", async ({ ip }) => ip);
  app.get("/trace", async ({ context }) => `${context}`);
  app.get("/items/:id", async () => "item");
  app.get("/reset/:token", async () => "reset");
  app.get("/limits", async () => [app.server.requestTimeout, app.server.headersTimeout]);
}

test.each([
  [undefined, "127.0.0.1"],
  [false, "127.0.0.1"],
  [true, "203.0.113.9"],
  ["loopback", "10.1.2.3"],
  ["127.0.0.1, 10.0.0.0/8", "203.0.113.9"],
  [["::1", "192.168.0.0/16"], "127.0.0.1"],
])("with trust_proxy %j, the client is %s", async (trust_proxy, client) => {
  const { send } = await serveRoutes(routes, { options: { trust_proxy } });
  expect((await send("/ip", FORWARDED)).body).toBe(client);
});

test.each([
  ["options.trust_proxy", 1],
  ["options.trust_proxy", "proxy.internal"],
  ["options.trust_proxy", "10.0.0.0/33"],
  ["options.max_param_length", 0],
  ["options.request_timeout", 2 ** 31],
  ["options.keep_alive_timeout", -1],
  ["options.access_log", "loud"],
])("a check refuses %s: %j by name", async (key, value) => {
  const problems = await serviceOf([endpoint({ [key]: value })]).container.check();
  expect(problems.map(({ message }) => message)).toEqual([expect.stringMatching(`${key}.*expected .*, but found`)]);
});

test.each([
  ["cors_origins", "shop.example"],
  ["cors_origins", "https://shop.*"],
  ["cors_origins", "https://shop.example/app"],
  ["cors_headers", "x user"],
])("%s: %j can match nothing, and is named in a warning", async (key, value) => {
  const { send } = await serveRoutes(routes, { [key]: value });
  expect([(await send("/ip")).status, printed.err]).toEqual([
    200,
    [expect.stringMatching(`WARN.*${key}.*matches no web page`)],
  ]);
});

test("a request has 300 s to arrive, and its headers 60 s", async () => {
  expect((await (await serveRoutes(routes)).send("/limits")).body).toEqual([300_000, 60_000]);
});

test("the factory's options reach Fastify and the server, and the entry's keys win over them", async () => {
  const fastify = {
    trustProxy: true,
    keepAliveTimeout: 5000,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 3 },
    http: { maxHeaderSize: 40_000 },
    rewriteUrl: ({ url }) => url.replace("/old", "/items"),
  };
  const agent = new Agent({ keepAlive: true });
  const observe = async ({ send, statuses }) => [
    (await send("/ip/", FORWARDED)).body,
    (await send("/ip", { agent, headers: { "x-big": "x".repeat(30_000) } })).headers["keep-alive"],
    ...(await statuses("/old/1", "/items/1234")),
  ];
  const fromCode = ["203.0.113.9", "timeout=5", 200, 414];
  expect(await observe(await serveRoutes(routes, {}, { fastify }))).toEqual(fromCode);
  expect(
    await observe(await serve([controller("api", { connection: LOOPBACK })], { api: routes }, { fastify })),
  ).toEqual(fromCode);
  const options = { trust_proxy: false, keep_alive_timeout: 9000, max_param_length: 4 };
  expect(await observe(await serveRoutes(routes, { options }, { fastify }))).toEqual([
    "127.0.0.1",
    "timeout=9",
    200,
    200,
  ]);
  agent.destroy();
});

test("what a plugin sets on the server, and listens for there, holds for the socket", async () => {
  const { address, send } = await serveRoutes((app) => {
    app.server.keepAliveTimeout = 3000;
    app.server.on("checkContinue", (_request, response) => response.writeHead(417).end());
    routes(app);
  });
  expect(
    await sendRaw(address.port, "GET /ip HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nConnection: close\r\n\r\n"),
  ).toMatch(/^HTTP\/1.1 417/);
  expect((await send("/ip", { headers: { connection: "keep-alive" } })).headers["keep-alive"]).toBe("timeout=3");
});

test("an option of Fastify's that cannot be honoured is refused", async () => {
  for (const name of ["http2", "serverFactory", "pluginTimeout", "return503OnClosing", "forceCloseConnections"])
    expect(() => new DefaultHttpFactory({ fastify: { [name]: true } })).toThrow(`fastify.${name} is not supported: `);
  await expect(serveRoutes(routes, {}, { fastify: { https: {} } })).rejects.toThrow(
    "fastify.https needs it to be https",
  );
});

test("correlation_id is a trace id, and an invalid traceparent is none", async () => {
  const { send } = await serveRoutes(routes);
  const traceOf = async (path, headers) => (await send(path, { headers })).body;
  const id = "4bf92f3577b34da6a3ce929d0e0e4736";
  expect([await traceOf("/trace?correlation_id=abc"), await traceOf("/trace", { correlation_id: "def" })]).toEqual([
    "abc",
    "def",
  ]);
  for (const traceparent of [`ff-${id}-00f067aa0ba902b7-01`, `00-${id}-${"0".repeat(16)}-01`])
    expect(await traceOf("/trace", { traceparent })).toMatch(new RegExp(`^(?!${id})[\\da-f]{32}$`));
});

/** The lines of the trace `t`, without their time. */
const linesOf = (lines) =>
  lines.filter((line) => line.startsWith("[t:")).map((line) => line.replace(/^\[t:(\w+):\S+\]/, "$1"));

describe("the access log", () => {
  async function lineFor(target, ...headers) {
    const options = { access_log: true, trust_proxy: true };
    const { address } = await serve(
      [LOGGER, endpoint({ options }), HEALTH, controller("api", { password: "hunter2" })],
      { api: routes },
    );
    await sendRaw(
      address.port,
      [`GET ${target} HTTP/1.1`, "Host: a", "trace_id: t", "Connection: close", ...headers, "", ""].join("\r\n"),
    );
    await until(() => linesOf(printed.out).length > 0);
    return linesOf(printed.out).map((line) => line.replace(/ [\d.]+ ms/, ""));
  }

  test.each([
    ["/items/7?card=4111&q=a", ["Authorization: Bearer abc", "Cookie: id=abc"], "GET /items/7 200 from 127.0.0.1"],
    ["/items/7;session=abc", [], "GET /items/7 200 from 127.0.0.1"],
    ["http://ada:abc@shop.example/items/7", [], "GET /items/7 200 from 127.0.0.1"],
    ["/reset/abc", [], "GET /reset/:token 200 from 127.0.0.1"],
    ["/items/hunter2", [], "GET /items/*** 200 from 127.0.0.1"],
    ["/items/%0A%1b", ["X-Forwarded-For: 203.0.113.9"], "GET /items/%0A%1b 200 from 203.0.113.9"],
    ["/items/%s%d?a=1", [], "GET /items/%s%d 400 from 127.0.0.1"],
    ["/nowhere", ["X-Forwarded-For: a 200 \x9b2J"], "GET /nowhere 404 from unknown"],
    ["/livez", [], "GET /livez 200 from 127.0.0.1"],
  ])("has one line for %s", async (target, headers, line) => {
    expect(await lineFor(target, ...headers)).toEqual([`INFO ${line}`]);
  });

  test("has a line for a request that is turned away, and for one whose client leaves", async () => {
    const { send } = await serveRoutes(routes, { options: { access_log: true, maintenance_enabled: true } });
    await send("/ip?trace_id=t");
    const leaving = new AbortController();
    const other = await serveRoutes((app) => void app.get("/", () => leaving.abort()), {
      options: { access_log: true },
    });
    await other.send("/?trace_id=t", { signal: leaving.signal }).catch(() => {});
    await until(() => linesOf(printed.out).length === 2);
    expect(linesOf(printed.out).sort()).toEqual([
      expect.stringMatching(/^INFO GET \/ aborted /),
      expect.stringMatching(/^INFO GET \/ip 503 /),
    ]);
  });

  test("is off unless it is set", async () => {
    await (
      await serve([LOGGER, endpoint(), controller("api")], { api: routes })
    ).statuses("/ip?trace_id=t", "/no?trace_id=t");
    expect(linesOf(printed.out)).toEqual([]);
  });
});

describe("request.log", () => {
  const logging = (app) => {
    app.get("/", async (request) => {
      const loop = { name: "a", count: 1n };
      request.log.debug("only at debug");
      request.log.info("%s asked for %d", request.query.name, 3);
      request.log
        .child({ part: "cart" })
        .info({ req: request, headers: request.headers, loop: Object.assign(loop, { loop }) }, "seen");
      request.log.warn(new Error("no disk for hunter2"), "saving failed");
      return "";
    });
    app.get("/quiet", { logLevel: "error" }, async ({ log }) => (log.warn("hidden"), ""));
  };
  const entries = (level) => [{ ...LOGGER, level }, endpoint(), controller("api", { password: "hunter2" })];

  test("writes pino's arguments to the config's loggers, with the trace id, on one line and with no secret", async () => {
    const { send } = await serve(entries("info"), { api: logging });
    await send("/?trace_id=t&name=a%0A%25s", { headers: { host: "a", authorization: "Bearer abc", cookie: "id=abc" } });
    await send("/quiet?trace_id=t");
    const fields = {
      part: "cart",
      req: { method: "GET", url: "/" },
      headers: { host: "a", authorization: "***", cookie: "***", connection: "close" },
      loop: { name: "a", count: "1", loop: "[Circular]" },
    };
    expect(linesOf(printed.out)).toEqual(["INFO a\\u000a%s asked for 3", `INFO seen ${JSON.stringify(fields)}`]);
    expect(linesOf(printed.err)).toEqual([expect.stringMatching(/^WARN saving failed: no disk for \*\*\*\n {4}at /)]);
  });

  test("follows a reload of the level", async () => {
    const service = await serve(entries("warn"), { api: logging });
    await service.send("/?trace_id=t");
    await service.reload(entries("debug"));
    await service.send("/?trace_id=t");
    expect(linesOf(printed.out)).toEqual(["DEBUG only at debug", expect.any(String), expect.any(String)]);
  });

  test("is given to each request also if the program has a log controller of its own", async () => {
    const fastify = { logController: new LogController({ disableRequestLogging: true }) };
    await (await serve(entries("info"), { api: logging }, { fastify })).send("/?trace_id=t&name=ada");
    expect(linesOf(printed.out)).toContain("INFO ada asked for 3");
  });

  test("gives way to a logger in the factory's options", async () => {
    const lines = [];
    const logger = { stream: { write: (line) => lines.push(JSON.parse(line).msg) } };
    await (await serveRoutes(logging, {}, { fastify: { logger } })).send("/?trace_id=t&name=ada");
    expect([lines.includes("ada asked for 3"), linesOf(printed.out)]).toEqual([true, []]);
  });
});
