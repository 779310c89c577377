import { ContextResolver, Scope } from "@mortise/components";
import type { ICounters } from "../count/counters";
import type { ILogger } from "../log/logger";
import type { WorkSpan } from "../observe/observer";
import { ServiceObservers } from "../observe/service-observers";
import type { Carrier } from "./carrier";
import type { WorkContext } from "./work-context";

/** What {@link runUnit} needs to know of a unit of work. */
export interface WorkUnit {
  /** One word in lower case. "job" gives the span `job <name>`, the counters `mortise.job.*` and "Job <name> failed". */
  readonly kind: string;
  readonly name: string;
  readonly isScoped: boolean;
  readonly logger: ILogger;
  readonly counters: ICounters;
  /** It makes the span a child of the sender's. */
  readonly carrier?: Carrier;
}

const isAbortError = (error: unknown) => (error as Partial<Error> | null)?.name === "AbortError";

/** The start of a log line's format, which takes the name. */
const subjectOf = ({ kind }: WorkUnit) => `${kind.charAt(0).toUpperCase()}${kind.slice(1)} %s`;

/** Null if the service has no tracer. */
function beginSpan({ kind, name, carrier }: WorkUnit, context: WorkContext): WorkSpan | null {
  let span: WorkSpan | null = null;
  for (const observer of ServiceObservers.activeIn(ContextResolver.getService(context)))
    span ??= observer.traceWork?.(`${kind} ${name}`, { [`mortise.${kind}.name`]: name }, carrier) ?? null;
  if (span) context.joinTrace(span.context);
  return span;
}

/** A tracer that throws must neither keep a run from happening nor change its outcome. */
function tryTracing<T>(unit: WorkUnit, context: WorkContext, step: () => T): T | null {
  try {
    return step();
  } catch (error) {
    unit.logger.error(context, error, `${subjectOf(unit)} cannot be traced`, unit.name);
    return null;
  }
}

function inScope<T>({ kind, name, logger }: WorkUnit, context: WorkContext, work: () => T | PromiseLike<T>) {
  const report = (error: unknown) =>
    logger.error(context, error, "An afterSuccess function of %s %s failed", kind, name);
  return Scope.run(context, work, { report, isAttended: true });
}

/**
 * Makes one run of a unit of work, such as a job or a message: counts, times and traces it, and logs its failure. The
 * scope ends inside all that, so a commit that fails is a failed run. It resolves with the outcome, also of a failure.
 * An application uses {@link Work}, which is built on this.
 */
export async function runUnit<T>(
  unit: WorkUnit,
  context: WorkContext,
  work: () => T | PromiseLike<T>,
): Promise<PromiseSettledResult<T>> {
  const { kind, name, logger, counters } = unit;
  // Not `job`, which is Prometheus' own label for the service that it scrapes.
  const labels = { name };
  const timing = counters.beginTiming(`mortise.${kind}.duration`, labels);
  const span = tryTracing(unit, context, () => beginSpan(unit, context));
  const run = unit.isScoped ? () => inScope(unit, context, work) : work;
  let failure: unknown = null;
  counters.incrementOne(`mortise.${kind}.runs`, labels);
  try {
    return { status: "fulfilled", value: await (span ? span.enter(run) : run()) };
  } catch (error) {
    // A drain aborts with an AbortError, and a run that gives up over it has done as it was asked.
    if (isAbortError(error) && isAbortError(context.signal?.reason)) {
      logger.info(context, `${subjectOf(unit)} was stopped during a run`, name);
    } else {
      failure = error ?? `the run threw ${String(error)}`;
      logger.error(context, error, `${subjectOf(unit)} failed`, name);
    }
    return { status: "rejected", reason: error };
  } finally {
    // Also by 0, since a query for an increase misses the first failure of a series that has never been seen.
    counters.increment(`mortise.${kind}.failures`, failure === null ? 0 : 1, labels);
    timing.endTiming();
    tryTracing(unit, context, () => span?.end(failure));
  }
}
