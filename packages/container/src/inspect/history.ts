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

const textsOf = (problems: readonly Problem[]) => problems.slice(0, MAX_PROBLEMS).map((found) => formatProblem(found));

function transitionOf(
  kind: Kind,
  duration: number,
  problems: readonly Problem[],
  result: ReloadResult | null,
): TransitionDescription {
  const changes = result ? changesOf(result) : [];
  return {
    kind,
    at: new Date(Date.now() - duration).toISOString(),
    times: 1,
    duration: Math.round(duration),
    outcome: outcomeOf(kind, problems),
    summary: result ? describeResult(result) : (problems[0]?.message.split("\n", 1)[0] ?? "all components opened"),
    problems: textsOf(problems),
    changes: changes.slice(0, MAX_CHANGES),
    omitted: Math.max(changes.length - MAX_CHANGES, 0),
  };
}

function isRepeatOf(last: TransitionDescription, next: TransitionDescription): boolean {
  const keyOf = ({ kind, outcome, summary, problems }: TransitionDescription) =>
    JSON.stringify([kind, outcome, summary, problems]);
  return next.kind !== "start" && next.changes.length === 0 && keyOf(last) === keyOf(next);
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

  /** For a start or a reload that has just ended. Only a reload that succeeded has a result. */
  note(kind: Kind, duration: number, problems: readonly Problem[], result: ReloadResult | null = null): void {
    this.#add(transitionOf(kind, duration, problems, result));
  }

  noteRestart({ causes, problems, brokeAt, result }: RestartAttempt): void {
    const transition = transitionOf("restart", Date.now() - brokeAt, problems, result);
    if (problems.length === 0 && result === null) transition.summary = "a reload replaced what had broken";
    this.#add({ ...transition, problems: [...transition.problems, ...textsOf(causes)] });
  }

  /** A reload that is refused every minute must not push out what changed last. */
  #add(transition: TransitionDescription): void {
    const last = this.#transitions.at(-1);
    if (last && isRepeatOf(last, transition)) Object.assign(last, transition, { times: last.times + 1 });
    else if (this.#transitions.push(transition) > MAX_TRANSITIONS) this.#transitions.shift();
  }
}
