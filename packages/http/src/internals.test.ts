// What this package assumes of Fastify and Node beyond their documentation. docs/architecture.md lists the same.
import { ServerResponse } from "node:http";
import Fastify from "fastify";
import { keepInjecting } from "./application/injection";
import { inheritedOf } from "./work/fastify-steps";

const responseTo = (method = "GET") =>
  new ServerResponse({ method, httpVersionMajor: 1, httpVersionMinor: 1, headers: {} });

describe("Fastify", () => {
  test("refuses inject by a flag in its state, which can be hidden", async () => {
    const outcomes = [];
    for (const isServing of [false, true]) {
      const app = Fastify({ return503OnClosing: false }).get("/", async () => "served");
      const ask = async () => (await app.inject("/")).body;
      keepInjecting(app, () => isServing);
      app.addHook("preClose", async () => void outcomes.push(await ask().catch((error) => error.code)));
      await app.listen({ host: "127.0.0.1", port: 0 });
      await app.close();
    }
    expect(outcomes).toEqual(["FST_ERR_REOPENED_CLOSE_SERVER", "served"]);
  });

  test.each(["addHook", "setErrorHandler", "setNotFoundHandler", "addContentTypeParser"])(
    "lets a plugin's instance inherit %s from the instance above",
    async (name) => {
      const [app, replacement] = [Fastify(), () => {}];
      let inherited;
      await app.register(async (outer) => {
        outer[name] = replacement;
        await outer.register(async (inner) => void (inherited = inner[name]), { prefix: "/v1" });
      });
      expect(inherited).toBe(replacement);
    },
  );

  test("tells an async hook by its constructor and its length", () => {
    const posing = Object.setPrototypeOf(
      (_request, _reply, done) => done(),
      Object.getPrototypeOf(async () => {}),
    );
    expect(() => Fastify().addHook("onRequest", posing)).toThrow("too many arguments");
  });

  test("lets a decorator hide a reply's send and then, and sends a result, an error and a time-out through it", async () => {
    const [app, seen] = [Fastify(), []];
    for (const name of ["send", "then"]) {
      app.decorateReply(name, function (...args) {
        seen.push(name === "then" ? name : (args[0].code ?? args[0]));
        return inheritedOf(this, name).apply(this, args);
      });
    }
    app.setErrorHandler(() => "handled");
    app.get("/result", async () => "result");
    app.get("/error", () => Promise.reject(Object.assign(new Error(), { code: "THROWN" })));
    app.get("/slow", { handlerTimeout: 1 }, async (_request, reply) => reply);
    for (const path of ["/result", "/error", "/slow"]) await app.inject(path);
    expect(seen.join()).toBe("result,THROWN,handled,then,FST_ERR_HANDLER_TIMEOUT,handled");
  });

  test("sets a reply's status through its code, also for a redirect and an assignment", async () => {
    const [app, seen] = [Fastify(), []];
    app.decorateReply("code", function (status) {
      seen.push(status);
      return inheritedOf(this, "code").call(this, status);
    });
    await app.get("/", (_request, reply) => void Object.assign(reply, { statusCode: 301 }).redirect("/to")).inject("/");
    expect(seen).toEqual([301, 301]);
  });

  test("takes a reply for sent by its response's writableEnded", async () => {
    let wasSent;
    const app = Fastify().get("/", (_request, reply) => {
      Object.defineProperty(reply.raw, "writableEnded", { value: true, configurable: true });
      wasSent = reply.sent;
      delete reply.raw.writableEnded;
      return "done";
    });
    await app.inject("/");
    expect(wasSent).toBe(true);
  });
});

describe("Node", () => {
  test("keeps the head that writeHead made in _header, and sends none of it before the body", () => {
    const response = responseTo().writeHead(200, { "Content-Type": "text/event-stream" });
    expect([response._header, response.outputSize]).toEqual([
      expect.stringContaining("\r\nContent-Type: text/event-stream"),
      0,
    ]);
  });

  test("gives a response's header names as they were written", () => {
    expect(responseTo().setHeader("X-Order", "7").getRawHeaderNames()).toEqual(["X-Order"]);
  });
});
