import { join } from "node:path";
import { Redis } from "ioredis";
import { request } from "test-support/http";
import { until } from "test-support/probes";
import { start } from "test-support/processes";
import { describeWithRedis, startRedis } from "test-support/redis";
import { capturedFrom, compile, expectStored, hashOf, load, UUID } from "./released/frozen";

test("the files of 0.2 are unchanged", () => {
  expect(hashOf("0.2")).toBe("67dad9d20cf38226d0bf538cf6c763760ceb663eba36411d119fc4145f9c2cbf");
});

describe("the service that init wrote in 0.2", () => {
  let cwd;
  beforeAll(async () => {
    cwd = await compile("0.2/greeter");
  });

  test("passes its check", async () => {
    expect(await start(["dist/main.js", "--check", "--strict"], { cwd }).ended).toMatchObject({ code: 0, stderr: "" });
  });

  test("passes its own test", async () => {
    const { code, stdout } = await start(["--test", "--test-reporter=tap", "dist/greeter.test.js"], { cwd }).ended;
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^ok 1 - greets with the config's greeting/m)]);
  });

  test("starts as its Dockerfile says, answers, and stops", async () => {
    const env = { NODE_ENV: "production", LOG_FORMAT: "json", HTTP_PORT: "0", GREETING: "Ahoy" };
    const run = start(["dist/main.js", "--strict"], { cwd, env });
    const url = await run.url();
    expect(await Promise.all(["hello/Ada", "livez", "readyz"].map((path) => request(`${url}/${path}`)))).toMatchObject([
      { status: 200, body: { message: "Ahoy, Ada!", at: expect.any(String) } },
      { status: 200 },
      { status: 200 },
    ]);
    expect(await run.stop()).toMatchObject({ code: 0, stderr: "" });
  });
});

describeWithRedis("the billing program of 0.2", () => {
  const { time, duringWork, afterWork, afterInvoice } = capturedFrom("0.2");
  const JOBS = ["billing:job:reminders:default", "nightly statements"];
  const PRODUCTION = ["--strict", "--tenant", "acme", "--overlay", "config/production.yml"];
  const isLock = ({ key }) => key.startsWith("billing:lock:");
  const isClaim = ({ key }) => key.endsWith(`@${time}`);
  let cwd, redis, client;

  beforeAll(async () => {
    [cwd, redis] = await Promise.all([compile("0.2/billing"), startRedis()]);
    client = new Redis(redis.uri, { protocol: 2 });
  });
  beforeEach(() => client.flushall());
  afterAll(() => client?.disconnect());

  function launch(args) {
    const env = { CLOCK: time, REDIS_URL: redis.uri, SIGNING_KEY_FILE: "secrets/signing-key" };
    return start(["--require", join(__dirname, "fixtures/still-clock.js"), "dist/main.js", ...args], { cwd, env });
  }

  async function serve(args = PRODUCTION) {
    const run = launch(args);
    const url = await run.url();
    return {
      run,
      get: (path) => request(url + path),
      post: (path, body = {}) => request(url + path, { body, headers: { "x-clerk": "Ada" } }),
      reachJobsTime: () => run.child.kill("SIGUSR2"),
      stop: async () => expect((await run.stop()).code).toBe(0),
    };
  }

  /** The records, with the owners that their locks have now. Each run makes up its owners' UUIDs. */
  async function withPresentOwners(records) {
    const owned = async (record) => {
      const text = await client.get(record.key);
      expect([record.key, text]).toEqual([record.key, expect.stringMatching(UUID)]);
      return { ...record, text };
    };
    return Promise.all(records.map((record) => (isLock(record) ? owned(record) : record)));
  }

  async function expectJobsToSkip(service) {
    service.reachJobsTime();
    for (const name of JOBS) await service.run.printed(`Job ${name} skips ${time}: another replica has it`);
    await service.stop();
    expect(service.run.stdout).not.toMatch(/^> \w+ began/m);
  }

  test("gets its own arguments, before and after --, and follows its overlay", async () => {
    const service = await serve([...PRODUCTION, "-v", "-p", "CURRENCY=CHF", "--", "--check", "may.csv"]);
    const own = { tenant: "acme", verbose: true, files: ["--check", "may.csv"] };
    expect((await service.get("/about")).body).toEqual({ ...own, currency: "CHF", connection: 1, notifies: false });
    expect(await service.run.stop()).toMatchObject({ code: 0, stderr: "" });
  });

  test("passes a strict check, and prints its config without its secret", async () => {
    expect(await launch([...PRODUCTION, "--check"]).ended).toMatchObject({ code: 0, stderr: "" });
    const { stdout } = await launch([...PRODUCTION, "--print-config", "--json"]).ended;
    expect(JSON.parse(stdout)).toContainEqual(expect.objectContaining({ key: "***", currency: "EUR" }));
  });

  test("starts despite a warning, and opens nothing if it is strict", async () => {
    const mistaken = ["--overlay", "config/mistaken.yml"];
    const { code, stdout, stderr } = await launch([...mistaken, "--strict"]).ended;
    expect([code, stderr]).toEqual([1, expect.stringContaining("mistaken.yml:2")]);
    expect(stdout).not.toContain("> gateway 1 opened");

    const service = await serve(mistaken);
    expect((await service.get("/about")).body).toMatchObject({ currency: "USD", notifies: true });
    await service.stop();
  });

  test("replaces a gateway that breaks, and serves with the new one", async () => {
    const { run, get, post, stop } = await serve();
    await post("/disconnect");
    await run.printed("Restarted billing:gateway:signing:default:1.0");
    expect([(await get("/about")).body.connection, (await get("/readyz")).status]).toEqual([2, 200]);
    await stop();
    expect(run.stdout.match(/(?<=^> gateway ).*/gm)).toEqual(["1 opened", "1 closed", "2 opened", "2 closed"]);
  });

  test("stores the same bytes for an invoice that is signed with its secret, and none for one that fails", async () => {
    const { post, stop } = await serve();
    expect(await post("/invoices", { id: "2027/1", amount: 12.5 })).toMatchObject({ status: 201 });
    const refusal = { status: 400, body: { code: "BAD_AMOUNT" } };
    expect(await post("/invoices", { id: "2027/2", amount: 0 })).toMatchObject(refusal);
    await expectStored(client, afterInvoice);
    await stop();
  });

  test("holds the same keys while its jobs and its lease run, and leaves the same behind", async () => {
    const { run, post, reachJobsTime, stop } = await serve();
    const audit = post("/audits");
    reachJobsTime();
    for (const work of ["audit", "reminders", "statements"]) await run.printed(`> ${work} began`);
    await expectStored(client, await withPresentOwners(duringWork));

    await post("/release");
    expect((await audit).body).toEqual({ isLost: false });
    await until(async () => (await client.keys("billing:state:*")).length === JOBS.length);
    await stop();
    await expectStored(client, await withPresentOwners(afterWork));
  });

  test("does not run a time that 0.2 has claimed and run", async () => {
    const service = await serve();
    await load(client, afterWork);
    await expectJobsToSkip(service);
    await expectStored(client, afterWork);
  });

  test("neither takes nor frees the leases that 0.2 holds, for a job or for a request", async () => {
    const leases = duringWork.filter((record) => !isClaim(record));
    const service = await serve();
    await load(client, leases);
    expect(await service.post("/audits")).toMatchObject({ status: 409, body: { code: "LOCK_TIMEOUT" } });
    await expectJobsToSkip(service);
    await expectStored(client, [...leases, ...(await withPresentOwners(duringWork.filter(isClaim)))]);
  });
});
