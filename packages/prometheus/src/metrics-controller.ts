import { ConfigException, type ConfigParams, type ConfigSchema, SettingRules, Settings } from "@mortise/commons";
import { Descriptor, type IReferences } from "@mortise/components";
import { controllerRules, type FastifyInstance, type HttpEndpoint, RestController } from "@mortise/http";
import type { PrometheusCounters } from "./prometheus-counters";
import { scrapeFormat } from "./scrape-format";

const COUNTERS = "prometheus-counters";

const route = SettingRules.described(SettingRules.text, "The path that it answers on, after base_route", "metrics");

/** A bad value of these is refused with the entry's other mistakes, and not only when the endpoint is made. */
const CHECKED_KEY = /^(base_route|connection\.(protocol|host|port|uri))$/;
const inherited = Object.entries(controllerRules).map(
  ([key, rule]) => [key, CHECKED_KEY.test(key) ? { ...rule, isUnchecked: false } : rule] as const,
);

const schema = SettingRules.complete(
  SettingRules.schema({
    route,
    "dependencies.prometheus-counters": SettingRules.described(
      SettingRules.unchecked(SettingRules.list),
      "The descriptor of the counters to serve. Without it, any Prometheus counters",
    ),
    ...Object.fromEntries(inherited),
  }),
);

/**
 * Serves the metrics to a scraper. Like a probe, it passes no plugin, and answers during a start, a reload and maintenance.
 *
 * Config: `route` (metrics), `base_route`, `dependencies.prometheus-counters`, and either `dependencies.endpoint` or, for
 * a port of its own, `connection` with the other settings of an endpoint.
 */
export class PrometheusMetricsController extends RestController {
  static configSchema: ConfigSchema = schema;

  protected override readonly _routeKind = "probe";
  #route = route.default;
  #counters: PrometheusCounters | null = null;

  constructor() {
    super();
    this._dependencyResolver.put(COUNTERS, new Descriptor("*", "counters", "prometheus", "*", "*"));
  }

  override configure(config: ConfigParams): void {
    super.configure(config);
    this.#route = Settings.read(schema, config).route ?? this.#route;
  }

  override setReferences(references: IReferences): void {
    super.setReferences(references);
    this.#counters = this._dependencyResolver.getOneRequired<PrometheusCounters>(COUNTERS);
    if (typeof this.#counters.getMetrics !== "function")
      throw new ConfigException(
        null,
        "BAD_SETTING",
        `dependencies.${COUNTERS}: these are not Mortise's Prometheus counters`,
      );
  }

  register(routes: FastifyInstance): void {
    routes.get(this.#route.replace(/^\/*/, "/"), async (_request, reply) => {
      const metrics = await this.#counters?.getMetrics();
      return reply.type(scrapeFormat().contentType).send(metrics);
    });
  }

  /** Other controllers prefer a listed endpoint to their `connection`. That would put private metrics on a public port. */
  protected override _findEndpoint(references: IReferences): HttpEndpoint {
    return this._privateEndpoint(references, "metrics-http") ?? super._findEndpoint(references);
  }
}
