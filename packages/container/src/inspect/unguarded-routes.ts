import { Descriptor } from "@mortise/components";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import { methodOf, staticOf } from "../composition/named-calls";
import type { ComponentConfig } from "../config/component-config";
import { rolesOf } from "../config/entry-lifecycle";
import type { Assembly } from "../modules/assembly";
import { locatorOfEntry } from "../modules/lineup";
import { isSlice } from "../modules/ways";
import { placeOfSite } from "../problems/code-place";
import type { Problem } from "../problems/problem";
import { opensScopes } from "./doubtful-needs";
import { warning } from "./wiring-warnings";

const nameOf = (entry: ComponentConfig) => String(locatorOfEntry(entry));
const isPlugin = ({ methods, component }: Member) => methods === null && staticOf(component, "guardsRoutes") === true;

/** The entries that have given an HTTP plugin, by name. */
export const pluginsIn = ({ entries }: Composition) =>
  [...entries].flatMap(([entry, member]) => (isPlugin(member) ? nameOf(entry) : []));

/** Nothing of another role is constructed or loaded, so this goes by the registered class, and else by the entry's own words. */
function seemsPlugin(entry: ComponentConfig, composition: Composition): boolean {
  const { descriptor, type } = entry;
  const recipe = type ? null : composition.findFactory(descriptor)?.recipeOf?.(descriptor);
  if (recipe?.kind === "class" || recipe?.kind === "type") return "guardsRoutes" in recipe.type;
  return !recipe && /plugin/i.test(`${descriptor?.getType()} ${type?.getName()}`);
}

/** The controllers that answer only after the plugins of an endpoint that matches. */
function controllersOn(endpoint: Descriptor | null, { members }: Composition): Member[] {
  const isEndpoint = ({ base }: Member) =>
    opensScopes(base) !== null &&
    methodOf(base.component, "unregister") !== undefined &&
    (endpoint?.equals(base.locator) ?? true);
  const isController = (member: Member) => opensScopes(member) !== null && !isPlugin(member) && !isEndpoint(member);
  return [...members].filter((member) => isController(member) && member.uses.some(isEndpoint));
}

/** The plugins that a role leaves out, though it serves their endpoint's controllers. `known` are names that were seen to be plugins. */
export function unguardedRoutes(composition: Composition, assembly: Assembly, known: ReadonlySet<string>): Problem[] {
  const entries = isSlice(assembly.way) ? [] : assembly.entriesOfOtherRoles;
  return entries.flatMap((entry) => {
    const component = nameOf(entry);
    if (!known.has(component) && !seemsPlugin(entry, composition)) return [];
    const named = entry.config.get("dependencies.endpoint");
    const [controller, ...others] = controllersOn(
      named?.split(":").length === 5 ? Descriptor.fromString(named) : null,
      composition,
    );
    if (!controller) return [];
    const served = `"${controller.name}"${others.length > 0 ? ` and ${others.length} more` : ""}`;
    const message = `the plugin "${component}" is left out, but ${served} would be served without it. It may be the authentication`;
    const roles = [...new Set([...rolesOf(entry), ...assembly.way.roles])].join(", ");
    const hint = `Give the controllers the plugin's role, or give the plugin this one too: lifecycle: { roles: [${roles}] }`;
    const inCode = () =>
      placeOfSite(composition.findFactory(entry.descriptor)?.registrationOf?.(entry.descriptor)?.site);
    return warning("UNGUARDED_ROUTES", message, hint, { component, ...(entry.origin ? entry.place() : inCode()) });
  });
}
