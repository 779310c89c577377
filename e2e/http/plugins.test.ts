import { setTimeout as sleep } from "node:timers/promises";
import { Descriptor } from "@mortise/container";
import { HttpPlugin } from "@mortise/http";
import { captureConsole } from "test-support/console";
import { never, rejectionOf } from "test-support/probes";
import { controller, database, endpoint, errorBody, HEALTH, plugin, serve, serviceOf } from "./service";

const printed = captureConsole();
const hello = (routes) => void routes.get("/hello", async () => "hello");
const refuseAll = (app) => void app.addHook("onRequest", async (_request, reply) => reply.code(401).send());
const standard = (type, settings) => ({ descriptor: `pip-services:${type}:http:default:1.0`, ...settings });
const failureOf = async (...args) => (await rejectionOf(serve(...args))).problems[0];

test("a plugin's hooks reach every controller and unknown routes, wherever it is listed, and no probe", async () => {
  const probes = [HEALTH, standard("heartbeat-controller"), standard("status-controller")];
  const entries = [
    controller("hello"),
    endpoint(),
    ...probes,
    plugin("auth"),
    controller("hello", { base_route: "b" }),
  ];
  const { statuses } = await serve(entries, { hello, auth: refuseAll });
  expect(await statuses("/hello", "/b/hello", "/nowhere")).toEqual([401, 401, 401]);
  expect(await statuses("/livez", "/readyz", "/heartbeat", "/status")).toEqual([200, 200, 200, 200]);
});

test("plugins keep the file's order through reloads that replace, move, add and remove them", async () => {
  const stamp = (name) => (app) => void app.addHook("onSend", async (_request, _reply, text) => `${text} ${name}`);
  const registers = { hello, a: stamp("a"), b: stamp("b"), c: stamp("c") };
  const entries = (...plugins) => [endpoint(), controller("hello"), ...plugins];
  const service = await serve(entries(plugin("a"), plugin("b")), registers);
  const answers = [(await service.send("/hello")).body];
  for (const plugins of [
    [plugin("a", { version: 2 }), plugin("b")],
    [plugin("b"), plugin("c"), plugin("a", { version: 2 })],
    [plugin("c"), plugin("b"), plugin("a", { version: 3 })],
    [plugin("a", { version: 2 })],
  ]) {
    await service.reload(entries(...plugins));
    answers.push((await service.send("/hello")).body);
  }
  expect(answers).toEqual(["hello a b", "hello a b", "hello b c a", "hello c b a", "hello a"]);
});

test("a plugin registers once, when what it uses has opened, also in a parallel start", async () => {
  const entries = [endpoint(), controller("hello"), plugin("keys"), database({ open_time: 30 })];
  const { uses, statuses } = await serve(
    entries,
    { hello, keys: (_app, self) => void self.database.use() },
    { parallel: true },
  );
  expect([uses, await statuses("/hello")]).toEqual([["open"], [200]]);
});

test("a plugin that is put into a running service, and removed again, takes effect at once", async () => {
  let references;
  const { statuses } = await serve([endpoint(), controller("api")], {
    api: (routes, self) => ((references = self._references), hello(routes)),
  });
  const locator = new Descriptor("test", "late", "default", "auth", "1.0");
  await references.put(locator, Object.assign(new HttpPlugin(), { register: refuseAll }));
  const whileThere = await statuses("/hello");
  references.remove(locator);
  await references.settled();
  expect([whileThere, await statuses("/hello")]).toEqual([[401], [200]]);
});

test.each([plugin("own"), controller("own")])("$descriptor can set the not-found handler", async (entry) => {
  const own = (app) => void app.setNotFoundHandler((_request, reply) => reply.code(404).send("try /hello"));
  const { send } = await serve([endpoint(), controller("hello"), entry], { hello, own });
  expect(await send("/nowhere")).toMatchObject({ status: 404, body: "try /hello" });
});

test("a plugin's error handler serves all controllers, and what it throws gets the documented shape", async () => {
  const { send } = await serve([endpoint(), plugin("errors"), controller("api")], {
    errors: (app) =>
      void app.setErrorHandler(async (error, { query }) => (query.own ? "handled" : Promise.reject(error))),
    api: (routes) => void routes.get("/fail", () => Promise.reject(new Error("no disk"))),
  });
  expect([(await send("/fail?own=1")).body, (await send("/fail")).body]).toEqual(["handled", errorBody(500)]);
});

