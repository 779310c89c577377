import { join } from "node:path";
import { Container, Descriptor, Factory } from "@mortise/container";
import { DefaultHttpFactory } from "@mortise/http";
import { Queue } from "bullmq";
import CircuitBreaker from "opossum";
import { request } from "test-support/http";
import { freePort, start } from "test-support/processes";
import { describeWithRedis, startRedis } from "test-support/redis";
import { mortise, part } from "../fixtures/configs";

const WORKER_SERVICE = join(__dirname, "worker-service.js");

describeWithRedis("a BullMQ worker", () => {
  test("finishes its job across SIGTERM", async () => {
    const { port } = await startRedis();
    const queue = new Queue("mail", { connection: { host: "127.0.0.1", port } });
    try {
      const { id } = await queue.add("welcome", {});
      const run = start([WORKER_SERVICE, "--strict"], { env: { REDIS_PORT: `${port}` } });
      await run.printed("job begun");
      expect(await run.stop()).toMatchObject({ code: 0, stderr: "" });
      expect([await queue.getJobState(id), (await queue.getJob(id)).returnvalue]).toEqual(["completed", "mailed"]);
    } finally {
      await queue.close();
    }
  });
});

test("--check and --graph connect to nothing", async () => {
  const { code, stdout, stderr } = await start([WORKER_SERVICE, "--check", "--graph"], {
    env: { REDIS_PORT: `${await freePort()}` },
  }).ended;
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/no problems[^]*2\. shop:worker:\S+\n +uses mortise:logger/);
});

test.each([
  [[], 0],
  [["--check"], 0],
  [["--check", "--strict"], 1],
  [["--strict"], 1],
])("a descriptor that is listed twice, under %j, exits %d", async (args, expected) => {
  const { code, stdout } = await mortise([part("a", { batch: true }), part("a", { batch: true })], args).ended;
  expect([code, stdout.includes("opening")]).toEqual([expected, args.length === 0]);
});

test("an opossum breaker is not tripped, and a proxy is not examined, also by the probes", async () => {
  const [BREAKER, CLIENT] = ["breaker", "client"].map((type) => new Descriptor("shop", type, "a", "b", "1"));
  const factory = new Factory();
  factory.provide(BREAKER, {
    create: () => new CircuitBreaker(async () => "answer"),
    health: (breaker) => !breaker.opened,
    close: (breaker) => breaker.shutdown(),
  });
  const strictly = (target, key) => {
    if (key in target) return target[key];
    throw new Error(`there is no ${String(key)}`);
  };
  factory.provide(CLIENT, {
    create: () => new Proxy({ ping: () => true }, { get: strictly }),
    health: (client) => client.ping(),
  });
  await using container = new Container();
  for (const one of [factory, new DefaultHttpFactory()]) container.addFactory(one);
  container.addEntry("mortise:endpoint:http:default:1.0", { connection: { host: "127.0.0.1", port: 0 } });
  for (const type of ["health", "status"]) container.addEntry(`mortise:${type}-controller:http:default:1.0`);
  await container.addEntry(BREAKER).addEntry(CLIENT).open(null);

  const get = (path) => request(container.get("*:endpoint:*:*:*").getAddress().url + path);
  expect([await container.get(BREAKER).fire(), (await get("/readyz")).status, (await get("/status")).status]).toEqual([
    "answer",
    200,
    200,
  ]);
  container.get(BREAKER).open();
  expect((await get("/readyz")).body.failing).toEqual([`${BREAKER}`]);
});
