import type { IServiceState } from "@mortise/components";
import { WorkContext } from "@mortise/observability";

/** The context of one run of a job. It has a trace id of its own. */
export class JobContext extends WorkContext {
  readonly #signal: AbortSignal;

  constructor(
    /** The time that this run is for, which is the same on every replica. */
    readonly scheduledTime: Date,
    signal: AbortSignal,
    service: IServiceState | null = null,
  ) {
    super(service);
    this.#signal = signal;
  }

  /** Aborts when the job is drained, and when an exclusive job loses its lock. */
  override get signal(): AbortSignal {
    return this.#signal;
  }

  override get(key: string): ReturnType<WorkContext["get"]> {
    return key === "signal" ? this.#signal : super.get(key);
  }
}
