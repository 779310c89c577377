import { ConfigParams, type ConfigSchema, Secrets, SettingRules } from "@mortise/commons";
import { type ContextInfo, describeLocator, Descriptor } from "@mortise/components";
import type { FastifyInstance } from "fastify";
import { redactorOf, redactValues } from "../redaction";
import { controllerRules } from "../settings/controller-rules";
import { pathOf, RestController } from "./rest-controller";

const routeRule = (path: string) =>
  SettingRules.described(
    SettingRules.unchecked(SettingRules.text),
    "The path that it answers on, after base_route",
    path,
  );
const [heartbeatRoute, statusRoute] = [routeRule("heartbeat"), routeRule("status")];

/**
 * Answers the time, as a JSON string.
 *
 * Config: `route` (heartbeat), and that of {@link RestController}.
 */
export class HeartbeatRestController extends RestController {
  static configSchema: ConfigSchema = SettingRules.complete(
    SettingRules.schema({ route: heartbeatRoute, ...controllerRules }),
  );

  protected override readonly _routeKind = "info";
  #route = heartbeatRoute.default;

  override configure(config: ConfigParams): void {
    super.configure(config);
    this.#route = config.get("route") ?? this.#route;
  }

  register(routes: FastifyInstance): void {
    routes.get(pathOf(this.#route) || "/", (_request, reply) => {
      void reply.header("content-type", "application/json; charset=utf-8").send(`"${new Date().toISOString()}"`);
    });
  }
}

/**
 * Answers the service's name, uptime, properties and components, with secrets masked.
 *
 * Config: `route` (status), and that of {@link RestController}.
 */
export class StatusRestController extends RestController {
  static configSchema: ConfigSchema = SettingRules.complete(
    SettingRules.schema({ route: statusRoute, ...controllerRules }),
  );

  protected override readonly _routeKind = "info";
  readonly #created = new Date();
  #route = statusRoute.default;

  override configure(config: ConfigParams): void {
    super.configure(config);
    this.#route = config.get("route") ?? this.#route;
  }

  register(routes: FastifyInstance): void {
    routes.get(pathOf(this.#route) || "/", async () => this.#status());
  }

  #status(): object {
    const info = this._references?.getOneOptional(new Descriptor<ContextInfo>("*", "context-info", "*", "*", "*"));
    const properties = Secrets.mask(ConfigParams.fromValue(info?.properties), false);
    const redact = redactorOf(this._service);
    const [started, now] = [info?.startTime ?? this.#created, new Date()];
    return {
      id: info?.contextId ?? "",
      name: redact(info?.name ?? "unknown"),
      description: redact(info?.description ?? ""),
      start_time: started,
      current_time: now,
      uptime: now.getTime() - started.getTime(),
      properties: redactValues(properties, redact),
      components:
        this._references?.getAllLocators().flatMap((locator) => (locator == null ? [] : describeLocator(locator))) ??
        [],
    };
  }
}
