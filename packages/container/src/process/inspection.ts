import type { Container } from "../container";
import type { Problem } from "../problems/problem";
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

/** Runs the flags that open nothing, and gives the exit code. */
export async function inspect(container: Container, args: Arguments, path: string): Promise<number> {
  const json = args.switches.has("--json");
  if (args.switches.has("--check") && reportCheck(await container.check(), args, path) !== 0) return 1;
  if (args.switches.has("--print-config")) console.log(container.printConfig(json ? "json" : "yaml"));
  if (args.graph) console.log(await container.graph(json ? "json" : args.graph));
  return 0;
}
