import { ConfigParams, LogLevel } from "@mortise/container";
import { captureConsole } from "test-support/console";
import { until } from "test-support/probes";
import { z } from "zod";
import { measure } from "../fixtures/heap";
import { running } from "./running";
import { ADMIN, entriesWith, POOL, shop, TOKEN } from "./shop";

const printed = captureConsole();
const basic = (pair) => `Basic ${Buffer.from(pair).toString("base64")}`;
const levelOf = (container) => container.get("*:logger:*:*:*").getLevel();
const setLevel = (ask, body) =>
  ask("/admin/log-level", {
    method: "PUT",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });

test.each([
  [`Bearer ${TOKEN}`, 200],
  [basic(`anyone:${TOKEN}`), 200],
  ["", 401],
  [`Bearer ${TOKEN}x`, 401],
  [`Bearer ${TOKEN.slice(0, -1)}`, 401],
  [basic(`${TOKEN}:`), 401],
  [basic(TOKEN), 401],
])("the header %p gets %d from each route", async (authorization, status) => {
  const { ask } = await running();
  const as = (path, init = {}) => ask(path, { ...init, headers: { ...init.headers, authorization } });
  const answers = await Promise.all([as("/admin"), as("/admin/service"), setLevel(as, { level: "info" })]);
  expect(answers.map((one) => [one.status, one.headers.has("www-authenticate")])).toEqual(
    Array(3).fill([status, status === 401]),
  );
});

test.each([
  [undefined, "it is not set"],
  ["hunter2hunter2", "at least 20"],
])("the token %p is an error of a check, which does not show it", async (token, words) => {
  const { container } = shop();
  container.configure(ConfigParams.fromValue(entriesWith({}, {}, { token })));
  const found = await container.check();
  expect(found).toMatchObject([{ severity: "error", key: "token", message: expect.stringContaining(words) }]);
  expect(JSON.stringify(found)).not.toContain("hunter2");
});

test("no view shows a secret, and none starts a health check", async () => {
  const { ask, database, container } = await running();
  database.error = "the login of postgres://shop:hunter2@db with hunter2 failed";
  await ask("/readyz");
  await container.reload(null, entriesWith({ max: "hunter2" })).catch(() => {});
  const paths = ["/admin/", "/admin/service", ...[POOL, ADMIN.descriptor].map((name) => `/admin?component=${name}`)];
  const texts = await Promise.all(paths.map(async (path) => (await ask(path)).text()));
  expect(texts.join()).not.toMatch(new RegExp(`hunter2|${TOKEN}`));
  expect([texts[0].includes("with *** failed"), database.checks]).toEqual([true, 1]);
});

test.each([false, true])(
  "it answers during a start, as /readyz names what that waits for (parallel: %s)",
  async (parallel) => {
    const { ask, database, opening } = await running({ error: "refused", options: { parallel } });
    expect(await (await ask("/readyz")).json()).toEqual({ status: "not ready", waiting: [POOL] });
    expect(await (await ask("/admin/service")).json()).toMatchObject({
      phase: "starting",
      waitingFor: [{ component: POOL }],
    });
    expect((await ask("/orders")).status).toBe(503);
    database.error = null;
    await opening;
    expect((await ask("/orders")).status).toBe(200);
  },
);

test.each([false, true])(
  "it answers during a restart, and a reload that replaces it (rolling: %s)",
  async (rolling) => {
    const { ask, container, database, stateOf } = await running({ options: { rolling } });
    const phase = async () => (await (await ask("/admin/service")).json()).phase;
    database.error = "refused";
    container.get(POOL).fail(new Error("lost"));
    await until(() => stateOf(":pool:") === "restarting");
    expect(await phase()).toBe("restarting");
    database.error = null;
    await until(() => container.describe().phase === "ready");

    database.error = "refused";
    const reload = container.reload(null, entriesWith({ max: 2 }, {}, { route: "/admin/" }));
    await until(() => container.describe().waitingFor.some(({ lastError }) => lastError));
    expect([await phase(), (await (await ask("/admin")).text()).includes("refused")]).toEqual(["reloading", true]);
    database.error = null;
    await reload;
    expect(await phase()).toBe("ready");
  },
);

