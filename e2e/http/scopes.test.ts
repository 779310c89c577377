import { EventEmitter, once } from "node:events";
import { createReadStream } from "node:fs";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { Descriptor, Factory, Need, Scope, ScopeKey } from "@mortise/container";
import { RestController } from "@mortise/http";
import { captureConsole } from "test-support/console";
import { never, rejectionOf, until } from "test-support/probes";
import {
  controller,
  database,
  departureOf,
  endpoint,
  errorBody,
  LOGGER,
  plugin,
  serve,
  serveRoutes,
  serviceOf,
} from "./service";

const printed = captureConsole();
const SCOPED = { options: { scope: true } };
const USER = new ScopeKey("user");

/** A service whose routes get `begin`, which opens a transaction that takes a moment to close. */
async function serveTransactions(register) {
  const journal = [];
  const service = await serve([endpoint(SCOPED), controller("api"), database()], {
    api(routes, self) {
      const transactions = {
        name: "transaction",
        create: () => ({ fails: false }),
        async close({ fails }, error) {
          await sleep(20);
          self.database.use();
          journal.push(error ? `rollback: ${error.code ?? error.message}` : "commit");
          if (fails) throw new Error("deadlock");
        },
      };
      register(routes, () => Scope.current().use(transactions), journal);
    },
  });
  return { ...service, journal };
}

