import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFile } from "test-support/files";
import { MORTISE, ROOT } from "test-support/processes";
import { read } from "../fixtures/pages";
import { LanguageServer } from "./language-server";

jest.setTimeout(120_000);
const server = new LanguageServer();
const entry = (descriptor, more = "") => `- descriptor: "${descriptor}:1.0"\n${more}`;
const [ENDPOINT, LOGGER] = ["pip-services:endpoint:http:default", "pip-services:logger:console:default"];
const [POOL, MAILER, SEARCH, CLOCK] = ["pool", "mailer", "search", "clock"].map(
  (type) => `shop:${type}:default:default`,
);
const FEED = "shop:feed:default:default";
const REPORTS = "shop:reports:default:default";
const schemaOf = (...args) =>
  execFileSync(process.execPath, [...args, "--list=schema"], { cwd: __dirname, env: {}, stdio: "pipe" });

let listing, open;
beforeAll(async () => {
  const config = temporaryFile("config.yml", entry(REPORTS, '  type: Reports,reports\n  key: "{{secret KEY}}"'));
  listing = spawnSync(process.execPath, [join(__dirname, "shop.js"), "-c", config, "--list=schema"], {
    encoding: "utf8",
  });
  await server.start();
  open = server.editorWith(listing.stdout);
});
afterAll(() => server.stop());

test("it is listed with no parameter set, holds no secret, and says which schema it could not convert", () => {
  const stderr = `Warning: the settings of "${SEARCH}:1.0" are left open, since the schema of valibot has no Standard JSON Schema\n`;
  expect([listing.status, listing.stderr, listing.stdout.includes("hunter2")]).toEqual([0, stderr, false]);
});

test.each([
  [
    "a descriptor",
    "- descriptor: ▮",
    [`${POOL}:1.0`, `${ENDPOINT}:1.0`, `${REPORTS}:1.0`],
    ["mortise:logger:console:default:1.0"],
  ],
  ["a standard component's key", entry(LOGGER, "  ▮"), ["level", "format", "lifecycle"], ["connection", "max"]],
  ["a key in a section", entry(ENDPOINT, "  options:\n    ▮"), ["drain_delay", "scope"], ["debug", "level"]],
  ["a part's key", entry(MAILER, "  ▮"), ["mode", "retry", "dependencies"], ["max"]],
  ["a key beside a date", entry(FEED, "  ▮"), ["since", "csv"], []],
  ["a key of an object that may be null", entry(FEED, "  proxy:\n    ▮"), ["host", "port"], []],
  ["a key of a union", entry(FEED, "  store:\n    ▮"), ["kind", "folder", "bucket"], []],
  ["a value that is preprocessed", entry(FEED, "  lvl: ▮"), ["high"], []],
  ["a need", entry(MAILER, "  dependencies:\n    ▮"), ["pool"], ["settings"]],
  ["a value", entry(LOGGER, "  level: ▮"), ["debug", "warn"], ["json"]],
  ["the lifecycle", entry(CLOCK, "  lifecycle:\n    ▮"), ["retry_for", "roles"], []],
  ["a key of a class that is named by type", "- type: Reports,reports\n  ▮", ["every"], ["level"]],
])("an editor completes %s", async (_name, text, wanted, unwanted) => {
  const labels = (await (await open(text)).completions()).map((label) => label.replaceAll('"', ""));
  expect([wanted.filter((one) => !labels.includes(one)), unwanted.filter((one) => labels.includes(one))]).toEqual([
    [],
    [],
  ]);
});

test.each([
  [entry(ENDPOINT, "  options:\n    keep_ali▮ve_timeout: 1s"), /How long an idle connection stays open.*72s/s],
  [entry(POOL, "  m▮ax: 3"), /How many connections it holds.*10/s],
  [entry(MAILER, "  mo▮de: file"), /Where the mail goes/],
])("a hover in %j has the key's description and default", async (text, words) => {
  expect(await (await open(text)).hover()).toMatch(words);
});

