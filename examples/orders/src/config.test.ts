import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFile } from "test-support/files";
import { start } from "test-support/processes";

const PRODUCTION = ["--overlay", join(__dirname, "../config/production.yml")];
const SECRETS = {
  DATABASE_URL: "postgres://shop:hunter2@127.0.0.1:1/shop",
  REDIS_URL: "redis://127.0.0.1:1",
  JWT_SECRET: "0123456789abcdef0123456789abcdef",
};
const TRACING = { OTEL_EXPORTER_OTLP_ENDPOINT: "http://127.0.0.1:1" };

const check = (env, args = []) =>
  start([join(__dirname, "../dist/main.js"), "--check", "--strict", "--graph", ...args], { env }).ended;

const switches = Object.entries({ ...SECRETS, ...TRACING });
const combinations = switches.reduce((found, one) => found.flatMap((others) => [others, [...others, one]]), [[]]);

test.each(combinations.map((entries) => [entries.map(([name]) => name).join(), Object.fromEntries(entries)]))(
  "the config passes a strict check, and lists the right parts, with [%s]",
  async (_names, env) => {
    const { code, stdout, stderr } = await check(env);
    expect([code, stderr]).toEqual([0, ""]);
    expect(stdout.match(/(?<=^\d+\. [\w-]+:)(tracer|database|lock|worker|controller:tokens)(:\w+)?/gm)).toEqual(
      [
        env.OTEL_EXPORTER_OTLP_ENDPOINT && "tracer:opentelemetry",
        env.DATABASE_URL ? "database:postgres" : "database:pglite",
        env.REDIS_URL ? "lock:redis" : "lock:memory",
        env.REDIS_URL && "worker:bullmq",
        !env.JWT_SECRET && "controller:tokens:default",
      ].filter(Boolean),
    );
  },
);

describe("the production overlay", () => {
  test.each([{}, TRACING])("passes a strict check with its secrets in files, and %j", async (env) => {
    const files = Object.entries(SECRETS).map(([name, value]) => [`${name}_FILE`, temporaryFile(name, `${value}\n`)]);
    const { code, stdout, stderr } = await check({ ...env, ...Object.fromEntries(files) }, PRODUCTION);
    expect([code, stderr]).toEqual([0, ""]);
    expect(stdout).not.toMatch(/pglite|lock:memory|controller:tokens/);
  });

  test("refuses to do without any of its secrets", async () => {
    const { code, stderr } = await check({ JWT_SECRET: "" }, PRODUCTION);
    expect([code, stderr.match(/\w+(?= is not set)/g)]).toEqual([1, Object.keys(SECRETS)]);
  });

  test("refuses secrets that would switch a section of the config off", async () => {
    const { code, stderr } = await check({ DATABASE_URL: "off", REDIS_URL: "off", JWT_SECRET: "off" }, PRODUCTION);
    expect([code, stderr.match(/(?<=production\.yml:\d+: )\w+/g)]).toEqual([1, ["url", "url", "jwt_secret"]]);
  });
});

test("only the wiring and the main file import Mortise", () => {
  const sources = readdirSync(__dirname, { recursive: true }).filter((file) => /(?<!\.test)\.ts$/.test(file));
  const importing = sources.filter((file) => readFileSync(join(__dirname, file), "utf8").includes("@mortise/"));
  expect(importing.sort()).toEqual(["main.ts", "wiring.ts"]);
});
