import { type IServiceState, phaseEnded, Scope, TrackedCall } from "@mortise/components";
import { runUnit, type WorkUnit } from "@mortise/observability";
import { dueTimes } from "./due-times";
import type { Exclusion } from "./exclusion";
import { JobContext } from "./job-context";
import type { JobSettings } from "./job-settings";
import type { Roster, Shift } from "./roster";

interface SchedulerParts {
  settings: JobSettings;
  run: (context: JobContext) => unknown;
  unit: WorkUnit;
  exclusion: Exclusion | null;
  service: IServiceState | null;
  roster: Roster;
}

/** Makes a job's runs, one after the other, from its creation until it is stopped. */
export class Scheduler {
  readonly #parts: SchedulerParts;
  readonly #stopping = new AbortController();
  readonly #shift: Shift;
  readonly #ended: Promise<void>;
  /** Each run has a signal of its own, so that listeners which runs leave behind do not pile up. */
  #currentRun: AbortController | null = null;
  #currentCall: TrackedCall | null = null;

  constructor(parts: SchedulerParts) {
    this.#parts = parts;
    this.#shift = { settings: parts.settings, signal: this.#stopping.signal };
    parts.roster.add(this.#shift);
    this.#ended = Scope.outside(() => this.#follow()).finally(() => parts.roster.delete(this.#shift));
  }

  /** Resolves when the run that is under way has ended, or is itself waiting for the reload or the stop. */
  stop(): Promise<void> {
    const reason = Object.assign(new Error("the job is being stopped"), { name: "AbortError" });
    this.#stopping.abort(reason);
    this.#currentRun?.abort(reason);
    return this.#currentCall
      ? Promise.race([this.#ended, this.#currentCall.blockedBy(this.#parts.service)])
      : this.#ended;
  }

  async #follow(): Promise<void> {
    const { settings, service } = this.#parts;
    const { signal } = this.#stopping;
    for await (const time of dueTimes(settings.schedule, signal)) {
      // Other components get ready after this job does, and drain before it.
      await phaseEnded(service, "starting", signal);
      if (signal.aborted || service?.phase === "stopping") continue;
      this.#currentRun = new AbortController();
      await this.#runFor(new Date(time), this.#currentRun);
      this.#currentRun = this.#currentCall = null;
    }
  }

  async #runFor(time: Date, controller: AbortController): Promise<void> {
    const { exclusion, service, roster, unit } = this.#parts;
    const { name, logger } = unit;
    const context = new JobContext(time, controller.signal, service);
    const skipped = ["Job %s skips %s: %s", name, time.toISOString()] as const;
    if (roster.hasLeftoverRun(this.#shift)) return logger.warn(context, ...skipped, "an earlier run has not ended");
    if (exclusion === null) return this.#run(context);

    const runLocked = async (lease: AbortSignal) => {
      lease.addEventListener("abort", () => {
        logger.error(context, lease.reason, "Job %s has lost its lock", name);
        controller.abort(lease.reason);
      });
      if (!context.signal.aborted) await this.#run(context);
    };
    try {
      if (!(await exclusion.runAlone(context, runLocked))) logger.debug(context, ...skipped, "another replica has it");
    } catch (error) {
      logger.error(context, error, ...skipped, "its lock failed");
    }
  }

  /** A failure has been logged and counted, and goes no further. */
  #run(context: JobContext): Promise<void> {
    const { run, unit } = this.#parts;
    this.#currentCall = new TrackedCall(() => runUnit(unit, context, () => run(context)));
    return this.#currentCall.ended;
  }
}
