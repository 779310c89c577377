// The ways to take one measurement of a server, which runs in a fresh process and is reached on loopback.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import autocannon from "autocannon";
import { options } from "./measure.mjs";

const FILES = { mortise: "mortise.cjs", fastify: "fastify.cjs", nest: "nest.mjs", awilix: "awilix.mjs" };
const [CONNECTIONS, PIPELINED] = [32, 8];
const BODY = '{"item":"tea","count":3}';
const ANSWER = '{"item":"tea","count":3,"id":1}';
const POST = { method: "POST", headers: { "content-type": "application/json" }, body: BODY };

async function withServer(peer, args, use, stdio = ["ignore", "pipe", "inherit", "ipc"]) {
  const child = spawn(process.execPath, [`servers/${FILES[peer]}`, ...args], { ...options, stdio });
  const ended = once(child, "exit");
  const ask = async (question) => (child.send(question), (await once(child, "message"))[0]);
  try {
    const [printed] = await Promise.race([once(child.stdout, "data"), ended.then(() => assert.fail(`${peer} ended`))]);
    return await use({ url: new URL(String(printed).trim()), ask });
  } finally {
    child.kill("SIGKILL");
    await ended;
  }
}

const textOf = (method, path, body = "") =>
  `${method} ${path} HTTP/1.1\r\nhost: bench\r\n${body && `content-type: application/json\r\ncontent-length: ${body.length}\r\n`}\r\n${body}`;

/** Sends a request a number of times at once, and gives the answers when the last has ended as expected. */
function send(socket, request, ending, times = 1) {
  return new Promise((resolve, reject) => {
    let received = "";
    socket.on("data", function take(text) {
      if (/HTTP\/1\.1 [^2]/.test(text)) reject(new Error(`A wrong answer: ${text}`));
      if ((received += text).split(ending).length > times) resolve((socket.off("data", take), received));
    });
    socket.write(request.repeat(times));
  });
}

/** A server that is killed resets its connections. */
const connectTo = ({ port, hostname }) =>
  connect(port, hostname)
    .setEncoding("latin1")
    .on("error", () => {});

export function firstAnswer(peer, path = "") {
  const started = performance.now();
  const ask = async ({ url }) => {
    await send(connectTo(url), textOf("GET", "/hello"), '{"hello":"world"}');
    return { time: performance.now() - started };
  };
  return withServer(peer, ["hello", path], ask, ["ignore", "pipe", "inherit"]);
}

export function requestRate(peer, server) {
  const [path, request] =
    server === "heartbeat"
      ? ["/heartbeat", { verifyBody: (body) => /^"\d{4}-.*Z"$/.test(body) }]
      : ["/orders", { ...POST, expectBody: ANSWER }];
  return withServer(peer, [server], async ({ url }) => {
    const target = { url: new URL(path, url).href, connections: CONNECTIONS, pipelining: PIPELINED, ...request };
    await autocannon({ ...target, duration: 1 });
    const { errors, non2xx, mismatches, requests, duration } = await autocannon({ ...target, duration: 3 });
    assert.equal(errors + non2xx + mismatches, 0, `${peer} gave wrong answers`);
    return { rate: requests.total / duration };
  });
}

const [BATCHES_A_TURN, WARM_UP_TURNS, TURNS] = [4, 50, 100];

/**
 * The throughput of one server as a share of another's, by their CPU time. The two take turns of a few hundredths of a
 * second, since the difference is less than the noise of longer ones. `check` gets the first, and its count of requests.
 */
export function shareOfThroughput([peer, server], [basePeer, baseServer], check = () => {}) {
  async function measure(servers) {
    const sockets = servers.map(({ url }) => Array.from({ length: CONNECTIONS }, () => connectTo(url)));
    const load = async (socket) => {
      for (let batch = 0; batch < BATCHES_A_TURN; batch++)
        await send(socket, textOf("POST", "/orders", BODY), `\r\n\r\n${ANSWER}`, PIPELINED);
    };
    const cpuTimesAfter = async (turns) => {
      for (let turn = 0; turn < turns; turn++) for (const own of sockets) await Promise.all(own.map(load));
      return (await Promise.all(servers.map(({ ask }) => ask("cpu")))).map(({ user, system }) => user + system);
    };
    const before = await cpuTimesAfter(WARM_UP_TURNS);
    const [time, baseTime] = (await cpuTimesAfter(TURNS)).map((after, index) => after - before[index]);
    await check(servers[0], (WARM_UP_TURNS + TURNS) * BATCHES_A_TURN * CONNECTIONS * PIPELINED);
    return { rate: baseTime / time };
  }
  return withServer(peer, [server], (one) => withServer(basePeer, [baseServer], (base) => measure([one, base])));
}

export const costOfMetrics = () =>
  shareOfThroughput(["mortise", "metrics"], ["mortise", "orders"], async ({ url }, requests) => {
    const metrics = await (await fetch(new URL("/metrics", url))).text();
    const line = `_count{method="POST",route="/orders",status="200"} ${requests}\n`;
    assert(metrics.includes(line), "requests were not counted");
  });

export const timeToBuildRoutes = (routes) => withServer("fastify", ["resources", routes], ({ ask }) => ask("rebuild"));

/** One client asks again as soon as it is answered, for as long as the reload takes. A rolling one runs beside a request of 5 s. */
export const longestWaitInReload = (routes, order) =>
  withServer("mortise", ["resources", routes, order], async ({ url, ask }) => {
    const socket = connectTo(url);
    const version = async () => /"id":(\d)/.exec(await send(socket, textOf("POST", "/resource0/0", BODY), "}"))[1];
    const slow = order === "rolling" ? send(connectTo(url), textOf("GET", "/slow"), "ended") : null;
    for (let count = 0; count < 200; count++) assert.equal(await version(), "1");
    let [result, longest] = [null, 0];
    void ask("reload").then((given) => (result = given));
    while (result === null) {
      const started = performance.now();
      await version();
      longest = Math.max(longest, performance.now() - started);
    }
    await slow;
    assert.deepEqual([result.replaced.length, await version()], [1, "2"]);
    return { time: longest };
  });
