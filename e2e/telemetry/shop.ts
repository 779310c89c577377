import { join } from "node:path";
import { temporaryFile } from "test-support/files";
import { request } from "test-support/http";
import { start } from "test-support/processes";

export const PASSWORD = "hunter2-of-the-shop";
export const LOOPBACK = { host: "127.0.0.1", port: 0 };
export const standard = (type, kind, settings = {}) => ({
  descriptor: `pip-services:${type}:${kind}:default:1.0`,
  ...settings,
});
export const own = (type, settings = {}) => ({ descriptor: `shop:${type}:default:default:1.0`, ...settings });
export const SWEEP = own("sweep", { name: "sweep", every: "50ms" });

/** The telemetry comes last, where it is hardest for it to see the others. */
export const configOf = (telemetry, { database = {}, logger = {} } = {}) => [
  standard("logger", "pino", logger),
  standard("endpoint", "http", { connection: LOOPBACK }),
  own("database", { password: PASSWORD, ...database }),
  own("orders"),
  ...telemetry,
];

export function runShop(config, env = {}, ...flags) {
  const preload = env.COLLECTOR ? ["--require", join(__dirname, "fixtures/sdk.js")] : [];
  const file = temporaryFile("config.json", JSON.stringify(config));
  const run = start([...preload, join(__dirname, "fixtures/shop.js"), "-c", file, ...flags], { env });
  /** Every whole line of its stdout must be JSON. */
  run.lines = () =>
    run.stdout
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  return run;
}

export async function startShop(config, env) {
  const run = runShop(config, env);
  await run.printed("Started shop");
  run.urls = run.lines().flatMap(({ msg }) => /^Listening on (.*)/.exec(msg)?.[1] ?? []);
  run.send = (path, settings) => request(run.urls[0] + path, settings);
  run.reload = (body) => run.send("/reload", { body });
  return run;
}
