import { once } from "node:events";
import { Agent, get } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { request, startLoad } from "test-support/http";
import { until } from "test-support/probes";
import { LOGGER, mortise, typed } from "./fixtures/configs";

async function serving(options = {}) {
  const run = mortise(
    [
      LOGGER,
      { type: "DefaultHttpFactory,@mortise/http" },
      { descriptor: "pip-services:endpoint:http:default:1.0", connection: { host: "127.0.0.1", port: 0 }, options },
      { descriptor: "pip-services:health-controller:http:default:1.0" },
      typed("SlowController"),
      typed("Database", { descriptor: "test:database:default:default:1.0" }),
    ],
    [],
    { cwd: __dirname },
  );
  return { run, url: await run.url() };
}

const served = (stdout) => Number(/database served (\d+)/.exec(stdout)[1]);

test("under load, every accepted request gets its full answer, and no handler meets a closed dependency", async () => {
  const { run, url } = await serving();
  const load = startLoad(16, async (agent) => (await request(`${url}/work`, { agent })).body.length);
  await until(() => load.outcomes.length > 200);
  const { code, stdout, stderr } = await run.stop();
  const outcomes = await load.ended;
  expect([code, stderr, new Set(outcomes)]).toEqual([0, "", new Set([50_000, "ECONNREFUSED"])]);
  expect(served(stdout)).toBe(outcomes.length - 16);
});

test("during the drain delay readiness is off, and requests are still served", async () => {
  const { run, url } = await serving({ drain_delay: 1500 });
  const ended = run.stop();
  await run.printed("Stopping");
  const answers = await Promise.all(["readyz", "livez", "work"].map((path) => request(`${url}/${path}`)));
  expect([...answers.map(({ status }) => status), (await ended).code]).toEqual([503, 200, 200, 0]);
});

test("during the drain delay a keep-alive client is told to close", async () => {
  const { run, url } = await serving({ drain_delay: 1500 });
  const agent = new Agent({ keepAlive: true });
  const connection = async () => (await request(`${url}/work`, { agent })).headers.connection;
  const before = await connection();
  const ended = run.stop();
  await run.printed("Stopping");
  expect([before, await connection(), (await ended).code]).toEqual(["keep-alive", "close", 0]);
});

test("idle, silent and half-spoken connections do not hold up the stop", async () => {
  const { run, url } = await serving();
  const agent = new Agent({ keepAlive: true });
  await request(`${url}/work`, { agent });
  const sockets = ["", "GET /work HTTP/1.1\r\nHo"].map((sent) => {
    const socket = connect(new URL(url).port, "127.0.0.1").on("error", () => {});
    return (socket.write(sent), socket);
  });
  await Promise.all(sockets.map((socket) => once(socket, "connect")));
  expect(await run.stop()).toMatchObject({ code: 0, stderr: "" });
  for (const open of [agent, ...sockets]) open.destroy();
});

test("a slow reader gets all of a large answer", async () => {
  const { run, url } = await serving();
  const [response] = await once(get(`${url}/work?size=20000000`, { agent: false }), "response");
  const ended = run.stop();
  await run.printed("Stopping");
  // The reader is slow: a stop that did not wait for it would have cut it by now.
  await sleep(400);
  expect([(await text(response)).length, (await ended).code]).toEqual([20_000_000, 0]);
});

test("a client that pipelines and goes away does not hold up the stop", async () => {
  const { run, url } = await serving();
  const socket = connect(new URL(url).port, "127.0.0.1").on("error", () => {});
  socket.write("GET /work?outlast=handler HTTP/1.1\r\nHost: a\r\n\r\n".repeat(2));
  await run.printed("work began", 2);
  socket.destroy();
  const { code, stdout, stderr } = await run.stop();
  expect([code, stderr, served(stdout)]).toEqual([0, "", 2]);
});

test.each(["handler", "hook"])(
  "work whose client has gone still ends before its dependency closes (%s)",
  async (step) => {
    const { run, url } = await serving();
    const abandoned = get(`${url}/work?outlast=${step}`, { agent: false }).on("error", () => {});
    await run.printed("work began");
    abandoned.destroy();
    const { code, stdout, stderr } = await run.stop();
    expect([code, stderr, served(stdout)]).toEqual([0, "", 1]);
  },
);
