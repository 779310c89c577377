import fc from "fast-check";
import { captureConsole } from "test-support/console";
import { CONSTANT, DECORATORS, descriptorOf, layersOf, TIME_OUT, VALUES, World } from "test-support/model-world";
import { Container } from "./index";
import { hasClosedFirst } from "./service/reloads";

captureConsole();
beforeEach(() => jest.useFakeTimers({ doNotFake: ["nextTick", "queueMicrotask"] }));
afterEach(() => jest.useRealTimers());

const NAMES = ["a", "b", "c", "d", "p", "r", "s", "u", "v"];
const mostlyNone = (...choices) => fc.oneof({ weight: 2, arbitrary: fc.constant("") }, fc.constantFrom(...choices));
const listed = fc.subarray(NAMES, { maxLength: 2 }).map((names) => names.map((name) => `listed/${name}`).join());

const settings = fc.record({
  version: fc.nat(1),
  finds: fc.oneof(listed, listed, listed, fc.constantFrom("listed/*", "helper/*", "spare/*", "fixed/f")),
  requires: mostlyNone("spare/x", "spare/y", "spare/c", "spare/t"),
  puts: mostlyNone("h", "i", "c"),
  open_finds: mostlyNone("listed/a", "listed/b", "listed/*"),
  open_requires: mostlyNone("spare/z"),
  open_puts: mostlyNone("j", "k"),
  lifecycle: fc.record({
    retry_for: mostlyNone(TIME_OUT * 3),
    on_failure: fc.constantFrom("restart", "restart", "restart", "restart", "stop"),
    max_restarts: fc.constantFrom(100, 100, 2, 1),
    rolling: fc.nat(14).map((pick) => (pick === 7 ? false : "")),
  }),
});

const kindOf = (name) => (NAMES.includes(name) ? "listed" : name in VALUES ? "value" : "spare");

/** What can be reconfigured changes nothing but its version, and a value has no other setting. */
function entryOf(name, given) {
  const descriptor = `${descriptorOf(kindOf(name), name)}`;
  if (name in VALUES) return { descriptor, version: given.version };
  return { descriptor, ...(name === "r" ? { version: given.version, finds: "listed/a" } : given) };
}

/** A spare may be listed too, as a lock may. Up to two entries are repeated, each with new settings or the same. */
const configs = fc
  .tuple(
    fc.shuffledSubarray([...NAMES, "x", "z", ...Object.keys(VALUES)], { minLength: 1 }),
    fc.array(settings, { minLength: 14, maxLength: 14 }),
    fc.array(fc.tuple(fc.nat(), fc.option(settings, { freq: 2 })), { maxLength: 2 }),
  )
  .map(([names, all, repeats]) => [
    ...names.map((name, index) => entryOf(name, all[index])),
    ...repeats.map(([pick, own]) => entryOf(names[pick % names.length], own ?? all[pick % names.length])),
  ]);

/** Mostly a small edit of the config in force, so that there is something to keep. */
function edited(config, [other, pick, kind]) {
  const at = pick % config.length;
  const fresh = other.find(({ descriptor }) => !config.some((one) => one.descriptor === descriptor));
  const changed = other.find(({ descriptor }) => descriptor === config[at].descriptor);
  if (kind === "swap") return config.with(at, config[0]).with(0, config[at]);
  if (kind === "change") return config.with(at, changed ?? { ...config[at], version: config[at].version + 1 });
  if (kind === "drop" && config.length > 1) return config.toSpliced(at, 1);
  if (kind === "repeat") return config.toSpliced(pick % 3, 0, config[at]);
  if (kind === "add" && fresh) return config.toSpliced(at, 0, fresh);
  return kind === "all" ? other : config;
}

const edits = fc.tuple(
  configs,
  fc.nat(10),
  fc.constantFrom("swap", "change", "change", "drop", "add", "repeat", "all", "none"),
);
const fault = fc.record({
  lasts: fc.nat(79).map((pick) => (pick === 7 ? TIME_OUT * 1.5 : [0, 0, 1, 3][pick % 4])),
  fails: fc.nat(49).map((pick) => pick === 7),
});
const guest = fc.record({
  finds: fc.oneof(listed, fc.constantFrom("outside/*", "value/*")),
  requires: mostlyNone("spare/w"),
});

