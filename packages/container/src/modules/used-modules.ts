import type { FactoryOutline, IFactory, ModuleOutline } from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import { inBrackets, placeOfSite } from "../problems/code-place";
import { type Problem, problem } from "../problems/problem";

/** A module that a container uses. */
export interface UsedModule {
  readonly factory: IFactory;
  readonly outline: FactoryOutline;
  /** False if it is used only because another needs one of its descriptors. */
  readonly isDirect: boolean;
  /** Whether a need leads to it before it is given itself, if it ever is. Then no factory that is given holds it in time. */
  readonly isBroughtIn: boolean;
  /** The entry after which its parts are listed, or null for those that come before all entries. */
  readonly anchor: ComponentConfig | null;
}

export const nameOfModule = ({ group, name }: ModuleOutline) => (name === "default" ? group : `${group}:${name}`);

/** By its shape, since it may come from another copy of Mortise. */
export function isModule(value: unknown): value is IFactory {
  const factory = value as Partial<IFactory> | null | undefined;
  return (
    typeof value === "object" &&
    typeof factory?.getOutlines === "function" &&
    !!factory.getOutlines().get(value as IFactory)?.module
  );
}

/** Whether it is a module, holds one, or needs one. */
export function bringsModules(value: unknown): value is IFactory {
  const factory = value as Partial<IFactory> | null | undefined;
  if (typeof value !== "object" || typeof factory?.getOutlines !== "function") return false;
  return [...factory.getOutlines().values()].some(({ module, neededModules }) => module || neededModules.size > 0);
}

/** The modules among some factories and those that they need, each once, and each after those that it needs. */
export function usedModulesOf(roots: readonly { factory: IFactory; anchor: ComponentConfig | null }[]): UsedModule[] {
  const given = roots.flatMap(({ factory, anchor }) =>
    [...(factory.getOutlines?.() ?? [])].map(([one, outline]) => ({ one, outline, anchor })),
  );
  const anchors = new Map(given.toReversed().map(({ one, anchor }) => [one, anchor]));
  const [seen, used] = [new Set<IFactory>(), [] as UsedModule[]];
  for (const { one, outline, anchor } of given) {
    // With a stack of its own, since a chain of modules may be long.
    const path = seen.has(one) ? [] : [{ factory: one, outline, needed: outline.neededModules.values() }];
    seen.add(one);
    for (let last = path.at(-1); last; last = path.at(-1)) {
      const next = last.needed.next().value as IFactory | undefined;
      const nextOutline = next && !seen.has(next) ? next.getOutlines?.().get(next) : undefined;
      if (next && nextOutline) {
        seen.add(next);
        path.push({ factory: next, outline: nextOutline, needed: nextOutline.neededModules.values() });
      }
      if (next) continue;
      path.pop();
      const { factory } = last;
      const [isDirect, isBroughtIn] = [anchors.has(factory), anchors.get(factory) !== anchor];
      if (last.outline.module) used.push({ factory, outline: last.outline, isDirect, isBroughtIn, anchor });
    }
  }
  return used;
}

/** Two modules of one group and name would give their parts the same descriptors. */
export function namesakeModules(modules: readonly UsedModule[]): Problem[] {
  const firstByName = new Map<string, ModuleOutline>();
  return modules.flatMap(({ outline }) => {
    const module = outline.module as ModuleOutline;
    const name = `${module.group}:${module.name}`;
    const first = firstByName.get(name);
    if (!first) firstByName.set(name, module);
    if (!first) return [];
    const message = `two different modules are named "${name}"; this is the second, and another came first${inBrackets(placeOfSite(first.site))}`;
    const hint = `Make it once and share what it returns, or name one of them, as in new Module("${module.group}", "second").`;
    return problem({ code: "DUPLICATE_MODULE", message, hint, ...placeOfSite(module.site) });
  });
}
