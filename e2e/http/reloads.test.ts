import { Agent } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { controllerOf } from "@mortise/http";
import { captureConsole } from "test-support/console";
import { arrivalOf, request, startLoad } from "test-support/http";
import { rejectionOf, until } from "test-support/probes";
import { freePort } from "test-support/processes";
import { controller, database, departureOf, endpoint, HEALTH, LOOPBACK, plugin, serve, serviceOf } from "./service";

const printed = captureConsole();
const api = (routes, self) => void routes.all("/version", async () => sleep(2).then(() => self.database.use()));

/** Half of the clients keep their connection, and half make one for each request. */
function loadOn({ send }) {
  let turn = 0;
  return startLoad(8, async (agent) => (await send("/version", { body: {}, agent: turn++ % 2 === 0 && agent })).status);
}

/** Waits for as many more answers as the load has clients. */
const answersTo = ({ outcomes }, known = outcomes.length) => until(() => outcomes.length >= known + 8);

const slowStore = (version) => database({ version, open_time: 5 });

const CHANGES = [
  ["the database", (version) => [endpoint(), controller("api"), slowStore(version)]],
  [
    "the database of a controller with its own connection",
    (version) => [controller("api", { connection: LOOPBACK }), slowStore(version)],
  ],
  [
    "a controller with its own connection",
    (version) => [controller("api", { connection: LOOPBACK, version }), slowStore(20)],
  ],
  [
    "the endpoint's settings",
    (version) => [endpoint({ options: { max_param_length: 50 + version } }), controller("api"), slowStore(20)],
  ],
];

test.each(CHANGES.flatMap(([name, entries]) => [false, true].map((rolling) => [name, rolling, entries])))(
  "under load, twenty reloads of %s fail no request, with rolling: %s",
  async (_name, rolling, entries) => {
    const service = await serve(entries(0), { api }, { rolling });
    const load = loadOn(service);
    for (let version = 1; version <= 20; version++) {
      await answersTo(load);
      await service.reload(entries(version));
    }
    expect([new Set(await load.stop()), new Set(service.uses), printed.err]).toEqual([
      new Set([200]),
      new Set(["open"]),
      [],
    ]);
    expect((await service.send("/version")).body).toBe("20");
  },
);

const later = (use) => sleep(15).then(use);
const late = (use) => async () => void (await later(use));

test.each([
  ["an async onResponse hook", (app, use) => app.addHook("onResponse", late(use))],
  [
    "an onResponse hook with a callback",
    (app, use) => app.addHook("onResponse", (_request, _reply, done) => void later(use).then(() => done())),
  ],
  [
    "an onResponse hook that a plugin gives each route",
    (app, use) => app.addHook("onRoute", (route) => void (route.onResponse = late(use))),
  ],
])("%s never meets a closed database, across reloads and a stop", async (_name, addHook) => {
  const entries = (version) => [endpoint(), plugin("audit"), controller("api"), database({ version })];
  const service = await serve(entries(0), {
    audit: (app, self) => void addHook(app, () => self.database.use()),
    api: (routes) => void routes.post("/version", async () => ""),
  });
  const load = loadOn(service);
  for (let version = 1; version <= 4; version++) {
    await answersTo(load);
    await service.reload(entries(version));
  }
  await until(() => service.uses.length > 20);
  await service.container.close(null);
  const answered = (await load.ended).filter((outcome) => outcome === 200);
  await sleep(30);
  expect(service.uses).toEqual(answered.map(() => "open"));
});

test.each([
  ["onRequestAbort", (use) => ({ onRequestAbort: async (request) => late(use)(request), handler: () => {} })],
  ["onSend", (use) => ({ onSend: late(use), handler: (request) => departureOf(request).then(() => "") })],
  [
    "onError",
    (use) => ({
      onError: late(use),
      handler: (request) => departureOf(request).then(() => Promise.reject(new Error("no"))),
    }),
  ],
])("%s of a request whose client has gone ends before the database closes", async (_name, routeOf) => {
  const leaving = new AbortController();
  const service = await serve([endpoint(), controller("api"), database()], {
    api(routes, self) {
      const { handler, ...hooks } = routeOf(() => self.database.use());
      routes.get("/", hooks, (request) => (leaving.abort(), handler(request)));
    },
  });
  await rejectionOf(service.send("/", { signal: leaving.signal }));
  await service.container.close(null);
  expect(service.uses).toEqual(["open"]);
});

