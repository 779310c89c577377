import { StandardFactory } from "@mortise/components";
import { CompositeCounters, NullCounters } from "./count/counters";
import { LogCounters } from "./count/log-counters";
import { CompositeLogger } from "./log/composite-logger";
import { ConsoleLogger } from "./log/console-logger";
import { NullLogger } from "./log/logger";
import { LogTracer } from "./trace/log-tracer";
import { CompositeTracer, NullTracer } from "./trace/tracers";

const LOGGERS = { null: NullLogger, console: ConsoleLogger, composite: CompositeLogger };
const COUNTERS = { null: NullCounters, log: LogCounters, composite: CompositeCounters };
const TRACERS = { null: NullTracer, log: LogTracer, composite: CompositeTracer };

/** Creates the standard loggers. */
export class DefaultLoggerFactory extends StandardFactory {
  constructor() {
    super();
    this.registerKinds("logger", LOGGERS);
  }
}

/** Creates the standard counters. */
export class DefaultCountersFactory extends StandardFactory {
  constructor() {
    super();
    this.registerKinds("counters", COUNTERS);
  }
}

/** Creates the standard loggers, counters and tracers. */
export class DefaultObservabilityFactory extends DefaultLoggerFactory {
  constructor() {
    super();
    this.registerKinds("counters", COUNTERS);
    this.registerKinds("tracer", TRACERS);
  }
}
