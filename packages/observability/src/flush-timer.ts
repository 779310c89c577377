import { describeError, Timers } from "@mortise/commons";
import { LogOutput } from "./log/log-output";

/** Runs a flush some time after the first change. It never keeps a process alive. */
export class FlushTimer {
  #timer: ReturnType<typeof setTimeout> | null = null;
  readonly #flush: () => unknown;

  constructor(flush: () => unknown) {
    this.#flush = flush;
  }

  schedule(delay: number): void {
    this.#timer ??= Timers.after(delay, () => void this.flushNow()).unref();
  }

  /** Nobody awaits this flush, so its failure is printed. */
  async flushNow(): Promise<void> {
    this.cancel();
    try {
      await this.#flush();
    } catch (error) {
      LogOutput.of("stderr").print(`Saving logs or counters failed: ${describeError(error).report}`);
    }
  }

  cancel(): void {
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = null;
  }
}