test.each([
  [entry(ENDPOINT, "  connection: { port: http }"), /^2: Expected a port from 0 to 65535/],
  [entry(LOGGER, "  level: loud"), /^2: .*debug/],
  [entry("mortise:logger:console:other", "  log_level: debug"), /^2: .*log_level/],
  [entry(POOL, "  max: many"), /^2: Expected a whole number/],
  [entry(MAILER, "  retry: { times: 10 }"), /^2: .*9/],
  [entry(MAILER, "  mod: file"), /^2: .*mod/],
  [entry(MAILER, "  dependencies: { pol: a }"), /^2: .*pol/],
  [entry(FEED, "  store: { kind: tape }"), /^2: .*disk/],
  [entry(FEED, "  proxy: { hots: a }"), /^2: .*hots/],
  [entry(ENDPOINT, "  connection: http://127.0.0.1:80"), /^2: Expected a section/],
  ["- Descriptor: x", /^1: .*descriptor/],
  [entry(CLOCK, "  zone: UTC"), /^2: .*zone/],
  [entry(CLOCK, "  lifecycle: { retry_for: soon }"), /^2: .*duration/],
  [entry(REPORTS, "  every: often"), /^2: .*duration/],
  [entry("shop:pol:default:default"), /^1: No factory or module/],
])("%j is underlined", async (text, words) => {
  expect((await open(text)).diagnostics).toEqual([expect.stringMatching(words)]);
});

test.each([
  [
    "tags",
    entry(ENDPOINT, `  connection: { port: '{{default PORT 8080}}' }\n  options: "{{OPTIONS}}"\n`) +
      entry(MAILER, '  mode: "{{MODE}}"'),
  ],
  ["an overlay", entry(POOL, "  remove: true\n") + entry(MAILER, "  hosts: { 1: b }\n  mode: null\n  retry.times: 3")],
  [
    "text for a number, and a number for text",
    entry(MAILER, '  retry: { times: "3" }\n  hosts: [1, a]\n  tenants: { "[a.com]": { secure: true } }'),
  ],
  [
    "a map of entries with anchors",
    `x-quiet: &quiet { level: warn }\nlogger:\n  descriptor: ${LOGGER}:1.0\n  <<: *quiet`,
  ],
  [
    "an entry that is left open, a wildcard and a new type",
    entry(SEARCH, "  any: 1\n") + entry("pip-services:cache:*:default") + entry("a:b:c:d", "  type: B,./b"),
  ],
  ["what a schema converts", entry(FEED, "  csv: a,b\n  lvl: HIGH\n  since: 2024-01-02")],
  ["a union's second branch", entry(FEED, "  store: { kind: s3, bucket: a }\n  proxy: null")],
  ["a connection in one text", entry(ENDPOINT, "  connection: host=127.0.0.1;port=80")],
  ["an item of anchors", `- x-base: &base { descriptor: "${LOGGER}:1.0" }\n- <<: *base\n  level: warn`],
  ["an empty overlay", "# Nothing here"],
])("there is no diagnostic for %s", async (_name, text) => {
  expect((await open(text)).diagnostics).toEqual([]);
});

test.each(["link-shortener", "orders"])("no config of the example %s gets a diagnostic", async (name) => {
  const [folder, found] = [join(ROOT, "examples", name), []];
  const inExample = server.editorWith(schemaOf(join(folder, "dist/main.js"), "-c", join(folder, "config/config.yml")));
  for (const file of readdirSync(join(folder, "config")))
    found.push((await inExample(readFileSync(join(folder, "config", file), "utf8"))).diagnostics);
  expect(found).toEqual([[], []]);
});

test("no config of the manual or the scaffold gets a diagnostic, but for the descriptors of its own program", async () => {
  const packages = {
    Admin: "admin",
    Http: "http",
    OpenTelemetry: "opentelemetry",
    Pino: "pino",
    Prometheus: "prometheus",
    Redis: "redis",
  };
  const factories = Object.entries(packages).map(([name, from]) => `- type: Default${name}Factory,@mortise/${from}\n`);
  const inManual = server.editorWith(schemaOf(MORTISE, "-c", temporaryFile("config.yml", factories.join(""))));
  const pages = [
    "README.md",
    ...readdirSync(join(ROOT, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const blocks = pages.flatMap((page) => [...read(page).matchAll(/^```yaml\n([^]*?)^```$/gm)].map(([, code]) => code));
  const configs = [
    ...blocks.filter((code) => /^- (descriptor|type):/m.test(code)),
    read("packages/container/templates/service/config/config.yml"),
  ];
  const opened = await Promise.all(configs.map(inManual));
  const found = opened.flatMap(({ diagnostics }, index) =>
    diagnostics.map((text) => [configs[index].split("\n")[parseInt(text) - 1], text]),
  );
  const isOwn = ([line, text]) => text.includes("No factory or module") && !line.includes("pip-services:");
  // One page shows how a slip is reported.
  expect([configs.length > 20, found.filter((one) => !isOwn(one)).map(([line]) => line)]).toEqual([
    true,
    [expect.stringContaining(":loger:")],
  ]);
});
