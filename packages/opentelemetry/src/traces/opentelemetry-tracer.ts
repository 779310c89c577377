import { type ConfigParams, type ConfigSchema, describeError, type IConfigurable } from "@mortise/commons";
import {
  type ContextLike,
  ContextResolver,
  type IClosable,
  type ILiveReconfigurable,
  type IReferenceable,
  type IReferences,
  type IUnreferenceable,
} from "@mortise/components";
import { type ITracer, ServiceObservers, TraceTiming } from "@mortise/observability";
import { Flush, flushSchema } from "../flush";
import { sdkTracer, sdkTracerProvider } from "../sdk";
import { ServiceTracing } from "./service-tracing";
import { parentOf, recordFailure, recordGivenId } from "./spans";

/**
 * Makes spans with the SDK that the application has registered: for each call, and for the service's requests, jobs,
 * messages, starts and reloads. With no SDK it does nothing.
 *
 * Config: `options.flush_timeout` (2000), which a stop waits for the export at most.
 */
export class OpenTelemetryTracer
  implements ITracer, IConfigurable, ILiveReconfigurable, IReferenceable, IUnreferenceable, IClosable
{
  static configSchema: ConfigSchema = flushSchema;

  readonly #flush = new Flush("spans");
  #observers = ServiceObservers.alone();
  #tracing: ServiceTracing | null = null;

  configure(config: ConfigParams): void {
    this.#flush.configure(config);
  }

  reconfigure(config: ConfigParams): void {
    this.configure(config);
  }

  setReferences(references: IReferences): void {
    this.unsetReferences();
    const observers = (this.#observers = ServiceObservers.of(references));
    this.#tracing = observers.hold(this, "tracer:opentelemetry", () => new ServiceTracing(observers));
  }

  unsetReferences(): void {
    this.#observers.release(this);
  }

  /** This class has no `open`, so the container closes it even when the start fails early, which exports that start. */
  async close(context: ContextLike): Promise<void> {
    this.#guarded(() => this.#tracing?.concludeFailedStart());
    await this.#flush.run(context, sdkTracerProvider(), this.#observers);
  }

  trace(context: ContextLike, component: string, operation: string, duration: number): void {
    this.#guarded(() => this.#record(context, component, operation, null, duration));
  }

  failure(context: ContextLike, component: string, operation: string, error: unknown, duration: number): void {
    this.#guarded(() => this.#record(context, component, operation, error ?? "the operation failed", duration));
  }

  beginTrace(context: ContextLike, component: string, operation: string): TraceTiming {
    return new TraceTiming(context, component, operation, this);
  }

  /** The SDK passes on what a sampler or a span processor throws. */
  #guarded(record: () => void): void {
    try {
      record();
    } catch (error) {
      const { text } = describeError(error, this.#observers.redact);
      this.#observers.warnOnce(`OpenTelemetry tracer: a span cannot be recorded: ${text}`);
    }
  }

  #record(context: ContextLike, component: string, operation: string, error: unknown, duration: number): void {
    const tracer = sdkTracer();
    if (tracer === null) return;
    const { redact } = this.#observers;
    const ended = Date.now();
    const startTime = Number.isFinite(duration) && duration > 0 ? ended - duration : ended;
    const name = redact([component, operation].filter(Boolean).join("."));
    const span = tracer.startSpan(name, { startTime }, parentOf(context));
    recordGivenId(span, ContextResolver.getTraceId(context), redact);
    if (error !== null) recordFailure(span, error, redact, ended);
    span.end(ended);
  }
}
