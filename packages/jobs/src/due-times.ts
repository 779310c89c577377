import { Timers } from "@mortise/commons";
import type { Schedule } from "./schedule";

/** A timer counts neither a machine's sleep nor a change of its clock, so a long wait reads the clock this often. */
const LONGEST_SLEEP = 60_000;

/** A clock that goes back by more than this was wrong before, and the times that it had passed are due again. */
const CLOCK_CORRECTION = 3_600_000;

/** The times of a schedule, as they come. */
export class DueTimes {
  readonly #schedule: Schedule;
  #passed: number;
  /** Null while the caller is busy with a time. */
  #next: number | null;

  /** It begins with the first time after `since`, which may have come already. */
  constructor(schedule: Schedule, since: number) {
    this.#schedule = schedule;
    this.#passed = since;
    this.#next = schedule.after(since);
  }

  /** The moment up to which every time has been given or left out. */
  get coveredUpTo(): number {
    return Math.max(this.#passed, Math.min(Date.now(), (this.#next ?? Infinity) - 1));
  }

  /**
   * Gives each time, until the signal aborts. Of several that pass during one wait, as when the process is suspended, it
   * gives the last. Those that pass while the caller is busy are left out.
   */
  async *until(signal: AbortSignal): AsyncGenerator<number> {
    for (let next = this.#next as number; !signal.aborted;) {
      const now = Date.now();
      if (now >= next) {
        this.#next = null;
        this.#passed = now;
        yield Math.max(next, this.#schedule.upTo(now));
        next = this.#pass(Math.max(now, Date.now()));
      } else if (now < this.#passed - CLOCK_CORRECTION) next = this.#pass(now);
      // Also when the next time has come already, or a job with a short interval could starve the event loop.
      await Timers.sleep(Math.min(Math.max(0, next - Date.now()), LONGEST_SLEEP), signal);
    }
  }

  #pass(moment: number): number {
    this.#passed = moment;
    return (this.#next = this.#schedule.after(moment));
  }
}
