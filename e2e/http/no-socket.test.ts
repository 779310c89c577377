import { setTimeout as sleep } from "node:timers/promises";
import { Scope } from "@mortise/container";
import serverless from "serverless-http";
import supertest from "supertest";
import { captureConsole } from "test-support/console";
import { until } from "test-support/probes";
import { controller, database, endpoint, errorBody, HEALTH, LOGGER, plugin, serviceOf } from "./service";

const printed = captureConsole();

const entriesOf = (options, settings = {}, more = {}) => [
  LOGGER,
  endpoint({ options: { scope: true, access_log: true, ...options }, ...more }),
  HEALTH,
  plugin("auth"),
  controller("api"),
  database({ version: 1, ...settings }),
];

function shop(options = { listen: false }, settings = {}) {
  const journal = [];
  const transaction = {
    name: "transaction",
    create: () => ({}),
    close: ({ fails }) => sleep(5).then(() => (fails ? Promise.reject(new Error("deadlock")) : journal.push("commit"))),
  };
  const service = serviceOf(entriesOf(options, settings), {
    auth: (app) => void app.addHook("onRequest", async (_request, reply) => void reply.header("x-user", "ada")),
    api(routes, self) {
      routes.post("/orders", async ({ body }, reply) => {
        Object.assign(await Scope.current().use(transaction), body);
        journal.push("began");
        await sleep(body.lasts ?? 0);
        return reply.code(201).send({ item: body.item, version: self.database.use() });
      });
    },
  });
  const found = () => service.container.get("*:endpoint:*:*:*");
  return { ...service, journal, found, open: () => service.open().then(found) };
}

const WAYS = {
  async inject(one, body) {
    const response = await one.inject({ method: "POST", url: "/orders", payload: body });
    return { status: response.statusCode, user: response.headers["x-user"], body: response.json() };
  },
  async supertest({ handler }, body) {
    const response = await supertest(handler).post("/orders").send(body);
    return { status: response.status, user: response.headers["x-user"], body: response.body };
  },
  async "serverless-http"({ handler }, body) {
    const event = {
      httpMethod: "POST",
      path: "/orders",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    };
    const response = await serverless(handler)(event, {});
    return { status: response.statusCode, user: response.headers["x-user"], body: JSON.parse(response.body) };
  },
};

describe.each(Object.entries(WAYS))("a request by %s", (_way, order) => {
  test.each([false, true])("passes the plugins, the scope and the access log (listen: %s)", async (listen) => {
    const service = shop({ listen });
    const one = await service.open();
    expect(await order(one, { item: "tea" })).toEqual({
      status: 201,
      user: "ada",
      body: { item: "tea", version: "1" },
    });
    expect([service.journal, one.getAddress() !== null]).toEqual([["began", "commit"], listen]);
    expect(await order(one, { fails: true })).toEqual({ status: 500, user: "ada", body: errorBody(500) });
    await until(() => printed.out.filter((line) => /POST \/orders (201|500)/.test(line)).length === 2);
    expect(printed.out.some((line) => line.includes("Listening"))).toBe(listen);
  });

  test("is finished by a stop before the database closes, and is refused after it", async () => {
    const service = shop();
    const one = await service.open();
    const ordering = order(one, { lasts: 100 });
    await until(() => service.journal.length > 0);
    await service.container.close();
    expect([(await ordering).status, service.uses]).toEqual([201, ["open"]]);
    expect(await order(one, {})).toMatchObject({ status: 503, body: errorBody(503) });
  });

  test.each([
    ["the database", {}],
    ["the endpoint too", { cors_origins: "*" }],
  ])("is held through a reload that replaces %s", async (_what, more) => {
    const service = shop();
    const one = await service.open();
    const reloading = service.reload(entriesOf({ listen: false }, { version: 2, waits: true }, more));
    const letOpen = await service.databaseWaits();
    const ordering = order(one, {});
    setTimeout(letOpen, 50);
    expect([(await ordering).body, (await reloading).removed]).toEqual([{ version: "2" }, []]);
    expect(service.found() === one).toBe(!more.cors_origins);
  });
});

test("inject reaches the probes, and meets maintenance", async () => {
  const one = await shop({ listen: false, maintenance_enabled: true }).open();
  const answers = await Promise.all(["/livez", "/orders"].map((path) => one.inject(path)));
  expect(answers.map(({ statusCode }) => statusCode)).toEqual([200, 503]);
});

test("a reload can open the socket, and close it again", async () => {
  const service = shop();
  await service.open();
  await service.reload(entriesOf({ listen: true }));
  const { url } = service.found().getAddress();
  expect((await fetch(`${url}/livez`, { headers: { connection: "close" } })).status).toBe(200);
  await service.reload(entriesOf({ listen: false }));
  await expect(fetch(`${url}/livez`)).rejects.toThrow("fetch failed");
  expect((await service.found().inject("/livez")).statusCode).toBe(200);
});