const reload = fc.record({ does: fc.constant("reload"), edit: edits });
const action = fc.oneof(
  reload,
  reload,
  fc.record({ does: fc.constant("breakOne"), pick: fc.nat() }),
  fc.record({ does: fc.constant("breakAny"), pick: fc.nat() }),
  fc.record({ does: fc.constant("put"), name: fc.constantFrom("m", "n"), guest }),
  fc.record({ does: fc.constant("putAsComponent"), pick: fc.nat() }),
  fc.record({ does: fc.constant("demand"), pick: fc.option(fc.nat(), { freq: 2 }), name: fc.constantFrom("x", "w") }),
  fc.record({ does: fc.constant("remove"), pick: fc.nat(), kind: fc.constantFrom("outside", "listed") }),
);
const step = fc.record({
  action,
  faults: fc.array(fault, { maxLength: 60, size: "max" }),
  /** Something else that happens in the middle, at the call of this number. */
  meanwhile: fc.option(
    fc.tuple(
      fc.oneof(fc.nat(4), fc.nat(20)),
      fc.oneof({ weight: 9, arbitrary: action }, fc.constant({ does: "stop" })),
    ),
    { freq: 3 },
  ),
});
/** An instance from code that uses a replaced component keeps a transition from rolling, so most then use none. */
const optionsOf = (rolling) => {
  const ofInstance = rolling ? fc.oneof({ weight: 3, arbitrary: fc.constant({}) }, settings) : settings;
  return fc.record({
    rolling: fc.constant(rolling),
    parallel: fc.boolean(),
    decorators: fc.oneof(fc.constant([]), fc.subarray(DECORATORS)),
    hook: ofInstance,
    fixed: ofInstance,
  });
};

const EXPECTED = /fault in|cancelled|did not \w+.* within|uses failed|not open|restoring|broke/;

/** One container, driven step by step, with what the outside knows of it. */
class Run {
  world = new World();
  /** What outside code has put and not removed, and whose `put` has not failed. */
  guests = [];
  /** A listed component that is removed stays away until the next reload. */
  lacksListed = false;
  #pending = [];

  constructor(config, given) {
    this.config = config;
    this.options = given;
    this.container = this.world.container(Container, config, given);
  }

  get stored() {
    const references = this.container._references;
    const locators = references.getAllLocators();
    const isOwn = (component, at) => this.world.nodes.includes(component) && locators[at].getKind() !== "value";
    return references.getAll().filter(isOwn).flatMap(layersOf);
  }

  /** Runs it to its end, with all that it has set off. */
  async take({ action, faults = [], meanwhile = null }) {
    let countdown = meanwhile?.[0] ?? -1;
    this.world.faults = [...faults];
    this.world.calls = [];
    this.refusal = null;
    // Not from within the call, or the container would put it down to that component.
    this.world.beforeCall = () => countdown-- === 0 && queueMicrotask(() => this.#begin(meanwhile[1]));
    this.#begin(action);
    await jest.runAllTimersAsync();
    for (const outcome of this.#pending.splice(0)) {
      expect(outcome.hasEnded).toBe(true);
      if (outcome.error) expect(outcome.error.message).toMatch(EXPECTED);
    }
  }

  #begin(action) {
    if (!this.container.isOpen() && !/^(start|stop|break)/.test(action.does)) return;
    const outcome = {};
    this.world.journal.push(`\n${action.does}:`);
    this.#pending.push(outcome);
    Promise.resolve(this[action.does](action))
      .catch((error) => (outcome.error = error))
      .then(() => (outcome.hasEnded = true));
  }

  start() {
    return this.container.open(null);
  }

  stop() {
    return this.container.close(null);
  }

