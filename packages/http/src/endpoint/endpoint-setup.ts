import { Descriptor, type IReferences, type IServiceState } from "@mortise/components";
import { CompositeLogger, ConsoleLogger, type ILogger, ServiceObservers } from "@mortise/observability";
import type { Setup } from "../application/create-fastify";
import type { RouteSources } from "../application/route-sources";
import { SchemaCache } from "../application/schema-cache";
import { redactorOf } from "../redaction";
import { AccessLog } from "../requests/access-log";
import { PrintablePaths } from "../requests/printable-paths";
import type { Reporting } from "../requests/reporting";

const ANY_LOGGER = new Descriptor<ILogger>("*", "logger", "*", "*", "*");

/** The loggers are found when they are needed, so that a reload that changes them does not replace the endpoint. */
function reportingTo(linked: { references: IReferences | null }, service: IServiceState | null): Reporting {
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

/** What the applications of an endpoint that opens are made from. */
export function setupOf(
  given: Pick<Setup, "settings" | "options" | "isSecure">,
  sources: RouteSources,
  service: IServiceState | null,
): Setup {
  const { nameOf, references } = sources;
  const reporting = reportingTo(sources, service);
  const paths = new PrintablePaths(reporting.redact);
  const accessLog = given.settings.accessLog ? new AccessLog(reporting, paths) : null;
  const observers = references && ServiceObservers.of(references);
  const schemas = given.options.schemaController?.compilersFactory ? null : new SchemaCache();
  return { ...given, reporting, accessLog, paths, observers, schemas, nameOf };
}

/** What a predecessor has compiled serves again, unless it had other options for its compilers. */
export function withSchemasOf(predecessor: Setup | undefined, setup: Setup): Setup {
  return predecessor?.options === setup.options ? { ...setup, schemas: predecessor.schemas } : setup;
}
