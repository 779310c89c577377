// By path, since the root package cannot have a workspace dependency.
import { ConfigParams, Descriptor, Factory, Need } from "../packages/components";

export const TIME_OUT = 100;

export const descriptorOf = (kind, name) => new Descriptor("model", "node", kind, name, "1.0");

/** Each provider's needs. "v" and "u" are objects with named calls, and "s" is a class. The spare "t" has no entry. */
export const PROVIDED = {
  "listed/v": { optional: ["listed/a"], one: [] },
  "listed/u": { optional: ["listed/v"], one: ["spare/t"] },
  "listed/s": { optional: ["listed/u", "listed/b"], one: ["spare/x"] },
  "spare/t": { optional: ["listed/d"], one: [] },
};

/** Providers of no node, with their optional needs. "e" and "g" give one number, and "w" passes "v" on if that is there. */
export const VALUES = { e: "listed/a,listed/b", g: "listed/d", w: "listed/v,listed/b,listed/c" };
export const CONSTANT = 3;

/** What each decorator wraps, and its optional need. */
export const DECORATORS = [
  { wraps: "listed/a", needs: "listed/b" },
  { wraps: "listed/a", needs: "" },
  { wraps: "listed/v", needs: "listed/d" },
  { wraps: "listed/p", needs: "listed/c" },
  { wraps: "spare/x", needs: "listed/d" },
  { wraps: "spare/t", needs: "listed/b" },
  { wraps: "fixed/f", needs: "listed/b" },
];

/** A node, after those that it wraps. */
export const layersOf = (node) => (node.inner ? [...layersOf(node.inner), node] : [node]);

const ANY_SETTINGS = { "~standard": { validate: (value) => ({ value }) } };

/** `"listed/a,spare/*"` as descriptors. */
const wanted = (text) => (text ? text.split(",").map((one) => descriptorOf(...one.split("/"))) : []);

const METHODS = { open: "open", ready: "onReady", drain: "onDrain", close: "close" };
const NAMED_CALLS = Object.fromEntries(
  Object.entries(METHODS).map(([call, method]) => [call, (node, context) => node[method](context)]),
);

function reaches(from, to) {
  const seen = new Set([from]);
  for (const node of seen) for (const used of node.uses) seen.add(used);
  return seen.has(to);
}

const saysNotRolling = ({ settings }) => settings["lifecycle.rolling"] === "false";

/** Entries that repeat a descriptor do run side by side, so their nodes do not count. */
function isTwinOf(node, other, repeated) {
  const isNamesake =
    other !== node &&
    !node.inner &&
    !other.inner &&
    node.kind === "listed" &&
    other.kind === "listed" &&
    other.name === node.name;
  return isNamesake && !repeated.has(node.settings.descriptor) && (saysNotRolling(node) || saysNotRolling(other));
}

/**
 * Components that do what their settings say, and check from the inside every promise that the container makes.
 *
 * Settings: `finds` and `requires` (look-ups while linking), `puts` (a helper's name), and the same three after
 * `open_`. A name that starts with "c" has `close` and no `open`, one with "p" can pause, and one with "r" reconfigure.
 * The names in {@link PROVIDED} are those of providers.
 */
export class World {
  nodes = [];
  violations = [];
  /** For the report of a failure. */
  journal = [];
  /** Each call's node and method. */
  calls = [];
  /** Each call takes the next: how many milliseconds it lasts, and whether it then fails. */
  faults = [];
  beforeCall = () => {};
  /** How many of {@link VALUES} have been created and not closed. */
  liveValues = 0;
  /** The descriptors that any config has listed twice. */
  repeated = new Set();

