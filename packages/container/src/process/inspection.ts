import { readingOf } from "../config/container-config";
import type { Container } from "../container";
import type { Inspector } from "../inspect/inspector";
import { formatCreatable } from "../inspect/list-components";
import { formatParameters, type Parameter } from "../inspect/list-parameters";
import { printable, type Problem } from "../problems/problem";
import type { Arguments } from "./arguments";
import { printProblems } from "./output";

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? "" : "s"}`;

export const inspects = ({ switches, graph }: Arguments) =>
  switches.has("--check") || switches.has("--print-config") || graph !== undefined;

/** Prints what `--check` found, and gives the exit code. */
export function reportCheck(found: readonly Problem[], { switches }: Arguments, path: string): number {
  const problems = found.filter(({ severity }) => severity === "error");
  const warnings = found.filter(({ severity }) => severity === "warning");
  if (switches.has("--json")) console.log(JSON.stringify({ ok: problems.length === 0, problems, warnings }, null, 2));
  else {
    printProblems(found);
    const summary = `${path}: ${problems.length === 0 ? "no problems" : count(problems.length, "problem")}`;
    const line = warnings.length === 0 ? summary : `${summary}, ${count(warnings.length, "warning")}`;
    if (problems.length === 0) console.log(line);
    else console.error(`\n${line}`);
  }
  return problems.length === 0 ? 0 : 1;
}

/** For `--list=params`. It gives the exit code. */
export function printParameters(parameters: readonly Parameter[], { switches }: Arguments): number {
  console.log(switches.has("--json") ? JSON.stringify({ parameters }, null, 2) : formatParameters(parameters));
  return 0;
}

/** For `--list=components` and `--list=schema`. They need no config, but one that is named must be read, since it may list factories. */
export async function printList(inspector: Inspector, config: object, args: Arguments): Promise<number> {
  const { isTotal, problems } = readingOf(config);
  const isDefaultAbsent = !args.config && args.overlays.length === 0 && problems[0]?.code === "READ_FAILED";
  if (isTotal && !isDefaultAbsent) return (printProblems(problems), 1);
  if (args.list === "schema") {
    const { schema, warnings } = await inspector.schema();
    for (const warning of warnings) console.error(`Warning: ${printable(warning)}`);
    console.log(JSON.stringify(schema, null, 2));
  } else {
    const components = await inspector.creatable();
    console.log(args.switches.has("--json") ? JSON.stringify({ components }, null, 2) : formatCreatable(components));
  }
  return 0;
}

/** A container, as it is for the role or the command that the arguments name. */
export interface Inspectable extends Pick<Container, "check" | "graph"> {
  printConfig(format: "yaml" | "json"): Promise<string>;
}

/** Runs the flags that open nothing, and gives the exit code. */
export async function inspect(container: Inspectable, args: Arguments, path: string): Promise<number> {
  const json = args.switches.has("--json");
  if (args.switches.has("--check") && reportCheck(await container.check(), args, path) !== 0) return 1;
  if (args.switches.has("--print-config")) console.log(await container.printConfig(json ? "json" : "yaml"));
  if (args.graph) console.log(await container.graph(json ? "json" : args.graph));
  return 0;
}
