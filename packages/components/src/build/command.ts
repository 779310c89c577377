import type { Untyped } from "@mortise/commons";
import type { Context } from "../context/context";
import type { Descriptor } from "../refer/descriptor";
import { checkNamedCalls, namedProvider, type Provider, type ValuesOf } from "./provider";

type CommandContext = Context & { readonly signal: AbortSignal };

/** A task that starts only what it needs, runs once, and ends. */
export interface CommandOptions<N> {
  /** One line for `--help`. */
  description?: string;
  needs?: N;
  /** It runs in a scope. The context's signal aborts on SIGINT, SIGTERM or a stop. `args` are all that follows the name. */
  run: (needs: ValuesOf<N>, context: CommandContext, args: readonly string[]) => unknown;
}

/** To a container a command is a provider, whose object holds the needs and runs it. */
export function commandProvider(descriptor: Descriptor, name: string, options: CommandOptions<Untyped>): Provider {
  const { description = "", ...calls } = options ?? {};
  checkNamedCalls(calls, name, ["description", "needs", "run"]);
  if (typeof description !== "string") throw new TypeError(`The description of the command "${name}" must be a text`);
  if (!options?.run) throw new TypeError(`The command "${name}" needs a function "run"`);
  return namedProvider(descriptor, "object", {
    needs: options.needs as unknown,
    create: (needs) => ({
      run: (context: CommandContext, args: readonly string[]) => options.run(needs, context, args),
    }),
  });
}
