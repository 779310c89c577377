// The entry of `mortise init`. It is built to a file of its own, which no other command loads.
import { dirname, resolve } from "node:path";
import { planService } from "./init/plan";
import { Refusal } from "./init/refusal";
import { reportOf } from "./init/report";
import { carryOut } from "./init/writing";

const HELP = `mortise init - writes a small TypeScript service, with a test and a Dockerfile

Usage: mortise init [folder]

The folder is created if it is missing, and is the current one by default.
An existing package.json is added to. No other file is changed.`;

function mistakeIn(args: readonly string[]): string | null {
  // What follows the name of an option may be a secret.
  const option = args.find((word) => word.startsWith("-"))?.split("=")[0];
  if (option !== undefined) return `unknown option ${option}`;
  if (args.length > 1) return `it takes one folder, and got ${args.length}; put a name that has spaces in quotes`;
  return args[0]?.trim() === "" ? "the folder's name is empty" : null;
}

/** Runs the command with the arguments that follow `init`, and gives the exit code. */
export function init(args: readonly string[]): number {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(HELP);
    return 0;
  }
  const mistake = mistakeIn(args);
  if (mistake !== null) {
    console.error(`mortise init: ${mistake}\nUsage: mortise init [folder]`);
    return 2;
  }
  try {
    const plan = planService(resolve(args[0] ?? "."), dirname(__dirname));
    carryOut(plan);
    console.log(reportOf(plan, process.cwd()));
    return 0;
  } catch (error) {
    // An error of the file system names the path and the cause, so its stack would add nothing.
    if (!(error instanceof Refusal || (error instanceof Error && "syscall" in error))) throw error;
    console.error(`mortise init: ${error.message}`);
    return 1;
  }
}
