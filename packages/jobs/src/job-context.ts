import { randomUUID } from "node:crypto";
import { Context, ContextResolver, type IServiceState } from "@mortise/components";

/** The context of one run of a job. It has a trace id of its own. */
export class JobContext extends Context {
  readonly #signal: AbortSignal;
  readonly #service: IServiceState | null;

  constructor(
    /** The time that this run is for, which is the same on every replica. */
    readonly scheduledTime: Date,
    signal: AbortSignal,
    service: IServiceState | null = null,
  ) {
    super({ trace_id: randomUUID().replaceAll("-", "") });
    this.#signal = signal;
    this.#service = service;
  }

  /** Aborts when the job is drained, and when an exclusive job loses its lock. */
  override get signal(): AbortSignal {
    return this.#signal;
  }

  override get(key: string): ReturnType<Context["get"]> {
    if (key === "signal") return this.#signal;
    return key === ContextResolver.SERVICE_KEY ? this.#service : super.get(key);
  }
}