  async reload({ edit }) {
    const [next, removals] = [edited(this.config, edit), this.lacksListed];
    this.world.noteConfig(next);
    await this.container.reload(null, next).catch((error) => {
      this.refusal = error;
      throw error;
    });
    this.config = next;
    if (this.lacksListed === removals && this.#pending.length === 1) this.lacksListed = false;
  }

  put({ name, guest }) {
    const node = this.world.create("outside", name, guest);
    this.guests.push(node);
    return this.container._references.put(descriptorOf("outside", name), node);
  }

  putAsComponent({ pick }) {
    const owner = this.#pick(pick, (node) => node.isReady && node.references);
    return owner?.references.put(descriptorOf("late", "l"), Object.assign(this.world.create("late", "l"), { owner }));
  }

  demand({ pick, name }) {
    const asker = pick === null ? null : this.#pick(pick, (node) => node.isReady && node.references);
    const found = (asker?.references ?? this.container._references).getOneRequired(descriptorOf("spare", name));
    found.wasAskedForLate = true;
  }

  remove({ pick, kind }) {
    const node = this.#pick(pick, (one) => one.kind === kind);
    if (!node) return;
    this.guests = this.guests.filter((one) => one !== node);
    if (kind === "listed") this.lacksListed = {};
    // By its value, this would take the provider that passes it on.
    this.container._references.remove(node.name === "v" ? descriptorOf(kind, "v") : node);
  }

  /** A listed one that runs, which usually means a restart. */
  breakOne({ pick }) {
    const nodes = this.world.live.filter((node) => node.fail && node.kind === "listed");
    this.#break(nodes[pick % nodes.length]);
  }

  /** The running nodes of the entries that repeat a descriptor, if each of those entries asks for restarts. */
  get namesakes() {
    return this.world.live.filter(({ kind, name, fail }) => {
      const entries = this.config.filter(({ descriptor }) => descriptor === `${descriptorOf(kind, name)}`);
      return fail && entries.length > 1 && entries.every(({ lifecycle }) => lifecycle?.on_failure === "restart");
    });
  }

  breakNamesakes() {
    for (const node of this.namesakes) this.#break(node);
  }

  /** Also one that is opening or closing, or that was replaced long ago. */
  breakAny({ pick }) {
    const nodes = this.world.nodes.filter((node) => node.fail);
    this.#break(nodes[pick % nodes.length]);
  }

  #break(node) {
    if (!node) return;
    this.world.journal.push(`${node.label}#${this.world.nodes.indexOf(node)}`);
    node.isBroken = node.isLive;
    node.fail(new Error("fault in its work"));
  }

  #pick(pick, chosen) {
    const nodes = this.stored.filter(chosen);
    return nodes[pick % nodes.length];
  }
}

const labels = (nodes) => nodes.map(({ label }) => label);
const isFromConfig = ({ kind, name, settings }, fresh) =>
  kind !== "outside" &&
  kind !== "late" &&
  (kind !== "spare" || settings.descriptor || fresh.some((one) => one.name === name));

/** A linking that had to wait for a provider is repeated, and may then find that provider twice. */
const once = (uses) => uses.filter((used, index) => uses.lastIndexOf(used) === index);

/** The components in the order that look-ups see them, each with what it found as it was linked. */
function wiringOf(nodes, isParallel) {
  const lines = nodes.map((node) => `${node.label} -> ${labels([...node.needs, ...once(node.linkUses)])}`);
  // What is added in `open` has no one order in parallel, and the first to ask decides the place of a spare.
  const isEarly = (line) => !/^(spare\/\w@ |open_)/.test(line);
  const helpers = lines.filter((line) => line.startsWith("open_"));
  return [lines.filter(isEarly), isParallel ? helpers.sort() : helpers, lines.filter((line) => !isEarly(line)).sort()];
}

async function expectToEqualAFreshStart(run) {
  const fresh = new Run(run.config, run.options);
  await fresh.take({ action: { does: "start" } });
  const stored = run.stored.filter((node) => isFromConfig(node, fresh.stored));
  expect(wiringOf(stored, run.options.parallel)).toEqual(wiringOf(fresh.stored, run.options.parallel));
  expect(labels(once(run.container.hookNode.linkUses))).toEqual(labels(once(fresh.container.hookNode.linkUses)));
}

