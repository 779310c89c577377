import { existsSync, lstatSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Wanted, withAdditions } from "./additions";
import { type Dependency, dependenciesFrom } from "./dependencies";
import { BUNDLE, cloneOf, CONTAINER, installationAt, listedIn } from "./installation";
import { formatLike, type Manifest, readManifest } from "./manifest";
import { Refusal } from "./refusal";
import { type Fitting, serviceFiles } from "./templates";

/** All that `init` will do in a folder. Making a plan writes nothing, so a refusal leaves the folder as it was. */
export interface Plan {
  folder: string;
  /** The files to write, by their paths in the folder. */
  created: Map<string, string | Buffer>;
  /** The paths at which the folder has a file already. */
  kept: string[];
  /** `before` is null if there was no package.json, and `text` is null if it needs no change. */
  manifest: { before: Manifest | null; after: Manifest; text: string | null };
  wanted: Wanted;
  way: Fitting["way"];
}

export const OWN_TSCONFIG = "tsconfig.service.json";

/** A link that leads nowhere counts too, since a write would go through it. */
const isTaken = (path: string) => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

function requireFolder(path: string): void {
  if (dirname(path) !== path) requireFolder(dirname(path));
  if (isTaken(path) && !statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new Refusal(`${path} is not a folder`);
}

/** A name that npm accepts for a package. */
function nameFrom(text: string): string {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.replace(/[^\w.]+/g, "-").replace(/^[-_.]+|-$/g, "") || "service";
}

/** Empty if the folder has no file at the path. */
export function textIn(folder: string, path: string): string {
  const file = join(folder, path);
  return existsSync(file) && statSync(file).isFile() ? readFileSync(file, "utf8") : "";
}

/** Whether a source file defines or calls wire(), as the service's wiring.ts and main.ts do, however they were edited. */
export const usesWire = (folder: string, path: string) => /\bwire\(/.test(textIn(folder, path));

/** A project's own tsconfig.json may not compile the service into dist, so the service then gets a second one. */
function needsOwnTsconfig(folder: string, manifest: Manifest | null, tsconfig: string): boolean {
  const has = (path: string) => isTaken(join(folder, path));
  const isInScripts = Object.values(manifest?.scripts ?? {}).some((command) => command.includes(OWN_TSCONFIG));
  if (has(OWN_TSCONFIG) || isInScripts) return true;
  const isFromEarlierRun =
    textIn(folder, "tsconfig.json") === tsconfig ||
    ["src/main.ts", "src/wiring.ts"].some((path) => usesWire(folder, path));
  return has("tsconfig.json") && !isFromEarlierRun;
}

/** A new project takes the package manager that installed the running copy. */
function usesPnpm(folder: string, manifest: Manifest | null, packageFolder: string): boolean {
  if (manifest === null) return packageFolder.includes(join("node_modules", ".pnpm"));
  const isNamed = manifest.pnpm !== undefined || String(manifest.packageManager).startsWith("pnpm@");
  return isNamed || existsSync(join(folder, "pnpm-lock.yaml"));
}

function tarballCopies(folder: string, dependencies: readonly Dependency[]): [path: string, bytes: Buffer][] {
  return dependencies.flatMap(({ tarball }) => {
    if (tarball === null) return [];
    const bytes = readFileSync(tarball.source);
    const copy = join(folder, tarball.copy);
    // To keep such a file would move the project to another build of Mortise without a word.
    if (existsSync(copy) && !readFileSync(copy).equals(bytes))
      throw new Refusal(`${copy} differs from ${tarball.source}; delete the first, and run the command again`);
    return [[tarball.copy, bytes]];
  });
}

/** `packageFolder` holds the running copy of the container's package. */
export function planService(folder: string, packageFolder: string): Plan {
  requireFolder(folder);
  if (existsSync(folder) && realpathSync(folder) === cloneOf(packageFolder))
    throw new Refusal("this folder is the clone of Mortise; name a folder for the service, such as ../shop");
  const existing = readManifest(folder);
  const before = existing?.manifest ?? null;

  // A project that depends on Mortise already goes on getting it from there, so that it never has two copies.
  const listed = listedIn(folder, before ?? {});
  const installation = listed ?? installationAt(packageFolder);
  const mortise = dependenciesFrom(installation, Object.keys(listed?.specs ?? {}));
  const isBundle = !(CONTAINER in installation.specs);
  const way = isBundle && mortise.find(({ name }) => name === BUNDLE)?.tarball === null ? "git" : "tarballs";

  const templates = join(packageFolder, "templates");
  const template = readManifest(templates);
  if (template === null) throw new Refusal(`${templates} is incomplete; install Mortise again`);
  const name = nameFrom(basename(typeof before?.name === "string" ? before.name : folder));
  const files = new Map<string, string | Buffer>(serviceFiles(templates, { name, way, isBundle }));
  for (const [path, bytes] of tarballCopies(folder, mortise)) files.set(path, bytes);
  const { scripts = {}, devDependencies = {}, ...header } = template.manifest;
  const tsconfig = String(files.get("tsconfig.json"));
  if (needsOwnTsconfig(folder, before, tsconfig)) {
    // The project's other code may not compile with these options. tsc still follows the service's imports into it.
    files.set(OWN_TSCONFIG, tsconfig.replace('["src"]', '["src/main.ts", "src/wiring.ts", "src/greeter*.ts"]'));
    for (const [key, command] of Object.entries(scripts))
      scripts[key] = command.replace(/^tsc/, `tsc -p ${OWN_TSCONFIG}`);
  }

  const wanted = { scripts, devDependencies, mortise, usesPnpm: usesPnpm(folder, before, packageFolder) };
  const after = withAdditions(before ?? { name, version: "0.1.0", ...header }, wanted);
  // A build script of the project's own may not make the dist folder that the image runs.
  if (after.scripts?.build !== scripts.build)
    files.set("Dockerfile", String(files.get("Dockerfile")).replace("npm run build", `npx ${scripts.build}`));
  const isChanged = JSON.stringify(after) !== JSON.stringify(before);
  const text = isChanged ? formatLike((existing ?? template).text, after) : null;

  const paths = [...files.keys()].sort();
  for (const path of paths) requireFolder(dirname(join(folder, path)));
  const kept = paths.filter((path) => isTaken(join(folder, path)));
  const created = new Map([...files].filter(([path]) => !kept.includes(path)));
  return { folder, created, kept, manifest: { before, after, text }, wanted, way };
}
