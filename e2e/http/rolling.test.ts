import { controllerOf } from "@mortise/http";
import { captureConsole } from "test-support/console";
import { openStream, request } from "test-support/http";
import { rejectionOf, until } from "test-support/probes";
import { freePort } from "test-support/processes";
import { controller, database, endpoint, HEALTH, LOOPBACK, plugin, serve } from "./service";

const printed = captureConsole();

const listed = ({ version = 1, store = {}, own = {}, guard = 1, api = 1 } = {}) => [
  endpoint(own),
  HEALTH,
  plugin("guard", { guard }),
  plugin("audit"),
  controller("api", { api }),
  database({ version, ...store }),
];

/** `/slow` answers once `finishSlow` is called. `closed` counts the Fastify instances that have closed. */
async function serveRolling(options = {}) {
  const state = { waiting: [], closed: 0, built: 0 };
  const stamp =
    (name) =>
    (app, { config }) =>
      void app.addHook("onRequest", async (_request, reply) => {
        reply.header("x-plugins", `${reply.getHeader("x-plugins") ?? ""}${name}${config.get(name) ?? ""} `);
      });
  function api(routes, self) {
    state.built++;
    routes.addHook("onClose", async () => state.closed++);
    routes.get("/version", async () => self.database.use());
    routes.get("/slow", () => new Promise((resolve) => state.waiting.push(resolve)).then(() => self.database.use()));
    routes.get(
      "/events",
      (_request, { raw }) => void raw.writeHead(200, { "content-type": "text/event-stream" }).write(":\n\n"),
    );
  }
  const service = await serve(
    listed(),
    { api, guard: stamp("guard"), audit: stamp("audit") },
    { rolling: true, ...options },
  );
  async function beginSlow() {
    const answer = service.send("/slow").catch(({ code }) => ({ body: code }));
    await until(() => state.waiting.length > 0);
    return { answer, finish: state.waiting.shift() };
  }
  const switched = () => until(() => service.container.ownSupervisor.service.rollout?.hasSwitched);
  return { ...service, state, beginSlow, switched };
}

test.each([
  ["the database", { version: 2 }, "2", "guard1 audit"],
  ["a controller", { api: 2 }, "1", "guard1 audit"],
  ["the first plugin, which stays first", { guard: 2 }, "1", "guard2 audit"],
  ["the endpoint and the database", { own: { cors_origins: "*" }, version: 2 }, "2", "guard1 audit"],
])("a reload of %s serves new requests while an old one is still running", async (_name, change, version, plugins) => {
  const service = await serveRolling();
  const slow = await service.beginSlow();
  const reload = service.reload(listed(change));
  await service.switched();
  const { body, headers } = await service.send("/version");
  expect([body, headers["x-plugins"], await service.statuses("/readyz"), service.state.closed]).toEqual([
    version,
    plugins,
    [200],
    0,
  ]);
  slow.finish();
  await reload;
  expect([(await slow.answer).body, service.state.closed, new Set(service.uses), printed.err]).toEqual([
    "1",
    1,
    new Set(["open"]),
    [],
  ]);
});

test.each([
  ["the endpoint stays", {}],
  ["the endpoint is replaced", { options: { maintenance_enabled: true } }],
])("while a replacement opens, and after it has failed, the old routes answer: %s", async (_name, own) => {
  const service = await serveRolling();
  const reload = rejectionOf(service.reload(listed({ version: 2, own, store: { waits: true, fails: true } })));
  const letOpen = await service.databaseWaits();
  const during = await service.send("/version");
  letOpen();
  await reload;
  expect([during.body, (await service.send("/version")).body, service.state]).toMatchObject([
    "1",
    "1",
    { built: 1, closed: 0 },
  ]);
  await service.reload(listed({ version: 3 }));
  expect((await service.send("/version")).body).toBe("3");
});

