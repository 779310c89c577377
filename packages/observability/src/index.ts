export { CachedCounters, Counter, CounterType } from "./count/cached-counters";
export {
  CompositeCounters,
  CounterTiming,
  type ICounters,
  type ICounterTimingCallback,
  NullCounters,
} from "./count/counters";
export { LogCounters } from "./count/log-counters";

export { DefaultCountersFactory, DefaultLoggerFactory, DefaultObservabilityFactory } from "./factories";

export { CachedLogger, LogMessage } from "./log/cached-logger";
export { CompositeLogger } from "./log/composite-logger";
export { ConsoleLogger } from "./log/console-logger";
export { LogLevel, LogLevelConverter } from "./log/log-level";
export { type ILogger, Logger, NullLogger } from "./log/logger";

export { COUNTERS, LOGGER, TRACER } from "./needs";

export { LogTracer } from "./trace/log-tracer";
export { CompositeTracer, type ITracer, NullTracer, TraceTiming } from "./trace/tracers";