test("concurrent requests each keep their own scope, through a body and a hook that loses it", async () => {
  const shared = new EventEmitter();
  const { send } = await serve([LOGGER, endpoint(SCOPED), plugin("auth"), controller("api")], {
    auth(app) {
      app.addHook("onRequest", async ({ query }) => Scope.current().set(USER, query.trace_id));
      // All five go on from the call of the last one, as they would from a shared connection.
      app.addHook("preHandler", (_request, _reply, done) => {
        if (shared.once("go", done).listenerCount("go") === 5) shared.emit("go");
      });
    },
    api(routes, self) {
      routes.post("/", async ({ context }) => {
        await sleep(1);
        self._logger.info(null, "by %s", Scope.current().get(USER));
        return [Scope.current().get(USER), Scope.current().context === context];
      });
    },
  });
  const users = ["a", "b", "c", "d", "e"];
  const answers = await Promise.all(users.map((user) => send(`/?trace_id=${user}`, { body: { user } })));
  expect(answers.map(({ body }) => body)).toEqual(users.map((user) => [user, true]));
  expect(printed.out.filter((line) => /^\[(\w):INFO:\S+ by \1$/.test(line))).toHaveLength(5);
});

test("without the key, a request has no scope", async () => {
  const { send } = await serveRoutes((routes) => void routes.get("/", async () => [Scope.current()]));
  expect((await send("/")).body).toEqual([null]);
});

const boom = () => Promise.reject(new Error("no stock"));

test.each([
  ["returns", (begin) => ({ handler: () => begin().then(() => "done") }), 200, "commit"],
  [
    "sends and returns nothing",
    (begin) => ({ handler: (_request, reply) => begin().then(() => void reply.send("done")) }),
    200,
    "commit",
  ],
  ["throws", (begin) => ({ handler: () => begin().then(boom) }), 500, "rollback: no stock"],
  [
    "sends an error",
    (begin) => ({ handler: (_request, reply) => void begin().then(() => reply.send(new Error("no stock"))) }),
    500,
    "rollback: no stock",
  ],
  [
    "has its error handled",
    (begin) => ({ handler: () => begin().then(boom), errorHandler: async () => "sorry" }),
    200,
    "rollback: no stock",
  ],
  [
    "fails validation",
    (begin) => ({
      onRequest: () => begin(),
      schema: { querystring: { type: "object", required: ["id"] } },
      handler: boom,
    }),
    400,
    "rollback: FST_ERR_VALIDATION",
  ],
  [
    "is answered by a hook",
    (begin, journal) => ({
      onRequest: (_request, reply) => begin().then(() => void reply.code(401).send()),
      handler: () => journal.push("handler"),
    }),
    401,
    "commit",
  ],
])("the values of a request that %s have closed when the answer comes", async (_name, routeOf, status, outcome) => {
  const { statuses, journal } = await serveTransactions((routes, ...tools) => routes.get("/", routeOf(...tools)));
  expect([await statuses("/"), journal]).toEqual([[status], [outcome]]);
  expect(printed.err).toHaveLength(status === 500 ? 1 : 0);
});

test("a failed commit is a 500, and a failed rollback leaves the handler's own answer", async () => {
  const { send } = await serveTransactions((routes, begin) => {
    routes.addHook("preHandler", async () => void ((await begin()).fails = true));
    routes.get("/commit", async (_request, reply) => reply.code(201).send("created"));
    routes.get("/rollback", () => Promise.reject(Object.assign(new Error(), { statusCode: 409 })));
  });
  expect([await send("/commit"), await send("/rollback")]).toMatchObject([
    { status: 500, body: errorBody(500, { message: "Internal Server Error" }) },
    { status: 409, body: errorBody(409) },
  ]);
  expect(printed.err).toEqual([
    expect.stringContaining("GET /commit failed: deadlock"),
    expect.stringContaining("scope failed: deadlock"),
  ]);
});

test("a file that was to be the answer is closed when the commit fails", async () => {
  let file;
  const { statuses } = await serveTransactions((routes, begin) =>
    routes.get("/", async () => {
      (await begin()).fails = true;
      return (file = createReadStream(__filename));
    }),
  );
  expect([await statuses("/"), file.destroyed]).toEqual([[500], true]);
});

test.each([
  ["a handler that returns an answer", { handler: (request) => departureOf(request).then(() => "late") }, "commit"],
  ["a handler that returns nothing", { handler: departureOf }, "commit"],
  ["a handler that throws", { handler: (request) => departureOf(request).then(boom) }, "rollback: no stock"],
  ["a handler that awaits its reply", { handler: async (_request, reply) => reply }, "rollback: CLIENT_GONE"],
  ["a hook before the handler", { preHandler: departureOf, handler: () => "never" }, "rollback: CLIENT_GONE"],
])("if the client leaves during %s, the values close once, and before the database", async (_name, route, outcome) => {
  const leaving = new AbortController();
  const onRequest = (begin) => () => begin().then(() => leaving.abort());
  const service = await serveTransactions((routes, begin) =>
    routes.get("/", { onRequest: onRequest(begin), ...route }),
  );
  await rejectionOf(service.send("/", { signal: leaving.signal }));
  await service.container.close(null);
  expect([service.journal, service.uses]).toEqual([[outcome], ["open"]]);
});

test("pipelined requests whose client leaves all close their values", async () => {
  let begun = 0;
  const { address, journal } = await serveTransactions((routes, begin) =>
    routes.get("/", (request) => begin().then(async () => void (await (begun++, once(request.socket, "close"))))),
  );
  const socket = connect(address.port, "127.0.0.1");
  socket.write("GET / HTTP/1.1\r\nHost: a\r\n\r\n".repeat(3));
  await until(() => begun === 3);
  socket.destroy();
  await until(() => journal.length === 3);
  expect(journal).toEqual(["commit", "commit", "commit"]);
});

test("the values of a hijacked reply and of an endless stream close when those end", async () => {
  const service = await serveTransactions((routes, begin, journal) => {
    routes.get("/raw", (_request, reply) => begin().then(() => void reply.hijack().raw.end()));
    routes.get("/events", async (_request, reply) => {
      await begin();
      reply.hijack().raw.writeHead(200, { "content-type": "text/event-stream" }).write("\n");
      journal.push("streaming");
      await never();
    });
  });
  await service.send("/raw");
  await until(() => service.journal.length === 1);
  const stream = service.send("/events");
  await until(() => service.journal.length === 2);
  await Promise.all([service.container.close(null), stream]);
  expect([service.journal, service.uses]).toEqual([
    ["commit", "streaming", "commit"],
    ["open", "open"],
  ]);
});

test("a scope tells a reload which request asked for it", async () => {
  const entries = (version) => [endpoint(SCOPED), controller("api", { version })];
  const service = await serve(entries(1), {
    api: (routes) => void routes.get("/", () => sleep(5).then(() => service.reload(entries(2)))),
  });
  expect((await service.send("/")).body.replaced).toEqual([controller("api").descriptor]);
});

test("a controller that is provided with a scoped need gets one value for each request", async () => {
  const [TRANSACTION, ORDERS] = ["transaction", "orders"].map((type) => new Descriptor("test", type, "a", "b", "1.0"));
  class Orders extends RestController {
    constructor(readonly transaction) {
      super();
    }
    register(routes) {
      routes.get("/", async () => [(await this.transaction()).id, (await this.transaction()).id]);
    }
  }
  const committed = [];
  const factory = new Factory();
  factory.provideScoped(TRANSACTION, {
    create: () => ({ id: committed.length }),
    close: ({ id }) => committed.push(id),
  });
  factory.provideClass(ORDERS, Orders, [Need.scoped(TRANSACTION)]);
  const service = serviceOf([endpoint(SCOPED), { descriptor: `${ORDERS}` }]);
  service.container.addFactory(factory);
  await service.open();
  const answers = [(await service.send("/")).body, (await service.send("/")).body];
  expect([answers.join(" "), committed]).toEqual(["0,0 1,1", [0, 1]]);
});

test("a handler can use its value just after it has sent, and keeps a trace id whose header it has deleted", async () => {
  const journal = [];
  const unit = { name: "unit", create: () => ({}), close: () => journal.push("closed") };
  const { send } = await serve([endpoint(SCOPED), controller("api")], {
    api(routes) {
      routes.get("/", async (request, reply) => {
        delete request.raw.headers["x-trace-id"];
        await Scope.current().use(unit);
        reply.send("done");
        journal.push(`used by ${request.context}`);
      });
    },
  });
  await send("/", { headers: { "x-trace-id": "abc" } });
  expect(journal).toEqual(["used by abc", "closed"]);
});
