import { setTimeout as sleep } from "node:timers/promises";
import { captureConsole } from "test-support/console";
import { containerOfProbes, descriptorOf, failWith, until } from "test-support/probes";
import * as mortise from "../index";

const { Container, ContainerConfig, ContainerReferences, Descriptor, Factory, ManagedReferences, References } = mortise;
const printed = captureConsole();

function managed(behaviour = {}, Class = ManagedReferences) {
  const run = containerOfProbes(Container, [], behaviour);
  const factory = new Factory();
  factory.register(descriptorOf("*"), (descriptor) => run.createProbe(descriptor.getName()));
  return { ...run, references: new Class([null, factory]) };
}

test("a missing required component is created, under a descriptor with its wildcards filled", async () => {
  const { references, journal } = managed();
  expect(references.getOneOptional(descriptorOf("a"))).toBeNull();
  await references.open(null);
  const created = references.getOneRequired(Descriptor.fromString("*:probe:*:a:*"));
  await references.settled();
  expect([references.getRequired(descriptorOf("a")), `${references.getAllLocators()[1]}`]).toEqual([
    [created],
    `${descriptorOf("a")}`,
  ]);
  expect(journal).toEqual(["a.setReferences", "a.open", "a.onReady"]);
});

test("a factory's exception is passed on", () => {
  const factory = new Factory();
  factory.register("broken", failWith("no disk"));
  expect(() => ManagedReferences.fromTuples("factory", factory).getOneRequired("broken")).toThrow("no disk");
});

test("what is put while it runs is linked at once, and opened after what it needs", async () => {
  const run = managed({
    "a.setReferences": (given) => void given.getOneRequired(descriptorOf("b")),
    "b.open": () => sleep(10),
  });
  await run.references.open(null);
  const opening = run.references.put("a", run.createProbe("a"));
  expect(run.callsOf("setReferences")).toEqual(["a", "b"]);
  await opening;
  await run.references.close(null);
  expect([run.callsOf("open"), run.callsOf("close")]).toEqual([
    ["b", "a"],
    ["a", "b"],
  ]);
});

test("what is removed is closed and then unlinked, once its last locator has gone", async () => {
  const run = managed({ "a.close": () => sleep(10) });
  const component = run.createProbe("a");
  for (const locator of ["one", "two"]) run.references.put(locator, component);
  await run.references.open(null);
  run.journal.length = 0;
  expect(run.references.remove("one")).toBe(component);
  await run.references.settled();
  expect(run.journal).toEqual([]);
  run.references.removeAll("two");
  await run.references.put("again", component);
  expect(run.journal.join()).toBe("a.onDrain,a.close,a.unsetReferences,a.setReferences,a.open,a.onReady");
});

test.each(["setReferences", "open", "onReady"])("a put that fails in %s is reported and taken back", async (hook) => {
  const run = managed({ [`a.${hook}`]: failWith("no disk") });
  await run.references.open(null);
  await expect(run.references.put("a", run.createProbe("a"))).rejects.toThrow("no disk");
  const unawaited = run.createProbe("a");
  run.references.put("a", unawaited);
  await expect(run.references.settled()).rejects.toThrow("no disk");
  expect([run.references.getOneOptional("a"), unawaited.opened, printed.err.length]).toEqual([null, false, 2]);
  await run.references.close(null);
});

test("an open may put another component and wait for it", async () => {
  const run = managed({ "a.open": (_, a) => a.references.put("b", run.createProbe("b")) });
  run.references.put("a", run.createProbe("a"));
  await run.references.open(null);
  expect([run.callsOf("open"), run.callsOf("onReady")]).toEqual([
    ["a", "b"],
    ["a", "b"],
  ]);
});

test("a close waits for a put that is under way", async () => {
  const run = managed({ "a.open": () => sleep(20) });
  await run.references.open(null);
  run.references.put("a", run.createProbe("a"));
  await until(() => run.journal.includes("a.open"));
  await run.references.close(null);
  expect([run.callsOf("close"), run.references.isOpen()]).toEqual([["a"], false]);
});

test("each decorator also works alone", async () => {
  const run = managed();
  const store = new References(["a", run.createProbe("a"), null, run.references.getAll()[0]]);
  expect(new mortise.BuildReferencesDecorator(store, null).getOneRequired(descriptorOf("b")).name).toBe("b");
  expect(new mortise.ReferencesDecorator(store, null).getAll()).toHaveLength(3);
  for (const decorator of [
    new mortise.LinkReferencesDecorator(store, null),
    new mortise.RunReferencesDecorator(store, null),
  ]) {
    await decorator.open(null);
    expect(decorator.isOpen()).toBe(true);
    await decorator.close(null);
  }
  const ofA = run.journal.filter((call) => call.startsWith("a."));
  expect(ofA.join()).toBe("a.setReferences,a.unsetReferences,a.open,a.onReady,a.onDrain,a.close");
});

test("putFromConfig has created and configured the entries when it returns", () => {
  const { references } = managed({}, ContainerReferences);
  references.putFromConfig(ContainerConfig.fromValue([{ descriptor: `${descriptorOf("a")}`, size: 3 }]));
  expect(references.getOneRequired(descriptorOf("a")).config.get("size")).toBe("3");
  expect(() => references.putFromConfig(ContainerConfig.fromValue([{ descriptor: "x:y:z:a:1" }]))).toThrow(
    mortise.CreateException,
  );
});
