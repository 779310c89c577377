import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";
import { rejectionOf } from "test-support/probes";
import { CompositeLogger, Container, Descriptor, Factory, SettingRules } from "../index";

const printed = captureConsole();
const d = (type) => new Descriptor("app", type, "a", "b", "1");
const LOCK = Descriptor.fromString("*:lock:*:*:*");

function containerOf(types, options) {
  const opened = [];
  const needing = (locator) => () => ({ setReferences: (references) => references.getOneRequired(locator) });
  const factory = new Factory();
  factory.register(d("sound"), () => ({ open: () => opened.push("sound") }));
  factory.register(d("locking"), needing(LOCK));
  factory.register(d("querying"), needing(d("pool")));
  factory.registerAsType(
    d("pool"),
    class {
      static configSchema = SettingRules.schema({ url: SettingRules.text });
    },
  );
  factory.register(d("promised"), async () => ({}));
  factory.registerAsType(
    d("constructed"),
    class {
      constructor(pool) {
        this.pool = pool;
      }
    },
  );
  factory.registerAsType(d("optional"), CompositeLogger);
  factory.register(d("logger"), () => ({ info() {} }));
  factory.register(d("cyclic"), needing(d("partner")));
  factory.register(d("partner"), needing(d("cyclic")));
  factory.provide(d("deaf"), { create: () => ({}) });
  const container = new Container("app", null, options);
  container.addFactory(factory);
  const text = types.map((type) => `- { descriptor: "${d(type)}"${type === "deaf" ? ", url: x" : ""} }\n`).join("");
  container.readConfigFromFile(null, temporaryFile("config.yml", text));
  return { container, opened };
}

const MISTAKES = [
  ["locking", "NULL_COMPONENT", /"app:locking:a:b:1" needs a lock/, true],
  ["querying", "UNLISTED_COMPONENT", /"app:querying:a:b:1" needs "app:pool:a:b:1", which is not listed/, true],
  ["promised", "PROMISE_COMPONENT", /factory\.provide,/, true],
  ["logger", "WRONG_SHAPE", /has the type "logger" but no method "log"/, true],
  ["constructed", "MISSING_ARGUMENTS", /factory\.provideClass/, false],
  ["deaf", "UNREAD_SETTING", /the setting "url", but its provider reads none/, false],
  ["cyclic", "CYCLE", /form a cycle/, false],
  ["sound", "DUPLICATE_DESCRIPTOR", /listed twice/, false],
];

describe.each(MISTAKES)("%s", (type, code, words, isSaidAtStart) => {
  test(`is a warning of a check, ${isSaidAtStart ? "and once of a start" : "but not of a start"}`, async () => {
    const { container } = containerOf(["sound", type]);
    const [warning, ...others] = await container.check();
    expect([warning, others]).toMatchObject([{ severity: "warning", code, line: 2 }, []]);
    expect(`${warning.message} ${warning.hint}`).toMatch(words);
    await container.open(null);
    await container.reload(null, container._config);
    expect(printed.err).toEqual(isSaidAtStart ? [expect.stringMatching(words)] : []);
  });

  test("is an error if strict, in a check, a start and a reload", async () => {
    const { container, opened } = containerOf(["sound", type], { strict: true });
    expect(await container.check()).toMatchObject([{ severity: "error", code }]);
    expect([(await rejectionOf(container.open(null))).code, opened]).toEqual([code, []]);

    const running = containerOf(["sound"], { strict: true });
    await running.container.open(null);
    await expect(running.container.reload(null, container._config)).rejects.toMatchObject({ code });
    expect([running.container.isOpen(), running.opened]).toEqual([true, ["sound"]]);
  });
});

test("a class whose optional parameter stands for a look-up is no mistake", async () => {
  expect(await containerOf(["optional"]).container.check()).toEqual([]);
});

test("a composite passes over what is no logger", async () => {
  const { container } = containerOf(["logger"]);
  await container.addEntry("mortise:logger:console:default:1.0").open(null);
  new CompositeLogger(container._references).info(null, "hello");
  expect(printed.out.at(-1)).toMatch(/hello$/);
});

test("a null lock that is demanded while the service runs is a warning too", async () => {
  const { container } = containerOf(["sound"], { strict: true });
  await container.open(null);
  container._references.getOneRequired(LOCK);
  expect(printed.err).toEqual([expect.stringContaining("the application needs a lock")]);
});

function checkOf(text, { parameters = null, overlays = [] } = {}) {
  const container = new Container();
  const paths = overlays.map((overlay) => temporaryFile("overlay.yml", overlay));
  container.readConfigFromFile(null, temporaryFile("config.yml", text), parameters, paths);
  return container.check();
}
const INFO = "- descriptor: pip-services:context-info:default:default:1.0\n";

test.each([
  ["{{default NAME shop}}", {}, [["UNQUOTED_DEFAULT", 2]]],
  ["{{default NAME shop}}", { NAME: "set today" }, [["UNQUOTED_DEFAULT", 2]]],
  ["{{default NAME shop}}", { shop: "a parameter" }, []],
  ['{{default NAME "shop"}}', {}, []],
  ["{{default NAME OTHER_NAME}}", {}, []],
  ["{{default name other_name}}", {}, []],
  ["{{default NAME 30s}}{{default NAME true}}", {}, []],
])("%s with %j gets the warnings %j", async (tag, parameters, expected) => {
  const found = await checkOf(`${INFO}  name: ${tag}\n`, { parameters });
  expect(found.map(({ code, line }) => [code, line])).toEqual(expected);
});

test.each([
  ["# nothing yet\n", [], ["the config has no entries"]],
  [INFO, [" \n"], ["the overlay is empty"]],
  [INFO, ["# nothing differs\n"], []],
])("a check of %j with the overlays %j says %j", async (text, overlays, expected) => {
  expect((await checkOf(text, { overlays })).map(({ message }) => message)).toEqual(expected);
});

test("a config with no entries is no mistake beside components from code", async () => {
  const container = new Container().add(d("sound"), {});
  container.readConfigFromFile(null, temporaryFile("config.yml", "[]"));
  expect(await container.check()).toEqual([]);
});

describe("two providers in a cycle", () => {
  function providers({ lookUp = false, after = [], needs = [] }, options = {}) {
    class Client {
      setReferences = (references) => lookUp && references.getOneRequired(d("server"));
    }
    const factory = new Factory();
    factory.provideClass(d("client"), Client, needs);
    factory.provideClass(d("server"), class {}, [d("client")]);
    const container = new Container("app", null, options);
    container.addFactory(factory);
    return container.addEntry(d("client"), { lifecycle: { after } }).addEntry(d("server"));
  }
  const codesOf = async (container) => (await container.check()).map(({ severity, code }) => `${severity} ${code}`);

  test.each([
    ["setReferences", { lookUp: true }, "warning CYCLE"],
    ["lifecycle.after", { after: [`${d("server")}`] }, "warning CYCLE"],
    ["a need", { needs: [d("server")] }, "error PROVIDER_CYCLE"],
  ])("that %s closes are reported once", async (_how, wiring, expected) => {
    expect(await codesOf(providers(wiring))).toEqual([expected]);
  });

  test("start under strict, with the warning", async () => {
    const container = providers({ lookUp: true }, { strict: true });
    expect(await codesOf(container)).toEqual(["warning CYCLE"]);
    await container.open();
    expect(printed.err.join()).toContain(`form a cycle: ${d("client")} -> ${d("server")} -> ${d("client")}`);
  });
});
