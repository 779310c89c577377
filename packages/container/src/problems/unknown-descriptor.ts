import { type Descriptor, type Factory, type IFactory, StandardFactory } from "@mortise/components";
import { didYouMean, isTypo, nearest } from "./nearest";

const OPTIONAL_PACKAGES = [
  {
    name: "@mortise/http",
    factory: "DefaultHttpFactory",
    kind: "http",
    types: /^(endpoint|(heartbeat|status)-(service|controller)|health-controller)$/,
  },
  { name: "@mortise/admin", factory: "DefaultAdminFactory", kind: "http", types: /^admin-controller$/ },
  { name: "@mortise/redis", factory: "DefaultRedisFactory", kind: "redis", types: /^(lock|cache|state-store)$/ },
  { name: "@mortise/pino", factory: "DefaultPinoFactory", kind: "pino", types: /^logger$/ },
  {
    name: "@mortise/prometheus",
    factory: "DefaultPrometheusFactory",
    kind: "prometheus",
    types: /^(counters|metrics-(service|controller))$/,
  },
  {
    name: "@mortise/opentelemetry",
    factory: "DefaultOpenTelemetryFactory",
    kind: "opentelemetry",
    types: /^(tracer|counters)$/,
  },
];

export interface Advice {
  hint: string;
  /** The nearest descriptor that can be created. */
  meant: Descriptor | null;
  /** The package whose factory is missing. All its descriptors are then one mistake. */
  missingPackage: string | null;
}

/** What to do about a descriptor that no factory knows. */
export function adviseOn(descriptor: Descriptor, factories: readonly IFactory[]): Advice {
  const known = factories.flatMap((factory): unknown[] => (factory as Partial<Factory>).getAllLocators?.() ?? []);
  const isStandard =
    StandardFactory.GROUPS.includes(descriptor.getGroup() ?? "") && (descriptor.getVersion() ?? "1.0") === "1.0";
  const home = OPTIONAL_PACKAGES.find(
    ({ kind, types }) => kind === descriptor.getKind() && types.test(descriptor.getType() ?? ""),
  );
  if (isStandard && home) {
    const { name, factory } = home;
    const hint = `It comes with ${name}. Call addFactory(new ${factory}()), or list "- type: ${factory},${name}" above this entry.`;
    return { hint, meant: null, missingPackage: name };
  }
  const [meant = null] = nearest(descriptor, known, 1);
  const remedy = 'a factory that registers it, or give the entry a "type: Class,module".';
  if (meant === null) return { hint: `Add ${remedy}`, meant, missingPackage: null };
  return {
    hint: `${didYouMean([meant])}${isTypo(descriptor, meant) ? "" : ` If not, add ${remedy}`}`,
    meant,
    missingPackage: null,
  };
}
