// Starts a service from a config file with the admin controller, and times its description and its page.
const { DefaultAdminFactory } = require("@mortise/admin");
const { Container, Module, Need, SettingRules } = require("@mortise/container");
const { DefaultHttpFactory } = require("@mortise/http");
const { needsOf } = require("./modules.cjs");

const [SIZE, MODULES, TOKEN] = [1000, 25, "0123456789abcdefghijklmnop"];
const groupOf = (id) => `module${Math.floor((id * MODULES) / SIZE)}`;
const descriptorOf = (id) => `${groupOf(id)}:part${id}:default:default:1.0`;

exports.describedConfig = () =>
  Array.from(
    { length: SIZE },
    (_, id) => `- descriptor: "${descriptorOf(id)}"\n  url: "{{default HOST 'db'}}/${id}"\n  size: ${id}\n`,
  ).join("");

function containerOf() {
  const rules = {
    url: SettingRules.text,
    size: SettingRules.count,
    idle: SettingRules.withDefault(SettingRules.count, 5),
  };
  const [settings, modules, parts] = [Need.settings(SettingRules.schema(rules)), new Map(), []];
  for (let id = 0; id < SIZE; id++) {
    if (!modules.has(groupOf(id))) modules.set(groupOf(id), new Module(groupOf(id)));
    const needs = { ...needsOf(id).map((need) => parts[need]), settings };
    parts.push(modules.get(groupOf(id)).provide(`part${id}`, { needs, create: () => ({}), open: async () => {} }));
  }
  return new Container("bench")
    .use(...modules.values(), new DefaultHttpFactory(), new DefaultAdminFactory())
    .addEntry("pip-services:endpoint:http:default:1.0", { options: { listen: false } })
    .addEntry("pip-services:admin-controller:http:default:1.0", { token: TOKEN });
}

async function timeOf(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** The longest that the work keeps the event loop from its next turn. */
async function longestHoldOf(work) {
  let [longest, isDone] = [0, false];
  setImmediate(() => work().then(() => (isDone = true)));
  while (!isDone) longest = Math.max(longest, await timeOf(() => new Promise((resolve) => setImmediate(resolve))));
  return longest;
}

async function main(what, path) {
  const container = containerOf();
  const start = await timeOf(() => (container.readConfigFromFile(null, path), container.open()));
  function json() {
    if (!JSON.stringify(container.describe()).includes('"db/999"')) throw new Error("The description lacks a setting");
  }
  async function page(query) {
    const headers = { authorization: `Bearer ${TOKEN}` };
    const { body } = await container.get("*:endpoint:*:*:*").inject({ url: `/admin${query}`, headers });
    if (!body.includes("<svg")) throw new Error(`The page ${query} has no graph`);
  }
  const times = {
    start: () => start,
    first: () => timeOf(json),
    later: () => (json(), json(), timeOf(json)),
    page: () => longestHoldOf(() => page("").then(() => page(`?component=${descriptorOf(500)}`))),
  };
  console.log(JSON.stringify({ time: await times[what]() }));
}

if (require.main === module) main(...process.argv.slice(2));
