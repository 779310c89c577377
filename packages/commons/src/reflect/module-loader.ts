import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { UntypedMap } from "../convert/collections";
import { NotFoundException } from "../errors/exceptions";
import { isArray, isObject } from "../shapes";

const requireFrom = (folder: string) => createRequire(join(resolve(folder), "index.js"));
const codeOf = (error: unknown) => (isObject(error) ? error.code : undefined);

/** The file that an `exports` map gives to `import`. */
function importTarget(exported: unknown, subpath: string): string | undefined {
  if (typeof exported === "string") return exported;
  if (!isObject(exported)) return undefined;
  const applies = (key: string) => isArray(exported) || [subpath, "node", "import", "default"].includes(key);
  return Object.entries(exported)
    .map(([key, target]) => (applies(key) ? importTarget(target, subpath) : undefined))
    .find((target) => target !== undefined);
}

/** Node has no way to resolve an import from a folder of the caller's choice. */
function resolveImportOnly(name: string, folder: string): string | undefined {
  const [, packageName = "", rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(name) ?? [];
  const roots = (requireFrom(folder).resolve.paths(name) ?? []).map((modules) => join(modules, packageName));
  const root = roots.find((candidate) => existsSync(join(candidate, "package.json")));
  if (root === undefined) return undefined;
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as { exports?: unknown };
  const target = importTarget(manifest.exports, `.${rest}`);
  return target && join(root, target);
}

function resolveFrom(name: string, folder: string): string | undefined {
  // A path need not start with "./".
  for (const request of [name, resolve(folder, name)]) {
    try {
      return requireFrom(folder).resolve(request);
    } catch (error) {
      if (codeOf(error) === "ERR_PACKAGE_PATH_NOT_EXPORTED") return resolveImportOnly(name, folder);
      if (codeOf(error) !== "MODULE_NOT_FOUND") throw error;
    }
  }
  return undefined;
}

function isEsModule(file: string): boolean {
  if (!/\.[jt]sx?$/.test(file)) return /\.m[jt]s$/.test(file);
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const manifest = join(folder, "package.json");
    if (existsSync(manifest))
      return (JSON.parse(readFileSync(manifest, "utf8")) as { type?: unknown }).type === "module";
    if (folder === dirname(folder)) return false;
  }
}

/**
 * A hook such as tsx's lets `require` take an ES module, by compiling a second copy of it and of all that it imports.
 * An application that started as CommonJS, and so has a `main`, has that very copy.
 */
function wouldBeCopied(file: string): boolean {
  const { extensions, cache, main } = requireFrom(".");
  return ".ts" in extensions && !main && !(file in cache) && isEsModule(file);
}

/** Loads a package or a file, CommonJS or ESM, from the first of the given folders that has it. */
export class ModuleLoader {
  /** The module's file, or null if no folder has it. */
  static resolve(name: string, folders: readonly string[] = ["."]): string | null {
    for (const folder of folders) {
      const file = resolveFrom(name, folder);
      if (file !== undefined) return file;
    }
    return null;
  }

  /** An ES module loads this way from Node 20.19 on, unless it has a top-level `await`. */
  static load(name: string, folders: readonly string[] = ["."]): UntypedMap {
    return requireFrom(".")(ModuleLoader.#locate(name, folders)) as UntypedMap;
  }

  /** Loads every kind of module, and makes no second copy of a file that the application has imported. */
  static async import(name: string, folders: readonly string[] = ["."]): Promise<UntypedMap> {
    return ModuleLoader.loadOrImport(name, folders);
  }

  /** The same, with a promise only for a module that must be imported. */
  static loadOrImport(name: string, folders: readonly string[] = ["."]): UntypedMap | Promise<UntypedMap> {
    const file = ModuleLoader.#locate(name, folders);
    const load = () => requireFrom(".")(file) as UntypedMap;
    const importIt = () => import(pathToFileURL(file).href) as Promise<UntypedMap>;
    if (wouldBeCopied(file)) {
      return importIt().catch((error) => {
        // The hook serves only `require`, so the application has no copy from `import`.
        if (codeOf(error) === "ERR_UNKNOWN_FILE_EXTENSION") return load();
        throw error;
      });
    }
    try {
      return load();
    } catch (error) {
      if (ModuleLoader.needsImport(error)) return importIt();
      throw error;
    }
  }

  /** Whether `load` threw this only because the module needs `import`. */
  static needsImport(error: unknown): boolean {
    return codeOf(error) === "ERR_REQUIRE_ESM" || codeOf(error) === "ERR_REQUIRE_ASYNC_MODULE";
  }

  static #locate(name: string, folders: readonly string[]): string {
    const file = ModuleLoader.resolve(name, folders);
    if (file !== null) return file;
    const places = [...new Set(folders.map((folder) => resolve(folder)))].join(" or ");
    throw new NotFoundException(null, "MODULE_NOT_FOUND", `cannot find module ${JSON.stringify(name)} from ${places}`);
  }
}
