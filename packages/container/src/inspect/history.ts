import type { TransitionDescription } from "@mortise/components";
import { describeResult, type ReloadResult } from "../change/reload-result";
import { formatProblem, type Problem } from "../problems/problem";
import type { RestartAttempt } from "../service/healer";

const MAX_TRANSITIONS = 50;
const MAX_CHANGES = 200;
const MAX_PROBLEMS = 20;

type Kind = TransitionDescription["kind"];

function changesOf({ added, removed, reconfigured, reasons = [] }: ReloadResult): TransitionDescription["changes"] {
  const inPlace = new Set(reconfigured);
  const changeOf = ({ component, reason }: (typeof reasons)[number]) =>
    ({ component, change: inPlace.has(component) ? "reconfigured" : "replaced", reason }) as const;
  return [
    ...reasons.filter(({ dependency }) => !dependency).map(changeOf),
    ...added.map((component) => ({ component, change: "added" as const, reason: null })),
    ...removed.map((component) => ({ component, change: "removed" as const, reason: null })),
    ...reasons.filter(({ dependency }) => dependency).map(changeOf),
  ];
}

function outcomeOf(kind: Kind, [first]: readonly Problem[]): TransitionDescription["outcome"] {
  if (!first) return "succeeded";
  if (first.code.endsWith("_CANCELLED")) return "cancelled";
  return kind === "reload" && first.code !== "RESTORE_FAILED" ? "refused" : "failed";
}

/** A container's last starts, reloads and restarts. It holds only text, and so keeps no component alive. */
export class History {
  readonly #transitions: TransitionDescription[] = [];

  /** Newest first, and the caller's to change. */
  get transitions(): TransitionDescription[] {
    return this.#transitions.toReversed().map((one) => ({
      ...one,
      problems: [...one.problems],
      changes: one.changes.map((change) => ({ ...change })),
    }));
  }

  /** For one that has just ended. With problems it has no result, and nor has a start. */
  note(kind: Kind, duration: number, problems: readonly Problem[], result: ReloadResult | null = null): void {
    const changes = result ? changesOf(result) : [];
    this.#transitions.push({
      kind,
      at: new Date(Date.now() - duration).toISOString(),
      duration: Math.round(duration),
      outcome: outcomeOf(kind, problems),
      summary: result ? describeResult(result) : (problems[0]?.message.split("\n", 1)[0] ?? "all components opened"),
      problems: problems.slice(0, MAX_PROBLEMS).map((found) => formatProblem(found)),
      changes: changes.slice(0, MAX_CHANGES),
      omitted: Math.max(changes.length - MAX_CHANGES, 0),
    });
    if (this.#transitions.length > MAX_TRANSITIONS) this.#transitions.shift();
  }

  noteRestart({ causes, problems, duration, result }: RestartAttempt): void {
    this.note("restart", duration, problems, result);
    // The breakdown's own words would otherwise be lost with the next error.
    this.#transitions.at(-1)?.problems.push(...causes.slice(0, MAX_PROBLEMS).map((found) => formatProblem(found)));
  }
}
