import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Context, ContextResolver } from "@mortise/components";
import { describeLogicContracts } from "test-support/logic-contracts";
import { until } from "test-support/probes";
import { describeWithRedis, startCluster, startRedis } from "test-support/redis";
import { isHealthy, openerOf } from "test-support/redis-components";
import { DefaultRedisFactory } from "./index";

const open = openerOf(DefaultRedisFactory);
const TYPES = ["lock", "cache", "state-store"];
const manual = readFileSync(join(__dirname, "../../../docs/redis.md"), "utf8");

/** The rules in a row of the manual's table of permissions. */
const rulesFor = (row) => new RegExp(`^\\| ${row} +\\| \`(.*?)\``, "m").exec(manual)[1].replaceAll("\\", "").split(" ");

let warnings;
beforeEach(() => void (warnings = []));

const service = { redact: (text) => text, warn: (_context, message) => warnings.push(message) };
const inService = Context.fromTuples(ContextResolver.SERVICE_KEY, service);

const setUser = (servers, name, rules) =>
  servers.forEach(({ command }) =>
    expect(command("acl", "setuser", name, "reset", "on", ">hunter2", ...rules)).toBe("OK"),
  );

const openAs = (user, type, { uri }, settings = "") =>
  open(type, `connection.uri=${uri};credential.user=${user};credential.pass=hunter2;${settings}`, null, inService);

describeWithRedis("with exactly the permissions that the manual lists", () => {
  describe.each([
    ["one server", async () => [await startRedis()], ["every component"], "connection.db=1"],
    ["a cluster", () => startCluster(2), ["every component", "on a cluster"], "options.cluster=true"],
  ])("on %s", (_name, start, rows, topology) => {
    let servers;
    const create = (type, settings = "") => openAs(type, type, servers[0], `${topology};${settings}`);
    beforeAll(async () => {
      servers = await start();
      for (const type of TYPES) setUser(servers, type, [...rows, type].flatMap(rulesFor));
    });
    beforeEach(() => servers.forEach(({ command }) => command("flushall")));

    describeLogicContracts(create);

    test.each(TYPES)("a %s is healthy, warns of nothing and writes nothing", async (type) => {
      const changes = () => servers.map(({ command }) => /changes_since_last_save:\d+/.exec(command("info"))[0]);
      const before = changes();
      expect([await isHealthy(await create(type)), warnings, changes()]).toEqual([true, [], before]);
    });
  });
});

