import { join } from "node:path";
import { temporaryFile } from "test-support/files";
import { mortise } from "./fixtures/configs";

const ENTRY = `- descriptor: app:part:default:default:1.0\n  type: AnySettings,${join(__dirname, "fixtures/any-settings.js")}\n`;
const MIB = 1024 * 1024;

const repeated = (count, lineOf) => Array.from({ length: count }, (_, index) => lineOf(index)).join("");

describe("with a heap of 256 MB", () => {
  const env = { NODE_OPTIONS: "--max-old-space-size=256", LONG: "x".repeat(100_000) };
  const overlay = (text) => ["--overlay", temporaryFile("overlay.yml", text)];
  const run = (text, args = []) => mortise(text, ["--check", "--print-config", ...args], { env }).ended;
  /** Each level names the one before it ten times. */
  const aliases = (levels, leaf) =>
    repeated(levels, (at) => `  a${at}: &a${at} [${Array(10).fill(at ? `*a${at - 1}` : leaf)}]\n`);

  test.each([
    // One letter outside Latin-1 doubles the size of the text in memory.
    [
      "the most values and characters",
      () => repeated(119_000, (at) => `  ${"k".repeat(50)}${at}: ż${"v".repeat(75)}\n`),
    ],
    ["one value of 16 MiB", () => `  a: ${"x ".repeat(8 * MIB - 200)}\n`],
    ["a deep text of many lines", () => `  ${"a.".repeat(97)}a: |\n${"    x\n".repeat(70_000)}`],
    ["a text of 125,000 lines", () => `  a: |\n${"    10.0.0.1\n".repeat(125_000)}`],
  ])("a config with %s is overlaid, checked and printed", async (_name, settings) => {
    const { code, stdout, stderr } = await run(ENTRY + settings(), overlay(`${ENTRY}  last: here\n`));
    expect([code, stderr, /last\W+here/.test(stdout.slice(-100))]).toEqual([0, "", true]);
  });

  test.each([
    ["aliases of a million values", () => aliases(6, 1), "120,000 values"],
    ["aliases of a long text", () => aliases(4, "x".repeat(10_000)), "16 Mi characters"],
    ["aliases of a text of many lines", () => aliases(4, `"${"\\n".repeat(100)}"`), "16 Mi characters"],
    ["aliases under a long key", () => `${aliases(4, 1)}  ${"k".repeat(9000)}: *a3\n`, "16 Mi characters"],
    [
      "merges that override each other",
      () => `  a: &a [${"{k: 1},".repeat(30_000)}]\n  b: [${"{<<: *a},".repeat(30_000)}]`,
      "120,000 values",
    ],
    ["a long parameter in many tags", () => `  a: ${"{{LONG}}".repeat(10_000)}\n`, "16 Mi characters"],
    ["a list of 16 MB", () => `  a: [${"1,".repeat(8e6)}]\n`, "500,000 separators"],
    ["a text of escapes", () => `  a: "${"\\n".repeat(8e6)}"\n`, "500,000 separators"],
    ["millions of blank lines", () => "\r".repeat(16e6), "500,000 lines"],
    ["a key of many dots", () => `  ${"a.".repeat(500)}a: 1\n`, "100 levels"],
    ["a long key", () => `  ${"k".repeat(20_000)}: 1\n`, "10,000 characters"],
    ["many entries", () => ENTRY.repeat(20_000), "20,000 entries"],
  ])("a config with %s is refused by a limit", async (_name, settings, limit) => {
    expect(await run(ENTRY + settings())).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`limit of ${limit}`),
    });
  });

  test("overlays count together with their config", async () => {
    const text = `${ENTRY}  a: [${"1,".repeat(70_000)}]\n`;
    expect((await run(text, overlay(text))).stderr).toMatch(/overlay\.yml:\d: the config is over the limit of 120,000/);
  });
});

test("a list that a heap of 256 MB refuses is read in a larger one, as the refusal says", async () => {
  const text = `${ENTRY}  allowed:\n${repeated(125_000, (at) => `    - 10.0.${at >> 8}.${at % 256}\n`)}`;
  const checkIn = (heap) => mortise(text, ["--check"], { env: { NODE_OPTIONS: `--max-old-space-size=${heap}` } }).ended;
  expect(await checkIn(256)).toMatchObject({ code: 1, stderr: expect.stringContaining("A larger heap raises") });
  expect(await checkIn(512)).toMatchObject({ code: 0, stderr: "" });
});

describe("a --param", () => {
  const CONFIG = `${ENTRY}  a: "{{LOG_LEVEL}}"\n  b: '{{default (secret KEY) ""}}'\n  # {{#if OFF}}{{LATER}}{{/if}} {{NOTED}}\n`;
  const check = (param, ...flags) => mortise(CONFIG, ["--check", "-p", param, ...flags]).ended;

  test.each([
    ["LOG_LEVLE=debug", 'Did you mean "LOG_LEVEL"?'],
    ["OTHER=1", "no tag of the config names --param OTHER"],
    ["LOG_LEVEL", "--param LOG_LEVEL has no value"],
    ["KEY=a;hunter2=b", "part 2 of a --param"],
    ["hunter2", "part 1 of a --param"],
    ["hunter2xxA==", "part 1 of a --param"],
    ["hunter2xxxa=", "part 1 of a --param"],
    ["Xhunter2=k9", "part 1 of a --param"],
  ])("%s gets a warning, which shows no value", async (param, message) => {
    const { code, stderr } = await check(param, "--strict");
    expect([code, stderr]).toEqual([0, expect.stringContaining(message)]);
    expect(stderr).not.toContain("hunter2");
  });

  test("that nothing names is an error under --strict=all", async () => {
    expect((await check("OTHER=1", "--strict=all")).code).toBe(1);
  });

  test("is named by a tag in a section that is off, a comment or an overlay, and by a secret", async () => {
    const overlay = temporaryFile("overlay.yml", `${ENTRY}  c: "{{ABOVE}}"\n`);
    const params = "log_level=;LATER=1;NOTED=1;ABOVE=1;KEY_FILE=";
    expect(await check(params, "--strict=all", "--overlay", overlay)).toMatchObject({ code: 0, stderr: "" });
  });
});
