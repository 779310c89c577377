import { randomUUID } from "node:crypto";
import { Context, ContextResolver, type IContext, type IServiceState } from "@mortise/components";

/** The context of one run of a job. It has a trace id of its own. */
export class JobContext extends Context {
  readonly #signal: AbortSignal;
  readonly #service: IServiceState | null;
  #trace: IContext | null = null;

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

  /** Takes the trace id and the other values of a span's context, since a tracing SDK chooses that id itself. */
  joinTrace(trace: IContext): void {
    this.#trace = trace;
  }

  override get(key: string): ReturnType<Context["get"]> {
    if (key === "signal") return this.#signal;
    if (key === ContextResolver.SERVICE_KEY) return this.#service;
    return this.#trace?.get(key) ?? super.get(key);
  }
}
