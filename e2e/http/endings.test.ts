import { AsyncResource } from "node:async_hooks";
import { once } from "node:events";
import { connect } from "node:net";
import { PassThrough, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import fastifyCompress from "@fastify/compress";
import { ConflictException, Scope } from "@mortise/container";
import { captureConsole } from "test-support/console";
import { arrivalOf, openStream, sendRaw } from "test-support/http";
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
afterEach(() => jest.useRealTimers());

/** A service whose routes get `begin`, which opens a transaction that takes a moment to close. */
async function serveTransactions(register, options = {}, shared = () => {}) {
  const journal = [];
  const entries = [
    LOGGER,
    endpoint({ options: { scope: true, ...options } }),
    plugin("all"),
    controller("api"),
    database(),
  ];
  const service = await serve(entries, {
    all: shared,
    api(routes, self) {
      const transactions = {
        name: "transaction",
        create: () => ({ failure: null }),
        async close({ failure }, error) {
          await sleep(10);
          self.database.use();
          journal.push(error ? `rollback: ${error.code ?? error.message}` : "commit");
          if (failure) throw failure;
        },
      };
      const begin = async (failure = null) => void Object.assign(await Scope.current().use(transactions), { failure });
      return register(routes, begin, journal, self);
    },
  });
  return { ...service, journal };
}

/** Lets a limit of the scope run out. The sockets stay real. */
const fakeTimeouts = () =>
  jest.useFakeTimers({ advanceTimers: true, doNotFake: ["nextTick", "setImmediate", "queueMicrotask"] });

describe("the answer is the one that was sent first", () => {
  const slowHook = (app) => app.addHook("onSend", () => sleep(5));
  describe.each([
    ["no hook", () => {}],
    ["an asynchronous onSend hook", slowHook],
  ])("with %s", (_name, shared) => {
    test.each([
      ["another answer", (reply) => void reply.code(200).send("second")],
      ["a throw", () => sleep(2).then(() => Promise.reject(new Error("late")))],
    ])("though %s follows", async (_what, follow) => {
      const register = (routes, begin) =>
        routes.get("/", async (_request, reply) => (await begin(), await follow(reply.code(404).send("first"))));
      const { send, journal } = await serveTransactions(register, {}, shared);
      expect([await send("/"), journal]).toMatchObject([{ status: 404, body: "first" }, ["commit"]]);
    });
  });
});

describe("while an asynchronous error handler or hook has the answer", () => {
  const slowly = (answer) => async (error, _request, reply) => (await sleep(40), answer(reply.code(503), error));
  describe.each([
    ["returns its answer", slowly(() => "sorry")],
    ["returns its reply", slowly((reply) => reply.send("sorry"))],
    ["sends and returns nothing", slowly((reply) => void reply.send("sorry"))],
  ])("and the error handler %s", (_name, errorHandler) => {
    const onSend = () => sleep(10);

    test("a handler that has timed out cannot answer with a success", async () => {
      const handler = (request, reply) => once(request.signal, "abort").then(() => void reply.code(201).send("made"));
      const { send, journal } = await serveTransactions((routes, begin) =>
        routes.get("/", { handlerTimeout: 50, onRequest: () => begin(), errorHandler, onSend, handler }),
      );
      expect(await send("/")).toMatchObject({ status: 503, body: "sorry" });
      await until(() => journal.length > 0, 3000);
      expect(journal).toEqual(["rollback: FST_ERR_HANDLER_TIMEOUT"]);
    });

    test("a callback that has timed out keeps its values until it answers", async () => {
      let reply;
      const handler = (_request, given) => void (reply = given);
      const { statuses, journal } = await serveTransactions((routes, begin) =>
        routes.get("/", { handlerTimeout: 50, onRequest: () => begin(), errorHandler, onSend, handler }),
      );
      expect(await statuses("/")).toEqual([503]);
      await sleep(50);
      journal.push("second row");
      reply.send("late");
      await until(() => journal.length === 2, 3000);
      expect(journal).toEqual(["second row", "rollback: FST_ERR_HANDLER_TIMEOUT"]);
    });

    test("a handler that sends an error and returns nothing does not answer 200", async () => {
      const { send } = await serveTransactions((routes, begin) =>
        routes.get("/", { errorHandler }, (_request, reply) => begin().then(() => void reply.send(new Error("no")))),
      );
      expect(await send("/")).toMatchObject({ status: 503, body: "sorry" });
    });
  });

  test("a hook can still send another in its place", async () => {
    const preSerialization = async (_request, reply) => (await sleep(1), reply.code(403).send(`"denied"`));
    const { send } = await serveTransactions((routes, begin) =>
      routes.get("/", { preSerialization }, () => begin().then(() => ({ secret: 1 }))),
    );
    expect(await send("/")).toMatchObject({ status: 403, body: "denied" });
  });

  test("a hook that takes done keeps the values, though the client has left", async () => {
    const leaving = new AbortController();
    const { send, journal } = await serveTransactions((routes, begin, notes) => {
      const onSend = (request, _reply, _payload, done) => {
        leaving.abort();
        void departureOf(request).then(() => sleep(50).then(() => (notes.push("second row"), done())));
      };
      routes.get("/", { onSend }, () => begin().then(() => "done"));
    });
    await rejectionOf(send("/", { signal: leaving.signal }));
    await until(() => journal.length === 2, 3000);
    expect(journal).toEqual(["second row", "commit"]);
  });
});

describe("a handler that goes on after its answer", () => {
  test("keeps its values, and the answer waits for it, though a hook makes a stream of that", async () => {
    const onSend = async (_request, _reply, payload) => Readable.from([payload]);
    const { statuses, journal } = await serveTransactions((routes, begin, notes) =>
      routes.get("/", { onSend }, async (_request, reply) => {
        await begin();
        reply.send("done");
        await sleep(30);
        notes.push("second row");
      }),
    );
    expect([await statuses("/"), journal]).toEqual([[200], ["second row", "commit"]]);
  });

  test.each([
    ["its reply", (reply) => reply.send("done")],
    ["the response's end", (reply) => once(reply.send("done").raw, "finish")],
    ["a pipeline", (reply) => pipeline(Readable.from(["do", "ne"]), reply.hijack().raw)],
    ["the callback of end", (reply) => new Promise((resolve) => reply.hijack().raw.end("done", resolve))],
  ])("goes on after the commit if it awaits %s", async (_what, answer) => {
    const { send, journal } = await serveTransactions((routes, begin, notes) =>
      routes.get("/", async (_request, reply) => (await begin(), await answer(reply), void notes.push("went on"))),
    );
    expect((await send("/")).body).toBe("done");
    await until(() => journal.length === 2);
    expect([journal, printed.err]).toEqual([["commit", "went on"], []]);
  });

  test("holds it up for five seconds at most, and is told so", async () => {
    let finish;
    const { statuses, journal } = await serveTransactions((routes, begin) =>
      routes.get(
        "/",
        async (_request, reply) => (await begin(), reply.send("done"), new Promise((end) => (finish = end))),
      ),
    );
    fakeTimeouts();
    const answered = statuses("/");
    await until(() => finish);
    await jest.advanceTimersByTimeAsync(3000);
    await sleep(50);
    expect(journal).toEqual([]);
    await jest.advanceTimersByTimeAsync(2000);
    expect([await answered, journal]).toEqual([[200], ["commit"]]);
    expect([...printed.out, ...printed.err].join()).toContain("GET / has gone on for 5 s after its answer");
    finish();
  });
});

test("a callback that never answers has 30 s once its client has left, and then its values roll back", async () => {
  const leaving = new AbortController();
  let request;
  const { send, journal } = await serveTransactions((routes, begin) =>
    routes.get("/", (given) => void begin().then(() => ((request = given), leaving.abort()))),
  );
  fakeTimeouts();
  await rejectionOf(send("/", { signal: leaving.signal }));
  await departureOf(request);
  await jest.advanceTimersByTimeAsync(25_000);
  await sleep(50);
  expect(journal).toEqual([]);
  await jest.advanceTimersByTimeAsync(5100);
  await until(() => journal.length === 1, 2000);
  expect(journal).toEqual(["rollback: CLIENT_GONE"]);
});

test("callbacks that are queued on a connection whose client leaves all get to their end", async () => {
  let begun = 0;
  const { address, journal } = await serveTransactions((routes, begin) =>
    routes.get("/", (request, reply) => {
      void begin().then(() => (begun++, departureOf(request)).then(() => void reply.send("late")));
    }),
  );
  const socket = connect(address.port, "127.0.0.1");
  socket.write("GET / HTTP/1.1\r\nHost: a\r\n\r\n".repeat(3));
  await until(() => begun === 3);
  socket.destroy();
  await until(() => journal.length === 3);
  expect(journal).toEqual(["commit", "commit", "commit"]);
});

test("a stream that is slow to begin keeps the values for five seconds at most", async () => {
  const events = new PassThrough();
  const { address, journal } = await serveTransactions((routes, begin, notes) =>
    routes.get("/", async () => (await begin(), notes.push("sent"), events)),
  );
  fakeTimeouts();
  const opening = openStream(address.url);
  await until(() => journal.length === 1);
  await jest.advanceTimersByTimeAsync(5100);
  await until(() => journal.length === 2, 2000);
  expect(journal).toEqual(["sent", "commit"]);
  events.end("late");
  const stream = await opening;
  expect([await stream.ended, stream.text]).toEqual(["whole", "late"]);
});

describe("a commit that fails", () => {
  const shared = async (app) => {
    await app.register(fastifyCompress, { threshold: 1 });
    app.addHook("onRequest", async (_request, reply) => void reply.header("x-frame-options", "DENY"));
  };

  test.each([
    ["a text", () => "created"],
    ["a long stream", () => Readable.from(Array(200).fill("x".repeat(10_000)))],
    ["a web stream", () => new Response("created", { status: 201 })],
  ])("takes the handler's headers from the answer, and leaves a hook's: %s", async (_name, payload) => {
    const register = (routes, begin) =>
      routes.get("/", async (_request, reply) => {
        await begin(new Error("deadlock"));
        reply
          .code(201)
          .header("set-cookie", "session=new")
          .headers({ location: "/7", "cache-control": "public", "x-order": 7 });
        return payload();
      });
    const { address } = await serveTransactions(register, {}, shared);
    const response = await fetch(address.url, { headers: { connection: "close" } });
    expect([response.status, response.statusText, await response.json()]).toEqual([
      500,
      "Internal Server Error",
      errorBody(500),
    ]);
    const names = ["set-cookie", "location", "cache-control", "x-order", "x-frame-options"];
    expect(names.filter((name) => response.headers.has(name))).toEqual(["x-frame-options"]);
  });

  test("goes to the application's error handler, with its own status", async () => {
    const { send } = await serveTransactions((routes, begin) => {
      routes.setErrorHandler((error, _request, reply) => reply.code(error.status).send({ retry: error.code }));
      routes.get("/", () => begin(new ConflictException(null, "SERIALIZATION", "try again")).then(() => "done"));
    });
    expect(await send("/")).toMatchObject({ status: 409, body: { retry: "SERIALIZATION" } });
  });

  test("cuts an answer of which a part has gone out", async () => {
    const { address } = await serveTransactions((routes, begin) =>
      routes.get("/", async (_request, reply) => {
        reply.hijack().raw.write("begun");
        await begin(new Error("deadlock"));
        reply.raw.end();
      }),
    );
    expect(await (await openStream(address.url)).ended).toBe("cut");
    expect(printed.err).toEqual([expect.stringContaining("scope failed: deadlock")]);
  });
});

describe("what fails between the handler and the socket rolls back", () => {
  test.each([
    ["a bad header", { handler: (_request, reply) => reply.redirect("/报告") }],
    [
      "a payload that does not fit its schema",
      {
        schema: { response: { 200: { type: "object", required: ["id"], properties: { id: { type: "integer" } } } } },
        handler: async () => ({}),
      },
    ],
    [
      "an onSend hook",
      { onSend: () => Promise.reject(new Error("postgres://app:hunter2@db")), handler: async () => "done" },
    ],
    ["a body that Node refuses", { handler: async (_request, reply) => void reply.raw.end({}) }],
    ["a stream that fails at once", { handler: async () => new PassThrough().destroy(new Error("no file")) }],
  ])("%s", async (_name, route) => {
    const { send, journal } = await serveTransactions((routes, begin) =>
      routes.get("/", { onRequest: () => begin(), ...route }),
    );
    expect(await send("/")).toMatchObject({ status: 500, body: errorBody(500, { message: "Internal Server Error" }) });
    expect(journal).toEqual([expect.stringContaining("rollback")]);
  });
});

test("without scopes too, an onSend hook that always throws leaves the documented shape", async () => {
  const onSend = () => Promise.reject(new Error("postgres://app:hunter2@db"));
  const { send } = await serveRoutes((routes) => void routes.get("/", { onSend }, async () => "done"));
  expect((await send("/")).body).toEqual(errorBody(500, { message: "Internal Server Error" }));
  expect(printed.err.join()).not.toContain("hunter2");
});

test("the line about a late answer shows the route's pattern, and no query", async () => {
  let answer;
  const handler = () => new Promise((resolve) => (answer = resolve));
  const { statuses } = await serveRoutes((routes) => void routes.get("/reset/:token", { handlerTimeout: 5 }, handler));
  expect(await statuses("/reset/abc123?code=xyz789")).toEqual([503]);
  answer("late");
  const lines = () => [...printed.out, ...printed.err].join();
  await until(() => lines().includes("already sent for GET /reset/:token"));
  expect(lines()).not.toMatch(/abc123|xyz789/);
});

describe("rolling back with no throw", () => {
  const answering = (routes, begin) =>
    routes.get("/:status", async ({ params, query }, reply) => {
      await begin();
      if (query.fail) Scope.current().fail(new Error("changed its mind"));
      return reply.code(Number(params.status)).send("answer");
    });

  test.each([
    [{}, "/409", "commit"],
    [{}, "/200?fail=1", "rollback: changed its mind"],
    [{ rollback_from: 400 }, "/399", "commit"],
    [{ rollback_from: 400 }, "/400", "rollback: ERROR_STATUS"],
    [{ rollback_from: 500 }, "/409", "commit"],
  ])("with %j, %s keeps its answer and ends in %s", async (options, path, outcome) => {
    const { send, journal } = await serveTransactions(answering, options);
    expect([await send(path), journal]).toMatchObject([{ status: parseInt(path.slice(1)), body: "answer" }, [outcome]]);
  });

  test.each([
    [{ rollback_from: 400 }, 'add "scope: true"'],
    [{ rollback_from: true, scope: true }, "a status from 300 to 599"],
  ])("a check refuses %j", async (options, advice) => {
    const problems = await serviceOf([endpoint({ options })]).container.check();
    expect(problems).toMatchObject([{ key: "options.rollback_from", message: expect.stringContaining(advice) }]);
  });
});

test("afterSuccess does not delay the answer, is waited for by a stop, and is logged with the trace id if it fails", async () => {
  let goOn;
  const service = await serveTransactions((routes, begin, _journal, self) =>
    routes.get("/", async () => {
      Scope.current().afterSuccess(() => Promise.reject(new Error("no queue")));
      Scope.current().afterSuccess(() => new Promise((resolve) => (goOn = resolve)).then(() => self.database.use()));
      return begin().then(() => "done");
    }),
  );
  expect(await service.statuses("/?trace_id=abc")).toEqual([200]);
  const stopping = service.container.close();
  await sleep(150);
  goOn();
  await stopping;
  expect(service.uses).toEqual(["open", "open"]);
  expect(printed.err).toEqual([expect.stringMatching(/^\[abc:ERROR.*afterSuccess function failed: no queue/)]);
});

describe("error handlers, not-found handlers and parsers are steps", () => {
  const traceId = () => `${Scope.current()?.context}`;

  test("which run in their own request's scope, after a hook that continues in another's", async () => {
    let first;
    const shared = (app) => {
      app.addHook("onRequest", ({ query }, _reply, done) => {
        first ??= new AsyncResource("connection");
        first.runInAsyncScope(done, null, query.fail && new Error("no"));
      });
      app.setErrorHandler(async () => traceId());
      app.setNotFoundHandler(async () => traceId());
    };
    const { send } = await serveTransactions(() => {}, {}, shared);
    const answers = [await send("/?trace_id=a"), await send("/?trace_id=b"), await send("/?trace_id=c&fail=1")];
    expect(answers.map(({ body }) => body)).toEqual(["a", "b", "c"]);
  });

  test("so a parser has the scope when the body comes after the headers", async () => {
    const { address } = await serveTransactions((routes) => {
      routes.addContentTypeParser("text/csv", { parseAs: "string" }, (_request, _body, done) => done(null, traceId()));
      routes.post("/", async ({ body }) => body);
    });
    const [socket, arrived] = [connect(address.port, "127.0.0.1"), arrivalOf("/?trace_id=late")];
    socket.write("POST /?trace_id=late HTTP/1.1\r\nHost: a\r\nContent-Type: text/csv\r\nContent-Length: 1\r\n\r\n");
    await arrived;
    expect(String(await once(socket.end("x"), "data"))).toMatch(/\r\n\r\nlate$/);
  });

  test.each([
    ["a promise", (_request, body) => new Promise((resolve) => body.resume().on("end", resolve))],
    ["a callback", (_request, body, done) => void body.resume().on("end", done)],
  ])("but a stop does not wait for a parser with %s whose body never came", async (_style, parser) => {
    const register = (routes) => void routes.post("/", async () => "done").addContentTypeParser("text/csv", parser);
    const { address, container } = await serveRoutes(register, {}, { closeTimeout: 1500 });
    const [socket, arrived] = [connect(address.port, "127.0.0.1"), arrivalOf("/")];
    socket.write("POST / HTTP/1.1\r\nHost: a\r\nContent-Type: text/csv\r\nContent-Length: 9\r\n\r\nx");
    const { request } = await arrived;
    socket.destroy();
    await departureOf(request);
    await expect(container.close()).resolves.toBeUndefined();
  });

  test.each(["setNotFoundHandler", "setErrorHandler"])(
    "so a stop waits for that of %s, whose client has left",
    async (method) => {
      const leaving = new AbortController();
      const service = await serve([endpoint(), controller("api"), database()], {
        api(routes, self) {
          routes[method](async (...args) => {
            leaving.abort();
            await departureOf(args.at(-2));
            await sleep(200);
            return self.database.use();
          });
          if (method === "setErrorHandler") routes.get("/", () => Promise.reject(new Error("no")));
        },
      });
      await rejectionOf(service.send("/", { signal: leaving.signal }));
      await service.container.close();
      expect(service.uses).toEqual(["open"]);
    },
  );
});

test("bytes that are not HTTP get no answer in the middle of another", async () => {
  const { address } = await serveRoutes((routes) =>
    routes.get("/", (_request, reply) => void reply.hijack().raw.write("begun", never)),
  );
  expect(await sendRaw(address.port, "GET / HTTP/1.1\r\nHost: a\r\n\r\nnonsense\r\n\r\n")).not.toContain("400");
});
