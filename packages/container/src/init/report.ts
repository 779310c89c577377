import { relative } from "node:path";
import { dependenciesOf } from "./manifest";
import { OWN_TSCONFIG, type Plan, textIn, usesWire } from "./plan";

const isTarball = (path: string) => /^vendor\/[^.]/.test(path);

/** One line for each file, and one for all the tarballs. */
function lines(verb: string, paths: readonly string[]): string[] {
  const tarballs = paths.filter(isTarball).length;
  const names = paths.filter((path) => !isTarball(path)).sort();
  if (tarballs > 0) names.push(`vendor/ (${tarballs === 1 ? "1 tarball" : `${tarballs} tarballs`} of Mortise)`);
  return names.map((name) => `  ${verb.padEnd(7)}  ${name}`);
}

function fileLines({ created, kept, manifest }: Plan): string[] {
  const verb = manifest.before === null ? "created" : manifest.text === null ? "kept" : "updated";
  return [...lines(verb, ["package.json"]), ...lines("created", [...created.keys()]), ...lines("kept", kept)];
}

const isKeptScript = ({ manifest, wanted }: Plan, name: string) =>
  manifest.after.scripts?.[name] !== wanted.scripts[name];

/** A note for each kept file that stands between the service and its greeting. */
function obstacles({ folder, kept }: Plan): string[] {
  const lacks = (path: string, word: string) => kept.includes(path) && !textIn(folder, path).includes(word);
  return [
    kept.includes("src/main.ts") &&
      !usesWire(folder, "src/main.ts") &&
      "Your src/main.ts was kept. To run the service, pass a ProcessContainer to wire() of src/wiring.ts.",
    lacks("src/wiring.ts", "GreeterController") &&
      "Your src/wiring.ts was kept. The service needs wire(), CLOCK and the greeter's providers from it: " +
        "run this command in an empty folder to see them.",
    lacks("config/config.yml", "greeter") &&
      "Your config/config.yml was kept. List an HTTP endpoint and the controller of src/wiring.ts in it.",
  ].filter((note) => note !== false);
}

/** In an ignore file, the last line that names the folder decides. */
function ignoresVendor(text: string): boolean {
  const rules = text.split("\n").filter((line) => /^!?(\/|\*\*\/)?vendor(\/\**)?$/.test(line.trim()));
  return rules.at(-1)?.startsWith("!") === false;
}

/** What the user may have to act on. No note shows a spec or a script of the project's, which may hold a token. */
function notes(plan: Plan): string[] {
  const { folder, created, kept, manifest, wanted, way } = plan;
  const listed = dependenciesOf(manifest.before ?? {});
  const found = Object.entries(wanted.scripts)
    .filter(([name]) => isKeptScript(plan, name))
    .map(([name, command]) => `Your script "${name}" was kept. The service's would be: ${command}`);
  if (created.has(OWN_TSCONFIG)) found.push(`Your tsconfig.json was kept. The service compiles with ${OWN_TSCONFIG}.`);
  if ([...created.keys()].some((path) => path.startsWith("src/"))) found.push(...obstacles(plan));
  if (way === "tarballs" && ignoresVendor(textIn(folder, ".dockerignore")))
    found.push('Take "vendor" out of your .dockerignore: the Dockerfile installs Mortise from that folder.');
  if (way === "tarballs" && ignoresVendor(textIn(folder, ".gitignore")))
    found.push('Take "vendor" out of your .gitignore: other checkouts install Mortise from that folder.');
  if (wanted.mortise.some(({ name, spec, tarball }) => tarball !== null && (listed[name] ?? spec) !== spec))
    found.push("package.json now takes Mortise's tarballs from vendor/, where Docker and other checkouts find them.");
  if (wanted.mortise.some(({ name, hadCredentials }) => hadCredentials && !(name in listed)))
    found.push(
      "Mortise's URL was written without its credentials. Give them to git's credential helper, or to .npmrc.",
    );
  if (wanted.mortise.some(({ name }) => name in (manifest.after.devDependencies ?? {})))
    found.push('Move Mortise from "devDependencies" to "dependencies": the Docker image leaves the former out.');
  const hasOwnIgnores = way === "git" && created.has("Dockerfile") && kept.includes(".dockerignore");
  if (hasOwnIgnores && !textIn(folder, ".dockerignore").includes("!node_modules/mortise"))
    found.push('Add the line "!node_modules/mortise" to your .dockerignore: the Dockerfile copies that folder.');
  return found;
}

function quoted(path: string): string {
  if (/^[\w./-]+$/.test(path)) return path.replace(/^-/, "./-");
  return process.platform === "win32" ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
}

function nextSteps(plan: Plan, workingFolder: string): string[] {
  const tool = plan.wanted.usesPnpm ? "pnpm" : "npm";
  const [near, far] = [relative(workingFolder, plan.folder), plan.folder];
  const invitation = obstacles(plan).length === 0 ? "    # then open http://127.0.0.1:8080/hello/world" : "";
  return [
    near !== "" && `cd ${quoted(near.length <= far.length ? near : far)}`,
    `${tool} install`,
    !isKeptScript(plan, "test") && `${tool} test`,
    !isKeptScript(plan, "dev") && `${tool} run dev${invitation}`,
  ].flatMap((step) => (step === false ? [] : `  ${step}`));
}

/** What was written and kept, and what to do next. */
export function reportOf(plan: Plan, workingFolder: string): string {
  const isIdle = plan.created.size === 0 && plan.manifest.text === null;
  const title = isIdle ? `${plan.folder} has every file of the service already.` : `Wrote a service in ${plan.folder}.`;
  const parts = [[title], fileLines(plan), notes(plan), ["Next:", ...nextSteps(plan, workingFolder)]];
  return parts.flatMap((part) => (part.length === 0 ? [] : part.join("\n"))).join("\n\n");
}
