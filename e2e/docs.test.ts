import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { request } from "test-support/http";
import { MORTISE, ROOT, start } from "test-support/processes";
import { blocksOf, projectOf, read } from "./fixtures/pages";

test("the README's component runs with the README's command", async () => {
  const args = /`npx mortise (.*?)`/.exec(read("README.md"))[1].split(" ");
  const run = start([MORTISE, ...args], { cwd: projectOf("README.md") });
  await run.printed("Hello, Ada");
  expect(await run.stop("SIGINT")).toMatchObject({ code: 0, stdout: expect.stringContaining("Goodbye") });
});

test("the configuration page's example takes its secret from a file too", async () => {
  const page = "docs/configuration.md";
  const args = /npx mortise (.*)/.exec(read(page))[1].split(" ");
  const cwd = projectOf(page);
  writeFileSync(join(cwd, "partner"), "a-partner\n");
  const { stdout } = await start([MORTISE, ...args], { cwd, env: { PARTNER_FILE: "partner" } }).ended;
  expect(stdout).toMatch(/level: debug\s+format: json[^]*partner: '\*\*\*'/);
});

test("the tutorial's service compiles, and does what the tutorial says", async () => {
  const cwd = projectOf("docs/tutorial.md");
  expect(await start([join(ROOT, "node_modules/typescript/bin/tsc")], { cwd }).ended).toMatchObject({
    code: 0,
    stdout: "",
  });

  const run = start(["dist/main.js"], { cwd, env: { HTTP_PORT: "0" } });
  const url = await run.url();
  const put = (text) => request(`${url}/notes/${text}`, { method: "PUT" });
  expect([(await put("milk")).body, (await put("tea")).status, (await put("jam")).status]).toEqual([
    ["milk"],
    200,
    409,
  ]);
  expect((await request(`${url}/readyz`)).body).toEqual({ status: "ready" });
  expect(await run.stop("SIGINT")).toMatchObject({ code: 0, stdout: expect.stringContaining("Forgetting 2 notes") });

  const parameters = /--check --param "(.*)"/.exec(read("docs/tutorial.md"))[1];
  const check = await start(["dist/main.js", "--check", "--param", parameters], { cwd }).ended;
  expect(check).toMatchObject({ code: 1, stderr: expect.stringMatching(/:3: level [^]*:6: limit [^]*2 problems/) });
});

test.each(["commons", "components", "observability", "logic", "connect", "container"])(
  "the code in the README of %s prints what its comment says",
  async (name) => {
    const [code] = blocksOf(`packages/${name}/README.md`);
    expect((await start(["-e", code], { cwd: __dirname }).ended).stdout).toBe(`${/; \/\/ (.*)/.exec(code)[1]}\n`);
  },
);

test("every link between the pages leads to a file, and to a heading in it", () => {
  const pages = [
    "README.md",
    ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  ];
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