test("with a connection it has a port of its own, and is not on the public one", async () => {
  const { ask, container } = await running({
    entries: entriesWith({}, {}, { connection: { host: "127.0.0.1", port: 0 } }),
  });
  const own = await fetch(`${container.get("*:endpoint:admin-http:*:*").getAddress().url}/admin`);
  expect([(await ask("/admin")).status, own.status]).toEqual([404, 401]);
});

test("a library's schema gives the defaults that it declares, and nothing that it makes of a secret", async () => {
  const { container } = shop();
  const times = z.object({ times: z.coerce.number().default(3) });
  class Mailer {
    static configSchema = z
      .object({ password: z.string(), retry: times.prefault({}), bounce: times.optional() })
      .transform(({ password, ...rest }) => ({ ...rest, header: btoa(password) }));
  }
  container.setOptions({ modules: { mail: { Mailer } }, only: ["mail:client:a:b:1"] });
  await container.addEntry("mail:client:a:b:1", { type: "Mailer,mail", password: "hunter2" }).open();
  const settings = Object.entries(container.describe().components[0].settings);
  expect(settings.map(([key, { value, isDefault }]) => [key, value, isDefault])).toEqual([
    ["password", "***", false],
    ["retry.times", "3", true],
  ]);
  await container.close();
});

describe("a log level", () => {
  test("holds for its time, and then the config's returns", async () => {
    const { ask, container } = await running();
    expect(await (await setLevel(ask, { level: "debug" })).json()).toMatchObject({ level: "debug", loggers: 1 });
    expect([
      levelOf(container),
      /log level is <strong>debug/.test((await (await ask("/admin")).text()).replace(/\s+/g, " ")),
    ]).toEqual([LogLevel.Debug, true]);
    await setLevel(ask, { level: "trace", for: "20ms" });
    await until(() => printed.out.at(-1).includes("the config's again"));
    expect(levelOf(container)).toBe(LogLevel.Info);
  });

  test.each([
    ["reconfigures", { level: "warn" }],
    ["replaces", { level: "warn", lifecycle: { open_timeout: "1s" } }],
  ])("outlasts a reload that %s the logger, and then the new config's returns", async (_name, logger) => {
    const { ask, container } = await running();
    await setLevel(ask, { level: "debug" });
    await container.reload(null, entriesWith({}, logger));
    expect(levelOf(container)).toBe(LogLevel.Debug);
    await setLevel(ask, { level: "debug", for: "1ms" });
    await until(() => levelOf(container) === LogLevel.Warn);
  });

  test.each([
    [{}],
    [{ level: "loud" }],
    [{ level: "debug", for: 10 }],
    [{ level: "debug", for: "2d" }],
    [{ level: "debug", ttl: "1m" }],
    ["debug"],
    [null],
  ])("of %j is refused", async (body) => {
    const { ask, container } = await running();
    expect([(await setLevel(ask, body)).status, levelOf(container)]).toEqual([400, LogLevel.Info]);
  });
});

test("ten thousand reloads leave the heap flat, and the history keeps no component alive", async () => {
  const { growth, alive, length } = await measure(`
    require("node:v8").setFlagsFromString("--no-opt");
    const parts = new mortise.Module("shop");
    const own = mortise.Need.settings(mortise.SettingRules.schema({ size: mortise.SettingRules.count }));
    const POOL = parts.provide("pool", { needs: { own }, create: () => ({}) });
    const container = new mortise.Container().use(parts).add("*:logger:*:*:*", { log() {}, getLevel: () => 6, writesToConsole: true });
    await container.open();
    let [before, pools] = [0, []];
    for (let size = 1; size <= 11_000; size++) {
      await container.reload(null, [{ descriptor: String(POOL), size: size % 10 === 5 ? "many" : size }]).catch(() => {});
      if (size % 100 === 0) container.describe();
      if (size > 10_950) pools.push(new WeakRef(container.get(POOL)));
      if (size === 1000) before = await heap();
    }
    const growth = (await heap()) - before;
    return { growth, alive: new Set(pools.map((pool) => pool.deref()).filter(Boolean)).size, length: container.describe().history.length };`);
  expect([growth < 500_000, alive <= 2, length]).toEqual([true, true, 50]);
}, 120_000);
