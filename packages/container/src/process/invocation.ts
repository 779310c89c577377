import { type Command, unknownCommand } from "../modules/ways";
import { isSlip } from "../problems/nearest";
import { usageError, wordsIn } from "./arguments";

/** A command line, parted at the name of its command. */
export interface Invocation {
  /** The arguments that the container reads. */
  readonly flags: readonly string[];
  readonly command: { readonly name: string; readonly args: readonly string[] } | null;
}

/**
 * `commandsFor` gives the program's commands, if need be with those of the config that some flags name, or null to take any word for one. A program that has none keeps
 * all its arguments. In one that has some, a word that is none of them is an error.
 */
export async function invocationOf(
  argv: readonly string[],
  commandsFor: (flags: readonly string[], name: string) => Promise<readonly Command[] | null>,
): Promise<Invocation> {
  for (const { index, mayBeValue } of wordsIn(argv)) {
    const [flags, name] = [argv.slice(0, index), argv[index] as string];
    const commands = await commandsFor(flags, name);
    if (commands === null || commands.some(({ command }) => command.name === name))
      return { flags, command: { name, args: argv.slice(index + 1) } };
    const isSlipOfOne = commands.some(({ command }) => isSlip(name, command.name));
    if (mayBeValue && !isSlipOfOne) continue;
    if (commands.length === 0) break;
    const { message, hint } = unknownCommand(name, commands);
    throw usageError(`${message}. ${hint}`);
  }
  return { flags: argv, command: null };
}
