// Stages all packages in bundle/, which is what the root package holds when it is installed from git.
// npm runs this in a fresh clone with only the root's dependencies, so it uses neither pnpm nor turbo.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";

const isWorkspaceInstall = process.env.npm_config_user_agent?.startsWith("pnpm");
// npm runs `prepare` twice for a git dependency.
if (process.argv.includes("--prepare") && (isWorkspaceInstall || existsSync("bundle"))) process.exit(0);

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const built = new Set();

function build(name) {
  if (built.has(name)) return;
  for (const [dependency, range] of Object.entries(manifestOf(`packages/${name}`).dependencies ?? {})) {
    if (dependency.startsWith("@mortise/")) build(dependency.slice("@mortise/".length));
    else if (manifestOf(".").dependencies[dependency] !== range) {
      throw new Error(`The root package.json must depend on ${dependency}@${range}, as ${name} does`);
    }
  }
  for (const [peer, range] of Object.entries(manifestOf(`packages/${name}`).peerDependencies ?? {})) {
    const { peerDependencies, peerDependenciesMeta } = manifestOf(".");
    if (peerDependencies[peer] !== range || !peerDependenciesMeta[peer]?.optional)
      throw new Error(`The root package.json must have ${peer}@${range} as an optional peer, since ${name} needs it`);
  }
  execFileSync(process.execPath, [resolve("scripts/build-package.mjs")], { cwd: `packages/${name}`, stdio: "inherit" });
  const link = `node_modules/@mortise/${name}`;
  mkdirSync(dirname(link), { recursive: true });
  if (!existsSync(link)) symlinkSync(resolve("packages", name), link, "junction");
  built.add(name);
}

/** Imports between the packages become relative, and a message names the subpath that users have. */
function rewrite(file) {
  const pathTo = (name) => {
    const entry = `bundle/${name}/dist/${file.endsWith(".ts") ? "types/" : ""}index.js`;
    return relative(dirname(file), entry).replaceAll("\\", "/");
  };
  const text = readFileSync(file, "utf8")
    .replace(/(?<=(?:require\(|import\(|from )["'])@mortise\/(\w+)/g, (_, name) => pathTo(name))
    .replaceAll("@mortise/", "mortise/");
  writeFileSync(file, text);
}

const names = readdirSync("packages");
names.forEach(build);
rmSync("node_modules/@mortise", { recursive: true });
rmSync("bundle", { recursive: true, force: true });
for (const name of names) {
  const { files, version, type } = manifestOf(`packages/${name}`);
  for (const folder of files) cpSync(`packages/${name}/${folder}`, `bundle/${name}/${folder}`, { recursive: true });
  writeFileSync(`bundle/${name}/package.json`, JSON.stringify({ version, type }));
}
// `mortise init` and its templates name the packages as a user's project does, so their text stays as it is.
const ofInit = /^container[\\/](templates[\\/]|dist[\\/]init\.js$)/;
for (const file of readdirSync("bundle", { recursive: true })) {
  if (/\.[jt]s$/.test(file) && !ofInit.test(file)) rewrite(join("bundle", file));
}