describe("a slow register", () => {
  test("is not cut off by Fastify's own limit", async () => {
    const api = (routes) => void routes.get("/limit", async () => routes.initialConfig.pluginTimeout);
    const { send } = await serve([endpoint(), controller("api")], { api });
    expect((await send("/limit")).body).toBe(0);
  });

  test("has its own entry's open time-out, and not the endpoint's", async () => {
    const entries = [endpoint({ lifecycle: { open_timeout: 1000 } }), controller("slow")];
    const { statuses } = await serve(entries, { slow: (routes) => sleep(1200).then(() => hello(routes)) });
    expect(await statuses("/hello")).toEqual([200]);
  });

  test.each([controller, plugin])("is named when it outlasts that (%#)", async (entryOf) => {
    const stuck = entryOf("stuck", { lifecycle: { open_timeout: 50 } });
    expect(await failureOf([endpoint(), controller("hello"), stuck], { hello, stuck: never })).toMatchObject({
      code: "OPEN_TIMEOUT",
      message: `"${stuck.descriptor}" did not open within 50 ms`,
    });
  });

  test("is named in the log if it had to wait for a plugin that is listed later", async () => {
    const entries = [endpoint({ lifecycle: { open_timeout: 1000 } }), controller("stuck"), plugin("hello")];
    await failureOf(entries, { hello, stuck: never });
    expect(printed.err.join()).toContain(`The register method of "${controller("stuck").descriptor}" has not ended`);
  });

  test("refuses a reload, and the old routes go on", async () => {
    const service = await serve([endpoint(), controller("hello")], { hello, stuck: never });
    const stuck = controller("stuck", { lifecycle: { open_timeout: 50 } });
    await expect(service.reload([endpoint(), stuck])).rejects.toThrow(`"${stuck.descriptor}" did not open`);
    expect(await service.statuses("/hello")).toEqual([200]);
  });
});

test("a register that throws is named, and the plugins before it are closed", async () => {
  let closed = 0;
  const registers = {
    pool: (app) => void app.addHook("onClose", async () => closed++),
    api: () => Promise.reject(new Error("no schema")),
  };
  const { message } = await failureOf([endpoint(), plugin("pool"), controller("api")], registers);
  expect([message, closed]).toEqual([`"${controller("api").descriptor}" failed to open: no schema`, 1]);
});

test.each([
  ["the same path", controller("one"), "/items/:id", "/items/:id"],
  ["other names of parameters", controller("one"), "/items/:id", "/items/:key"],
  ["a plugin's route", plugin("one"), "/items", "/items"],
  ["a probe's route", HEALTH, "", "/livez"],
])("a repeated route names both of its owners: %s", async (_name, first, firstPath, secondPath) => {
  const at = (path) => (routes) => void routes.get(path, () => "");
  const { message } = await failureOf([endpoint(), first, controller("two")], {
    one: at(firstPath),
    two: at(secondPath),
  });
  expect(message).toContain(`GET ${secondPath} is in "${first.descriptor}" and in "${controller("two").descriptor}"`);
});

test("preClose and onClose run once for each register, and while the database is open", async () => {
  const steps = [];
  const pool = (app, self) => {
    steps.push("register");
    for (const name of ["onClose", "preClose"])
      app.addHook(name, async () => steps.push(`${name} ${self.database.use()}`));
  };
  const entries = (version) => [endpoint(), plugin("pool"), database({ version })];
  const service = await serve(entries(1), { pool });
  await service.reload(entries(2));
  await service.container.close(null);
  expect(steps).toEqual(["register", "preClose 1", "onClose 1", "register", "preClose 2", "onClose 2"]);
  expect(new Set(service.uses)).toEqual(new Set(["open"]));
});

test("a check runs no register", async () => {
  const register = jest.fn();
  const { container } = serviceOf([endpoint(), plugin("a"), controller("a")], { a: register });
  expect([await container.check(), register.mock.calls]).toEqual([[], []]);
});
