import { captureConsole } from "test-support/console";
import { containerOfProbes, failWith, probe } from "test-support/probes";
import { Container, phaseEnded, Referencer } from "../index";

const printed = captureConsole();
// With no timer able to fire, nothing here can be polling.
beforeEach(() => jest.useFakeTimers({ doNotFake: ["nextTick", "setImmediate"] }));
afterEach(() => jest.useRealTimers());
const nextTurn = () => new Promise(setImmediate).then(() => new Promise(setImmediate));

function watching(watch) {
  const behaviour = { "watcher.setReferences": (references) => void watch(Referencer.getService(references)) };
  return containerOfProbes(Container, [probe("watcher")], behaviour).container;
}

test("a service announces each change of its phase once", async () => {
  const phases = [];
  const container = watching((service) => service.onPhaseChange((phase) => phases.push(phase)));
  await container.open();
  await container.reload(null, [probe("watcher"), probe("other")]);
  await container.close();
  expect(phases).toEqual(["ready", "reloading", "ready", "stopping"]);
});

test("a listener may close the container, may throw, and hears nothing once it has unsubscribed", async () => {
  const phases = [];
  const container = watching((service) => {
    service.onPhaseChange(failWith("careless"));
    const unsubscribe = service.onPhaseChange((phase) => (phases.push(phase), unsubscribe(), container.close()));
  });
  await container.open();
  await nextTurn();
  expect([phases, container.isOpen()]).toEqual([["ready"], false]);
  expect(printed.err).toEqual(Array(2).fill(expect.stringContaining("careless")));
});

describe("phaseEnded", () => {
  test("resolves once the start has ended, and its caller has gone on", async () => {
    const seen = [];
    await watching((service) => phaseEnded(service, "starting").then(() => seen.push(service.phase))).open();
    seen.push("opened");
    await nextTurn();
    expect(seen).toEqual(["opened", "ready"]);
  });

  test("resolves when its signal aborts", async () => {
    let service;
    await watching((given) => (service = given)).open();
    const controller = new AbortController();
    const ended = jest.fn();
    void phaseEnded(service, "ready", controller.signal).then(ended);
    await nextTurn();
    expect(ended).not.toHaveBeenCalled();
    controller.abort();
    await nextTurn();
    expect(ended).toHaveBeenCalled();
  });

  test("follows a state that announces nothing", async () => {
    const [service, ended] = [{ phase: "starting" }, jest.fn()];
    void phaseEnded(service, "starting").then(ended);
    await jest.advanceTimersByTimeAsync(50);
    expect(ended).not.toHaveBeenCalled();
    service.phase = "ready";
    await jest.advanceTimersByTimeAsync(50);
    expect(ended).toHaveBeenCalled();
  });
});