  container(Container, entries, { parallel, rolling, decorators, hook, fixed }) {
    const hookNode = this.create("hook", "hook", hook);
    class Hooked extends Container {
      hookNode = hookNode;
      setReferences = (references) => this.hookNode.setReferences(references);
      unsetReferences = () => this.hookNode.unsetReferences();
    }
    const timeOuts = { openTimeout: TIME_OUT, closeTimeout: TIME_OUT };
    const container = new Hooked("model", null, { parallel, rolling, ...timeOuts });
    const factory = new Factory();
    for (const [path, needs] of Object.entries(PROVIDED)) this.#provide(factory, ...path.split("/"), needs);
    for (const [name, needs] of Object.entries(VALUES)) {
      factory.provide(descriptorOf("value", name), {
        needs: { ...wanted(needs).map(Need.optional) },
        create: (found) => (this.liveValues++, name === "w" ? (found[0] ?? CONSTANT) : CONSTANT),
        close: () => void this.liveValues--,
      });
    }
    for (const decorator of decorators) this.#decorate(factory, decorator);
    for (const kind of ["listed", "spare"])
      factory.register(descriptorOf(kind, "*"), (locator) => this.create(kind, locator.getName()));
    this.noteConfig(entries);
    container.addFactory(factory);
    container.add(descriptorOf("fixed", "f"), this.create("fixed", "f", fixed));
    container.configure(ConfigParams.fromValue(entries));
    return container;
  }

