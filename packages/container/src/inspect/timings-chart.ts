import { decidingChain, type StartTimings, type TimedStep } from "./timings";

const MAX_ROWS = 20;
const TIME_WIDTH = 8;
const MIN_BAR_WIDTH = 24;

const durationOf = ({ began, ended }: TimedStep) => ended - began;
const timeOf = (milliseconds: number) =>
  milliseconds < 999.5
    ? `${Math.max(0, Math.round(milliseconds))} ms`
    : `${(milliseconds / 1000).toFixed(milliseconds < 1e5 ? 2 : 0)} s`;

/** A descriptor's version tells little, and its two ends tell more than its middle. */
function labelOf({ phase, component }: TimedStep, width: number): string {
  const name = component
    .replace(/^((?:[^:]*:){3}[^:]*):[^:]*$/, "$1")
    .replace(new RegExp(String.raw`\p{C}`, "gu"), "?");
  const room = width - phase.length - 1;
  const half = (room - 2) / 2;
  return `${phase} ${name.length <= room ? name : `${name.slice(0, Math.ceil(half))}..${name.slice(-Math.floor(half))}`}`;
}

/** Those that took a hundredth of the start and a millisecond, or the slowest of them, in the order that they began. */
function slowOf(steps: readonly TimedStep[], total: number): TimedStep[] {
  return steps
    .filter((step) => durationOf(step) >= Math.max(1, total / 100))
    .sort((a, b) => durationOf(b) - durationOf(a))
    .slice(0, MAX_ROWS)
    .sort((a, b) => a.began - b.began);
}

function barsOf(slow: readonly TimedStep[], chain: ReadonlySet<TimedStep>, total: number, columns: number): string[] {
  const room = columns - TIME_WIDTH - 4;
  const labels = slow.map((step) => labelOf(step, room - MIN_BAR_WIDTH));
  const labelWidth = Math.max(...labels.map(({ length }) => length));
  const width = room - labelWidth;
  const columnOf = (time: number) => Math.max(0, Math.round((time / total) * width));
  const rows = slow.map((step, index) => {
    const from = Math.min(columnOf(step.began), width - 1);
    const to = Math.min(Math.max(columnOf(step.ended), from + 1), width);
    const bar = " ".repeat(from) + (chain.has(step) ? "#" : "-").repeat(to - from);
    return `${labels[index]?.padEnd(labelWidth)} |${bar.padEnd(width)}| ${timeOf(durationOf(step)).padStart(TIME_WIDTH)}`;
  });
  return [`${" ".repeat(labelWidth)} 0${timeOf(total).padStart(width + 1)}`, ...rows];
}

function linesOf(chain: readonly TimedStep[], total: number, columns: number): string[] {
  const line = (at: string, time: number, what: string) =>
    `${at.padStart(TIME_WIDTH + 3)} ${`+${timeOf(time)}`.padStart(TIME_WIDTH + 1)}  ${what}`;
  const rest = chain.reduce((left, step) => left - durationOf(step), total);
  const labelWidth = columns - line("", 0, "").length;
  return [
    ...chain.map((step) => line(`at ${timeOf(step.began)}`, durationOf(step), labelOf(step, labelWidth))),
    line("", rest, "quicker steps and the container"),
  ];
}

/** A bar for each slow step on one time axis, and the chain that decided the total. It is ASCII, with no colour. */
export function formatTimings({ before, total, hasFailed, steps }: StartTimings, terminalColumns = 80): string {
  const columns = Math.min(Math.max(terminalColumns, 60), 120);
  const head = [
    `The start ${hasFailed ? "failed after" : "took"} ${timeOf(total)}.`,
    `Node, the imports and the config took ${timeOf(before)} before it.`,
  ];
  const slow = slowOf(steps, total);
  if (slow.length === 0) return [...head, "No component was slow."].join("\n");
  const chain = decidingChain(steps);
  return [
    ...head,
    "",
    ...barsOf(slow, new Set(chain), total, columns),
    "",
    "The chain that decided the total (# above):",
    ...linesOf(slowOf(chain, total), total, columns),
  ].join("\n");
}
