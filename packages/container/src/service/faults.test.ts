import { setImmediate as tick } from "node:timers/promises";
import fc from "fast-check";
import { captureConsole } from "test-support/console";
import { rejectionOf } from "test-support/probes";
import { ConfigParams, Container, Descriptor, Factory } from "../index";

captureConsole();

const NAMES = [..."abcdef"];
const HOOKS = ["configure", "setReferences", "open", "onReady", "onDrain", "close", "unsetReferences"];
const descriptorOf = (name, kind = "listed") => new Descriptor("test", "node", kind, name, "1.0");

/** Components that check, from the inside, every promise that the container makes to them. */
class World {
  instances = [];
  violations = [];
  /** Each call takes the next: how many turns of the event loop it lasts, and whether it then fails. */
  faults = [];
  beforeCall = () => {};

  container(entries, parallel) {
    const factory = new Factory();
    for (const kind of ["listed", "spare"])
      factory.register(descriptorOf("*", kind), (locator) => this.#create(locator));
    const container = new Container("test", null, { parallel });
    container.addFactory(factory);
    container.configure(ConfigParams.fromValue(entries));
    return container;
  }

  get running() {
    return this.instances.filter(({ state }) => state !== "closed");
  }

  /** Who uses whom, with which settings. It also notes any use of an instance that is no longer running. */
  wiring() {
    const label = (node) => `${node.name}@${node.version}${node.state === "open" ? "" : " (gone)"}`;
    return this.running.map((node) => `${label(node)} -> ${node.uses.map(label)}`).sort();
  }

  #create(locator) {
    const require = (condition, what) => condition || this.violations.push(`${node.name}: ${what}`);
    const needed = () => node.uses.filter((used) => !reaches(used, node));
    const before = {
      configure: (config) => Object.assign(node, { config, version: config.get("version") }),
      setReferences(references) {
        const listed = (key) => node.config?.get(key)?.split(",") ?? [];
        node.uses = [
          ...listed("uses").flatMap((name) => references.getOptional(descriptorOf(name))),
          ...listed("spares").map((name) => references.getOneRequired(descriptorOf(name, "spare"))),
        ];
      },
      open() {
        require(node.state === "closed" && node.linked, "opened twice, or unlinked");
        require(needed().every(({ state }) => state === "open"), "opened before a dependency");
        node.state = "opening";
      },
      onReady: () => require(node.state === "open", "ready while not open"),
      onDrain: () => require(node.state === "open", "drained while not open"),
      close: () => {
        require(node.state === "open", "closed while not open");
        const users = this.running.filter((other) => other.uses.includes(node) && !reaches(node, other));
        require(users.length === 0, "closed before a user");
        node.state = "closing";
      },
      unsetReferences: () => require(node.state === "closed", "unlinked while open"),
    };
    const after = {
      setReferences: (ok) => (node.linked = ok),
      open: (ok) => (node.state = ok ? "open" : "closed"),
      close: () => (node.state = "closed"),
      unsetReferences: () => (node.linked = false),
    };
    const node = { name: `${locator.getKind()} ${locator.getName()}`, state: "closed", linked: false, uses: [] };
    for (const hook of HOOKS) {
      node[hook] = (argument) => {
        this.beforeCall();
        before[hook](argument);
        const { turns = 0, fails = false } = this.faults.shift() ?? {};
        const end = () => {
          after[hook]?.(!fails);
          if (fails) throw new Error(`fault in ${hook}`);
        };
        return turns === 0
          ? end()
          : Array.from({ length: turns })
              .reduce((wait) => wait.then(tick), Promise.resolve())
              .then(end);
      };
    }
    this.instances.push(node);
    return node;
  }
}

function reaches(from, to) {
  const seen = new Set([from]);
  for (const node of seen) for (const used of node.uses) seen.add(used);
  return seen.has(to);
}

const names = (most) => fc.subarray(NAMES, { maxLength: most }).map((some) => some.join());
const entry = fc.record({
  uses: fc.oneof(names(2), names(2), names(1), fc.constant("*")),
  spares: fc.constantFrom("", "", "", "x", "y"),
  version: fc.nat(1),
});
const configs = fc
  .tuple(fc.shuffledSubarray(NAMES, { minLength: 1 }), fc.array(entry, { minLength: 6, maxLength: 6 }))
  .map(([order, entries]) => order.map((name, index) => ({ descriptor: `${descriptorOf(name)}`, ...entries[index] })));
