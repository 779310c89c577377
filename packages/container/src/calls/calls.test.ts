import { captureConsole } from "test-support/console";
import { containerOfProbes, descriptorOf, failWith, never, probe, rejectionOf } from "test-support/probes";
import { Container } from "../index";

const printed = captureConsole();
const build = (...args) => containerOfProbes(Container, ...args);
const lasting = (milliseconds) => () => new Promise((resolve) => setTimeout(resolve, milliseconds));

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** What the promise gives or throws, once all timers have run. */
async function outcomeOf(promise) {
  const outcome = promise.catch((error) => error);
  await jest.runAllTimersAsync();
  return outcome;
}

test.each(["open", "close"])("a wait for %s is mentioned every 5 s, and no longer than it lasts", async (hook) => {
  const run = build(
    [probe("quick"), probe("slow")],
    { [`slow.${hook}`]: lasting(12_000), [`quick.${hook}`]: lasting(4000) },
    { closeTimeout: 0 },
  );
  await outcomeOf(run.container.open(null).then(() => run.container.close(null)));
  expect(printed.err.map((line) => line.replace(/^.*still/, "still"))).toEqual(
    [5, 10].map((seconds) => `still waiting for "${descriptorOf("slow")}" to ${hook}, after ${seconds} s`),
  );
});

test("the signal that open got is aborted before close, and not before the drain", async () => {
  const seen = [];
  const note = (_, a) => void seen.push(a.signal.aborted);
  const run = build([probe("a")], {
    "a.open": ({ signal }, a) => void (a.signal = signal),
    "a.onDrain": note,
    "a.close": note,
  });
  await run.container.open(null);
  await run.container.close(null);
  expect(seen).toEqual([false, true]);
});

test.each([
  [6050, undefined],
  [6150, "did not drain within 6100 ms"],
])("a drain delay is added to the time-out, and is no reason for a warning (%d ms)", async (lasts, message) => {
  const run = build([probe("a")], { "a.onDrain": lasting(lasts) }, { closeTimeout: 100 });
  await run.container.open(null);
  run.get("a").drainDelay = 6000;
  const error = await outcomeOf(run.container.close(null));
  expect([error?.message.replace(/^\S+ /, ""), printed.err]).toEqual([message, []]);
});

test("an entry's close_timeout holds in place of the container's", async () => {
  const run = build([probe("a", { lifecycle: { close_timeout: 30 } })], { "a.close": never });
  await run.container.open(null);
  expect((await outcomeOf(run.container.close(null))).message).toMatch("did not close within 30 ms");
});

describe("a component that can be reconfigured", () => {
  async function running(entry, behaviour = {}) {
    const run = build([entry, probe("b")], {
      "a.configure": (_, a) => void (a.reconfigure = (config) => behaviour.reconfigure?.(config)),
      ...behaviour,
    });
    await run.container.open(null);
    return run;
  }

  test.each([
    ["dependencies", { dependencies: { store: "x:y:z:b:1" } }],
    ["lifecycle", { lifecycle: { open_timeout: 5 } }],
  ])("is replaced when its %s change", async (_name, settings) => {
    const run = await running(probe("a"));
    expect((await run.container.reload(null, [probe("a", settings), probe("b")])).replaced).toEqual([
      probe("a").descriptor,
    ]);
  });

  test("and refuses, leaves nothing new linked, and gets its old settings back", async () => {
    const versions = [];
    const reconfigure = (config) => versions.push(config.get("version")) === 1 && failWith("no")();
    const run = await running(probe("a", { version: 1 }), { reconfigure });
    await rejectionOf(run.container.reload(null, [probe("a", { version: 2 }), probe("c")]));
    expect([versions, run.callsOf("unsetReferences"), run.callsOf("close")]).toEqual([["2", "1"], ["c"], []]);
  });
});
