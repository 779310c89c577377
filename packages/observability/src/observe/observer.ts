import type { Context, ContextLike, LifecycleEvent } from "@mortise/components";
import type { CounterLabels } from "../count/labels";
import type { Carrier } from "../work/carrier";

/** A request that an endpoint serves. Its route, status and duration are known once it has ended. */
export interface ObservedRequest {
  readonly method: string;
  readonly scheme: "http" | "https";
  readonly httpVersion: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly peerAddress: string | null;
  /** The client's address, which behind a trusted proxy is not the peer's. Known once the request has ended. */
  readonly clientAddress?: string | null;
  /** The host that the client asked for, with any port, as it or a trusted proxy wrote it. Known at the end too. */
  readonly host?: string | null;
  /** Whether it is for a route that passes no plugin, such as `/readyz` or `/metrics`. */
  readonly isProbe: boolean;
  /** With no query, and with its secrets masked. */
  readonly path: string;
  /** The trace id that the client gave, in any of the ways that an endpoint reads. */
  readonly givenTraceId: string | null;
  /** The pattern, such as `/orders/:id`. Null if none matched, or the request was turned away. */
  readonly route: string | null;
  /** Null if the client left before the answer began. */
  readonly status: number | null;
  /** In milliseconds. */
  readonly duration: number;
}

/** The span of work that is under way. */
export interface WorkSpan {
  /** For the work to pass on. It has the span's trace id. */
  readonly context: Context;
  /** Makes this the parent of the spans that a function starts. If it or a child of it is active already, that stays. */
  enter<T>(work: () => T): T;
  /** `error` is what the work failed with, or null. */
  end(error: unknown): void;
}

/** Telemetry that sees a whole service, and not only the components that call it. None of its methods may throw. */
export interface IServiceObserver {
  onEvent?(event: LifecycleEvent): void;
  /** Called when a request arrives. It may give the function to call when the request has ended. */
  measureRequest?(request: ObservedRequest): ((request: ObservedRequest) => void) | null;
  /** Called when a request arrives. The first observer that gives a span traces it. */
  traceRequest?(request: ObservedRequest): WorkSpan | null;
  /** The same for work such as a job's run or a message. It begins a trace of its own, unless the carrier names one. */
  traceWork?(name: string, attributes: CounterLabels, carrier?: Carrier): WorkSpan | null;
  /** The fields by which `traceWork`, in any process, continues the trace of this context or of the active span. */
  carrierOf?(context: ContextLike): Carrier;
}
