import { setImmediate as nextTurn } from "node:timers/promises";
import { ConfigParams, Container, Factory, Need, SettingRules } from "@mortise/container";
import { controllerOf, DefaultHttpFactory, pluginOf } from "@mortise/http";
import { request } from "test-support/http";
import { rejectionOf } from "test-support/probes";

const ENDPOINT = { descriptor: "pip-services:endpoint:http:default:1.0", connection: { host: "127.0.0.1", port: 0 } };
const word = Need.settings(SettingRules.schema({ word: SettingRules.text })).map((settings) => settings.word);

let container;
afterEach(() => container?.close(null));

async function serve(factory, entries) {
  container = new Container("test", null, { strict: true });
  container.addFactory(new DefaultHttpFactory());
  container.addFactory(factory);
  container.configure(ConfigParams.fromValue([ENDPOINT, ...entries]));
  await container.open(null);
  const { url } = container.get(ENDPOINT.descriptor).getAddress();
  return (...paths) => Promise.all(paths.map(async (path) => (await request(url + path)).body));
}

async function greet(routes, greeting, name) {
  await nextTurn();
  routes.get("/greet", async () => `${greeting} ${name}`);
}

async function sign(app, signature) {
  await nextTurn();
  app.addHook("onSend", async (_request, _reply, text) => `${text}, from ${signature}`);
}

test("functions get their entry's needs and base route, and new needs after a reload", async () => {
  const factory = new Factory();
  const GREETING = factory.provide("shop:greeting:default:*:1.0", { needs: { word }, create: ({ word }) => word });
  factory.provideClass("shop:controller:greet:*:1.0", controllerOf(greet), [GREETING, word]);
  factory.provideClass("shop:plugin:sign:*:1.0", pluginOf(sign), [word]);
  const entries = (greeting) => [
    { descriptor: "shop:greeting:default:default:1.0", word: greeting },
    { descriptor: "shop:controller:greet:a:1.0", base_route: "a", word: "Ada" },
    { descriptor: "shop:controller:greet:b:1.0", base_route: "b", word: "Bob" },
    { descriptor: "shop:plugin:sign:default:1.0", word: "Eve" },
  ];

  const get = await serve(factory, entries("Hello"));
  expect(await get("/a/greet", "/b/greet")).toEqual(["Hello Ada, from Eve", "Hello Bob, from Eve"]);
  await container.reload(null, [ENDPOINT, ...entries("Bye")]);
  expect(await get("/a/greet", "/b/greet")).toEqual(["Bye Ada, from Eve", "Bye Bob, from Eve"]);
});

describe.each([
  ["controllerOf", controllerOf],
  ["pluginOf", pluginOf],
])("%s", (name, classOf) => {
  test("fails the start if the function rejects, and names the entry", async () => {
    const factory = new Factory();
    factory.provideClass(
      "shop:routes:broken:*:1.0",
      classOf(() => Promise.reject(new Error("no key file"))),
    );
    const error = await rejectionOf(serve(factory, [{ descriptor: "shop:routes:broken:default:1.0" }]));
    expect(error.message).toMatch(/shop:routes:broken:default:1\.0.*no key file/);
  });

  test("refuses anything but a function at once", () => {
    expect(() => classOf(undefined)).toThrow(new TypeError(`The argument of ${name} must be a function`));
  });
});
