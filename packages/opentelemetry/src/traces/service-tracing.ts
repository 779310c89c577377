import { describeError } from "@mortise/commons";
import type { ContextLike, LifecycleEvent } from "@mortise/components";
import {
  type Carrier,
  type CounterLabels,
  type IServiceObserver,
  maskLabels,
  type ObservedRequest,
  type ServiceObservers,
  type WorkSpan,
} from "@mortise/observability";
import { propagation, ROOT_CONTEXT, SpanKind, trace } from "@opentelemetry/api";
import { sdkTracer } from "../sdk";
import { requestSpan } from "./request-span";
import { parentOf, recordFailure, recordGivenId, workSpanOf } from "./spans";
import { TransitionSpans } from "./transition-spans";

/** Makes the spans that no component asks for: those of requests, jobs, messages, starts, reloads and restarts. */
export class ServiceTracing implements IServiceObserver {
  readonly #observers: ServiceObservers;
  readonly #transition = new TransitionSpans();
  readonly #linkedAt = performance.now();

  constructor(observers: ServiceObservers) {
    this.#observers = observers;
  }

  onEvent(event: LifecycleEvent): void {
    const { service, redact } = this.#observers;
    const { phase, component, duration, error } = event;
    if (phase === "start" || phase === "reload" || phase === "restart") {
      const [tracer, name] = [sdkTracer(), component === null ? phase : `${phase} ${component}`];
      this.#transition.conclude(tracer, name, duration, error, redact);
      if (phase === "start" && tracer === null) service?.log?.(null, "No OpenTelemetry SDK is registered for traces");
    } else if (service?.phase === "reloading" || service?.started === false) this.#transition.note(event);
  }

  /** The event of a failed start comes after the rollback, too late for the span to be exported. */
  concludeFailedStart(): void {
    const { service, redact } = this.#observers;
    if (service?.phase !== "stopping" || service.started) return;
    const error = this.#transition.firstError ?? "the start did not get to its end";
    this.#transition.conclude(sdkTracer(), "start", performance.now() - this.#linkedAt, error, redact);
  }

  traceRequest(request: ObservedRequest): WorkSpan | null {
    const tracer = sdkTracer();
    return tracer && requestSpan(tracer, request, this.#observers.redact);
  }

  traceWork(name: string, attributes: CounterLabels, carrier: Carrier = {}): WorkSpan | null {
    const { redact } = this.#observers;
    const parent = propagation.extract(ROOT_CONTEXT, carrier);
    const kind = trace.getSpanContext(parent) ? SpanKind.CONSUMER : SpanKind.INTERNAL;
    const span = sdkTracer()?.startSpan(redact(name), { kind, attributes: maskLabels(attributes, redact) }, parent);
    if (span === undefined) return null;
    recordGivenId(span, carrier.trace_id ?? null, redact);
    return workSpanOf(span, parent, (error) => {
      if (error !== null) recordFailure(span, error, redact);
      span.end();
    });
  }

  carrierOf(context: ContextLike): Carrier {
    const carrier: Carrier = {};
    try {
      propagation.inject(parentOf(context), carrier);
    } catch (error) {
      const { text } = describeError(error, this.#observers.redact);
      this.#observers.warnOnce(`OpenTelemetry tracer: a trace cannot be passed on: ${text}`);
    }
    return carrier;
  }
}
