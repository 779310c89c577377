import { ConfigException } from "@mortise/commons";
import type { JobSettings } from "./job-settings";

/** One job's time between getting ready and the end of its last run. */
export interface Shift {
  readonly settings: JobSettings;
  /** Aborts on the drain. */
  readonly signal: AbortSignal;
}

const rosters = new WeakMap<object, Roster>();

/** The shifts of one service's jobs. It outlives a reload, which is how a job knows of the one that it replaced. */
export class Roster {
  readonly #shifts = new Set<Shift>();

  static of(service: object): Roster {
    const roster = rosters.get(service) ?? new Roster();
    rosters.set(service, roster);
    return roster;
  }

  add(shift: Shift): void {
    const isRival = ({ settings, signal }: Shift) => settings.isExclusive && !signal.aborted;
    if (isRival(shift) && this.#namesakesOf(shift).some(isRival)) {
      const message = `two exclusive jobs are named ${JSON.stringify(shift.settings.name)}, so each would take the other's runs; give one of them a "name"`;
      throw new ConfigException(null, "DUPLICATE_JOB", message).withStackTrace("");
    }
    this.#shifts.add(shift);
  }

  delete(shift: Shift): void {
    this.#shifts.delete(shift);
  }

  /** Whether the job still has a run from before a reload, which outlasted the time-out of its drain. */
  hasLeftoverRun(shift: Shift): boolean {
    return this.#namesakesOf(shift).some(({ signal }) => signal.aborted);
  }

  #namesakesOf(shift: Shift): Shift[] {
    return [...this.#shifts].filter((other) => other !== shift && other.settings.name === shift.settings.name);
  }
}