  #provide(factory, kind, name, { optional, one }) {
    const needs = [Need.settings(ANY_SETTINGS), ...wanted(optional.join()).map(Need.optional), ...wanted(one.join())];
    const make = (settings, ...found) => {
      const node = this.create(
        kind,
        name,
        name === "s" ? {} : { version: settings.version, isListed: kind === "listed" },
      );
      return Object.assign(node, { needs: found.filter(Boolean), isProvided: true });
    };
    if (name === "s") {
      return factory.provideClass(
        descriptorOf(kind, name),
        function (...values) {
          return make(...values);
        },
        needs,
      );
    }
    const create = (values, context) =>
      this.#createForeign(`${kind}/${name}`, context, () => make(...Object.values(values)));
    factory.provide(descriptorOf(kind, name), { needs: { ...needs }, create, ...NAMED_CALLS });
  }

  #decorate(factory, { wraps, needs }) {
    const create = (inner, found, context) =>
      this.#createForeign(`wrapper of ${wraps}`, context, () => {
        const { version, descriptor } = inner.settings;
        const node = this.create(inner.kind, inner.name, { version, descriptor });
        return Object.assign(node, {
          inner,
          needs: [inner, ...Object.values(found).filter(Boolean)],
          isProvided: true,
        });
      });
    factory.decorate(wanted(wraps)[0], { needs: { ...wanted(needs).map(Need.optional) }, create, ...NAMED_CALLS });
  }

  #createForeign(label, context, make) {
    let node = null;
    const end = (succeeded, isOverdue) => {
      if (succeeded)
        node = Object.assign(make(), {
          isLive: true,
          isLinked: null,
          isOverdue,
          isForeign: true,
          fail: context.fail,
        });
    };
    const ended = this.#perform({ label }, "create", () => {}, end);
    return ended ? ended.then(() => node) : node;
  }

  /** To be told of each config before it is applied. */
  noteConfig(entries) {
    const descriptors = entries.map(({ descriptor }) => descriptor);
    for (const [at, one] of descriptors.entries()) if (descriptors.indexOf(one) < at) this.repeated.add(one);
  }

  get live() {
    return this.nodes.filter((node) => node.isLive);
  }

  create(kind, name, settings = {}) {
    const hasOpen = !name.startsWith("c");
    const node = {
      kind,
      name,
      settings,
      owner: null,
      needs: [],
      linkUses: [],
      openUses: [],
      isLive: !hasOpen,
      isLinked: false,
    };
    Object.defineProperties(node, {
      uses: { get: () => [...node.needs, ...node.linkUses, ...node.openUses] },
      label: { get: () => `${kind}/${name}@${node.settings.version ?? ""}` },
    });
    const require = (condition, what) => condition || this.violations.push(`${node.label}: ${what}`);
    const ask = (prefix) => {
      const { references, settings } = node;
      const helper = settings[`${prefix}puts`] && this.create(`${prefix}helper`, settings[`${prefix}puts`]);
      const putting =
        helper && references.put(descriptorOf(helper.kind, helper.name), Object.assign(helper, { owner: node }));
      node.lostHelper = false;
      if (prefix) Promise.resolve(putting).catch(() => (node.lostHelper = true));
      return [
        ...wanted(settings[`${prefix}finds`]).flatMap((locator) => references.getOptional(locator)),
        ...wanted(settings[`${prefix}requires`]).map((locator) => references.getOneRequired(locator)),
      ].filter((found) => found !== CONSTANT && layersOf(found)[0] !== node);
    };
    const configure = (config) => void (node.settings = config.toJSON());

    /** What each call checks and does as it begins, and what it does as it ends. */
    const calls = {
      configure: [configure],
      reconfigure: name.startsWith("r") && [configure],
      setReferences: [
        (references) => {
          require(!node.isReady, "linked while it runs");
          Object.assign(node, { references, openUses: [], linkUses: [] });
          node.linkUses = ask("");
        },
        (succeeded, isOverdue) => isOverdue || (node.isLinked = succeeded),
      ],
      open: hasOpen && [
        (context) => {
          // Each attempt begins afresh.
          if (node.wasOpened) node.isBroken = false;
          node.fail = context.fail;
          require(!(node.isProvided && node.wasClosed), "used again after closing");
          require(node.isForeign || (node.isLinked && (!node.isLive || node.isOverdue)), "opened twice, or unlinked");
          const isUp = (used) => used.isLive && (!used.isForeign || used.wasOpened);
          const unopened = [...node.needs, ...node.linkUses].filter((used) => !isUp(used) && !reaches(used, node));
          node.wasOpened = true;
          require(unopened.length === 0, `opened before ${unopened.map(({ label }) => label)}`);
          const twins = this.live.filter((other) => isTwinOf(node, other, this.repeated) && !other.isOverdue);
          require(twins.length === 0, "opened beside its old self, though one of them says rolling: false");
          node.openUses = ask("open_");
        },
        (succeeded) => node.isForeign || (node.isLive ||= succeeded),
      ],
      onReady: [
        () => {
          require(!node.isReady && (node.isLive || !hasOpen), "ready twice, or while closed");
          node.isLive = true;
        },
        (succeeded, isOverdue) => isOverdue || (node.isReady = succeeded),
      ],
      onPause: name.startsWith("p") && [() => (node.isPaused = true)],
      onResume: name.startsWith("p") && [() => (node.isPaused = false)],
      beforeSwitch: name.startsWith("p") && [() => require(node.isReady, "asked to switch while not ready")],
      onSwitch: name.startsWith("p") && [
        () => require(node.isLive && !node.isPaused, "switched while closed or paused"),
      ],
      onDrain: [
        () => {
          require(node.isReady, "drained while not ready");
          node.isReady = false;
        },
      ],
      close: [
        () => {
          // A named `open` that succeeds after its `close` is followed by a second one.
          require((node.isLive || (node.isForeign && node.isOverdue)) && !node.isReady, "closed twice, or undrained");
          const users = this.live.filter((user) => user.isReady && user.uses.includes(node) && !reaches(node, user));
          require(node.isOverdue || users.length === 0, `closed under ${users.map(({ label }) => label)}`);
          Object.assign(node, { isLive: false, isPaused: false, wasClosed: true, isBroken: false });
        },
      ],
      unsetReferences: [
        () => {
          require(!node.isLive || node.isOverdue, "unlinked while open");
          node.isLinked = false;
        },
      ],
    };
    // What cannot open again must be created anew.
    if (!hasOpen) calls.onReady[0] = () => require(node.isLive && !node.isReady, "ready twice, or used after closing");
    for (const [hook, call] of Object.entries(calls))
      if (call) node[hook] = (argument) => this.#perform(node, hook, () => call[0](argument), call[1]);
    if (hasOpen) node.isOpen = () => node.isLive;
    this.nodes.push(node);
    return node;
  }

  #perform(node, hook, begin, end = () => {}) {
    this.beforeCall(node, hook);
    this.calls.push({ node, hook });
    const { lasts = 0, fails = false } = this.faults.shift() ?? {};
    this.journal.push(
      `${node.label}#${this.nodes.indexOf(node)}.${hook}${lasts ? `+${lasts}` : ""}${fails ? "!" : ""}`,
    );
    const isOverdue = lasts > TIME_OUT;
    node.isOverdue ||= isOverdue;
    begin();
    const finish = () => {
      end(!fails, isOverdue);
      if (fails) throw new Error(`fault in ${hook}`);
    };
    return lasts === 0 ? finish() : new Promise((resolve) => setTimeout(resolve, lasts)).then(finish);
  }
}