describeWithRedis("with fewer permissions", () => {
  let redis;
  beforeAll(async () => (redis = await startRedis()));
  const create = (type, rules, settings) => {
    setUser([redis], "app", rules.split(" "));
    return openAs("app", type, redis, settings);
  };

  test.each(["SET", "EVAL", "GET", "DEL"])("a lock without %s does not open, and hangs up", async (name) => {
    await expect(create("lock", `~* +@all -${name}`)).rejects.toMatchObject({
      code: "REDIS_REFUSED",
      message: expect.stringContaining(`may not run ${name}, so`),
    });
    await until(() => !redis.command("client", "list").includes("user=app"));
  });

  test("a lock that may write its keys, but not read them to release them, does not open", async () => {
    await expect(create("lock", "%W~lock:* +@all")).rejects.toThrow("no lock can be released");
  });

  test("a lock whose user has only some keys opens, and works on those", async () => {
    const lock = await create("lock", "~lock:job:* +@all");
    expect([await lock.withLock(null, "job:a", { ttl: 60_000 }, () => 1), await isHealthy(lock)]).toEqual([1, true]);
  });

  test("a lock does not open on a server that has no EVAL", async () => {
    const { uri } = await startRedis(["--rename-command", "EVAL", ""]);
    await expect(open("lock", { connection: { uri } })).rejects.toThrow("may not run EVAL");
  });

  test.each([
    ["lock", "~* +@all -pexpire", "may not run PEXPIRE, so withLock cannot renew"],
    ["state-store", "~* +@all -eval", "may not run EVAL, so delete fails"],
    ["cache", "~* +@read +info", "may not run SET, DEL, so"],
    ["cache", "%R~cache:* +@all", 'may not run SET, DEL on "cache:*", so'],
    ["cache", "~* +del +info", "may not run SET, MGET, so"],
  ])("a %s under %j warns, and is healthy", async (type, rules, warning) => {
    expect([await isHealthy(await create(type, rules)), warnings]).toEqual([true, [expect.stringContaining(warning)]]);
  });

  test.each(TYPES)("a %s whose prefix the key pattern misses warns, and is unhealthy until it fits", async (type) => {
    const component = await create(type, "~other:* +@all", "options.prefix=app:");
    expect(warnings).toEqual([expect.stringContaining('on "app:')]);
    await expect(component.checkHealth(null)).rejects.toThrow("options.probe_prefix");
    redis.command("acl", "setuser", "app", "~app:*");
    expect(await isHealthy(component)).toBe(true);
  });

  test("a user of only some keys is healthy with options.probe_prefix, or once a call has succeeded", async () => {
    const rules = "~cache:users:* +@all";
    expect([await isHealthy(await create("cache", rules, "options.probe_prefix=users:")), warnings]).toEqual([
      true,
      [],
    ]);
    const cache = await create("cache", "~app:cache:users:* +@all", "options.prefix=app:");
    await cache.retrieve(null, "users:1");
    expect(await isHealthy(cache)).toBe(true);
  });

  test.each([
    ["~cache:users:*", true],
    ["~other:*", false],
  ])(
    "with no prefix, the pattern %s warns and is healthy, and after a call that is %s",
    async (pattern, isHealthyAfter) => {
      const cache = await create("cache", `${pattern} +@all`);
      expect([warnings.length, await isHealthy(cache)]).toEqual([1, true]);
      await cache.retrieve(null, "users:1").catch(() => {});
      expect(await isHealthy(cache)).toBe(isHealthyAfter);
    },
  );

  test.each(["-eval", "resetkeys"])("a lock that has worked turns unhealthy after %s", async (rule) => {
    const lock = await create("lock", "~* +@all");
    await lock.withLock(null, "a", { ttl: 60_000 }, () => {});
    redis.command("acl", "setuser", "app", rule);
    expect(await isHealthy(lock)).toBe(false);
  });

  test("a renewal and a release that fail are logged, whatever the caller's context", async () => {
    const lock = await create("lock", "~* +@all");
    await lock.withLock(null, "b", { ttl: 4500 }, async () => {
      redis.command("acl", "setuser", "app", "-eval");
      await until(() => warnings.length > 0);
    });
    expect([warnings[0], warnings.at(-1)]).toEqual([
      expect.stringMatching(/^Lock "b" could not be renewed.*NOPERM/),
      expect.stringMatching(/^Lock "b" could not be released.*NOPERM/),
    ]);
  });

  test("a cluster's user is told which of the cluster's commands it lacks", async () => {
    const nodes = await startCluster(1, ["--cluster-announce-ip", "127.0.0.1"]);
    const openWithout = (name) => {
      setUser(nodes, "app", ["~*", "+@all", `-${name}`]);
      return openAs("app", "cache", nodes[0], "options.cluster=true");
    };
    for (const name of ["cluster|info", "cluster|slots"]) await expect(openWithout(name)).rejects.toThrow(name);
    await openWithout("asking");
    expect(warnings).toEqual([expect.stringContaining("may not run ASKING")]);
  });
});

describeWithRedis("a Redis that takes no writes", () => {
  test.each(TYPES)("at its memory limit lets a %s open, which is unhealthy until there is room", async (type) => {
    const redis = await startRedis(["--maxmemory", "1"]);
    const component = await open(type, { connection: { uri: redis.uri } });
    await expect(component.checkHealth(null)).rejects.toThrow("OOM");
    redis.command("config", "set", "maxmemory", "0");
    expect(await isHealthy(component)).toBe(true);
  });

  test("on any one master of a cluster is unhealthy", async () => {
    const masters = await startCluster(3);
    const cache = await open("cache", { connection: { uri: masters[0].uri }, options: { cluster: true } });
    for (const { command } of masters) {
      command("config", "set", "maxmemory", "1");
      await expect(cache.checkHealth(null)).rejects.toThrow("OOM");
      command("config", "set", "maxmemory", "0");
    }
    expect(await isHealthy(cache)).toBe(true);
  });

  test("as a replica is still read, and is healthy for a user who may only read", async () => {
    const master = await startRedis();
    const replica = await startRedis(["--replicaof", "127.0.0.1", `${master.port}`, "--maxmemory", "1"]);
    setUser([replica], "reader", ["~*", "+@read", "+info"]);
    for (const type of TYPES) await open(type, { connection: { uri: replica.uri } });
    const cache = await openAs("reader", "cache", replica);
    await until(() => isHealthy(cache));
    expect(await cache.retrieve(null, "a")).toBeNull();
  });

  test("while they are paused lets a cache open, with a warning that nothing was checked", async () => {
    const redis = await startRedis();
    redis.command("client", "pause", "600000", "write");
    const cache = await open("cache", `connection.uri=${redis.uri};options.command_timeout=300`, null, inService);
    expect([cache.isOpen(), warnings]).toEqual([true, [expect.stringContaining("could not check")]]);
  });
});
