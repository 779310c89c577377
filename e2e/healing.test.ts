import { join } from "node:path";
import { temporaryFile } from "test-support/files";
import { request } from "test-support/http";
import { freePort, PGLITE_SERVER, start } from "test-support/processes";
import { LOGGER, yamlOf } from "./fixtures/configs";

function serviceOn(port, lifecycle) {
  const entries = [
    LOGGER,
    {
      descriptor: "shop:database:pg:default:1.0",
      url: `postgres://postgres:hunter2@127.0.0.1:${port}/postgres`,
      lifecycle,
    },
    { descriptor: "pip-services:endpoint:http:default:1.0", connection: { host: "127.0.0.1", port: 0 } },
    { descriptor: "pip-services:health-controller:http:default:1.0" },
    { descriptor: "shop:api:pg:default:1.0" },
  ];
  return start([join(__dirname, "fixtures/healing-service.js"), "-c", temporaryFile("config.yml", yamlOf(entries))]);
}

async function databaseOn(port) {
  const server = start([...PGLITE_SERVER, `${port}`]);
  await new Promise((resolve) => server.child.stdout.once("data", resolve));
  return server;
}

test("a service waits for a late database, and is unready but alive while it replaces a lost connection", async () => {
  const port = await freePort();
  const service = serviceOn(port, { retry_for: "2m", on_failure: "restart" });
  await service.printed(`ECONNREFUSED 127.0.0.1:${port}; that was attempt 2`);
  const database = await databaseOn(port);
  const url = await service.url();
  const statuses = () => Promise.all(["livez", "readyz"].map(async (path) => (await request(`${url}/${path}`)).status));
  expect([await statuses(), (await request(`${url}/sum`)).body]).toEqual([[200, 200], { sum: 2 }]);

  await database.stop("SIGKILL");
  await service.printed("restarting it");
  expect(await statuses()).toEqual([200, 503]);
  expect((await request(`${url}/readyz`)).body).toEqual({
    status: "unhealthy",
    failing: ["shop:database:pg:default:1.0"],
  });

  await databaseOn(port);
  await service.printed("Restarted shop:database:pg:default:1.0");
  expect([await statuses(), (await request(`${url}/sum`)).body]).toEqual([[200, 200], { sum: 2 }]);
  const { code, stdout, stderr } = await service.stop();
  expect([code, service.count("Listening on"), (stdout + stderr).includes("hunter2")]).toEqual([0, 1, false]);
}, 120_000);

test("by default a lost connection ends the process with 1, and one report", async () => {
  const port = await freePort();
  const database = await databaseOn(port);
  const service = serviceOn(port, {});
  await service.url();
  await database.stop("SIGKILL");
  const { code, stdout, stderr } = await service.ended;
  expect([code, service.count("broke")]).toEqual([1, 1]);
  expect(stderr).toContain('config.yml:2: "shop:database:pg:default:1.0" broke: ');
  expect(stdout).toContain("Stopped shop");
});

test("SIGTERM cuts the waiting short", async () => {
  const service = serviceOn(await freePort(), { retry_for: "1d" });
  await service.printed("that was attempt 3");
  expect((await service.stop()).code).toBe(0);
});
