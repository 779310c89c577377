import { type Problem, problem, problemsOf, throwIfAny } from "../problems/problem";

export const startCancelled = (): Problem =>
  problem({ code: "START_CANCELLED", message: "the start was cancelled by a stop" });

const isRollbackProblem = ({ code }: Problem) => /^(DRAIN|CLOSE|UNLINK)_/.test(code);

/** Closed, opening, open or closing. A close during the opening cancels it, and concurrent closes share one. */
export class OpenState {
  #isOpen = false;
  #opening: Promise<void> | null = null;
  #closing: Promise<void> | null = null;

  get isOpen(): boolean {
    return this.#isOpen && this.#closing === null;
  }

  get isClosed(): boolean {
    return !this.#isOpen && this.#opening === null && this.#closing === null;
  }

  /** Resolves once an opening that is under way has ended, well or not. */
  async opened(): Promise<void> {
    await this.#opening?.catch(() => undefined);
  }

  /** `start` must leave nothing open if it fails. */
  async open(start: () => Promise<void>): Promise<void> {
    if (this.#closing) await this.#closing.catch(() => undefined);
    if (this.#isOpen) return;
    if (this.#opening) return this.#opening;

    // Set before `start` runs, since a component may call close from its very first step.
    let begin = (_work: Promise<void>) => {};
    this.#opening = new Promise<void>((resolve) => (begin = resolve))
      .then(() => void (this.#isOpen = true))
      .finally(() => (this.#opening = null));
    const opening = this.#opening;
    begin(start());
    return opening;
  }

  /** `cancel` runs at once. `stop` runs only if the opening succeeded. */
  close(cancel: () => void, stop: () => Promise<void>): Promise<void> {
    if (this.#closing || this.isClosed) return this.#closing ?? Promise.resolve();
    const closing = (this.#opening ?? Promise.resolve())
      .then(stop, (error) => throwIfAny(problemsOf(error).filter(isRollbackProblem)))
      .finally(() => {
        this.#isOpen = false;
        this.#closing = null;
      });
    this.#closing = closing;
    cancel();
    return closing;
  }
}