test("a hook that never calls done does not block a reload", async () => {
  const entries = (version) => [endpoint(), controller("api", { version })];
  const service = await serve(entries(1), {
    api: (routes) =>
      void routes.get("/", { onResponse: (request, reply, done) => void [request, reply, done] }, () => ""),
  });
  await service.send("/");
  expect((await service.reload(entries(2))).replaced).toEqual([controller("api").descriptor]);
});

describe("a reload of the endpoint's own entry", () => {
  const entries = (settings, store = {}) => [endpoint(settings), HEALTH, controller("api"), database(store)];
  const maintenance = (maintenance_enabled) => ({ options: { maintenance_enabled } });

  test("turns maintenance on and off over the same connection, and the probes answer throughout", async () => {
    const service = await serve(entries(maintenance(false)), { api });
    const probes = startLoad(1, async (agent) => (await service.send("/readyz", { agent })).status);
    const statuses = [];
    for (const isOn of [true, false]) {
      await service.reload(entries(maintenance(isOn), { open_time: 30, isOn }));
      statuses.push(...(await service.statuses("/version")));
    }
    expect([statuses, new Set(await probes.stop())]).toEqual([[503, 200], new Set([200])]);
    expect(service.container.get("*:endpoint:*:*:*").getAddress()).toEqual(service.address);
  });

  test("keeps the socket when it fails and is undone", async () => {
    const service = await serve(entries({}), { api });
    const load = loadOn(service);
    await expect(service.reload(entries({ cors_origins: "*" }, { fails: true, open_time: 30 }))).rejects.toThrow(
      "no disk",
    );
    expect(new Set([...(await load.stop()), ...(await service.statuses("/version"))])).toEqual(new Set([200]));
  });

  test("that a stop cuts short answers the held requests, and frees the port", async () => {
    const listed = (version, waits) => [database({ version, waits }), endpoint({ version }), controller("api")];
    const service = await serve(listed(1), { api });
    const reload = rejectionOf(service.reload(listed(2, true)));
    const letOpen = await service.databaseWaits();
    const arrival = arrivalOf("/version");
    const held = service.send("/version").catch(({ code }) => ({ status: code }));
    await arrival;
    const closing = service.container.close(null);
    // The socket that no endpoint has taken over closes while the stop waits for the database.
    const isRefused = async () => (await service.send("/version").catch((error) => error)).code === "ECONNREFUSED";
    await until(isRefused).finally(letOpen);
    await closing;
    expect([(await held).status, (await reload).code, await isRefused()]).toEqual([503, "RELOAD_CANCELLED", true]);
  });

  test("that a stop cuts short has freed the port by the end of that stop", async () => {
    const listed = (version, waits) => [database({ version, waits }), endpoint({ version }), controller("api")];
    const service = await serve(listed(1), { api });
    const reload = rejectionOf(service.reload(listed(2, true)));
    const letOpen = await service.databaseWaits();
    const agent = new Agent({ keepAlive: true });
    const arrival = arrivalOf("/version");
    const held = service.send("/version", { agent });
    const { socket } = await arrival;
    await Promise.all([service.container.close(null), letOpen(), reload]);
    expect([socket.destroyed, (await held).status]).toEqual([true, 503]);
  });

  test.each([
    ["moves it", entries({ connection: { uri: "http://127.0.0.1:0" } })],
    ["removes it", [database()]],
  ])("that %s has closed the old socket by its end", async (_name, next) => {
    const service = await serve(entries({}), { api });
    await service.reload(next);
    expect((await rejectionOf(service.send("/version"))).code).toBe("ECONNREFUSED");
  });

  test.each([false, true])(
    "leaves each of several controllers the port that it had, with rolling: %s",
    async (rolling) => {
      const listed = (version) => [
        ...["public", "admin"].map((name) => controller("own", { connection: LOOPBACK, name })),
        database({ version }),
      ];
      const urls = {};
      const own = (routes, self) => {
        urls[self.config.get("name")] ??= self._endpoint.getAddress().url;
        routes.get("/", async () => self.config.get("name"));
      };
      await (await serve(listed(1), { own }, { rolling })).reload(listed(2));
      expect([(await request(urls.public)).body, (await request(urls.admin)).body]).toEqual(["public", "admin"]);
    },
  );
});

