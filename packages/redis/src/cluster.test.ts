import { describeLogicContracts } from "test-support/logic-contracts";
import { until } from "test-support/probes";
import { freePort } from "test-support/processes";
import { describeWithRedis, startCluster, startClusterNode, startRedis } from "test-support/redis";
import { isHealthy, openerOf, UNAVAILABLE } from "test-support/redis-components";
import { DefaultRedisFactory } from "./index";

const open = openerOf(DefaultRedisFactory);
const KEYS = Array.from({ length: 60 }, (_, index) => `key ${index}`);

describeWithRedis("on a cluster of three masters", () => {
  let masters;
  function create(type, settings = "") {
    const connections = masters.map(({ uri }, index) => `connections.${index}.uri=${uri}`);
    return open(type, `${connections.join(";")};options.cluster=true;${settings}`);
  }
  const slotOf = (key) => masters[0].command("cluster", "keyslot", `state:${key}`);
  const keyOn = (index) => KEYS.find((key) => Math.floor(((Number(slotOf(key)) + 1) * 3) / 16385) === index);
  const idOf = (node) => node.command("cluster", "myid");

  beforeAll(async () => (masters = await startCluster(3)));

  describe("that is sound", () => {
    beforeEach(() => masters.forEach((master) => master.command("flushall")));

    describeLogicContracts(create);

    test("loadBulk reads across slots and masters, in the order asked", async () => {
      const store = await create("state-store");
      await Promise.all(KEYS.map((key) => store.save(null, key, `of ${key}`)));
      expect(masters.map((master) => master.command("dbsize") > 0)).toEqual([true, true, true]);
      expect(await store.loadBulk(null, ["none", ...KEYS, KEYS[0]])).toEqual([
        { key: "none", value: null },
        ...[...KEYS, KEYS[0]].map((key) => ({ key, value: `of ${key}` })),
      ]);
      expect(masters[0].command("-c", "get", `state:${KEYS[7]}`)).toBe('"of key 7"');
    });

    test("one listed node that answers is enough", async () => {
      const connections = [{ host: "127.0.0.1", port: await freePort() }, { uri: masters[1].uri }];
      expect(await isHealthy(await open("lock", { connections, options: { cluster: true } }))).toBe(true);
    });

    test("a setting that does not fit the server is named", async () => {
      const single = await open("state-store", { connection: { uri: masters[0].uri } });
      await expect(single.load(null, keyOn(2))).rejects.toThrow("set options.cluster: true");
      const settings = { connection: { uri: (await startRedis()).uri }, options: { cluster: true } };
      await expect(open("lock", settings)).rejects.toThrow(/cannot connect to the Redis cluster.*support disabled/);
    });

    test("closed connections are made again, also by the health check alone", async () => {
      const store = await create("state-store");
      for (const dropped of [masters.slice(1), masters]) {
        await until(() => isHealthy(store));
        for (const master of dropped) master.command("client", "kill", "type", "normal");
        await until(() => isHealthy(store));
        expect(await store.loadBulk(null, KEYS)).toHaveLength(KEYS.length);
      }
    });

    test("a key is followed while its slot moves, and after", async () => {
      const [store, key, [from, to]] = [await create("state-store"), keyOn(0), masters];
      const setSlot = (node, state, other) => node.command("cluster", "setslot", slotOf(key), state, idOf(other));
      await store.save(null, key, 1);
      for (const [source, destination] of [masters, [to, from]]) {
        setSlot(destination, "importing", source);
        setSlot(source, "migrating", destination);
        expect(source.command("migrate", "127.0.0.1", `${destination.port}`, `state:${key}`, "0", "5000")).toBe("OK");
        expect(await store.load(null, key)).toBe(1);
        for (const node of [destination, source, masters[2]]) setSlot(node, "node", destination);
        expect(await store.load(null, key)).toBe(1);
      }
    });
  });

  test("a master that hangs fails only its own keys, and a write that waited for it is not sent later", async () => {
    const [near, far] = [keyOn(0), keyOn(2)];
    masters[2].command("flushall");
    const store = await create("state-store", "options.command_timeout=1000");
    // With no connection to that master, the write has to wait in the client for a new one.
    masters[2].command("client", "kill", "type", "normal");
    await until(() =>
      store.load(null, near).then(
        () => true,
        () => false,
      ),
    );
    masters[2].server.kill("SIGSTOP");
    await expect(store.save(null, far, 1)).rejects.toMatchObject(UNAVAILABLE);
    expect([await store.save(null, near, 1), await isHealthy(store)]).toEqual([1, false]);
    masters[2].server.kill("SIGCONT");
    await until(() => isHealthy(store));
    expect(await store.load(null, far)).toBeNull();
  });

  test("a master that is killed gives 503 until its replica has taken over", async () => {
    const [key, replica] = [keyOn(2), await startClusterNode([], masters[0])];
    await until(() => replica.command("cluster", "replicate", idOf(masters[2])) === "OK");
    const isKnownReplica = (master) => master.command("cluster", "replicas", idOf(masters[2])).includes(idOf(replica));
    await until(() => masters.slice(0, 2).every(isKnownReplica));
    const store = await create("state-store");
    await store.save(null, key, "kept");
    await until(() => replica.command("keys", "*").includes(key));

    await masters[2].kill();
    await expect(store.load(null, key)).rejects.toMatchObject(UNAVAILABLE);
    expect(await isHealthy(store)).toBe(false);
    for (const node of [masters[0], masters[1], replica]) node.command("config", "set", "cluster-node-timeout", "1500");
    await until(async () => replica.command("role").startsWith("master") && isHealthy(store), 40_000);
    expect(await store.load(null, key)).toBe("kept");
  });
});

describeWithRedis("on a cluster that announces no host", () => {
  const openOn = ({ uri }) => open("state-store", { connection: { uri }, options: { cluster: true } });

  test("because it has one node, that node is used", async () => {
    const store = await openOn((await startCluster(1))[0]);
    await store.save(null, "a", 1);
    expect([await store.load(null, "a"), await isHealthy(store)]).toEqual([1, true]);
  });

  test("because of unknown-endpoint, the listed host is used, also after a redirection", async () => {
    const masters = await startCluster(2, ["--cluster-preferred-endpoint-type", "unknown-endpoint"]);
    const store = await openOn(masters[0]);
    const slotOf = (key) => masters[0].command("cluster", "keyslot", `state:${key}`);
    const moved = KEYS.find((key) => slotOf(key) < 8192);
    const owner = masters[1].command("cluster", "myid");
    masters[1].command("cluster", "setslot", slotOf(moved), "importing", masters[0].command("cluster", "myid"));
    for (const { command } of [masters[1], masters[0]]) command("cluster", "setslot", slotOf(moved), "node", owner);
    await Promise.all(KEYS.map((key) => store.save(null, key, 1)));
    expect([masters[1].command("get", `state:${moved}`), await isHealthy(store)]).toEqual(["1", true]);
  });
});
