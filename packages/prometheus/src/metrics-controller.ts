import {
  ConfigException,
  ConfigParams,
  type ConfigSchema,
  NameResolver,
  SettingRules,
  Settings,
} from "@mortise/commons";
import { Descriptor, type IReferences } from "@mortise/components";
import { type FastifyInstance, HttpEndpoint, RestController } from "@mortise/http";
import { Registry } from "prom-client";
import type { PrometheusCounters } from "./prometheus-counters";

const COUNTERS = "prometheus-counters";

const schema = SettingRules.schema({
  route: SettingRules.text,
  base_route: SettingRules.text,
  "connection.protocol": SettingRules.oneOf("http", "https"),
  "connection.host": SettingRules.text,
  "connection.port": SettingRules.port,
  "connection.uri": SettingRules.text,
});

/**
 * Serves the metrics to a scraper. Like a probe, it passes no plugin, and answers during a start, a reload and maintenance.
 *
 * Config: `route` (metrics), `base_route`, `dependencies.prometheus-counters`, and either `dependencies.endpoint` or, for
 * a port of its own, `connection` with the other settings of an endpoint.
 */
export class PrometheusMetricsController extends RestController {
  static configSchema: ConfigSchema = schema;

  protected override readonly _routeKind = "probe";
  #config = new ConfigParams();
  #route = "metrics";
  #counters: PrometheusCounters | null = null;

  constructor() {
    super();
    this._dependencyResolver.put(COUNTERS, new Descriptor("*", "counters", "prometheus", "*", "*"));
  }

  override configure(config: ConfigParams): void {
    super.configure(config);
    this.#config = config;
    this.#route = Settings.read(schema, config).route ?? this.#route;
    if (this.#hasOwnAddress && config.get("dependencies.endpoint"))
      throw new ConfigException(null, "BAD_SETTING", "give either connection or dependencies.endpoint, not both");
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
      return reply.type(Registry.PROMETHEUS_CONTENT_TYPE).send(metrics);
    });
  }

  /** Other controllers prefer a listed endpoint to their `connection`. That would put private metrics on a public port. */
  protected override _findEndpoint(references: IReferences): HttpEndpoint {
    if (!this.#hasOwnAddress) return super._findEndpoint(references);
    const own = new HttpEndpoint();
    own.configure(this.#config);
    // Of a kind that neither controllers nor plugins look for.
    const name = NameResolver.resolve(this.#config, "default");
    references.put(new Descriptor("pip-services", "endpoint", "metrics-http", name, "1.0"), own);
    return own;
  }

  get #hasOwnAddress(): boolean {
    return this.#config.getKeys().some((key) => /^connections?\./.test(key) && this.#config.get(key));
  }
}
