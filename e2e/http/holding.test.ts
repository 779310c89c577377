// What becomes of a request that a reload holds back, if the reload takes too long for the client or for the endpoint.
import { once } from "node:events";
import { Agent } from "node:http";
import { captureConsole } from "test-support/console";
import { arrivalOf } from "test-support/http";
import { rejectionOf } from "test-support/probes";
import { controller, database, endpoint, errorBody, HEALTH, serve } from "./service";

const printed = captureConsole();
const LIMIT = 10_000;

/** A service in the middle of a reload, which goes on at `finishReload`. `routed` has the paths that its application got. */
async function serveHolding() {
  const routed = [];
  const entries = (settings) => [endpoint(), HEALTH, controller("api"), database(settings)];
  const service = await serve(entries(), {
    api(routes) {
      // A plugin that listens to the server sees even a request for which no hook or handler is run.
      routes.server.on("request", ({ url }) => routed.push(url));
      routes.get("/:name", async () => "done");
    },
  });
  const reload = service.reload(entries({ waits: true }));
  const letOpen = await service.databaseWaits();
  return {
    routed,
    send: service.send,
    finishReload: () => (letOpen(), reload),
    async hold(path, options) {
      const arrival = arrivalOf(path);
      const answer = service.send(path, options);
      return { answer, ...(await arrival) };
    },
  };
}

test("a held request whose client has left is not routed when the reload ends", async () => {
  const { hold, finishReload, routed } = await serveHolding();
  const leaving = new AbortController();
  const [left, patient] = [await hold("/left", { signal: leaving.signal }), await hold("/patient")];
  leaving.abort();
  await Promise.all([rejectionOf(left.answer), once(left.socket, "close")]);
  await finishReload();
  expect([(await patient.answer).status, routed, printed.err]).toEqual([200, ["/patient"], []]);
});

describe("the limit on holding", () => {
  // Node's sockets keep their own timers, so of those that are set from here on only the endpoint's are fake.
  const fakeTimers = () => jest.useFakeTimers({ doNotFake: ["nextTick", "queueMicrotask", "setImmediate"] });
  afterEach(() => void jest.useRealTimers());

  test("is ten seconds for each request, which is then answered with 503", async () => {
    const { hold, send, finishReload } = await serveHolding();
    fakeTimers();
    const first = await hold("/first");
    jest.advanceTimersByTime(LIMIT - 1);
    const second = await hold("/second");
    // A refusal would have been written by the time that a probe has come and gone.
    const areAnswered = () => send("/livez").then(() => [first, second].map(({ response }) => response.headersSent));
    expect(await areAnswered()).toEqual([false, false]);
    jest.advanceTimersByTime(1);
    expect(await areAnswered()).toEqual([true, false]);
    expect(await first.answer).toMatchObject({ status: 503, body: errorBody(503, { code: "NOT_READY" }) });

    jest.useRealTimers();
    await finishReload();
    expect((await second.answer).status).toBe(200);
  });

  test("ends a request for good, though its connection is still open when the reload ends", async () => {
    const { hold, send, finishReload, routed } = await serveHolding();
    const agent = new Agent({ keepAlive: true });
    fakeTimers();
    const { answer, socket } = await hold("/refused", { agent });
    jest.advanceTimersByTime(LIMIT);
    jest.useRealTimers();
    expect((await answer).status).toBe(503);
    await finishReload();
    expect([socket.destroyed, (await send("/next", { agent })).status]).toEqual([false, 200]);
    expect([routed, printed.err]).toEqual([
      ["/next"],
      [expect.stringMatching(/held 1 request for up to 10.0 s.*--rolling/)],
    ]);
    agent.destroy();
  });
});
