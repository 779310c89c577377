import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { freePort, PGLITE_SERVER, ROOT, start } from "test-support/processes";
import { describeWithRedis, startRedis } from "test-support/redis";
import { expectToRunAsPrinted, openingOf, patternOf } from "./transcripts";

/** Pages that have tests of their own, or teach no task. Every other page is tested here as soon as it exists. */
const EXEMPT = ["tutorial.md", "init.md", "comparison.md", "performance.md", "architecture.md"];
const NEED_A_SERVER = ["providers.md", "redis.md", "telemetry.md"];
const PAGES = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md") && !EXEMPT.includes(name));

const expectOpeningToRun = async (page, env = {}) =>
  expectToRunAsPrinted(openingOf(`docs/${page}`), { HTTP_PORT: `${await freePort()}`, ...env });

test("every page opens with an example: files, a command, and what it prints", () => {
  const lacksExample = (page) => {
    const { files, terminals } = openingOf(`docs/${page}`);
    return Object.keys(files).length === 0 || !terminals.flat().some(({ output }) => /\w/.test(output));
  };
  expect(PAGES.filter(lacksExample)).toEqual([]);
});

test.each(PAGES.filter((page) => !NEED_A_SERVER.includes(page)))("the example of %s runs as printed", (page) =>
  expectOpeningToRun(page),
);

test("the example of providers.md runs as printed", async () => {
  const port = await freePort();
  await start([...PGLITE_SERVER, `${port}`]).printed("Accepting connections");
  await expectOpeningToRun("providers.md", { DATABASE_URL: `postgres://postgres@127.0.0.1:${port}/postgres` });
});

test("the example of telemetry.md runs as printed", async () => {
  let exported = "";
  const collector = createServer((request, response) =>
    request.on("data", (chunk) => (exported += chunk)).on("end", () => response.end("{}")),
  );
  await once(collector.listen(0, "127.0.0.1"), "listening");
  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${collector.address().port}` };
  await expectOpeningToRun("telemetry.md", env).finally(() => collector.close());
  expect(exported).toContain('"GET /orders/:id"');
});

describeWithRedis("with Redis", () => {
  test("the example of redis.md runs as printed", async () =>
    expectOpeningToRun("redis.md", { REDIS_URL: (await startRedis()).uri }));
});

describe("a page that is wrong fails", () => {
  test.each([
    ["other output", { command: "echo tea", output: "jam\n", code: 0 }],
    ["a line that it does not show", { command: "echo tea; echo jam >&2", output: "tea\n", code: 0 }],
    ["another exit code", { command: "echo tea; exit 3", output: "tea\n", code: 0 }],
    ["a service that ends before the Ctrl-C", { command: "echo Started it", output: "…\nReloaded\n^C\n", code: 0 }],
  ])("on %s", (_, step) =>
    expect(expectToRunAsPrinted({ files: {}, terminals: [[step]] }, {})).rejects.toThrow(step.command),
  );

  test("an ellipsis within a line does not reach into the next", () => {
    expect(["[1] tea\n", "[1\n] tea\n"].map((text) => patternOf("[…] tea\n").test(text))).toEqual([true, false]);
  });
});
