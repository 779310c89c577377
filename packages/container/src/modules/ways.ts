import type { Registration } from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import { rolesOf } from "../config/entry-lifecycle";
import { inBrackets, placeOfSite } from "../problems/code-place";
import { didYouMean, nearestWords } from "../problems/nearest";
import { type Problem, problem } from "../problems/problem";
import type { UsedModule } from "./used-modules";

/** One way to run a service. */
export interface Way {
  /** With none, the parts of every role run. */
  readonly roles: readonly string[];
  /** The roots of a slice, or null. */
  readonly only: readonly unknown[] | null;
  readonly command: string | null;
}

export const WHOLE: Way = { roles: [], only: null, command: null };

export const isSlice = ({ only, command }: Way) => only !== null || command !== null;

export const isWhole = (way: Way) => way.roles.length === 0 && !isSlice(way);

export function isInRoles(entry: ComponentConfig, { roles }: Way): boolean {
  const own = roles.length === 0 ? [] : rolesOf(entry);
  return own.length === 0 || own.some((role) => roles.includes(role));
}

/** The registration of a module's command. */
export type Command = Registration & Required<Pick<Registration, "command">>;

export const commandsOf = (modules: readonly UsedModule[]) =>
  modules.flatMap(({ outline }) => outline.registrations.filter((one): one is Command => one.command !== undefined));

export function namesakeCommands(commands: readonly Command[]): Problem[] {
  return commands.flatMap((one) => {
    const first = commands.find(({ command }) => command.name === one.command.name) as Command;
    if (first === one) return [];
    const message = `two commands are named "${one.command.name}"; this is the second, and another came first${inBrackets(placeOfSite(first.site))}`;
    const hint = "Give one of them another name. A module that is used twice can put its own name into it.";
    return problem({ code: "DUPLICATE_COMMAND", message, hint, ...placeOfSite(one.site) });
  });
}

/** `what` is "role" or "command". */
function unknownName(what: string, name: string, known: readonly string[], howToAdd: string): Problem {
  const listed = known.length === 0 ? howToAdd : `The ${what}s are: ${known.join(", ")}.`;
  const hint = [didYouMean(nearestWords(name, known)), listed].filter(Boolean).join(" ");
  return problem({
    code: `UNKNOWN_${what.toUpperCase()}`,
    message: `there is no ${what} ${JSON.stringify(name)}`,
    hint,
  });
}

export const unknownRole = (name: string, known: readonly string[]) =>
  unknownName("role", name, known, "No part has a role; give one with lifecycle.roles, or with a module's role.");

export const unknownCommand = (name: string, known: readonly Command[]) =>
  unknownName(
    "command",
    name,
    known.map(({ command }) => command.name),
    "There is none; add one with a module's command.",
  );
