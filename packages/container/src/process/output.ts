import { Timers } from "@mortise/commons";
import type { StartTimings } from "../inspect/timings";
import { formatTimings } from "../inspect/timings-chart";
import { printSafely } from "../problems/print";
import { formatProblem, type Problem } from "../problems/problem";

/** A reader that has stalled must not keep the process from ending. */
export const FLUSH_LIMIT = 10_000;

const hasColour = (stream: NodeJS.WriteStream) =>
  stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";

export function printProblems(problems: readonly Problem[]): void {
  const style = { colour: hasColour(process.stderr), stacks: true };
  const text = problems.map((problem) => formatProblem(problem, style)).join("\n\n");
  if (text !== "") printSafely(text, () => process.stderr.write(`${text}\n`));
}

/** On stderr, since stdout may be a stream of JSON lines. */
export function printTimings(timings: StartTimings): void {
  process.stderr.write(`\n${formatTimings(timings, process.stderr.columns || 80)}\n\n`);
}

/** Resolves when the pipes have taken what was written, and a failure of the last write has been heard. */
export async function flush(streams: readonly NodeJS.WriteStream[]): Promise<void> {
  for (const stream of streams)
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
  await new Promise((resolve) => process.nextTick(resolve));
}

/** `process.exit` alone would cut off what a pipe has not yet taken. It never resolves. */
export async function flushAndExit(code: number, limit = FLUSH_LIMIT): Promise<never> {
  const exit = () => process.exit(code || process.exitCode);
  Timers.after(limit, exit);
  // A reader that has gone, as with `| head`, is no failure of the service.
  const streams = [process.stdout, process.stderr];
  for (const stream of streams) stream.on("error", () => undefined);
  await flush(streams);
  return exit();
}
