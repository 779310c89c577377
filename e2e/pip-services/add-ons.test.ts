import { join } from "node:path";
import { temporaryFile } from "test-support/files";
import { request } from "test-support/http";
import { freePort, start } from "test-support/processes";
import { errorsOf, programOf } from "test-support/typescript";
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

const LAMBDA_CONFIG = `
- descriptor: "app:store:default:default:1.0"
- descriptor: "app:notes:default:default:1.0"
  dependencies: { store: "app:store:*:*:1.0" }
`;

const REDIRECT = blocksOf("docs/migration.md").find((block) => block.includes("Module._load"));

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
    const result = await runService(REDIRECT);
    expectToHaveServed(result);
    expect(result.stdout).toContain("Published components loaded: false");
    expect(result.called).toMatchObject({
      route: [true, 404, "NO_NOTE"],
      command: [true, 404, "NO_NOTE"],
      refused: [true, 400, "BAD_ID"],
      crashed: [true, 500, "EXEC_FAILED"],
      invalid: [true, 400, "INVALID_DATA"],
    });
  });

  test("on its own core, in our container", async () => {
    const result = await runService("");
    expectToHaveServed(result);
    expect(result.stdout).toContain("Published components loaded: true");
    expect(result.called).toMatchObject({
      route: [false, 404, "NO_NOTE"],
      removed: [false, 404, "NO_NOTE"],
      invalid: [false, 400, "INVALID_DATA"],
      // The guide warns of this: without the redirect, a published command knows only the published exceptions.
      refused: [false, 500, "EXEC_FAILED"],
    });
  });

  test("on its own core, with just the guide's line for exceptions", async () => {
    const result = await runService(REDIRECT.slice(0, REDIRECT.indexOf("const replacements")));
    expectToHaveServed(result);
    expect(result.called).toMatchObject({ refused: [false, 400, "BAD_ID"], command: [false, 404, "NO_NOTE"] });
  });
});

async function callLambda(preload) {
  const { code, stdout, stderr } = await start(["-e", `${preload}\nrequire("./fixtures/add-on-lambda.js");`], {
    cwd: join(__dirname, ".."),
    env: {
      CONFIG_PATH: temporaryFile("config.yml", LAMBDA_CONFIG),
      // The add-on loads the AWS SDK, which must never look for an account.
      AWS_EC2_METADATA_DISABLED: "true",
      AWS_ACCESS_KEY_ID: "dummy",
      AWS_SECRET_ACCESS_KEY: "dummy",
    },
  }).ended;
  if (code !== 0) throw new Error(stdout + stderr);
  return JSON.parse(/Called: (.*)/.exec(stdout)[1]);
}

describe("a Lambda function of the published AWS add-on answers", () => {
  test("on our core and container, with the mapping of imports that the guide gives", async () => {
    expect(await callLambda(REDIRECT)).toEqual({ note: "mint", refused: [400, "NO_ID"], isOurs: true });
  });

  test("on its own container, which configures our DependencyResolver", async () => {
    expect(await callLambda("")).toMatchObject({ note: "mint", isOurs: false });
  });
});

test("a TypeScript service compiles once its container has been changed", () => {
  expect(errorsOf(programOf([join(__dirname, "../fixtures/typed-move.ts")], { skipLibCheck: true }))).toBe("");
});
