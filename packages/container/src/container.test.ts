import { join } from "node:path";
import { temporaryFolder } from "test-support/files";
import { containerOfProbes, descriptorOf, probe } from "test-support/probes";
import { ConfigParams, Container, Descriptor, MemoryCache, ReferenceException } from "./index";

const build = (...args) => containerOfProbes(Container, ...args);

test("an entry is created by its type, from the config's folder, and a factory creates those after it", async () => {
  const folder = temporaryFolder({
    "parts.js": `exports.Wheel = class { configure(config) { this.size = config.get("size"); } };
      exports.Maker = class { canCreate(d) { return d.getType() === "made" ? d : null; } create() { return { made: true }; } };`,
    "config.yml":
      "- {type: 'Wheel,./parts', descriptor: a:wheel:x:y:1, size: 3}\n- type: Maker,./parts\n- descriptor: a:made:x:y:1",
  });
  const container = new Container();
  container.readConfigFromFile(null, join(folder, "config.yml"), null);
  await container.open(null);
  expect([container.get("*:wheel:*:*:*").size, container.get("*:made:*:*:*").made]).toEqual(["3", true]);
});

test("an override stands in for the matching entries, which are never created", async () => {
  const run = build([probe("api", { uses: "db" }), probe("db"), { descriptor: "unknown:mailer:smtp:x:1.0" }]);
  const fake = run.createProbe("fake");
  run.container.override(descriptorOf("db"), fake).override("*:mailer:*:*:*", "no mail").override("unlisted", 7);
  await run.container.open(null);
  expect([run.get("api").uses, run.callsOf("configure"), run.callsOf("open")]).toEqual([
    [fake],
    ["api"],
    ["fake", "api"],
  ]);
  expect([run.container.get("unknown:mailer:*:*:*"), run.container.get("unlisted")]).toEqual(["no mail", 7]);
  expect(() => run.container.override("late", {})).toThrow("close it before you override");
});

test("components can be added with no file, and got only while the container is open", async () => {
  const [container, cache] = [new Container(), new MemoryCache()];
  container.add("app:cache:memory:main:1.0", cache);
  expect(() => container.get(cache)).toThrow("not open");
  await container.open();
  expect(container.get(Descriptor.fromString("*:cache:*:*:*"))).toBe(cache);
  expect(() => container.get("*:lock:*:*:*")).toThrow(ReferenceException);
});

test.each(["context-info", "container-info"])(
  "%s describes the service, over what the container was given",
  async (type) => {
    const container = new Container("given", "from code");
    container.configure(
      ConfigParams.fromValue([{ descriptor: `pip-services-commons:${type}:default:default:1.0`, name: "shop" }]),
    );
    await container.open(null);
    expect(container._info).toMatchObject({ name: "shop", description: "from code" });
    expect(container.get("*:context-info:*:*:*")).toBe(container._info);
  },
);

test("a subclass's hooks see the entries, and what they put is run too", async () => {
  const seen = [];
  class Hooked extends Container {
    setReferences(references) {
      seen.push(references.getOneRequired(descriptorOf("a")).config.get("version"));
      if (seen.length === 1) references.put("extra", run.createProbe("extra"));
    }
    unsetReferences() {
      seen.push("unset");
    }
  }
  const run = containerOfProbes(Hooked, [probe("a", { version: 1 })]);
  await run.container.open(null);
  await run.container.reload(null, [probe("a", { version: 2 })]);
  await run.container.close(null);
  expect([seen, run.callsOf("open"), run.container._references]).toEqual([
    ["1", "unset", "2", "unset"],
    ["a", "extra", "a"],
    null,
  ]);
});

test("a nonsense time-out is refused", () => {
  expect(() => new Container("a", null, { openTimeout: -1 })).toThrow("openTimeout must be a number of milliseconds");
});
