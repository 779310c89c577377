import type { ICounters, ILogger } from "@mortise/observability";
import type { JobContext } from "./job-context";

/** Who runs, and where that is told. */
export interface RunReporter {
  name: string;
  logger: ILogger;
  counters: ICounters;
}

const isAbortError = (error: unknown) => (error as Partial<Error> | null)?.name === "AbortError";

/** Makes one run of a job, counts and times it, and logs its failure. It does not pass that failure on. */
export async function reportRun(reporter: RunReporter, context: JobContext, run: () => unknown): Promise<void> {
  const { name, logger, counters } = reporter;
  const timing = counters.beginTiming(`job.${name}.duration`);
  counters.incrementOne(`job.${name}.runs`);
  try {
    await run();
  } catch (error) {
    // A drain aborts with an AbortError, and a run that gives up over it has done as it was asked.
    if (isAbortError(error) && isAbortError(context.signal.reason)) {
      logger.info(context, "Job %s was stopped during a run", name);
    } else {
      counters.incrementOne(`job.${name}.failures`);
      logger.error(context, error, "Job %s failed", name);
    }
  } finally {
    timing.endTiming();
  }
}
