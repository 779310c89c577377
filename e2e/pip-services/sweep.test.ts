import * as ours from "@mortise/container";
import * as commons3 from "pip-services3-commons-nodex";
import * as components3 from "pip-services3-components-nodex";
import * as commons4 from "pip-services4-commons-node";
import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";
import { publicSignatures } from "./signatures";
import { argumentsIn, configIn, descriptorIn, isSwept, PART, referencesIn, SETTINGS } from "./sweep-arguments";

const printed = captureConsole();
const version3 = { ...commons3, ...components3 };
// Version 4's commons has its errors, maps and type descriptor. The other classes are those of version 3.
const PUBLISHED = [version3, { ...version3, ...commons4 }];

const ALL = publicSignatures();
const nameOf = ({ owner, member }) => (member ? `${owner}.${member}` : owner);
const ENTRIES = [{ descriptor: "pip-services:logger:null:default:1.0" }];

/** What a call needs besides the usual arguments. */
function needsOf(name) {
  if (/Container\.(configure|reload)|ContainerConfig\.from/.test(name)) return { settings: ENTRIES };
  if (/^AdminRestController/.test(name)) return { settings: { ...SETTINGS, token: "0123456789".repeat(4) } };
  if (/^Job\./.test(name)) return { settings: { ...SETTINGS, every: "1h" } };
  if (/^PrometheusCounters/.test(name)) return { settings: { name: "one" } };
  if (!/ConfigReader\.|readConfigFromFile/.test(name)) return {};
  const path = temporaryFile("config.json", '[{ "descriptor": "pip-services:logger:null:{{name}}:1.0" }]');
  return { path, settings: { path, parameters: { name: "default" } } };
}

/** These throw what they are given, since there is no service to tell. */
const RETHROWING = /Context\.fail$/;

/** Data that is the same for our classes and for the published ones, if they hold the same. */
function plain(value, depth = 0) {
  if (typeof value === "function") return "a function";
  if (typeof value === "string") return value.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, "a time");
  if (typeof value !== "object" || value === null) return value ?? null;
  if (depth > 4 || value instanceof Date) return "an object";
  if (ours.Descriptor.from(value) || value.getLibrary) return `${value}`;
  if (ours.ApplicationException.isLike(value)) return [value.status, value.code, value.message, `${value.details}`];
  if (value.getAllLocators) return plain(value.getAllLocators(), depth + 1);
  if (Array.isArray(value)) return Array.from(value, (item) => plain(item, depth + 1));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item, depth + 1)]));
}

async function outcomeOf(call) {
  try {
    return { gave: plain(await call()) };
  } catch (error) {
    return { threw: error.message };
  }
}

/** What an object says of itself, since its state is private. */
async function stateOf(object) {
  const questions = {
    getLevel: [],
    getSource: [],
    getKeys: [],
    getAll: [],
    getAllLocators: [],
    printConfig: [],
    resolve: ["t1"],
    lookup: ["t1", "credential"],
    resolveOne: ["t1", "connection"],
    canCreate: [descriptorIn(ours)],
    getOptional: [object instanceof ours.DependencyResolver ? "part" : descriptorIn(ours, "app:*:*:*:*")],
  };
  const asked = Object.keys(questions).filter((name) => typeof object?.[name] === "function");
  return Promise.all(asked.map((name) => outcomeOf(() => object[name](...questions[name]))));
}

/** An object of the class that has been configured, linked and filled with the library's values. */
async function instanceFor(signature, library, needs) {
  const constructor = ALL.find(({ owner, kind }) => owner === signature.owner && kind === "new");
  const object = new signature.value(...argumentsIn(library, constructor?.parameters ?? [], needs));
  if (object instanceof ours.Container) {
    if (["get", "reload"].includes(signature.member))
      await object.add(descriptorIn(library), { id: "part" }).open("t1");
    return object;
  }
  if (object instanceof ours.Factory) object.register(descriptorIn(library), () => "made");
  else if (object instanceof ours.CompositeFactory) object.add(factoryOf(descriptorIn(library)));
  else if (object.getAllLocators) await object.put(descriptorIn(library), { id: "first" });
  object.configure?.(configIn(library, needs.settings));
  object.setReferences?.(referencesIn(library));
  return object;
}

function factoryOf(descriptor) {
  const factory = new ours.Factory();
  factory.register(descriptor, () => "made");
  return factory;
}

async function callWith(library, signature, needs) {
  const { kind, value, member, parameters } = signature;
  const args = argumentsIn(library, parameters, needs);
  let subject;
  const calls = {
    function: () => value(...args),
    static: () => (subject = value[member](...args)),
    new: () => (subject = new value(...args)),
    method: async () => (subject = await instanceFor(signature, library, needs))[member](...args),
  };
  const outcome = await outcomeOf(calls[kind]);
  const state = await stateOf(subject);
  if (subject instanceof ours.Container) await subject.close();
  return { ...outcome, state, lines: plain([...printed.out.splice(0), ...printed.err.splice(0)]) };
}

// Places is the container's way into the private index of our References. Logger and ConfigReader are abstract, and are
// swept through their subclasses.
const LEFT_OUT = ["Places", "Logger", "ConfigReader"];
const SWEPT = ALL.filter(({ owner, parameters }) => parameters.some(isSwept) && !LEFT_OUT.includes(owner));

test("the sweep finds the API", () => {
  expect(SWEPT.map(nameOf)).toEqual(
    expect.arrayContaining(["DependencyResolver.configure", "HttpEndpoint.setReferences", "Need.one", "describeError"]),
  );
});

test.each(SWEPT.map((signature) => [nameOf(signature), signature]))(
  "%s does the same with the published classes as with ours",
  async (name, signature) => {
    const needs = needsOf(name);
    const expected = await callWith(ours, signature, needs);
    // Two refusals would be equal, and prove nothing.
    expect(expected.threw).toBe(RETHROWING.test(name) ? "no such note" : undefined);
    for (const library of PUBLISHED) expect(await callWith(library, signature, needs)).toEqual(expected);
  },
);

test("a published descriptor may stand inside needs, settings and options", async () => {
  const [part, user] = [PART, "app:user:default:one:1.0"].map((text) => descriptorIn(version3, text));
  const module = new ours.Module("app");
  module.provide(part, { create: () => ({ id: "part" }) });
  module.provide(user, { needs: { part, other: part }, create: (needs) => needs });
  module.defaults(user, { dependencies: { other: part } });
  await using container = new ours.Container(null, null, { only: [user] });
  container.use(module).addEntry(user, { dependencies: { part } });
  await container.open("t1");
  expect(container.get(user)).toEqual({ part: { id: "part" }, other: { id: "part" } });
  expect(JSON.parse(container.printConfig("json"))).toContainEqual(
    expect.objectContaining({ dependencies: { part: PART, other: PART } }),
  );
});
