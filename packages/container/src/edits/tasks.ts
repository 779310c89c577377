import { type Problem, problemsOf, throwIfAny } from "../problems/problem";

const MAX_KEPT_PROBLEMS = 100;

/** The work that `put`, `remove` and creation on demand have started. Its failure is never an unhandled rejection. */
export class Tasks {
  readonly #report: (problem: Problem) => void;
  readonly #running = new Set<Promise<void>>();
  #problems: Problem[] = [];

  constructor(report: (problem: Problem) => void) {
    this.#report = report;
  }

  /** The work's problems are reported, and kept for {@link takeProblems}. */
  track(work: Promise<Problem[]>): void {
    const task: Promise<void> = work
      .then((problems) => throwIfAny(problems))
      .catch((error) => {
        for (const found of problemsOf(error)) this.#report(found);
        this.#problems = [...this.#problems, ...problemsOf(error)].slice(0, MAX_KEPT_PROBLEMS);
      })
      .then(() => void this.#running.delete(task));
    this.#running.add(task);
  }

  /** Also waits for work that begins meanwhile. */
  async allEnded(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running);
  }

  /** Those since the last call. */
  takeProblems(): Problem[] {
    return this.#problems.splice(0);
  }

  /** For problems that have reached a caller in another way. */
  forget(problems: readonly Problem[]): void {
    this.#problems = this.#problems.filter((kept) => !problems.includes(kept));
  }
}
