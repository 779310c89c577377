import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { dependenciesOf, type Manifest, readManifest, type Section } from "./manifest";
import { Refusal } from "./refusal";

/** The one package that an install from git gives. It holds all the others. */
export const BUNDLE = "mortise";
export const CONTAINER = "@mortise/container";

/** Where Mortise comes from. */
export interface Installation {
  /** What a package.json says for each of Mortise's packages, by name. It has `BUNDLE` or `CONTAINER`. */
  specs: Section;
  /** The folder that the paths in the specs start from. */
  base: string;
}

export const isMortise = (name: string) => name === BUNDLE || name.startsWith("@mortise/");

function installationOf(base: string, dependencies: Section): Installation | null {
  const specs = Object.fromEntries(Object.entries(dependencies).filter(([name]) => isMortise(name)));
  return BUNDLE in specs || CONTAINER in specs ? { specs, base } : null;
}

/** How a project depends on Mortise, or null if it does not. */
export const listedIn = (folder: string, manifest: Manifest = {}) => installationOf(folder, dependenciesOf(manifest));

/** npm's own record also knows the packages that a workspace lists, and those installed with --no-save. */
function recordedByNpm(project: string): Installation | null {
  const path = join(project, "node_modules", ".package-lock.json");
  if (!existsSync(path)) return null;
  const { packages } = JSON.parse(readFileSync(path, "utf8")) as { packages?: Record<string, { resolved?: string }> };
  const sources = Object.entries(packages ?? {}).flatMap(([place, { resolved }]) =>
    resolved === undefined ? [] : [[place.replace("node_modules/", ""), resolved] as const],
  );
  return installationOf(project, Object.fromEntries(sources));
}

/** The root of the clone that holds this copy of the container's package, or null if the copy is an installed one. */
export function cloneOf(packageFolder: string): string | null {
  const root = dirname(dirname(packageFolder));
  return existsSync(join(root, "scripts", "pack.mjs")) ? root : null;
}

function ofClone(clone: string, packageFolder: string): Installation {
  if (basename(dirname(packageFolder)) === "bundle")
    return { specs: { [BUNDLE]: `git+${pathToFileURL(clone).href}` }, base: clone };
  const tarball = `tarballs/mortise-container-${String(readManifest(packageFolder)?.manifest.version)}.tgz`;
  if (!existsSync(join(clone, tarball)))
    throw new Refusal(`the clone has no tarballs yet; run "npx pnpm@10 tarballs" in ${clone}`);
  return { specs: { [CONTAINER]: `file:${tarball}` }, base: clone };
}

/** How the copy of the container's package in this folder was installed. */
export function installationAt(packageFolder: string): Installation {
  const clone = cloneOf(packageFolder);
  if (clone !== null) return ofClone(clone, packageFolder);

  // The outermost node_modules is the project's, also under pnpm. For `npx --package`, the project is in npm's cache.
  const [project = packageFolder] = packageFolder.split(`${sep}node_modules${sep}`);
  const installation = listedIn(project, readManifest(project)?.manifest) ?? recordedByNpm(project);
  if (installation !== null) return installation;
  throw new Refusal(
    "nothing records where this copy of Mortise came from, as after a global install; " +
      'install Mortise in the project, from tarballs or from git, and run "npx mortise init" there',
  );
}