const faults = (rarity) =>
  fc.array(fc.record({ turns: fc.constantFrom(0, 0, 1, 3), fails: fc.nat(rarity).map((pick) => pick === 7) }), {
    maxLength: 50,
    size: "max",
  });

function closeAtCall(world, container, count) {
  world.beforeCall = () => count-- === 0 && container.close(null).catch(() => {});
}

function expectNothingLeft(world) {
  expect(world.violations).toEqual([]);
  expect(world.instances.filter(({ state, linked }) => state !== "closed" || linked).map(({ name }) => name)).toEqual(
    [],
  );
}

// Jest fails the test on an unhandled rejection, so that needs no assertion of its own.
test("whatever fails, and whenever a close comes, dependencies outlast their users and nothing is left open", async () => {
  await fc.assert(
    fc.asyncProperty(
      configs,
      fc.boolean(),
      faults(25),
      fc.option(fc.nat(30), { freq: 2 }),
      async (config, parallel, planned, closeAt) => {
        const world = Object.assign(new World(), { faults: [...planned] });
        const container = world.container(config, parallel);
        if (closeAt !== null) closeAtCall(world, container, closeAt);
        const failure = await container.open(null).catch((error) => error);
        if (failure) expect(failure.message).toMatch(/fault in|cancelled/);
        else expect(world.running).toHaveLength(world.instances.length);
        await container.close(null).catch((error) => expect(error.message).toMatch("fault in"));
        expectNothingLeft(world);
      },
    ),
  );
});

/** Mostly a small edit of the config in force, so that there is something to keep. */
const edits = fc.tuple(configs, fc.nat(5), fc.constantFrom("swap", "change", "change", "drop", "add", "all", "none"));

function edited(config, [other, pick, kind]) {
  const at = pick % config.length;
  const fresh = other.find(({ descriptor }) => !config.some((one) => one.descriptor === descriptor));
  if (kind === "swap") return config.with(at, config[0]).with(0, config[at]);
  if (kind === "change") return config.with(at, { ...other[0], descriptor: config[at].descriptor });
  if (kind === "drop" && config.length > 1) return config.toSpliced(at, 1);
  if (kind === "add" && fresh) return config.toSpliced(at, 0, fresh);
  return kind === "all" ? other : config;
}

async function freshWiring(config) {
  const world = new World();
  await world.container(config, false).open(null);
  return world.wiring();
}

test("after each reload, the wiring is that of a fresh start of the config in force", async () => {
  const reloads = fc.array(fc.tuple(edits, faults(30)), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(configs, fc.boolean(), reloads, async (first, parallel, steps) => {
      const world = new World();
      const container = world.container(first, parallel);
      let inForce = first;
      await container.open(null);
      for (const [edit, planned] of steps) {
        world.faults = [...planned];
        const next = edited(inForce, edit);
        const outcome = await container.reload(null, next).catch((error) => error);
        if (outcome.code === "RESTORE_FAILED") break;
        if (outcome instanceof Error) expect(outcome.message).toMatch("fault in");
        else inForce = next;
        expect(world.wiring()).toEqual(await freshWiring(inForce));
      }
      world.faults = [];
      await container.close(null);
      expectNothingLeft(world);
    }),
  );
});

test("a close at any point of a reload leaves nothing open", async () => {
  await fc.assert(
    fc.asyncProperty(
      configs,
      edits,
      fc.boolean(),
      faults(40),
      fc.nat(25),
      async (first, edit, parallel, planned, closeAt) => {
        const world = new World();
        const container = world.container(first, parallel);
        await container.open(null);
        world.faults = [...planned];
        closeAtCall(world, container, closeAt);
        await container
          .reload(null, edited(first, edit))
          .catch((error) => expect(error.message).toMatch(/fault in|cancelled/));
        await container.close(null).catch((error) => expect(error.message).toMatch("fault in"));
        expectNothingLeft(world);
        expect((await rejectionOf(container.reload(null, first))).code).toBe("NOT_OPENED");
      },
    ),
  );
});