function expectToBeSound({ world, stored, container }) {
  expect(labels(stored.filter((node) => !node.isLive || !node.isReady || node.isPaused || node.isBroken))).toEqual([]);
  expect(labels(world.live.filter((node) => !stored.includes(node)))).toEqual([]);
  for (const node of [...stored, container.hookNode].filter(({ isLinked }) => isLinked !== false)) {
    expect(`${node.label} uses closed: ${labels(node.uses.filter(({ isLive }) => !isLive))}`).toMatch(/: $/);
    if (node.owner) expect(node.owner.isLinked).toBe(true);
  }
}

/** Their needs are all optional, so whatever fails or is removed, each that is listed has its place and its value. */
function expectValuesInPlace({ container, config, world }) {
  const references = container._references;
  const passedOn = references.getOneOptional(descriptorOf("listed", "v")) ?? CONSTANT;
  let count = 0;
  for (const name of Object.keys(VALUES)) {
    const entries = config.filter(({ descriptor }) => descriptor === `${descriptorOf("value", name)}`);
    const isRight = (value) => value === (name === "w" ? passedOn : CONSTANT);
    const found = references.getOptional(descriptorOf("value", name)).map(isRight);
    expect({ [name]: found }).toEqual({ [name]: entries.map(() => true) });
    count += entries.length;
  }
  expect(world.liveValues).toBe(count);
}

/** A minute later every entry has all its restarts again, and entries of one descriptor do not share them. */
async function expectRestartsOfTheirOwn(run) {
  await jest.advanceTimersByTimeAsync(60_000);
  await run.take({ action: { does: "breakNamesakes" } });
  expect(run.container.isOpen()).toBe(true);
  expectToBeSound(run);
}

/** For a step that was nothing but a rolling reload. Settings that a component refused to take have been taken back. */
function expectUntouched({ world }, running) {
  const calls = world.calls.filter(({ node, hook }) => running.includes(node) && !/^reconfigure|Switch/.test(hook));
  expect(calls.map(({ node, hook }) => `${node.label}.${hook}`)).toEqual([]);
  expect(labels(world.live.filter((node) => !running.includes(node)))).toEqual([]);
}

const TITLE =
  "through any starts, reloads, puts, removes, faults, breakdowns and stops, a service stays what its config says";

/** The nodes that these use or own, directly or through others, with themselves. */
function closureOf(roots, nodes) {
  const reached = new Set(roots);
  for (const node of reached)
    for (const other of [...node.needs, ...node.linkUses, ...nodes.filter(({ owner }) => owner === node)])
      reached.add(other);
  return nodes.filter((node) => reached.has(node));
}

/** A slice is settled by the linking. Who asks first decides where a spare or a helper stands, so only entries are asked for. */
const forSlices = (config) =>
  config.map((entry) => ({
    ...entry,
    ...(entry.finds !== undefined && { finds: /^(helper|spare)/.test(entry.finds) ? "" : entry.finds }),
    ...(entry.lifecycle && { open_finds: "", open_requires: "", open_puts: "", lifecycle: { on_failure: "restart" } }),
  }));

