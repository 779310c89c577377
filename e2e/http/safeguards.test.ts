import { setTimeout as sleep } from "node:timers/promises";
import { captureConsole } from "test-support/console";
import { until } from "test-support/probes";
import { start } from "test-support/processes";
import { controller, database, endpoint, LOGGER, LOOPBACK, plugin, serve, serveRoutes } from "./service";

const printed = captureConsole();
const ADMIN = endpoint({ descriptor: "pip-services:endpoint:http:admin:1.0" });
const guarded = {
  auth: (app) => app.addHook("onRequest", async (_request, reply) => reply.code(401).send()),
  api: (routes) => routes.get("/private", async () => "secret"),
};

test("a reload that adds an endpoint cannot move a plugin to it", async () => {
  const api = controller("api", { dependencies: { endpoint: endpoint().descriptor } });
  const service = await serve([endpoint(), plugin("auth"), api], guarded);
  await expect(service.reload([endpoint(), plugin("auth"), api, ADMIN])).rejects.toThrow("2 endpoints match");
  await service.reload([endpoint(), plugin("auth", { dependencies: api.dependencies }), api, ADMIN]);
  expect(await service.statuses("/private")).toEqual([401]);
});

test.each([
  ["before", (entries) => entries],
  ["after", (entries) => entries.toReversed()],
])("a plugin %s a controller with its own connection is refused", async (_name, arrange) => {
  const entries = arrange([plugin("auth"), controller("api", { connection: LOOPBACK })]);
  await expect(serve(entries, guarded)).rejects.toThrow("no endpoint matches; list one");
});

test.each([{}, { statusCode: 401 }])("an error's credentials are not sent to the client (%j)", async (fields) => {
  const headers = { authorization: "Bearer upstream", "x-note": "kept" };
  const { send } = await serveRoutes((routes) =>
    routes.get("/", () => Promise.reject(Object.assign(new Error("no"), { headers }, fields))),
  );
  const answer = (await send("/")).headers;
  expect([answer.authorization, answer["x-note"]]).toEqual([undefined, fields.statusCode && "kept"]);
});

test("the access log keeps a secret parameter out, whatever becomes of the request", async () => {
  const entries = (options) => [
    LOGGER,
    endpoint({ cors_origins: "*", options: { access_log: true, ...options } }),
    controller("api"),
  ];
  const service = await serve(entries(), { api: (routes) => routes.get("/:shop/reset/:token", async () => "ok") });
  const preflight = {
    method: "OPTIONS",
    headers: { origin: "https://a.test", "access-control-request-method": "GET" },
  };
  for (const settings of [{}, preflight, { method: "DELETE" }]) await service.send("/a/reset/hunter2", settings);
  await service.send(`/a/reset/hunter2${"0".repeat(100)}`);
  await service.reload(entries({ maintenance_enabled: true }));
  await service.send("/a/reset/hunter2");
  const lines = () => printed.out.filter((line) => line.includes("/reset/"));
  await until(() => lines().length === 5);
  expect(lines().filter((line) => !line.includes(" /:shop/reset/:token "))).toEqual([]);
});

test("request.log masks the headers that are given as an argument", async () => {
  const log = (request) => void request.log.info("a %j", request.headers, request.headers);
  const { send } = await serveRoutes((routes) => routes.get("/", async (request) => log(request) ?? "ok"));
  await send("/", { headers: { authorization: "Bearer hunter2", cookie: "id=hunter2" } });
  expect(printed.out.at(-1)).toMatch(/^(?!.*hunter2).*authorization.*authorization/);
});

test("a program may decorate the request with a context of its own", async () => {
  const { send } = await serveRoutes((routes) => {
    routes.decorateRequest("context", null);
    routes.get("/", async (request) => (request.context = "mine"));
  });
  expect((await send("/")).body).toBe("mine");
});

test.each(["close(null)", "reload(null, entries(2))"])(
  "a request in flight can still inject another across %s",
  async (change) => {
    const source = `const { ConfigParams, Container } = require("@mortise/container");
    const { DefaultHttpFactory, RestController } = require("@mortise/http");
    const entries = (version) => [${JSON.stringify(endpoint())}, { descriptor: "a:api:b:c:1", version }];
    class Api extends RestController {
      register(routes) {
        routes.get("/inner", async () => "inner");
        routes.get("/", async () => {
          setImmediate(() => container.${change}.then(() => container.close(null)));
          await new Promise((resolve) => setTimeout(resolve, 200));
          return (await routes.inject("/inner")).body;
        });
      }
    }
    const container = new Container();
    container.addFactory(new DefaultHttpFactory());
    container.addFactory({ canCreate: (one) => (one.getType() === "api" ? one : null), create: () => new Api() });
    container.configure(ConfigParams.fromValue(entries(1)));
    container.open(null).then(() => fetch(container.get("*:endpoint:*:*:*").getAddress().url)).then((answer) => answer.text()).then(console.log);`;
    expect(await start(["-e", source], { cwd: __dirname }).ended).toMatchObject({ stdout: "inner\n", stderr: "" });
  },
);

test.each([
  ["a stop", (service) => service.container.close(null)],
  ["a reload", (service) => service.reload([endpoint(), controller("api"), database({ version: 2 })])],
])("an event stream that answers a POST runs to its end across %s", async (_name, change) => {
  let hasBegun = false;
  const api = (routes) => {
    const woundDown = new Promise((resolve) => routes.addHook("preClose", async () => resolve()));
    routes.post("/", async (_request, reply) => {
      reply.hijack().raw.writeHead(200, { "content-type": "text/event-stream" }).write("first,");
      hasBegun = true;
      await woundDown;
      reply.raw.end(await sleep(200, "last"));
    });
  };
  const service = await serve([endpoint(), controller("api"), database({ version: 1 })], { api });
  const answer = service.send("/", { method: "POST" });
  await until(() => hasBegun);
  await change(service);
  expect((await answer).body).toBe("first,last");
});
