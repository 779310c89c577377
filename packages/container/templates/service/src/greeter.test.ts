// `npm test` runs the files that match src/*.test.ts.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ConfigParams, Container } from "@mortise/container";
import type { HttpEndpoint } from "@mortise/http";
import { CLOCK, wire } from "./wiring.js";

test("greets with the config's greeting and the clock's time", async (t) => {
  const container = new Container();
  wire(container);
  container.override(CLOCK, { now: () => new Date("2030-01-01") });
  const parameters = ConfigParams.fromValue({ GREETING: "Ahoy", HTTP_PORT: 0, LOG_LEVEL: "error" });
  container.readConfigFromFile(null, "config/config.yml", parameters);
  await container.open();
  t.after(() => container.close());

  const address = container.get<HttpEndpoint>("*:endpoint:http:*:*").getAddress();
  const response = await fetch(`${address?.url}/hello/Ada`);
  assert.deepEqual(await response.json(), { message: "Ahoy, Ada!", at: "2030-01-01T00:00:00.000Z" });
});
