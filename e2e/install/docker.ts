// Stands in for a Docker engine, which the tests cannot count on: it carries a Dockerfile's steps out in folders.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { temporaryFolder } from "test-support/files";
import { run } from "./installing";

const linesOf = (path) =>
  readFileSync(path, "utf8")
    .split("\n")
    .filter((line) => line !== "" && !line.startsWith("#"));

/** Matches a path, and all beneath it. */
const patternOf = (glob) => new RegExp(`^${glob.replaceAll(".", "\\.").replaceAll("*", "[^/]*")}(/|$)`);

/** As in Docker, the last line that matches a path decides. */
function ignoredIn(context) {
  const rules = linesOf(join(context, ".dockerignore"));
  return (path) => rules.findLast((rule) => patternOf(rule.replace(/^!/, "")).test(path))?.startsWith("!") === false;
}

function copy(root, source, destination, isIgnored) {
  const matches = source.includes("*") ? readdirSync(root).filter((name) => patternOf(source).test(name)) : [source];
  const paths = matches.filter((path) => !isIgnored(path) && existsSync(join(root, path)));
  if (paths.length === 0 || source.includes("..")) throw new Error(`COPY finds no ${source} in its context`);
  for (const from of paths.map((path) => join(root, path))) {
    const to = statSync(from).isFile() && destination.endsWith("/") ? join(destination, basename(from)) : destination;
    cpSync(from, to, { recursive: true, verbatimSymlinks: true, filter: (path) => !isIgnored(relative(root, path)) });
  }
}

/** Gives the last stage: its working folder, its environment and its command. */
export function replayDockerfile(context) {
  const stages = {};
  // With an empty cache, npm cannot make up for a source that the build would not reach.
  const cache = `npm_config_cache=${temporaryFolder()}`;
  let stage;
  for (const line of linesOf(join(context, "Dockerfile"))) {
    const [instruction, ...words] = line.split(" ");
    if (instruction === "FROM") stages[words[2]] = stage = { root: temporaryFolder(), env: {} };
    else if (instruction === "WORKDIR") mkdirSync((stage.cwd = join(stage.root, words[0])));
    else if (instruction === "ENV") Object.assign(stage.env, Object.fromEntries(words.map((word) => word.split("="))));
    else if (instruction === "RUN") run(stage.cwd, "env", cache, "sh", "-c", words.join(" "));
    else if (instruction === "CMD") stage.command = JSON.parse(words.join(" "));
    else if (instruction === "COPY") {
      const from = /^--from=(.*)/.exec(words[0])?.[1];
      const [root, isIgnored] = from ? [stages[from].root, () => false] : [context, ignoredIn(context)];
      for (const source of words.slice(from ? 1 : 0, -1)) copy(root, source, join(stage.cwd, words.at(-1)), isIgnored);
    } else if (!["USER", "EXPOSE"].includes(instruction)) throw new Error(`${instruction} cannot be replayed`);
  }
  return stage;
}
