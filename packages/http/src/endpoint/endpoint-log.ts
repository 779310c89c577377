import { Descriptor, type IReferences, type IServiceState } from "@mortise/components";
import { CompositeLogger, ConsoleLogger, type ILogger } from "@mortise/observability";
import { redactorOf } from "../redaction";
import type { Reporting } from "../requests/reporting";

const ANY_LOGGER = new Descriptor<ILogger>("*", "logger", "*", "*", "*");

/** The loggers are found when they are needed, so that a reload that changes them does not replace the endpoint. */
export function reportingTo(linked: { references: IReferences | null }, service: IServiceState | null): Reporting {
  const fallback = new ConsoleLogger();
  const listed = () => linked.references?.getOptional(ANY_LOGGER) ?? [];
  return {
    logger: () => (listed().length > 0 ? new CompositeLogger(linked.references) : fallback),
    wants(level) {
      const loggers = listed();
      return (loggers.length > 0 ? loggers : [fallback]).some((logger) => level <= (logger.getLevel?.() ?? level));
    },
    redact: redactorOf(service),
  };
}
