import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { MORTISE, ROOT, start } from "test-support/processes";
import { blocksOf, projectOf, read } from "./fixtures/pages";

test("the README's provider runs with the README's command", async () => {
  const args = /`node (main\.mjs .*?)`/.exec(read("README.md"))[1].split(" ");
  const cwd = projectOf("README.md");
  // An install from git gives the container's package this name.
  symlinkSync(join(ROOT, "packages/container"), join(cwd, "node_modules/mortise"));
  expect(await start(args, { cwd }).ended).toMatchObject({ code: 0, stderr: "" });
  expect(readFileSync(join(cwd, "greetings.txt"), "utf8")).toBe("Hello, Ada\nGoodbye\n");
});

test("the configuration page's example takes its secret from a file too", async () => {
  const page = "docs/configuration.md";
  const args = /npx mortise (.*)/.exec(read(page))[1].split(" ");
  const cwd = projectOf(page);
  writeFileSync(join(cwd, "partner"), "a-partner\n");
  const { stdout } = await start([MORTISE, ...args], { cwd, env: { PARTNER_FILE: "partner" } }).ended;
  expect(stdout).toMatch(/level: debug\s+format: json[^]*partner: '\*\*\*'/);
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
