import { randomUUID } from "node:crypto";
import { Context, ContextResolver, type IContext, type IServiceState } from "@mortise/components";

/** The context of one run of a unit of work. Its trace id is the sender's, or else its span's, or else a new one. */
export class WorkContext extends Context {
  readonly #service: IServiceState | null;
  readonly #senderTraceId: string | null;
  #trace: IContext | null = null;

  constructor(service: IServiceState | null = null, senderTraceId: string | null = null) {
    super({ trace_id: senderTraceId ?? randomUUID().replaceAll("-", "") });
    this.#service = service;
    this.#senderTraceId = senderTraceId;
  }

  /** Takes the values of a span's context, the trace id among them, since a tracing SDK chooses that id itself. */
  joinTrace(trace: IContext): void {
    this.#trace = trace;
  }

  override get(key: string): ReturnType<Context["get"]> {
    if (key === ContextResolver.SERVICE_KEY) return this.#service;
    if (key === "trace_id" && this.#senderTraceId !== null) return this.#senderTraceId;
    return this.#trace?.get(key) ?? super.get(key);
  }
}