test("routes that clash refuse the reload before the switch, and their instance closes", async () => {
  const service = await serveRolling();
  const twin = { ...controller("api"), descriptor: "test:controller:twin:api:1.0" };
  await expect(service.reload([...listed({ version: 2 }), twin])).rejects.toThrow(
    /test:controller:default:api:1.0.*twin:api/,
  );
  expect([(await service.send("/version")).body, service.state.built - service.state.closed]).toEqual(["1", 1]);
});

test("a controller that is only removed finishes its request, and takes no more", async () => {
  const service = await serveRolling();
  const slow = await service.beginSlow();
  const reload = service.reload(listed().toSpliced(4, 1));
  await service.switched();
  expect(await service.statuses("/version")).toEqual([404]);
  slow.finish();
  expect([(await slow.answer).body, (await reload).removed]).toEqual(["1", [controller("api").descriptor]]);
});

test("an endpoint that moves listens on its new port, while its old one finishes what it has", async () => {
  const [service, port] = [await serveRolling(), await freePort()];
  const slow = await service.beginSlow();
  const own = { connection: { ...LOOPBACK, port } };
  const reload = service.reload(listed({ own, version: 2, store: { waits: true } }));
  const letOpen = await service.databaseWaits();
  expect((await request(`http://127.0.0.1:${port}/version`)).status).toBe(503);
  letOpen();
  await service.switched();
  expect((await request(`http://127.0.0.1:${port}/version`)).body).toBe("2");
  slow.finish();
  await reload;
  expect([(await slow.answer).body, (await rejectionOf(service.send("/version"))).code]).toEqual(["1", "ECONNREFUSED"]);
});

test("an endpoint that is renamed, and keeps its port, passes its socket on", async () => {
  const [service, port] = [await serveRolling(), await freePort()];
  const renamed = {
    descriptor: "pip-services:endpoint:http:public:1.0",
    connection: { uri: `http://127.0.0.1:${port}` },
  };
  await service.reload(listed({ own: { connection: { ...LOOPBACK, port } } }));
  await service.reload(listed({ own: renamed, version: 2 }));
  expect((await request(`http://127.0.0.1:${port}/version`)).body).toBe("2");
});

test("a controller that is put during a refused reload of its endpoint is served", async () => {
  const service = await serveRolling();
  const reload = rejectionOf(
    service.reload(listed({ own: { cors_origins: "*" }, store: { waits: true, fails: true } })),
  );
  const letOpen = await service.databaseWaits();
  await service.container._references.put(
    "guest",
    new (controllerOf((routes) => void routes.get("/guest", async () => "here")))(),
  );
  letOpen();
  expect((await reload).code).toBe("OPEN_FAILED");
  await until(async () => (await service.send("/guest")).body === "here");
});

test("an event stream is ended cleanly", async () => {
  const service = await serveRolling();
  const stream = await openStream(`${service.address.url}/events`);
  await service.reload(listed({ version: 2 }));
  expect(await stream.ended).toBe("whole");
});

test("a request that outlasts the close time-out while another reload waits is cut, with a warning", async () => {
  const service = await serveRolling({ closeTimeout: 100 });
  const slow = await service.beginSlow();
  await Promise.all([2, 3].map((version) => service.reload(listed({ version }))));
  expect([(await slow.answer).body, (await service.send("/version")).body, service.state.closed]).toEqual([
    "ECONNRESET",
    "3",
    2,
  ]);
  expect(printed.err).toEqual([
    expect.stringContaining(`the earlier work of "${endpoint().descriptor}" did not end within`),
  ]);
});

test("a stop after the switch serves on, and lets the earlier request finish", async () => {
  const service = await serveRolling();
  const slow = await service.beginSlow();
  const reload = service.reload(listed({ version: 2, own: { cors_origins: "*" } }));
  await service.switched();
  const closing = service.container.close(null);
  expect(await service.statuses("/readyz", "/version")).toEqual([503, 200]);
  slow.finish();
  await Promise.all([closing, reload]);
  expect([(await slow.answer).body, (await rejectionOf(service.send("/livez"))).code, printed.err]).toEqual([
    "1",
    "ECONNREFUSED",
    [],
  ]);
});
