import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { createServer } from "node:tls";
import { temporaryFile, temporaryFolder } from "test-support/files";
import { until } from "test-support/probes";
import { freePort } from "test-support/processes";
import { describeWithRedis, startCluster, startRedis, startSentinel } from "test-support/redis";
import { isHealthy, openerOf } from "test-support/redis-components";
import { DefaultRedisFactory } from "./index";

const open = openerOf(DefaultRedisFactory);

/** A certificate that is its own authority. */
function certificateFor(names) {
  const [key, crt] = ["key.pem", "crt.pem"].map((name) => join(temporaryFolder(), name));
  const flags = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test".split(" ");
  const output = ["-addext", `subjectAltName=${names}`, "-keyout", key, "-out", crt];
  execFileSync("openssl", [...flags, ...output], { stdio: "ignore" });
  return { key, crt };
}

describeWithRedis("with TLS", () => {
  let own, other, credential, port, redis;

  /** Redis keeps a plain port too, for redis-cli. */
  const flagsFor = (tlsPort, { key, crt } = own) =>
    Object.entries({ port: `${tlsPort}`, "cert-file": crt, "key-file": key, "ca-cert-file": crt, "auth-clients": "no" })
      .flatMap(([name, value]) => [`--tls-${name}`, value])
      .concat("--requirepass", "hunter2");

  beforeAll(async () => {
    [own, other] = ["IP:127.0.0.1", "DNS:elsewhere.test"].map(certificateFor);
    credential = { password: "hunter2", ssl_ca_file: own.crt };
    redis = await startRedis(flagsFor((port = await freePort())));
  });

  const openWith = (changes, tlsPort = port) =>
    open("cache", { connection: { uri: `rediss://127.0.0.1:${tlsPort}` }, credential: { ...credential, ...changes } });

  test("the CA file is trusted, and the password is checked", async () => {
    await (await openWith({})).store(null, "a", 1);
    expect(redis.command("get", "cache:a")).toBe("1");
    await expect(openWith({ password: "wrong" })).rejects.toThrow("WRONGPASS");
  });

  test("a certificate of another authority, or for another host, is refused", async () => {
    await expect(openWith({ ssl_ca_file: null })).rejects.toThrow("self-signed certificate");
    await expect(openWith({ ssl_ca_file: other.crt })).rejects.toThrow(/cannot connect.*certificate/);
    const otherPort = await freePort();
    await startRedis(flagsFor(otherPort, other));
    await expect(openWith({ ssl_ca_file: other.crt }, otherPort)).rejects.toThrow(
      "does not match certificate's altnames",
    );
  });

  test("a client certificate is presented", async () => {
    const strictPort = await freePort();
    await startRedis([...flagsFor(strictPort), "--tls-auth-clients", "yes"]);
    expect(await isHealthy(await openWith({ ssl_crt_file: own.crt, ssl_key_file: own.key }, strictPort))).toBe(true);
    await expect(openWith({}, strictPort)).rejects.toThrow("cannot connect to Redis");
  });

  test("a file that is missing or unfit is named", async () => {
    for (const [changes, message] of [
      [{ ssl_ca_file: join(temporaryFolder(), "none.pem") }, /^credential.ssl_ca_file: .*ENOENT/],
      [{ ssl_ca_file: temporaryFile("ca.pem", "no certificate") }, /^credential.ssl_ca_file: /],
      [{ ssl_crt_file: own.crt, ssl_key_file: other.key }, /^credential.ssl_key_file: .*mismatch/],
    ])
      await expect(openWith(changes)).rejects.toThrow(message);
  });

  test("a sentinel and its master are both reached", async () => {
    const sentinelPort = await freePort();
    await startSentinel(port, 1, ["auth-pass hunter2"], [...flagsFor(sentinelPort), "--tls-replication", "yes"]);
    const connection = { uri: `rediss://:hunter2@127.0.0.1:${sentinelPort}` };
    await (await open("cache", { connection, credential, options: { sentinel_master: "main" } })).store(null, "b", 2);
    expect(redis.command("get", "cache:b")).toBe("2");
  });

  test("a cluster is reached", async () => {
    const nodePort = await freePort();
    const flags = [...flagsFor(nodePort), "--tls-cluster", "yes", "--cluster-announce-ip", "127.0.0.1"];
    const [node] = await startCluster(1, flags);
    const settings = { connection: { uri: `rediss://127.0.0.1:${nodePort}` }, credential, options: { cluster: true } };
    await (await open("cache", settings)).store(null, "c", 3);
    expect(node.command("get", "cache:c")).toBe("3");
    await expect(open("cache", { ...settings, credential: { ...credential, password: "x" } })).rejects.toThrow(
      "WRONGPASS",
    );
  });
});

describeWithRedis("behind proxies that end TLS", () => {
  let certificate;
  const proxies = [];
  beforeAll(() => void (certificate = certificateFor("DNS:localhost,IP:127.0.0.1")));
  afterAll(() => proxies.forEach((proxy) => proxy.close()));

  /** `names` has the server name that each connection sent, or false. */
  async function proxyTo({ port }) {
    const names = [];
    const proxy = createServer(
      { key: readFileSync(certificate.key), cert: readFileSync(certificate.crt) },
      (socket) => {
        names.push(socket.servername);
        pipeline(socket, connect(port, "127.0.0.1"), socket, () => {});
      },
    );
    proxies.push(proxy);
    await once(proxy.listen(0, "127.0.0.1"), "listening");
    return { names, port: `${proxy.address().port}` };
  }

  const storeThrough = async (uri, options) => {
    const settings = { connection: { uri, family: 4 }, credential: { ssl_ca_file: certificate.crt }, options };
    await (await open("cache", settings)).store(null, "a", 1);
  };
  const namesAt = (...reached) => reached.map(({ names }) => [...new Set(names)]);

  const HOSTS = [
    ["localhost", "localhost"],
    ["localhost", "127.0.0.1"],
    ["127.0.0.1", "localhost"],
  ];
  const expectedFor = (...hosts) => hosts.map((host) => [host === "localhost" && host]);

  test.each(HOSTS)("a sentinel at %s and its master at %s each get their own name", async (listed, announced) => {
    const master = await startRedis();
    const sentinel = await startSentinel(master.port, 1);
    const [first, second] = [await proxyTo(sentinel), await proxyTo(master)];
    for (const name of ["resolve", "announce"])
      sentinel.command("sentinel", "config", "set", `${name}-hostnames`, "yes");
    sentinel.command("sentinel", "monitor", "proxied", announced, second.port, "1");
    await storeThrough(`rediss://${listed}:${first.port}`, { sentinel_master: "proxied" });
    // The second connection is the one that listens for a failover.
    await until(() => first.names.length > 1);
    expect(namesAt(first, second)).toEqual(expectedFor(listed, announced));
  });

  test.each(HOSTS)("a cluster's node, listed as %s and announced as %s, gets each name", async (listed, announced) => {
    const [node] = await startCluster(1, ["--cluster-preferred-endpoint-type", "hostname"]);
    const [first, second] = [await proxyTo(node), await proxyTo(node)];
    node.command("config", "set", "cluster-announce-hostname", announced, "cluster-announce-port", second.port);
    await until(() => node.command("cluster", "slots").includes(second.port));
    await storeThrough(`rediss://${listed}:${first.port}`, { cluster: true });
    expect(namesAt(first, second)).toEqual(expectedFor(listed, announced));
  });
});
