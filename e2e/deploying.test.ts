import { appendFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { temporaryFile, temporaryFolder } from "test-support/files";
import { freePort, MORTISE, start } from "test-support/processes";
import { LOGGER, mortise, part, steps, typed, yamlOf } from "./fixtures/configs";

const CLIENT = "test:client:default:default:1.0";
const client = typed("Client", { descriptor: CLIENT, name: "client", word: "{{secret WORD}}" });

describe("under --watch, a secret's file", () => {
  async function watching() {
    const folder = temporaryFolder({ "..a/word": "first-word\n", "..b/word": "the-second-word\n", "prod.yml": "[]\n" });
    symlinkSync("..a", join(folder, "..data"));
    symlinkSync("..data/word", join(folder, "word"));
    const args = ["--watch", "--overlay", join(folder, "prod.yml")];
    const run = mortise([LOGGER, part("kept"), client], args, { env: { WORD_FILE: join(folder, "word") } });
    await run.printed("Started");
    return { run, folder };
  }

  test("is followed through a swap of links, replaces only its users, and stays masked, old and new", async () => {
    const { run, folder } = await watching();
    symlinkSync("..b", join(folder, "..data_tmp"));
    renameSync(join(folder, "..data_tmp"), join(folder, "..data"));
    rmSync(join(folder, "..a"), { recursive: true });
    await run.printed(`Reloaded: replaced ${CLIENT}`);
    expect(run.stdout).toMatch(/with 10 letters[^]*with 15 letters/);

    writeFileSync(join(folder, "prod.yml"), yamlOf([{ descriptor: CLIENT, fails: true }]));
    await run.printed("tried *** and *** and ***");
    const { code, stdout, stderr } = await run.stop();
    expect([code, steps(stdout, "opened")]).toEqual([0, "kept,client,client,client"]);
    expect(stdout + stderr).not.toMatch(/first-word|second-word/);
  });

  test("that is missing or empty for a moment changes nothing", async () => {
    const { run, folder } = await watching();
    const path = join(folder, "..a/word");
    for (const step of [() => rmSync(path), () => writeFileSync(path, ""), () => writeFileSync(path, "first-word")]) {
      step();
      await sleep(400);
    }
    expect([run.count("closing"), run.count("Reloaded"), run.stderr]).toEqual([0, 0, ""]);
  });

  test("that is written in two parts is read whole", async () => {
    const { run, folder } = await watching();
    writeFileSync(join(folder, "..a/word"), "a-long");
    await sleep(600);
    appendFileSync(join(folder, "..a/word"), "er-word\n");
    await run.printed("with 13 letters");
    expect(run.count("logged in")).toBe(2);
  });

  test("that stays empty is reported, changes nothing, and is followed still", async () => {
    const { run, folder } = await watching();
    writeFileSync(join(folder, "..a/word"), "");
    await run.printed("the file is empty");
    expect(run.count("closing")).toBe(0);
    writeFileSync(join(folder, "..a/word"), "third\n");
    await run.printed("with 5 letters");
  });
});

test("--print-config shows the config under its overlays, of either format", async () => {
  const first = temporaryFile("a.yml", `- descriptor: ${LOGGER.descriptor}\n  level: warn\n  format: json`);
  const second = temporaryFile("b.json", `[{"descriptor": "${LOGGER.descriptor}", "level": "{{LEVEL}}"}]`);
  const args = ["--overlay", first, `--overlay=${second}`, "--print-config", "--json", "-p", "LEVEL=error"];
  const { stdout } = await mortise([{ ...LOGGER, source: "shop" }], args).ended;
  expect(JSON.parse(stdout)).toEqual([{ ...LOGGER, source: "shop", level: "error", format: "json" }]);
});

test("--list=params gives each parameter's default and state, and no value", async () => {
  const text = `- descriptor: a:b:c:d:e
  port: {{default HTTP_PORT PORT 08080}}
  host: {{HOST}}{{^HOST}}localhost{{/HOST}}
  name: {{required NAME}}
{{#if REDIS}}
  word: {{secret WORD}}
{{/if}}
  password: {{default PW "hunter2"}}
  uri: redis://u:{{default X "hunter2"}}@h
`;
  const env = { HOST: "hunter2", WORD_FILE: "/no/such" };
  const { stdout } = await mortise(text, ["--list=params", "--json"], { env }).ended;
  const plain = { default: null, required: false, condition: null, secret: false, set: false };
  expect(JSON.parse(stdout).parameters).toMatchObject([
    { ...plain, name: "HTTP_PORT", default: "{{PORT}} or 08080", line: 2 },
    { ...plain, name: "PORT", default: "08080" },
    { ...plain, name: "HOST", default: "localhost", set: true },
    { ...plain, name: "NAME", required: true },
    { ...plain, name: "REDIS" },
    { ...plain, name: "WORD", required: true, condition: "if REDIS", secret: true, set: true, line: 6 },
    { ...plain, name: "PW", default: "***" },
    { ...plain, name: "X", default: "***" },
  ]);
  const table = await mortise(text, ["--list", "params"], { env }).ended;
  expect(table).toMatchObject({ code: 0, stdout: expect.stringMatching(/^WORD\[_FILE\] +if REDIS +yes +\S+:6$/m) });
  expect(stdout + table.stdout).not.toContain("hunter2");
});

test("--list=components gives what the factories can create, those of the config too, and needs no config", async () => {
  const config = [{ type: "DefaultHttpFactory,@mortise/http" }];
  const { stdout } = await mortise(config, ["--list=components", "--json"], { cwd: __dirname }).ended;
  const names = JSON.parse(stdout).components.map(({ descriptor }) => descriptor);
  expect(names).toEqual(expect.arrayContaining(["pip-services:endpoint:http:*:1.0", "pip-services:lock:memory:*:1.0"]));
  expect(names).not.toContain("mortise:lock:memory:*:1.0");

  const alone = await start([MORTISE, "--list=components"], { cwd: temporaryFolder() }).ended;
  expect(alone).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^pip-services:lock:memory:\*:1.0 +component$/m),
  });
  expect(await mortise("- [", ["--list=components"]).ended).toMatchObject({ code: 1, stdout: "" });
  expect(await mortise([], ["--list=all"]).ended).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("params, components or schema"),
  });
});

