import { once } from "node:events";
import { connect } from "node:net";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import sse from "@fastify/sse";
import websocket from "@fastify/websocket";
import { captureConsole } from "test-support/console";
import { openStream } from "test-support/http";
import { never, rejectionOf, until } from "test-support/probes";
import { WebSocket } from "ws";
import { controller, database, endpoint, plugin, serve } from "./service";

const printed = captureConsole();
const ACCEPT = { accept: "text/event-stream" };

/** Sends an event every few milliseconds, each a use of the database, until the response closes. */
function feed(reply, self, write) {
  const timer = setInterval(() => write(`data: ${self.database.use()}\n\n`), 3);
  reply.raw.on("close", () => clearInterval(timer));
}

const seen = {};
const registers = {
  async streams(app) {
    await app.register(websocket);
    await app.register(sse);
  },
  api(routes, self) {
    routes.get("/version", async () => self.database.use());
    routes.get("/sse", { sse: true }, async (_request, reply) => {
      reply.sse.keepAlive();
      await reply.sse.send("first");
      feed(reply, self, (text) => reply.sse.send(text).catch(() => {}));
    });
    routes.get("/generator", { sse: true }, async (_request, reply) => {
      await reply.sse.send(
        (async function* () {
          for (;;) yield await sleep(3).then(() => ({ data: self.database.use() }));
        })(),
      );
    });
    routes.get("/readable", { sse: true }, async (_request, reply) => {
      const source = new PassThrough({ objectMode: true });
      feed(reply, self, (data) => source.write({ data }));
      await reply.sse.send(source);
    });
    routes.get("/piped", async (_request, reply) => {
      const source = new PassThrough();
      feed(reply, self, (text) => source.write(text));
      return reply.type("text/event-stream").send(source);
    });
    routes.get("/raw", (_request, reply) => {
      reply.hijack().raw.writeHead(200, { "Content-Type": "text/event-stream" });
      feed(reply, self, (text) => reply.raw.write(text));
    });
    routes.get("/stuck", { sse: true }, (_request, reply) => reply.sse.send("first").then(never));
    routes.get("/silent", { sse: true }, async (_request, reply) => ((seen.silent = true), reply));

    routes.addHook("preClose", async () => void (seen.isWindingDown = true));
    const farewells = [];
    routes.addHook("preClose", async () => farewells.forEach((source) => source.end("bye\n")));
    routes.get("/farewell", (request, reply) => {
      farewells.push(new PassThrough());
      farewells.at(-1).write("hello\n");
      return reply.type(request.query.type).send(farewells.at(-1));
    });
    routes.get("/download", async (_request, reply) => {
      (seen.download = new PassThrough()).write("first half");
      return reply.send(seen.download);
    });
    routes.get("/socket", { websocket: true }, (socket) => {
      socket.on("message", () => socket.send(self.database.use())).on("close", () => self.database.use());
    });
  },
};

const entries = (version, settings) => [
  endpoint(settings),
  plugin("streams"),
  controller("api"),
  database({ version }),
];

async function connectTo({ address }) {
  const socket = new WebSocket(`ws://127.0.0.1:${address.port}/socket`);
  await once(socket, "open");
  return {
    ask: async () => (socket.send("?"), String((await once(socket, "message"))[0])),
    closed: once(socket, "close"),
  };
}

describe.each([
  ["a stop", (service) => service.container.close(null)],
  ["a reload", (service) => service.reload(entries(2))],
  ["a reload of the endpoint", (service) => service.reload(entries(2, { cors_origins: "*" }))],
])("%s", (_name, change) => {
  let service;
  beforeEach(async () => (service = await serve(entries(1), registers)));

  test("ends event streams and WebSockets cleanly, before their database closes", async () => {
    const paths = ["/sse", "/generator", "/readable", "/piped", "/raw"];
    const streams = await Promise.all(paths.map((path) => openStream(service.address.url + path, ACCEPT)));
    const socket = await connectTo(service);
    expect(await socket.ask()).toBe("1");
    await change(service);
    expect(await Promise.all(streams.map(({ ended }) => ended))).toEqual(paths.map(() => "whole"));
    // 1006 would be a connection that was cut.
    expect((await socket.closed)[0]).toBe(1005);
    await sleep(20);
    // The plugin logs this whenever a response ends before the stream that it was given.
    const complaints = printed.err.filter((line) => !line.includes("SSE stream: Premature close"));
    expect([new Set(service.uses), complaints]).toEqual([new Set(["open"]), []]);
  });

  test.each(["text/event-stream", "application/x-ndjson"])("lets preClose say goodbye to %s", async (type) => {
    const stream = await openStream(`${service.address.url}/farewell?type=${type}`);
    await change(service);
    expect([await stream.ended, stream.text]).toEqual(["whole", "hello\nbye\n"]);
  });

  test("is not blocked by a handler that never ends, a stream with no event yet, or a deaf WebSocket", async () => {
    seen.silent = null;
    const silent = rejectionOf(openStream(`${service.address.url}/silent`, ACCEPT));
    const stuck = await openStream(`${service.address.url}/stuck`, ACCEPT);
    const deaf = connect(service.address.port, "127.0.0.1");
    const key = `Sec-WebSocket-Key: ${"A".repeat(22)}==\r\nSec-WebSocket-Version: 13`;
    deaf.write(`GET /socket HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n${key}\r\n\r\n`);
    const deafClosed = once(deaf, "close");
    await Promise.all([once(deaf, "data"), until(() => seen.silent)]);
    await change(service);
    await deafClosed;
    expect([await stuck.ended, (await silent).code, printed.err]).toEqual(["whole", "ECONNRESET", []]);
  });

  test("lets a download finish", async () => {
    const download = await openStream(`${service.address.url}/download`);
    seen.isWindingDown = false;
    const changed = change(service);
    await until(() => seen.isWindingDown);
    // Long enough for a change that did not wait to cut it.
    await sleep(100);
    seen.download.end(", second half");
    await changed;
    expect([await download.ended, download.text]).toEqual(["whole", "first half, second half"]);
  });

  test("does not wait for a download whose client has left", async () => {
    (await openStream(`${service.address.url}/download`)).leave();
    await change(service);
    expect(printed.err).toEqual([]);
  });
});

test("while a reload waits for a download, requests are served, and a new WebSocket waits for the new routes", async () => {
  const service = await serve(entries(1), registers);
  const old = await connectTo(service);
  await openStream(`${service.address.url}/download`);
  const reload = service.reload(entries(2));
  await old.closed;
  const next = connectTo(service);
  const meanwhile = (await service.send("/version")).body;
  seen.download.end();
  await reload;
  expect([meanwhile, await (await next).ask(), (await service.send("/version")).body]).toEqual(["1", "2", "2"]);
});

test("a download that outlasts the close time-out refuses the reload, and goes on beside working routes", async () => {
  const settings = { lifecycle: { close_timeout: 1500 } };
  const service = await serve(entries(1, settings), registers);
  const download = await openStream(`${service.address.url}/download`);
  await expect(service.reload(entries(2, settings))).rejects.toThrow("did not pause within 1500 ms");
  const socket = await connectTo(service);
  expect(await socket.ask()).toBe("1");
  seen.download.end();
  expect(await download.ended).toBe("whole");
});
