import { checkNamedCalls, describeLocator, type IFactory, type Site } from "@mortise/components";
import type { Instance } from "./build/blueprint";
import type { ComponentConfig } from "./config/component-config";
import { readingOf } from "./config/container-config";
import { missingIn } from "./config/overlay";
import { Assembly } from "./modules/assembly";
import type { Way } from "./modules/ways";
import type { Problem } from "./problems/problem";
import { locatorOf } from "./refer/descriptor-texts";

function instanceOf(locator: unknown, component: unknown, calls: unknown = null): Instance {
  if (component == null) throw new TypeError(`The component for "${describeLocator(locator)}" cannot be null`);
  if (calls !== null) checkNamedCalls(calls, describeLocator(locator));
  return { locator: locatorOf(locator), component, calls: calls as Instance["calls"] };
}

/** Throws unless it is something that `use` takes. */
export function requireFactory(given: unknown): void {
  if (typeof (given as Partial<IFactory> | null)?.canCreate === "function") return;
  const rule = "use takes modules and factories";
  if (typeof given === "function")
    throw new TypeError(`${rule}, but got a function or a class; call it, or write new before it`);
  if (given == null) throw new TypeError(`${rule}, but got ${String(given)}, as happens when files import each other`);
  throw new TypeError(
    `${rule}. A module's descriptors are neither: need one of them, or have its function return the module too`,
  );
}

/** The problems of a config's reading, less the parameters that an entry lacks which may never run. */
export function certainProblemsOf(config: readonly ComponentConfig[], assemble: () => Assembly): Problem[] {
  if (readingOf(config).problems.length === 0) return [];
  const { modules, roles, allEntries, reading, problems } = assemble();
  const mayNotRun = modules.length > 0 || roles.length > 0 ? allEntries : [];
  const undecided = missingIn(mayNotRun.filter((entry) => !reading.entries.includes(entry)));
  return problems.filter((one) => reading.problems.includes(one) && !undecided.has(one));
}

/** The instances and entries that code has given a container. */
export class ContainerWiring {
  readonly added: Instance[] = [];
  readonly overrides: Instance[] = [];
  readonly entriesFromCode: ComponentConfig[] = [];
  readonly #listedFactories = new Map<string, IFactory>();

  add(locator: unknown, component: unknown, calls: unknown): void {
    this.added.push(instanceOf(locator, component, calls));
  }

  override(locator: unknown, component: unknown, calls: unknown, site: Site): void {
    this.overrides.push({ ...instanceOf(locator, component, calls), site });
  }

  assemble(factories: IFactory, config: readonly ComponentConfig[], way: Way): Assembly {
    const overridden = this.overrides.map(({ locator }) => locator);
    const { entriesFromCode } = this;
    return new Assembly(
      { factories, entriesFromCode, overridden, listedFactories: this.#listedFactories },
      config,
      way,
    );
  }
}
