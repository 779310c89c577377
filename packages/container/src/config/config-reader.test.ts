import { temporaryFile } from "test-support/files";
import {
  ConfigParams,
  ConfigReader,
  DefaultConfigFactory,
  DefaultContainerFactory,
  DefaultTestFactory,
  Descriptor,
  MemoryConfigReader,
  MemoryCredentialStore,
  MemoryDiscovery,
  Shutdown,
  YamlConfigReader,
} from "../index";

class LineReader extends ConfigReader {
  async readConfig(_context, parameters) {
    return ConfigParams.fromString(this.parameterize("host={{HOST}};port={{required PORT}}", parameters));
  }
}

test("a reader of one's own renders its text with the given parameters over the configured ones", async () => {
  const reader = new LineReader();
  reader.configure(ConfigParams.fromString("parameters.HOST=a;parameters.PORT=1"));
  expect(`${await reader.readConfig(null, ConfigParams.fromString("PORT=2"))}`).toBe("host=a;port=2");
  await expect(new LineReader().readConfig(null, null)).rejects.toThrow("PORT");
});

test("a subclass of a file reader keeps its own _parameters", async () => {
  const reader = Object.assign(new YamlConfigReader(temporaryFile("config.yml", "a: {{A}}")), { _parameters: ["own"] });
  reader.configure(ConfigParams.fromString("parameters.A=1"));
  expect([`${await reader.readConfig(null)}`, reader._parameters]).toEqual(["a=1", ["own"]]);
});

test("a memory reader gives a copy, and tells its listeners of new settings until they leave", async () => {
  const reader = new MemoryConfigReader(ConfigParams.fromString("a=1"));
  (await reader.readConfig(null)).put("a", 5);
  expect(`${await reader.readConfig(null)}`).toBe("a=1");

  const seen = [];
  const listener = { notify: () => void seen.push(reader.readConfig(null)) };
  reader.addChangeListener(listener);
  reader.configure(ConfigParams.fromString("b=2"));
  reader.removeChangeListener(listener);
  reader.configure(ConfigParams.fromString("c=3"));
  expect((await Promise.all(seen)).map(String)).toEqual(["b=2"]);
});

test.each([
  ["config-reader:memory", DefaultConfigFactory, MemoryConfigReader],
  ["discovery:memory", DefaultConfigFactory, MemoryDiscovery],
  ["credential-store:memory", DefaultConfigFactory, MemoryCredentialStore],
  ["shutdown:default", DefaultTestFactory, Shutdown],
])("%s is created by its own factory, and by a container's", (name, Factory, Component) => {
  const descriptor = Descriptor.fromString(`pip-services:${name}:default:1.0`);
  for (const factory of [new Factory(), new DefaultContainerFactory()])
    expect(factory.create(descriptor)).toBeInstanceOf(Component);
});
