import { ContextResolver } from "@mortise/components";
import { type ICounters, type ILogger, ServiceObservers, type WorkSpan } from "@mortise/observability";
import type { JobContext } from "./job-context";

/** A job's name, and the logger and the counters that its runs are reported to. */
export interface RunReporter {
  name: string;
  logger: ILogger;
  counters: ICounters;
}

const isAbortError = (error: unknown) => (error as Partial<Error> | null)?.name === "AbortError";

/** Null if the service has no tracer. With a span, the run's context has that span's trace id. */
function beginSpan(name: string, context: JobContext): WorkSpan | null {
  let span: WorkSpan | null = null;
  for (const observer of ServiceObservers.activeIn(ContextResolver.getService(context)))
    span ??= observer.traceWork?.(`job ${name}`, { "mortise.job.name": name }) ?? null;
  if (span) context.joinTrace(span.context);
  return span;
}

/** A tracer that throws must neither keep a run from happening nor end the schedule. */
function tryTracing<T>({ name, logger }: RunReporter, context: JobContext, step: () => T): T | null {
  try {
    return step();
  } catch (error) {
    logger.error(context, error, "Job %s cannot be traced", name);
    return null;
  }
}

/** Makes one run of a job, counts, times and traces it, and logs its failure. It does not pass that failure on. */
export async function reportRun(reporter: RunReporter, context: JobContext, run: () => unknown): Promise<void> {
  const { name, logger, counters } = reporter;
  // Not `job`, which is Prometheus' own label for the service that it scrapes.
  const labels = { name };
  const timing = counters.beginTiming("mortise.job.duration", labels);
  const span = tryTracing(reporter, context, () => beginSpan(name, context));
  let failure: unknown = null;
  counters.incrementOne("mortise.job.runs", labels);
  try {
    await (span ? span.enter(run) : run());
  } catch (error) {
    // A drain aborts with an AbortError, and a run that gives up over it has done as it was asked.
    if (isAbortError(error) && isAbortError(context.signal.reason)) {
      logger.info(context, "Job %s was stopped during a run", name);
    } else {
      failure = error ?? `the run threw ${String(error)}`;
      logger.error(context, error, "Job %s failed", name);
    }
  } finally {
    // Also by 0, since a query for an increase misses the first failure of a series that has never been seen.
    counters.increment("mortise.job.failures", failure === null ? 0 : 1, labels);
    timing.endTiming();
    tryTracing(reporter, context, () => span?.end(failure));
  }
}
