import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { BUNDLE, CONTAINER, type Installation } from "./installation";
import { Refusal } from "./refusal";

/** One of Mortise's packages, as the new service depends on it. */
export interface Dependency {
  name: string;
  /** For package.json. It has no credentials. */
  spec: string;
  hadCredentials: boolean;
  /** A tarball on this machine, and the place of its copy in the service, where a Docker build can reach it. */
  tarball: { source: string; copy: string } | null;
}

/** The service imports `container` and `http`. No registry has the packages beneath them, so it lists those too. */
const NEEDED = ["commons", "components", "connect", "container", "http", "logic", "observability"];

/** The path that a spec names, or null for a URL or a version. */
function pathOf(spec: string, base: string): string | null {
  if (spec.startsWith("file://")) return fileURLToPath(spec);
  if (!/^(file:|link:|\.{0,2}\/|~\/|[a-z]:[\\/])/i.test(spec)) return null;
  const path = spec.replace(/^(file|link):/, "");
  return path.startsWith("~/") ? join(homedir(), path.slice(2)) : resolve(base, path);
}

/** Over HTTP, the user's name or the query may be a token. Over SSH, the name is needed and is no secret. */
function withoutCredentials(spec: string): string {
  if (/^(git\+)?https?:/i.test(spec)) return spec.replace(/\/\/[^/]*@/, "//").replace(/\?[^#]*/, "");
  if (/^(github|gitlab|bitbucket|gist):/.test(spec)) return spec.replace(/:[^/]*@/, ":");
  return spec.replace(/\/\/([^/:@]*):[^/]*@/, "//$1@");
}

function dependencyOf(name: string, written: string, base: string): Dependency {
  const source = pathOf(written, base);
  if (source === null) {
    const spec = withoutCredentials(written);
    return { name, spec, hadCredentials: spec !== written, tarball: null };
  }
  if (!/\.(tgz|tar\.gz|tar)$/.test(source))
    throw new Refusal(`${name} is a link to the folder ${source}; install Mortise from tarballs or from git instead`);
  if (!existsSync(source))
    throw new Refusal(
      `the service needs ${name}, and ${source} does not exist; "npx pnpm@10 tarballs" in a clone packs it`,
    );
  const copy = `vendor/${basename(source)}`;
  return { name, spec: `file:${copy}`, hadCredentials: false, tarball: { source, copy } };
}

/** The packages that the service needs, and those that it lists already. */
export function dependenciesFrom({ specs, base }: Installation, listed: readonly string[]): Dependency[] {
  const container = specs[CONTAINER];
  const needed = container === undefined ? [BUNDLE] : NEEDED.map((name) => `@mortise/${name}`);
  return [...new Set([...needed, ...listed])].map((name) => {
    // A package that was not installed is taken from beside the container's.
    const beside = (container ?? "").replace(/container(?=-[^/\\]*$)/, basename(name));
    return dependencyOf(name, specs[name] ?? beside, base);
  });
}
