import { Timers } from "@mortise/commons";
import type { Schedule } from "./schedule";

/** A timer counts neither a machine's sleep nor a change of its clock, so a long wait reads the clock this often. */
const LONGEST_SLEEP = 60_000;

/** A clock that goes back by more than this was wrong before, and the times that it had passed are due again. */
const CLOCK_CORRECTION = 3_600_000;

/**
 * Gives each scheduled time as it comes, until the signal aborts. Of several that pass during one wait, as when the
 * process is suspended, it gives the last. Those that pass while the caller is busy are left out.
 */
export async function* dueTimes(schedule: Schedule, signal: AbortSignal): AsyncGenerator<number> {
  let passed = Date.now();
  let next = schedule.after(passed);
  while (!signal.aborted) {
    const now = Date.now();
    if (now >= next) {
      yield Math.max(next, schedule.upTo(now));
      passed = Math.max(now, Date.now());
      next = schedule.after(passed);
    } else if (now < passed - CLOCK_CORRECTION) {
      passed = now;
      next = schedule.after(passed);
    }
    // Also when the next time has come already, or a job with a short interval could starve the event loop.
    await Timers.sleep(Math.min(Math.max(0, next - Date.now()), LONGEST_SLEEP), signal);
  }
}