test("through reloads and restarts, a slice holds exactly the closure of its roots, wired as in the whole service", async () => {
  const linesOf = (nodes) => {
    const lines = nodes.map((node) => `${node.label} -> ${labels([...node.needs, ...once(node.linkUses)])}`);
    return [
      lines.filter((line) => line.startsWith("listed")),
      lines.filter((line) => !line.startsWith("listed")).sort(),
    ];
  };
  const expectClosure = async (slice, names) => {
    const whole = new Run(slice.config, slice.options);
    await whole.take({ action: { does: "start" } });
    const roots = whole.stored.filter(({ kind, name }) => kind === "listed" && names.includes(name));
    expect(linesOf(slice.stored)).toEqual(linesOf(closureOf(roots, whole.stored)));
    expect(slice.world.violations).toEqual([]);
    expectToBeSound(slice);
  };
  const options = fc
    .boolean()
    .chain(optionsOf)
    .map((given) => ({ ...given, hook: {}, fixed: {} }));
  const changes = fc.array(fc.oneof(reload, fc.record({ does: fc.constant("breakOne"), pick: fc.nat() })), {
    maxLength: 3,
  });
  const life = async (config, given, names, actions) => {
    const roots = names.map((name) => entryOf(name, { version: 0 }));
    const withRoots = (entries) => [
      ...forSlices(entries),
      ...roots.filter(({ descriptor }) => !entries.some((one) => one.descriptor === descriptor)),
    ];
    const slice = new Run(withRoots(config), given);
    slice.container.setOptions({ only: names.map((name) => descriptorOf("listed", name)) });
    await slice.take({ action: { does: "start" } });
    expect(labels(slice.world.nodes.filter((node) => node.kind === "listed" && !slice.stored.includes(node)))).toEqual(
      [],
    );
    await expectClosure(slice, names);
    for (const action of actions) {
      const edit = action.edit && [withRoots(edited(slice.config, action.edit)), 0, "all"];
      await slice.take({ action: { ...action, edit } });
      if (!slice.container.isOpen()) return;
      await expectClosure(slice, names);
    }
  };
  await fc.assert(
    fc.asyncProperty(configs, options, fc.subarray(NAMES, { minLength: 1, maxLength: 2 }), changes, life),
  );
}, 600_000);

// Jest fails the test on an unhandled rejection, so that needs no assertion of its own.
test.each([false, true])(
  `${TITLE} (rolling: %s)`,
  async (rolling) => {
    // The waits between attempts have jitter, and a failure must be repeatable.
    jest.spyOn(Math, "random").mockReturnValue(0.5);
    const live = async (run, first, steps) => {
      let isFlawless = true;
      for (const next of [{ ...first, action: { does: "start" } }, ...steps]) {
        const running = run.world.live;
        await run.take(next);
        expect(run.world.violations).toEqual([]);
        const hasRolledInVain = run.refusal && !hasClosedFirst(run.refusal);
        if (hasRolledInVain && !next.meanwhile && run.container.isOpen()) expectUntouched(run, running);
        const hadFault = next.faults
          .slice(0, next.faults.length - run.world.faults.length)
          .some(({ fails, lasts }) => fails || lasts > TIME_OUT);
        if (!run.container.isOpen()) break;
        expectToBeSound(run);
        expectValuesInPlace(run);

        // What fails outside a reload is taken out, and so is no longer there to compare.
        if (hadFault && (next.action.does !== "reload" || next.meanwhile)) isFlawless = false;
        const guests = run.stored.filter(({ kind }) => kind === "outside");
        if (isFlawless) expect(guests.map((node) => run.guests.indexOf(node))).toEqual([...run.guests.keys()]);
        // An `open` that goes on after its `put` has been rejected has chosen to do without.
        if (!run.lacksListed && !run.stored.some(({ lostHelper }) => lostHelper)) await expectToEqualAFreshStart(run);
      }
      if (run.container.isOpen()) await expectRestartsOfTheirOwn(run);
      await run.take({ action: { does: "stop" } });
      expect(run.world.violations).toEqual([]);
      expect(labels(run.world.nodes.filter(({ isLive, isLinked }) => isLive || isLinked))).toEqual([]);
      expect([run.world.liveValues, jest.getTimerCount()]).toEqual([0, 0]);
    };
    const life = (config, given, first, steps) => {
      const run = new Run(config, given);
      return live(run, first, steps).catch((cause) =>
        Promise.reject(new Error(run.world.journal.join(" "), { cause })),
      );
    };
    // Most starts succeed, or little else would be tried.
    const first = fc.oneof({ weight: 4, arbitrary: fc.constant({ faults: [] }) }, step);
    // Shrinking takes minutes, and the journal says more than a small input would.
    await fc.assert(
      fc.asyncProperty(
        configs,
        optionsOf(rolling),
        first,
        fc.array(step, { minLength: 4, maxLength: 12, size: "max" }),
        life,
      ),
      { endOnFailure: true },
    );
  },
  600_000,
);
