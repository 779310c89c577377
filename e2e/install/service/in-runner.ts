import { ConfigParams, Container } from "@mortise/container";
import * as store from "./store.ts";
import { wire } from "./wiring.ts";

function containerOf(parameters) {
  const container = wire(new Container("app", null, { modules: { "./store.ts": store } }));
  container.readConfigFromFile(null, "config.yml", ConfigParams.fromString(parameters));
  return container;
}

test("it starts, answers and closes", async () => {
  const container = containerOf("");
  await container.open();
  const answer = await fetch(container.get("*:endpoint:*:*:*").getAddress().url);
  expect(await answer.text()).toBe('{"isSameClass":true}');
  await container.close();
});

test("a failed start gives the usual report", async () => {
  await expect(containerOf("FAILS=true").open()).rejects.toThrow(/config.yml:\d+: .* failed to open: no disk/);
});
