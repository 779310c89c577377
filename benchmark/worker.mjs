// Does one piece of work with one peer, in a process of its own, and prints what it measured.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { dependenciesOf, independent, verify } from "./parts.cjs";

const [peerName, work, sizeText, path] = process.argv.slice(2);
const peer = await import(`./peers/${peerName}.mjs`);
const size = Number(sizeText);
const ids = Array.from({ length: size }, (_, id) => id);

/** Nanoseconds for each look-up. It rotates over the keys, in an order that no prefetcher follows. */
function timeLookUps(keys, find) {
  const order = ids.map((id) => (id * 7919) % size);
  const rotation = order.map((id) => keys[id]);
  function run(milliseconds) {
    const started = performance.now();
    let count = 0;
    do {
      for (let index = 0; index < size; index++)
        if (find(rotation[index]).id !== order[index]) throw new Error("Wrong part");
      count += size;
    } while (performance.now() - started < milliseconds);
    return ((performance.now() - started) * 1e6) / count;
  }
  run(150);
  return { time: run(300) };
}

async function timeOnce(run) {
  const memory = process.resourceUsage().maxRSS;
  const started = performance.now();
  await run();
  return { time: performance.now() - started, memory: (process.resourceUsage().maxRSS - memory) / 1024 };
}

/** The time of both steps, and that of the second alone. */
async function timeAfterReading(read, use) {
  const started = performance.now();
  const what = read();
  const { time: afterReading } = await timeOnce(() => use(what));
  return { time: performance.now() - started, afterReading };
}

/** As a literal in a program is, and as the peers' keys are. A joined text stays in pieces until a collection happens to run. */
const flatText = (key) => Buffer.from(String(key)).toString();

const opened = () => peer.start({ ids, needsOf: independent, delay: 0 });

const WORK = {
  held: () => opened().then(({ keys, find }) => timeLookUps(keys, find)),
  provided: () => peer.provide({ ids, needsOf: independent }).then(({ keys, find }) => timeLookUps(keys, find)),
  wildcard: () => opened().then(({ wildcardOf, find }) => timeLookUps(ids.map(wildcardOf), find)),
  anew: () =>
    opened().then(({ keys, findAnew }) =>
      timeLookUps(
        keys.map((key) => key.getName()),
        findAnew,
      ),
    ),
  text: () => opened().then(({ keys, find }) => timeLookUps(keys.map(flatText), find)),
  parallel: () => timeOnce(() => peer.start({ ids, needsOf: independent, delay: 50 })),
  code: () => timeOnce(async () => (await peer.start({ ids, needsOf: dependenciesOf, delay: 0 })).stop()),
  providers: () =>
    timeOnce(async () => (await (peer.provide ?? peer.start)({ ids, needsOf: dependenciesOf, delay: 0 })).stop()),
  async warm() {
    for (let run = 0; run < 6; run++) await WORK.code().then(() => verify(size, dependenciesOf, "closed"));
    return { time: (await WORK.code()).time };
  },
  yaml: () =>
    timeOnce(async () => {
      const container = peer.containerFrom(path);
      await container.open(null);
      await container.close(null);
    }),
  boot: () =>
    timeAfterReading(
      () => peer.containerFrom(path),
      (container) => container.open(null),
    ),
  async reload() {
    const container = peer.containerFrom(path);
    await container.open(null);
    verify(size, dependenciesOf, "open");
    // No other part uses the last one.
    const last = container.get(`bench:part:default:part${size - 1}:1.0`);
    writeFileSync(`${path}.next`, `${readFileSync(path, "utf8")}  version: 2\n`);
    let result;
    const reload = async (config) => (result = await container.reload(null, config));
    const times = await timeAfterReading(() => peer.read(`${path}.next`), reload);
    assert.deepEqual([result.replaced.length, result.kept.length, last.state], [1, size - 1, "closed"]);
    return times;
  },
};

const result = await WORK[work]().catch((error) => {
  // typed-inject follows a chain of injectors by recursion, one for each provider.
  if (peerName !== "typed-inject" || !(error instanceof RangeError)) throw error;
  console.log(JSON.stringify({ cannot: "it overflows the stack" }));
  process.exit();
});
if (["code", "providers", "warm", "yaml"].includes(work)) verify(size, dependenciesOf, "closed");
else if (work === "reload") verify(1, dependenciesOf, "open");
else verify(size, work === "boot" ? dependenciesOf : independent, "open");
console.log(JSON.stringify(result));
