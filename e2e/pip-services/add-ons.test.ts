import { join } from "node:path";
import { temporaryFile } from "test-support/files";
import { request } from "test-support/http";
import { freePort, start } from "test-support/processes";
import { blocksOf } from "../fixtures/pages";

const CONFIG = `
- descriptor: "pip-services:logger:console:default:1.0"
  level: debug
- descriptor: "pip-services:counters:log:default:1.0"
- descriptor: "pip-services:tracer:log:default:1.0"
- descriptor: "pip-services:discovery:memory:default:1.0"
  api: "protocol=http;host=127.0.0.1;port={{PORT}}"
- descriptor: "pip-services:endpoint:http:default:1.0"
  connection: { discovery_key: api }
- descriptor: "pip-services:status-service:http:default:1.0"
- descriptor: "app:notes:default:default:1.0"
- descriptor: "app:service:http:default:1.0"
- descriptor: "app:client:http:default:1.0"
  connection: { uri: "http://127.0.0.1:{{PORT}}" }
`;

/** Runs the service until its client has called it, asks for its status, and stops it. */
async function runService(preload) {
  const port = await freePort();
  const code = `${preload}\nrequire("./fixtures/add-on-service.js");`;
  const run = start(["-e", code, "--", "service", "-c", temporaryFile("config.yml", CONFIG)], {
    cwd: join(__dirname, ".."),
    env: { PORT: `${port}` },
  });
  await run.printed("Called: ");
  const status = (await request(`http://127.0.0.1:${port}/status`)).body;
  return { ...(await run.stop()), status, called: JSON.parse(/Called: (.*)/.exec(run.stdout)[1]) };
}

function expectToHaveServed({ code, stdout, status, called }) {
  expect(called.page).toEqual({ data: ["mint"], total: 3 });
  expect(status).toMatchObject({
    name: "notes",
    components: expect.arrayContaining(["app:notes:default:default:1.0"]),
  });
  expect(stdout).toMatch(/\[t1:DEBUG:.*Executed notes\.list in \d+ msec/);
  expect(stdout).toMatch(/Counter notes\.list\.exec_count .*"count": 1/);
  expect(code).toBe(0);
}

describe("the published RPC add-on serves and calls commands", () => {
  test("on our core, with the mapping of imports that the guide gives", async () => {
    const result = await runService(blocksOf("docs/migration.md").find((block) => block.includes("Module._load")));
    expectToHaveServed(result);
    expect(result.stdout).toContain("Published components loaded: false");
    expect(result.called).toMatchObject({
      route: [true, 404, "NO_NOTE"],
      // The guide warns of this: a published command knows only the published exceptions.
      command: [true, 500, "EXEC_FAILED"],
      invalid: [true, 400, "INVALID_DATA"],
    });
  });

  test("on its own core, in our container", async () => {
    const result = await runService("");
    expectToHaveServed(result);
    expect(result.stdout).toContain("Published components loaded: true");
    expect(result.called.route).toEqual([false, 404, "NO_NOTE"]);
  });
});
