import { type Problem, problemsOf, throwIfAny } from "../problems/problem";
import type { Roster } from "./roster";

const MAX_KEPT = 100;

/** The work that `put` and `remove` start. Its failure is reported, and is never an unhandled rejection. */
export class Background {
  readonly #roster: Roster;
  readonly #tasks = new Set<Promise<void>>();
  #problems: Problem[] = [];

  constructor(roster: Roster) {
    this.#roster = roster;
  }

  /** The result rejects for a caller who awaits it, and is harmless to one who does not. */
  track(work: Promise<Problem[]>): Promise<void> {
    const result = work.then((problems) => throwIfAny(problems));
    const task: Promise<void> = result
      .catch((error) => {
        for (const problem of problemsOf(error)) this.#roster.supervisor.report(problem);
        this.#problems = [...this.#problems, ...problemsOf(error)].slice(0, MAX_KEPT);
      })
      .then(() => void this.#tasks.delete(task));
    this.#tasks.add(task);
    return result;
  }

  /** Waits until no work is left, and gives the problems since the last call. */
  async settle(): Promise<Problem[]> {
    while (this.#tasks.size > 0) await Promise.all(this.#tasks);
    return this.#problems.splice(0);
  }
}
