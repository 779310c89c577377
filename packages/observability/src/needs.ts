import { Descriptor, type IReferences, Need, References } from "@mortise/components";
import { CompositeCounters, type ICounters } from "./count/counters";
import { CompositeLogger } from "./log/composite-logger";
import type { ILogger } from "./log/logger";
import { CompositeTracer, type ITracer } from "./trace/tracers";
import { Work } from "./work/work";

const anyOf = (type: string) => new Descriptor<unknown>("*", type, "*", "*", "*");

function compositeOf<T>(type: string, Composite: new (references: IReferences) => T): Need<T> {
  const descriptor = anyOf(type);
  const tuplesOf = (found: unknown[]) => found.toReversed().flatMap((component) => [descriptor, component]);
  return Need.all(descriptor).map((found) => new Composite(new References(tuplesOf(found))));
}

/** A provider's need for one logger that writes to all those of the service. With none, it writes nothing. */
export const LOGGER = /* @__PURE__ */ compositeOf<ILogger>("logger", CompositeLogger);

/** A provider's need for counters that pass each measurement to all those of the service. */
export const COUNTERS = /* @__PURE__ */ compositeOf<ICounters>("counters", CompositeCounters);

/** A provider's need for a tracer that passes each trace to all those of the service. */
export const TRACER = /* @__PURE__ */ compositeOf<ITracer>("tracer", CompositeTracer);

const workNeed = () =>
  Need.references(anyOf("logger"), anyOf("counters"), anyOf("tracer")).map((references) => new Work(references));

/** A provider's need for a {@link Work}, which runs each message in a scope, and keeps the provider's needs open for it. */
export const WORK = /* @__PURE__ */ workNeed();
