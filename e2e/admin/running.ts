import { ConfigParams } from "@mortise/container";
import { until } from "test-support/probes";
import { entriesWith, shop, TOKEN } from "./shop";

const containers = [];
afterEach(() => Promise.all(containers.splice(0).map((container) => container.close())));

/** Resolves once the admin routes answer, which is before the start has ended if the database has an `error`. */
export async function running({ entries = entriesWith(), options = {}, modules = 0, error = null } = {}) {
  const { container, database } = shop(options, modules);
  containers.push(container);
  database.error = error;
  container.configure(ConfigParams.fromValue(entries));
  const opening = container.open();
  const stateOf = (text) => container.describe().components.find(({ name }) => name.includes(text))?.state;
  await (error ? (opening.catch(() => {}), until(() => stateOf(":pool:") === "retrying")) : opening);
  const { url } = container.get("*:endpoint:http:*:*").getAddress();
  const ask = (path, { headers, ...init } = {}) =>
    fetch(url + path, { headers: { authorization: `Bearer ${TOKEN}`, ...headers }, ...init });
  return { container, database, url, ask, opening, stateOf };
}
