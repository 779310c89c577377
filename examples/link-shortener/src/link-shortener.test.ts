import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFile, temporaryFolder } from "test-support/files";
import { request, startLoad } from "test-support/http";
import { until } from "test-support/probes";
import { start } from "test-support/processes";
import { describeWithRedis, startRedis } from "test-support/redis";

const LONG = "https://example.com/a/long/path";

async function serve(env = {}, args = []) {
  const run = start([join(__dirname, "../dist/main.js"), ...args], { env: { HTTP_PORT: "0", ...env } });
  const url = await run.url();
  return { ...run, run, get: (path, options) => request(url + path, options) };
}

const shorten = async (service) => (await service.get("/links", { body: { url: LONG } })).body.code;

test("a link is shortened and followed, and Ctrl-C closes the service with its counters logged", async () => {
  const service = await serve();
  expect(await service.get(`/go/${await shorten(service)}`)).toMatchObject({
    status: 302,
    headers: { location: LONG },
  });
  expect((await service.get("/go/none")).status).toBe(404);
  expect((await service.get("/links", { body: { url: "javascript:alert(1)" } })).status).toBe(400);
  const { code, stdout, stderr } = await service.stop("SIGINT");
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/Counter links.visited .*"count": 1[^]*Stopped link-shortener/);
});

test("the file persistence keeps links and visits across a restart", async () => {
  const env = { PERSISTENCE: "file", DATA_FILE: join(temporaryFolder(), "data/links.json") };
  const first = await serve(env);
  const code = await shorten(first);
  await first.get(`/go/${code}`);
  await first.stop();
  expect((await (await serve(env)).get(`/links/${code}`)).body).toEqual({ code, url: LONG, visits: 1 });
});

test("under load, twenty reloads that swap the persistence fail no request", async () => {
  const template = readFileSync(join(__dirname, "../config/config.yml"), "utf8");
  const path = temporaryFile("config.yml", template);
  const service = await serve({ DATA_FILE: join(temporaryFolder(), "links.json") }, ["--watch", "--config", path]);
  const load = startLoad(8, async (agent) => (await service.get("/links", { agent, body: { url: LONG } })).status);
  for (let count = 1; count <= 20; count++) {
    const before = load.outcomes.length;
    writeFileSync(path, template.replace('PERSISTENCE "memory"', `PERSISTENCE "${count % 2 ? "file" : "memory"}"`));
    await service.printed("replaced shortener:service", count);
    await until(() => load.outcomes.length > before);
  }
  expect([new Set(await load.stop()), service.count("Listening on")]).toEqual([new Set([201]), 1]);
  expect(await service.stop()).toMatchObject({ code: 0, stderr: "" });
});

describeWithRedis("with the Redis overlay", () => {
  const SHARED = ["--overlay", join(__dirname, "../config/redis.yml"), "--strict=all"];

  test("replicas share their links, and lose no visit", async () => {
    const env = { REDIS_URL: (await startRedis()).uri, SAVE_INTERVAL: "5" };
    const [one, two] = await Promise.all([serve(env, SHARED), serve(env, SHARED)]);
    const code = await shorten(one);
    await Promise.all(Array.from({ length: 60 }, (_, index) => [one, two][index % 2].get(`/go/${code}`)));
    await Promise.all([one.stop(), two.stop()]);
    expect((await (await serve(env, SHARED)).get(`/links/${code}`)).body.visits).toBe(60);
  });

  test("readiness follows Redis down and up again", async () => {
    const redis = await startRedis();
    const service = await serve({ REDIS_URL: redis.uri }, SHARED);
    await redis.kill();
    const statuses = await Promise.all(
      ["/readyz", "/livez", "/links/any"].map(async (path) => (await service.get(path)).status),
    );
    expect(statuses).toEqual([503, 200, 503]);
    await startRedis([], redis.port);
    await until(async () => (await service.get("/readyz")).status === 200);
    expect((await service.stop()).code).toBe(0);
  });
});
