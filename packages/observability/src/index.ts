export { CachedCounters, Counter, CounterType } from "./count/cached-counters";
export {
  CompositeCounters,
  CountersBase,
  CounterTiming,
  type ICounters,
  type ICounterTimingCallback,
  NullCounters,
} from "./count/counters";
export { type CounterLabels, maskLabels } from "./count/labels";
export { countLifecycleEvent } from "./count/lifecycle-counts";
export { LogCounters } from "./count/log-counters";

export { DefaultCountersFactory, DefaultLoggerFactory, DefaultObservabilityFactory } from "./factories";

export { CachedLogger, LogMessage } from "./log/cached-logger";
export { CompositeLogger } from "./log/composite-logger";
export { ConsoleLogger } from "./log/console-logger";
export { LogLevel, LogLevelConverter } from "./log/log-level";
export { LogOutput } from "./log/log-output";
export { type ILogger, Logger, NullLogger } from "./log/logger";

export { COUNTERS, LOGGER, TRACER, WORK } from "./needs";

export type { IServiceObserver, ObservedRequest, WorkSpan } from "./observe/observer";
export { ServiceObservers } from "./observe/service-observers";
export { type CallLimit, SharedCalls } from "./observe/shared-calls";

export { CachedTracer, OperationTrace } from "./trace/cached-tracer";
export { LogTracer } from "./trace/log-tracer";
export { CompositeTracer, type ITracer, NullTracer, TraceTiming } from "./trace/tracers";

export type { Carrier } from "./work/carrier";
export { runUnit, type WorkUnit } from "./work/run-unit";
export { Work } from "./work/work";
export { WorkContext } from "./work/work-context";
