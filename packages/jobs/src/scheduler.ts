import { Timers } from "@mortise/commons";
import { type IServiceState, phaseEnded, Scope, TrackedCall } from "@mortise/components";
import { runUnit, type WorkUnit } from "@mortise/observability";
import { DueTimes } from "./due-times";
import type { Exclusion } from "./exclusion";
import { JobContext } from "./job-context";
import type { JobSettings } from "./job-settings";
import type { Handover, OwedRun, Roster, Shift } from "./roster";

interface SchedulerParts {
  job: object;
  settings: JobSettings;
  run: (context: JobContext) => unknown;
  unit: WorkUnit;
  exclusion: Exclusion | null;
  service: IServiceState | null;
  roster: Roster;
}

/** Makes a job's runs, one after the other, from its start until it is retired or stopped. */
export class Scheduler implements Shift {
  readonly #parts: SchedulerParts;
  /** Aborts when no more runs are to begin. */
  readonly #retiring = new AbortController();
  readonly #stopping = new AbortController();
  #times: DueTimes | null = null;
  #handover: Handover | null = null;
  #predecessors: Shift[] = [];
  #ended: Promise<void> = Promise.resolve();
  /** Each run has a signal of its own, so that listeners which runs leave behind do not pile up. */
  #currentRun: AbortController | null = null;
  #currentCall: TrackedCall | null = null;

  /** It throws if another exclusive job has its name. */
  constructor(parts: SchedulerParts) {
    this.#parts = parts;
    parts.roster.add(this);
  }

  get job(): object {
    return this.#parts.job;
  }

  get settings(): JobSettings {
    return this.#parts.settings;
  }

  get signal(): AbortSignal {
    return this.#stopping.signal;
  }

  get isOver(): boolean {
    return this.#retiring.signal.aborted;
  }

  get isRunning(): boolean {
    return this.#currentRun !== null;
  }

  /** It goes on where the job that it replaces has left off, so that no scheduled time is lost or doubled. */
  start(): void {
    if (this.#times || this.isOver) return;
    const { roster, settings } = this.#parts;
    const handover = roster.take(settings.name);
    this.#predecessors = roster.predecessorsOf(this);
    const times = (this.#times = new DueTimes(settings.schedule, handover?.coveredUpTo ?? Date.now()));
    this.#ended = Scope.outside(() => this.#follow(times, handover?.owed ?? null));
  }

  /** Begins no more runs. It resolves when the one that is under way has ended, or is itself waiting for the reload or the stop. */
  retire(): Promise<void> {
    const { roster, settings, service } = this.#parts;
    if (!this.isOver) {
      this.#retiring.abort();
      this.#handover = this.#times && { name: settings.name, coveredUpTo: this.#times.coveredUpTo, owed: null };
      if (this.#handover) roster.leave(this.#handover);
      void this.#ended.finally(() => roster.delete(this));
    }
    return this.#currentCall ? Promise.race([this.#ended, this.#currentCall.blockedBy(service)]) : this.#ended;
  }

  /** The same, and aborts the signal of that run. */
  stop(): Promise<void> {
    const reason = Object.assign(new Error("the job is being stopped"), { name: "AbortError" });
    const ended = this.retire();
    this.#stopping.abort(reason);
    this.#currentRun?.abort(reason);
    return ended;
  }

  async #follow(times: DueTimes, owed: OwedRun | null): Promise<void> {
    if (owed) await this.#take(owed);
    for await (const time of times.until(this.#retiring.signal)) await this.#take({ time, isClaimed: false });
  }

  /** A run that a drain keeps from beginning is left to the successor. */
  async #take(due: OwedRun): Promise<void> {
    const { service } = this.#parts;
    const controller = (this.#currentRun = new AbortController());
    // Other components get ready after this job does, and drain before it.
    await phaseEnded(service, "starting", this.signal);
    const isSettled = !this.signal.aborted && service?.phase !== "stopping" && (await this.#runFor(due, controller));
    if (!isSettled && this.#handover) this.#handover.owed = due;
    this.#currentRun = this.#currentCall = null;
  }

  /** False if the job was drained on the way to the run. */
  async #runFor(due: OwedRun, controller: AbortController): Promise<boolean> {
    const { exclusion, service, unit } = this.#parts;
    const { name, logger } = unit;
    const context = new JobContext(new Date(due.time), controller.signal, service);
    const skipped = ["Job %s skips %s: %s", name, context.scheduledTime.toISOString()] as const;
    this.#predecessors = this.#predecessors.filter(({ isRunning }) => isRunning);
    const [predecessor] = this.#predecessors;
    // Until its drain, a predecessor's run is as much in order as a long one of this job's own.
    if (predecessor)
      logger[predecessor.signal.aborted ? "warn" : "debug"](context, ...skipped, "an earlier run has not ended");
    else if (exclusion === null) await this.#run(context);
    if (predecessor || exclusion === null) return true;

    let isDrained = false;
    const runLocked = async (lease: AbortSignal) => {
      lease.addEventListener("abort", () => {
        logger.error(context, lease.reason, "Job %s has lost its lock", name);
        controller.abort(lease.reason);
      });
      // Reading the lease's signal makes it look at the clock.
      Timers.checkOnRead(controller.signal, () => lease.aborted);
      isDrained = this.signal.aborted;
      if (!context.signal.aborted) await this.#run(context);
    };
    try {
      due.isClaimed ||= await exclusion.claim(context);
      const hasRun = due.isClaimed && (await exclusion.runAlone(context, runLocked));
      if (!hasRun) logger.debug(context, ...skipped, "another replica has it");
    } catch (error) {
      logger.error(context, error, ...skipped, "its lock failed");
    }
    return !isDrained;
  }

  /** A failure has been logged and counted, and goes no further. */
  #run(context: JobContext): Promise<void> {
    const { run, unit } = this.#parts;
    this.#currentCall = new TrackedCall(() => runUnit(unit, context, () => run(context)));
    return this.#currentCall.ended;
  }
}
