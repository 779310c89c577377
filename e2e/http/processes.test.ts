import { once } from "node:events";
import { join } from "node:path";
import { temporaryFolder } from "test-support/files";
import { openStream, request, sendRaw, startLoad } from "test-support/http";
import { until } from "test-support/probes";
import { freePort, start } from "test-support/processes";
import { WebSocket } from "ws";

const startService = (env = {}) =>
  start(["--expose-gc", join(__dirname, "fixtures/service.js")], { cwd: temporaryFolder(), env });

test("SIGTERM ends an event stream and a WebSocket cleanly, and the process exits 0", async () => {
  const run = startService();
  const url = await run.url();
  const socket = new WebSocket(`${url.replace("http", "ws")}/socket`);
  const [stream] = await Promise.all([openStream(`${url}/events`), once(socket, "open")]);
  const closed = once(socket, "close");
  expect(await run.stop()).toMatchObject({ code: 0, stderr: "" });
  expect([await stream.ended, (await closed)[0]]).toEqual(["whole", 1005]);
});

test("under load, a rolling restart of a cluster fails no request", async () => {
  const port = await freePort();
  const run = startService({ CLUSTER: "1", PORT: port });
  const roll = (times) => (run.child.stdin.write("\n"), run.printed("Rolled with exit code 0", times));
  await roll(1);
  const pids = new Set();
  let turn = 0;
  const load = startLoad(8, async (agent) => {
    const { status, body } = await request(`http://127.0.0.1:${port}/pid`, {
      body: {},
      agent: turn++ % 2 === 0 && agent,
    });
    return (pids.add(body), status);
  });
  for (let workers = 1; workers <= 3; workers++) {
    if (workers > 1) await roll(workers);
    await until(() => pids.size >= workers);
  }
  expect([new Set(await load.stop()), run.stderr]).toEqual([new Set([200]), ""]);
});

const memoryOf = async (url) => (await request(`${url}/memory`)).body;

test("what reloads have replaced is collected", async () => {
  const url = await startService().url();
  for (let version = 1; version <= 12; version++) expect((await request(`${url}/reload/${version}`)).status).toBe(200);
  expect((await memoryOf(url)).stores).toBeLessThanOrEqual(2);
});

test("bad input leaves the heap flat", async () => {
  const run = startService();
  const url = await run.url();
  const post = "POST /pid HTTP/1.1\r\nHost: a\r\nConnection: close\r\nContent-Type: application/json\r\nContent-Length";
  const inputs = [
    `${post}: 2000000\r\n\r\n${"x".repeat(10_000)}`,
    `${post}: 10000\r\n\r\n${"[".repeat(10_000)}`,
    `GET /pid HTTP/1.1\r\nX-Big: ${"x".repeat(20_000)}\r\n\r\n`,
    `GET /pid/${"x".repeat(10_000)} HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n`,
    `GET /pid/%zz${"x".repeat(10_000)} HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n`,
  ];
  async function bytesAfter(rounds) {
    for (let round = 0; round < rounds; round++)
      await Promise.all(inputs.map((bytes) => sendRaw(new URL(url).port, bytes)));
    return (await memoryOf(url)).bytes;
  }
  const warm = await bytesAfter(100);
  // Keeping any one kind of these would add 3 MB.
  expect([(await bytesAfter(300)) - warm < 1_500_000, run.stderr]).toEqual([true, ""]);
});
