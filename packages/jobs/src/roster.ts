import { ConfigException } from "@mortise/commons";
import { type IServiceState, phaseEnded } from "@mortise/components";
import type { JobSettings } from "./job-settings";

/** One job's time between getting ready and the end of its last run. */
export interface Shift {
  readonly job: object;
  readonly settings: JobSettings;
  /** Whether it begins no more runs, since it has been drained or switched from. */
  readonly isOver: boolean;
  readonly isRunning: boolean;
  /** Aborts on the drain. */
  readonly signal: AbortSignal;
}

/** A time that was due, and whose run has not begun. */
export interface OwedRun {
  readonly time: number;
  /** Whether this process has the claim on it, which no other replica can then get. */
  isClaimed: boolean;
}

/** Where a job that was replaced has left off. */
export interface Handover {
  readonly name: string;
  readonly coveredUpTo: number;
  owed: OwedRun | null;
}

const rosters = new WeakMap<object, Roster>();

/** The shifts of one service's jobs. It outlives a reload, which is how a job knows of the one that it replaced. */
export class Roster {
  readonly #service: IServiceState | null;
  readonly #shifts = new Set<Shift>();
  readonly #handovers = new Set<Handover>();

  private constructor(service: IServiceState | null) {
    this.#service = service;
  }

  /** A job that is run by hand has one of its own. */
  static of(service: IServiceState | null, job: object): Roster {
    const roster = rosters.get(service ?? job) ?? new Roster(service);
    rosters.set(service ?? job, roster);
    return roster;
  }

  add(shift: Shift): void {
    const rollout = this.#service?.rollout;
    const isRival = ({ job, settings, isOver }: Shift) => settings.isExclusive && !isOver && !rollout?.retires(job);
    if (isRival(shift) && this.#namesakesOf(shift).some(isRival)) {
      const message = `two exclusive jobs are named ${JSON.stringify(shift.settings.name)}, so each would take the other's runs; give one of them a "name"`;
      throw new ConfigException(null, "DUPLICATE_JOB", message).withStackTrace("");
    }
    this.#shifts.add(shift);
  }

  delete(shift: Shift): void {
    this.#shifts.delete(shift);
  }

  /** For a shift that starts: those of its name that are over, and whose last run has not ended. */
  predecessorsOf(shift: Shift): Shift[] {
    return this.#namesakesOf(shift).filter(({ isOver, isRunning }) => isOver && isRunning);
  }

  /** Keeps it for a successor, until the reload or the restart has ended. */
  leave(handover: Handover): void {
    if (this.#service?.phase !== "reloading") return;
    this.#handovers.add(handover);
    void phaseEnded(this.#service, "reloading").then(() => this.#handovers.delete(handover));
  }

  take(name: string): Handover | null {
    const handover = [...this.#handovers].find((one) => one.name === name) ?? null;
    if (handover) this.#handovers.delete(handover);
    return handover;
  }

  #namesakesOf(shift: Shift): Shift[] {
    return [...this.#shifts].filter((other) => other !== shift && other.settings.name === shift.settings.name);
  }
}
