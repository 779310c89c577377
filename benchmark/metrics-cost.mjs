// Prints the throughput of a route with Prometheus metrics, as a share of that without, by the servers' CPU time.
// The two take turns of a few hundredths of a second, since the difference is less than the noise of longer ones.
import assert from "node:assert";
import { fork } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";

const [CONNECTIONS, PIPELINED, BATCHES_A_TURN] = [32, 8, 4];
const [WARM_UP_TURNS, TURNS] = [50, 150];
const BODY = '{"item":"tea","count":3}';
const REQUEST = `POST /orders HTTP/1.1\r\nhost: bench\r\ncontent-type: application/json\r\ncontent-length: ${BODY.length}\r\n\r\n${BODY}`;
const ANSWER = '\r\n\r\n{"item":"tea","count":3,"id":1}';

async function startServer(peer) {
  const child = fork("server.cjs", [peer], { stdio: ["ignore", "pipe", "inherit", "ipc"] });
  process.on("exit", () => child.kill());
  const url = new URL(String(await once(child.stdout, "data")).trim());
  const sockets = Array.from({ length: CONNECTIONS }, () => connect(url.port, url.hostname).setEncoding("latin1"));
  return { child, url, sockets };
}

/** Sends pipelined requests, and waits for the right answer to each. */
function sendBatch(socket) {
  return new Promise((resolve) => {
    let received = "";
    socket.on("data", function take(text) {
      const parts = (received += text).split(ANSWER);
      assert(!/HTTP\/1\.1 [^2]/.test(text), text);
      if (parts.length > PIPELINED) resolve(socket.off("data", take));
    });
    socket.write(REQUEST.repeat(PIPELINED));
  });
}

async function takeTurns(servers, turns) {
  const send = async (socket) => {
    for (let batch = 0; batch < BATCHES_A_TURN; batch++) await sendBatch(socket);
  };
  for (let turn = 0; turn < turns; turn++) for (const { sockets } of servers) await Promise.all(sockets.map(send));
}

async function cpuTimeOf({ child }) {
  child.send("cpu");
  const [{ user, system }] = await once(child, "message");
  return user + system;
}

const servers = await Promise.all(["mortise", "metrics"].map(startServer));
await takeTurns(servers, WARM_UP_TURNS);
const before = await Promise.all(servers.map(cpuTimeOf));
await takeTurns(servers, TURNS);
const [without, withMetrics] = (await Promise.all(servers.map(cpuTimeOf))).map((time, index) => time - before[index]);

const requests = (WARM_UP_TURNS + TURNS) * BATCHES_A_TURN * CONNECTIONS * PIPELINED;
const metrics = await (await fetch(new URL("/metrics", servers[1].url))).text();
assert(
  metrics.includes(`_count{method="POST",route="/orders",status="200"} ${requests}\n`),
  "requests were not counted",
);
console.log(JSON.stringify({ rate: without / withMetrics }));
process.exit();
