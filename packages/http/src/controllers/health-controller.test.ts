import { ConfigParams } from "@mortise/commons";
import { Descriptor, References } from "@mortise/components";
import { HealthRestController, HttpEndpoint } from "../index";

test("probes share a check that has outlasted its limit, until it ends", async () => {
  let free;
  const pool = new Promise((resolve) => (free = resolve));
  const checkHealth = jest.fn(() => pool);
  const [endpoint, health] = [new HttpEndpoint(), new HealthRestController()];
  const references = References.fromTuples(
    ...[new Descriptor("pip-services", "endpoint", "http", "default", "1.0"), endpoint],
    ...[new Descriptor("shop", "pool", "default", "default", "1.0"), { checkHealth }],
  );
  endpoint.configure(ConfigParams.fromValue({ options: { listen: false } }));
  health.configure(ConfigParams.fromValue({ options: { timeout: 10 } }));
  for (const component of [endpoint, health]) component.setReferences(references);
  for (const component of [endpoint, health]) await component.open(null);
  const probe = async () => (await endpoint.inject({ url: "/readyz" })).json().status;

  for (let count = 0; count < 15; count++) expect(await probe()).toBe("unhealthy");
  expect(checkHealth).toHaveBeenCalledTimes(1);
  free();
  await new Promise(setImmediate);
  expect(await probe()).toBe("ready");
  for (const component of [health, endpoint]) await component.close(null);
});
