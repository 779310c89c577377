import { ConfigParams, Container, Descriptor, Factory, Logger, LogLevel } from "@mortise/container";
import { DefaultRedisFactory } from "@mortise/redis";
import { describeWithRedis, startRedis } from "test-support/redis";

describeWithRedis("a service with a restricted Redis user", () => {
  test("logs a missing permission and a failed release as warnings", async () => {
    const warnings = [];
    class ListLogger extends Logger {
      writesToConsole = true;
      write(level, _context, _error, message) {
        if (level === LogLevel.Warn) warnings.push(message);
      }
    }
    const redis = await startRedis();
    redis.command("acl", "setuser", "default", "-pexpire");
    const factory = new Factory();
    factory.registerAsType(Descriptor.fromString("test:logger:list:*:1.0"), ListLogger);
    const container = new Container("test");
    container.addFactory(factory);
    container.addFactory(new DefaultRedisFactory());
    container.configure(
      ConfigParams.fromValue([
        { descriptor: "test:logger:list:default:1.0" },
        { descriptor: "pip-services:lock:redis:default:1.0", connection: { uri: redis.uri } },
      ]),
    );
    await container.open(null);
    try {
      const lock = container._references.getOneRequired(Descriptor.fromString("*:lock:*:*:1.0"));
      await lock.withLock(null, "100%s", { ttl: 60_000 }, () => redis.command("acl", "setuser", "default", "-eval"));
    } finally {
      await container.close(null);
    }
    expect(warnings).toEqual([
      "The user of the Redis lock may not run PEXPIRE, so withLock cannot renew",
      expect.stringMatching(/^Lock "100%s" could not be released.*NOPERM/),
    ]);
  });
});
