import { ConfigException, type Constructor, ModuleLoader, type TypeDescriptor, TypeReflector } from "@mortise/commons";
import { andThen, type MaybePromise } from "../calls/steps";

function classIn(exported: object, type: TypeDescriptor): Constructor {
  const found = TypeReflector.getTypeFromModule(type.getName(), exported);
  if (found) return found;
  const names = Object.entries(exported).flatMap(([name, value]) => (typeof value === "function" ? name : []));
  const listed = names.length === 0 ? "none" : names.slice(0, 20).join(", ") + (names.length > 20 ? ", ..." : "");
  const module = JSON.stringify(type.getLibrary() ?? type.getName());
  throw new ConfigException(
    null,
    "TYPE_NOT_FOUND",
    `module ${module} exports no class "${type.getName()}"; it has: ${listed}`,
  );
}

/** Finds the classes that entries name: in the modules that are given, the working directory, and the config file's folder. */
export class TypeLoader {
  readonly #modules = new Map<string, MaybePromise<object>>();

  load(
    type: TypeDescriptor,
    configFolder: string | undefined,
    given: Readonly<Record<string, object>> = {},
  ): MaybePromise<Constructor> {
    const name = type.getLibrary() ?? type.getName();
    if (Object.hasOwn(given, name)) return classIn(given[name] as object, type);
    const key = `${configFolder}\0${name}`;
    const exported =
      this.#modules.get(key) ?? loadModule(name, configFolder === undefined ? ["."] : [".", configFolder]);
    this.#modules.set(key, exported);
    return andThen(exported, (loaded) => classIn(loaded, type));
  }
}

function loadModule(name: string, folders: string[]): MaybePromise<object> {
  try {
    return ModuleLoader.loadOrImport(name, folders);
  } catch (error) {
    // A module that is there but lacks one of its own is the application's failure, and keeps its stack.
    if (ModuleLoader.resolve(name, folders) !== null) throw error;
    throw new ConfigException(null, "MODULE_NOT_FOUND", (error as Error).message);
  }
}

/** How the packages' names begin in this copy of Mortise. An install from git rewrites this text. */
const OWN_PREFIX = "@mortise/";

/** What to do about a type whose module did not load. Null if the failure is the module's or the class's own. */
export function loadingHint(type: TypeDescriptor, error: unknown, isMissing: boolean): string | null {
  const library = type.getLibrary();
  const giveIt = 'give the container the module in its option "modules".';
  if (library === null) return isMissing ? 'A type is "Class,module".' : null;
  const ownName = library.replace(/^@?mortise\//, OWN_PREFIX);
  if (isMissing && ownName !== library) return `As Mortise is installed here, that package is "${ownName}".`;
  if (!/\.[cm]?ts$/.test(library)) return isMissing ? `A type is "Class,module". In a bundle, ${giveIt}` : null;
  if (isMissing) return "Name the compiled JavaScript file.";
  const { name, code } = error as NodeJS.ErrnoException;
  const isUnreadable = name === "SyntaxError" || code === "ERR_UNKNOWN_FILE_EXTENSION";
  return isUnreadable ? `Name the compiled JavaScript file, or ${giveIt}` : null;
}
