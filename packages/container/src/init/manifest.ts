import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { firstSlipIn } from "./json-slips";
import { Refusal } from "./refusal";

export type Section = Record<string, string>;

export const DEPENDENCY_SECTIONS = ["dependencies", "devDependencies", "optionalDependencies"] as const;

/** The parts of a package.json that `init` reads or adds to. The object holds all the others too. */
export interface Manifest extends Partial<Record<"scripts" | (typeof DEPENDENCY_SECTIONS)[number], Section>> {
  name?: unknown;
  version?: unknown;
  packageManager?: unknown;
  pnpm?: { overrides?: Section };
}

export interface ManifestFile {
  manifest: Manifest;
  text: string;
}

const BOM = "\uFEFF";

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function parse(path: string, text: string): unknown {
  const json = text.startsWith(BOM) ? text.slice(1) : text;
  try {
    return JSON.parse(json);
  } catch (error) {
    if (json.trim() === "") throw new Refusal(`${path}: the file is empty`);
    // The parser's message can quote the file, and with it a token in a URL, so only the place is passed on.
    const position = /at position (\d+)/.exec(String(error))?.[1];
    const slip = firstSlipIn(json, Number(position ?? json.length));
    const offset = slip?.offset ?? position;
    const line = offset === undefined ? "" : `:${json.slice(0, Number(offset)).split("\n").length}`;
    throw new Refusal(`${path}${line}: ${slip?.reason ?? "this is not valid JSON"}`);
  }
}

/** The folder's package.json, or null if it has none. One that could not be written back unharmed is refused. */
export function readManifest(folder: string): ManifestFile | null {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return null;
  if (!statSync(path).isFile()) throw new Refusal(`${path} is not a file`);
  const bytes = readFileSync(path);
  if (!isUtf8(bytes) || bytes.includes(0)) throw new Refusal(`${path}: save the file as UTF-8, which npm reads`);
  const text = bytes.toString();
  const manifest = parse(path, text);
  if (!isObject(manifest)) throw new Refusal(`${path}: the file must hold a JSON object`);
  for (const key of ["scripts", ...DEPENDENCY_SECTIONS]) {
    const section = manifest[key] ?? {};
    if (!isObject(section) || Object.values(section).some((value) => typeof value !== "string"))
      throw new Refusal(`${path}: "${key}" must be an object whose values are strings`);
  }
  return { manifest, text };
}

/** The manifest as text, with the byte order mark, the indentation and the line ends that `model` has. */
export function formatLike(model: string, manifest: Manifest): string {
  const indent = /^[ \t]+(?=")/m.exec(model)?.[0] ?? "  ";
  const lineEnd = /\r\n|\r|\n/.exec(model)?.[0] ?? "\n";
  const json = JSON.stringify(manifest, null, indent).replaceAll("\n", lineEnd);
  return `${model.startsWith(BOM) ? BOM : ""}${json}${/[\r\n]\s*$/.test(model.slice(model.lastIndexOf("}"))) ? lineEnd : ""}`;
}

/** Every dependency of the manifest, whichever section lists it. */
export const dependenciesOf = (manifest: Manifest): Section =>
  Object.fromEntries(DEPENDENCY_SECTIONS.flatMap((section) => Object.entries(manifest[section] ?? {})));
