import { createNoopMeter, type Meter, metrics, type ProxyTracerProvider, trace, type Tracer } from "@opentelemetry/api";

/** The instrumentation scope of every span and metric. */
const SCOPE = "mortise";

/** The API puts a proxy before the SDK's provider. It is told by its shape, since a process may have several copies of the API. */
const tracerProvider = () =>
  trace.getTracerProvider() as Partial<ProxyTracerProvider> & Pick<ProxyTracerProvider, "getTracer">;

/** Null while no SDK is registered. It is asked each time, since a component may register one as it opens. */
export function sdkTracer(): Tracer | null {
  const provider = tracerProvider();
  return provider.getDelegateTracer ? (provider.getDelegateTracer(SCOPE) ?? null) : provider.getTracer(SCOPE);
}

export function sdkTracerProvider(): object {
  const provider = tracerProvider();
  return provider.getDelegate?.() ?? provider;
}

/** Null while no SDK is registered. */
export function sdkMeter(): Meter | null {
  const meter = metrics.getMeter(SCOPE);
  return meter === createNoopMeter() ? null : meter;
}