test("a duration is read in a flag and in a lifecycle key, and an unknown unit is refused", async () => {
  const runs = await Promise.all([
    mortise([part("a", { open: "hang" })], ["--open-timeout", "0.05s"]).ended,
    mortise([part("a", { open: "hang", lifecycle: { open_timeout: "60ms" } })]).ended,
    mortise([part("a", { lifecycle: { open_timeout: "5mon" } })]).ended,
    mortise([], ["--close-timeout=5mon"]).ended,
  ]);
  expect(runs.map(({ code }) => code)).toEqual([1, 1, 1, 2]);
  const messages = ["within 50 ms", "within 60 ms", 'or 1d, but found "5mon"', "a duration such as"];
  expect(runs.map(({ stderr }) => stderr)).toEqual(messages.map((one) => expect.stringContaining(one)));
});

test("a start that two addresses refuse names both", async () => {
  const port = await freePort();
  const { stderr } = await mortise([typed("TwoAddresses", { port })]).ended;
  expect(stderr).toContain(`open: connect ECONNREFUSED 127.0.0.1:${port}; connect ECONNREFUSED 127.0.0.2:${port}`);
});

test.each([
  ["300,000 tags are refused", "{{A}}".repeat(300_000), 1, "over the limit of 100,000 tags"],
  ["a tag of a million words is refused", `{{default${" A".repeat(1e6)}}}`, 1, "over the limit of 200,000 words"],
  ["a tag of a million texts is refused", `{{default${' ""'.repeat(1e6)}}}`, 1, "over the limit of 200,000 words"],
  [
    "100,000 tags are read",
    "{{#if A}} {{/if}} ".repeat(25_000) + "{{default A 1}} ".repeat(30_000) + "{{A}} ".repeat(20_000),
    0,
    "",
  ],
])("with a heap of 256 MB, %s", async (_name, tags, code, message) => {
  const env = { NODE_OPTIONS: "--max-old-space-size=256" };
  const run = mortise(`- descriptor: ${LOGGER.descriptor}\n  a: x${tags}\n`, ["--check"], { env });
  expect(await run.ended).toMatchObject({ code, stderr: expect.stringContaining(message) });
});
