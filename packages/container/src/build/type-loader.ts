import { ConfigException, type Constructor, ModuleLoader, type TypeDescriptor, TypeReflector } from "@mortise/commons";
import type { IFactory } from "@mortise/components";
import { andThen, type MaybePromise, type Steps, wait } from "../calls/steps";
import type { Supervisor } from "../calls/supervisor";
import { isFactory } from "../composition/factories";
import { Member } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";
import type { Assembly } from "../modules/assembly";
import { isModule } from "../modules/used-modules";

/** A class, or a `Module` of parts. */
export type Loaded = Constructor | IFactory;

function partsIn(exported: object, name: string): IFactory | undefined {
  const holders = [exported, (exported as { default?: object }).default] as (Record<string, unknown> | undefined)[];
  return holders.map((holder) => holder?.[name]).find(isModule);
}

/** A module has no settings of its own, so any would be ignored. */
export function moduleFor({ config }: ComponentConfig, module: IFactory): IFactory {
  const key = config.getKeys().find((one) => !/^(type$|descriptor$|lifecycle\.)/.test(one) && config.get(one) !== null);
  if (key === undefined) return module;
  const message = `${key}: a module takes no settings; give them to one of its parts, in an entry below this one`;
  throw new ConfigException(null, "BAD_SETTING", message).withDetails("key", key);
}

function typeIn(exported: object, type: TypeDescriptor): Loaded {
  // A module comes first, since the name of a class is matched in any case, and `orders` often stands beside `Orders`.
  const found = partsIn(exported, type.getName()) ?? TypeReflector.getTypeFromModule(type.getName(), exported);
  if (typeof found === "function" && !found.prototype) {
    const advice = "export what it returns, such as a Module, and name that";
    throw new ConfigException(null, "TYPE_NOT_FOUND", `"${type.getName()}" is a function, not a class; ${advice}`);
  }
  if (found) return found;
  const names = Object.entries(exported).flatMap(([name, value]) =>
    typeof value === "function" || isModule(value) ? name : [],
  );
  const listed = names.length === 0 ? "none" : names.slice(0, 20).join(", ") + (names.length > 20 ? ", ..." : "");
  const module = JSON.stringify(type.getLibrary() ?? type.getName());
  throw new ConfigException(
    null,
    "TYPE_NOT_FOUND",
    `module ${module} exports no class "${type.getName()}"; it has: ${listed}`,
  );
}

/** Finds the classes and modules that entries name: in the modules that are given, the working directory, and the config file's folder. */
export class TypeLoader {
  readonly #modules = new Map<string, MaybePromise<object>>();

  load(
    type: TypeDescriptor,
    configFolder: string | undefined,
    given: Readonly<Record<string, object>> = {},
  ): MaybePromise<Loaded> {
    const name = type.getLibrary() ?? type.getName();
    if (Object.hasOwn(given, name)) return typeIn(given[name] as object, type);
    const key = `${configFolder}\0${name}`;
    const exported =
      this.#modules.get(key) ?? loadModule(name, configFolder === undefined ? ["."] : [".", configFolder]);
    this.#modules.set(key, exported);
    return andThen(exported, (loaded) => typeIn(loaded, type));
  }
}

/** An entry with no descriptor and no settings, or one that says "factory" or "module". Only loading it tells what it is. */
function mayBeFactory({ type, descriptor, config }: ComponentConfig): boolean {
  const isBare = !descriptor && config.getKeys().every((key) => key === "type" || key.startsWith("lifecycle."));
  const saysSo = /factory/i.test(type?.getName() ?? "") || /^(factory|module)$/.test(descriptor?.getType() ?? "");
  return type !== null && (isBare || saysSo);
}

/** Whether a slice needs the entry, for the others to be created and decorated. One that fails to load counts, so that this is reported. */
export function* namesFactory(entry: ComponentConfig, supervisor: Supervisor): Steps<boolean> {
  if (!mayBeFactory(entry)) return false;
  const type = entry.type as TypeDescriptor;
  let isOrdinary = false;
  const examine = (found: Loaded) =>
    (isOrdinary = typeof found === "function" && !isFactory(found.prototype ?? {}) && !/factory/i.test(type.getName()));
  const load = () => andThen(new TypeLoader().load(type, entry.origin?.folder, supervisor.options.modules), examine);
  yield* wait(supervisor.run(Object.assign(new Member({}, type, "builtin"), { entry }), "create", load, false));
  return !isOrdinary;
}

/** Tells an assembly of the modules among its entries, and creates nothing. False if a type did not load, which a start or a check reports. */
export async function loadListedModules(
  assembly: Assembly,
  given: Readonly<Record<string, object>> | undefined,
): Promise<boolean> {
  const types = new TypeLoader();
  const load = async (type: TypeDescriptor, folder: string | undefined) => types.load(type, folder, given);
  let hasLoadedAll = true;
  for (const entry of assembly.entries) {
    if (!entry.type || !mayBeFactory(entry) || isOwnPackage(entry.type)) continue;
    const found = await load(entry.type, entry.origin?.folder).catch(() => null);
    if (found === null) hasLoadedAll = false;
    if (isModule(found)) assembly.noteListed(entry, found);
  }
  return hasLoadedAll;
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

/** They export no `Module`. */
const isOwnPackage = (type: TypeDescriptor) => type.getLibrary()?.startsWith(OWN_PREFIX) ?? false;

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