describe("a stop that comes while a reload waits for a request", () => {
  const entries = (version, own) => [
    endpoint({ options: { drain_delay: 300 }, own }),
    controller("api"),
    database({ version }),
  ];

  test.each([
    ["of the database", entries(2)],
    ["of the endpoint", entries(1, "changed")],
  ])("%s serves the requests that were held, and those of the drain delay", async (_name, next) => {
    let finish;
    const slowApi = (routes, self) => {
      api(routes, self);
      routes.get("/slow", () => new Promise((resolve) => (finish = resolve)).then(() => self.database.use()));
    };
    const service = await serve(entries(1), { api: slowApi });
    const slow = service.send("/slow");
    await until(() => finish);
    const reload = rejectionOf(service.reload(next));
    await sleep(50);
    const [arrival, held] = [arrivalOf("/version"), service.send("/version")];
    await arrival;
    const closing = service.container.close(null);
    expect([(await held).body, (await service.send("/version")).body]).toEqual(["1", "1"]);
    finish();
    await closing;
    expect([(await slow).body, (await reload).code, new Set(service.uses)]).toEqual([
      "1",
      "RELOAD_CANCELLED",
      new Set(["open"]),
    ]);
  });

  test("serves those of an endpoint that had already paused", async () => {
    const second = (settings) => ({ ...endpoint(settings), descriptor: "pip-services:endpoint:http:second:1.0" });
    const on = (entry) => ({ dependencies: { endpoint: entry.descriptor } });
    const listed = (version) => [
      second(),
      endpoint(),
      controller("api", on(endpoint())),
      controller("slow", on(second())),
      database({ version }),
    ];
    let finish, isPaused;
    const service = await serve(listed(1), {
      api: (routes, self) => (api(routes, self), void routes.addHook("onClose", async () => (isPaused = true))),
      slow: (routes) => void routes.get("/", () => new Promise((resolve) => (finish = resolve))),
    });
    const slow = service.container.get(second().descriptor).inject("/");
    await until(() => finish);
    const reload = rejectionOf(service.reload(listed(2)));
    await until(() => isPaused);
    const [arrival, held] = [arrivalOf("/version"), service.send("/version")];
    await arrival;
    const closing = service.container.close(null);
    expect((await held).body).toBe("1");
    finish("");
    await Promise.all([closing, reload, slow]);
  });
});

test("a controller that is put during a reload of something else is served afterwards", async () => {
  const service = await serve([endpoint(), database({ version: 1 })], { api });
  const reload = service.reload([endpoint(), database({ version: 2, waits: true })]);
  const letOpen = await service.databaseWaits();
  const guest = new (controllerOf((routes) => void routes.get("/guest", async () => "here")))();
  await service.container._references.put("guest", guest);
  letOpen();
  await reload;
  await until(async () => (await service.send("/guest")).body === "here");
  expect(printed.err).toEqual([]);
});

describe.each([false, true])("a route that awaits a reload, with rolling: %s", (rolling) => {
  const entries = (version, settings) => [endpoint(settings), controller("api"), database({ version })];

  async function serveReloading(reloadFrom) {
    const service = serviceOf(
      entries(1),
      {
        api(routes, self) {
          api(routes, self);
          const woundDown = new Promise((resolve) => routes.addHook("preClose", async () => resolve()));
          // It outlasts the moment for which a reload waits for its own caller.
          routes.get("/slow", () => woundDown.then(() => sleep(300)).then(() => self.database.use()));
          routes.get("/reload", async (request) => (await reloadFrom(service.container, request)).replaced.length);
        },
      },
      { rolling },
    );
    return service.open();
  }

  test.each([
    ["with no context", (container) => container.reload(null, entries(2)), 2],
    [
      "with its context, after other work",
      (container, { context }) => sleep(5).then(() => container.reload(context, entries(2))),
      2,
    ],
    ["that replaces its endpoint", (container) => container.reload(null, entries(2, { cors_origins: "*" })), 3],
  ])("answers, and the other requests still finish first: %s", async (_name, reloadFrom, replaced) => {
    const service = await serveReloading(reloadFrom);
    const [arrival, slow] = [arrivalOf("/slow"), service.send("/slow")];
    await arrival;
    expect([(await service.send("/reload")).body, (await slow).body, (await service.send("/version")).body]).toEqual([
      replaced,
      "1",
      "2",
    ]);
    expect([new Set(service.uses), printed.err]).toEqual([new Set(["open"]), []]);
  });

  test("answers though the reload moves its endpoint", async () => {
    const moved = entries(2, { connection: { ...LOOPBACK, port: await freePort() } });
    const service = await serveReloading((container, { context }) => container.reload(context, moved));
    expect([(await service.send("/reload")).body, printed.err]).toEqual([3, []]);
  });

  test("answers when it is queued behind another's", async () => {
    let [version, callers] = [1, 0];
    const service = await serveReloading(async (container, { context }) => {
      callers++;
      await until(() => callers === 3);
      return container.reload(context, entries(++version));
    });
    expect(await service.statuses("/reload", "/reload", "/reload")).toEqual([200, 200, 200]);
    expect((await service.send("/version")).body).toBe("4");
  });
});
