import {
  BadRequestException,
  ConfigException,
  ConfigParams,
  type ConfigSchema,
  ConflictException,
  SettingRules,
  Settings,
  UnauthorizedException,
} from "@mortise/commons";
import { type IReferences, type IServiceState, Referencer } from "@mortise/components";
import { controllerRules, type FastifyInstance, type HttpEndpoint, RestController } from "@mortise/http";
import { LogLevelConverter } from "@mortise/observability";
import { LevelOverride } from "./level-override";
import { LEVEL_NAMES, nameOfLevel } from "./level-names";
import { contentSecurityPolicy, renderPage } from "./page/page";
import { carriesToken, tokenRule } from "./token";

const route = SettingRules.described(
  SettingRules.text,
  "The path of the page, under which its other routes lie",
  "admin",
);
const schema = SettingRules.complete(
  SettingRules.schema({
    ...controllerRules,
    token: SettingRules.described(
      SettingRules.required(tokenRule),
      "What a client sends as a bearer token, or a browser as the password",
    ),
    route,
  }),
);

const [MINUTE, DAY] = [60_000, 86_400_000];

const levelChange = SettingRules.schema({
  level: SettingRules.required(SettingRules.oneOf(...LEVEL_NAMES)),
  for: SettingRules.withDefault(
    {
      expected: "a duration with its unit, from 1ms to 1d, such as 10m",
      parse(text) {
        const duration = /[a-z]/i.test(text) ? SettingRules.milliseconds.parse(text) : null;
        return duration && duration <= DAY ? duration : null;
      },
    },
    15 * MINUTE,
  ),
});

function readLevelChange(body: unknown): { level: string; for: number } {
  const refuse = (message: string) => new BadRequestException(null, "BAD_REQUEST", message);
  const given = typeof body === "object" ? ConfigParams.fromValue(body) : new ConfigParams();
  if (given.getSectionNames().some((key) => key !== "level" && key !== "for"))
    throw refuse('the body takes only "level" and "for", as in { "level": "debug", "for": "10m" }');
  try {
    return Settings.read(levelChange, given);
  } catch (error) {
    throw refuse((error as Error).message);
  }
}

const HEADERS = {
  "cache-control": "no-store",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
};

/**
 * Serves what a container's `describe` gives, as a page and as JSON, and changes the log level for a while. Like a probe,
 * it passes no plugin, and answers during a start, a reload and a restart.
 *
 * Config: `token`, `route` (admin), `base_route`, and either `dependencies.endpoint` or, for a port of its own, `connection`
 * with the other settings of an endpoint.
 */
export class AdminRestController extends RestController {
  static configSchema: ConfigSchema = schema;
  /** A container opens it with its loggers, so that it can show what the start is waiting for. */
  static readonly opensEarly = true;

  protected override readonly _routeKind = "probe";
  #settings: { token: string; route: string } | null = null;

  override configure(config: ConfigParams): void {
    super.configure(config);
    const settings = Settings.read(schema, config);
    this.#settings = { token: settings.token, route: settings.route ?? route.default };
  }

  override setReferences(references: IReferences): void {
    if (this.#settings === null) throw new ConfigException(null, "BAD_SETTING", 'it needs an entry with a "token"');
    super.setReferences(references);
  }

  register(routes: FastifyInstance): void {
    // Kept, since a reload unlinks this controller a moment before its routes go.
    const [references, settings] = [this._references, this.#settings];
    const service = references && Referencer.getService(references);
    const describe = service?.describe;
    if (!references || !settings || !service || !describe)
      throw new ConfigException(null, "NO_CONTAINER", "the admin controller runs only in a container");
    const path = `/${settings.route}`.replace(/\/+/g, "/").replace(/\/$/, "");

    const headers = { ...HEADERS, "content-security-policy": contentSecurityPolicy() };

    routes.addHook("onRequest", async (request, reply) => {
      void reply.headers(headers);
      if (carriesToken(request.headers.authorization, settings.token)) return;
      void reply.header("www-authenticate", 'Basic realm="admin", charset="UTF-8"');
      throw new UnauthorizedException(
        null,
        "NOT_SIGNED_IN",
        "Send the token as a bearer token, or as the Basic password",
      );
    });
    for (const url of path ? [path, `${path}/`] : ["/"])
      routes.get<{ Querystring: Record<string, unknown> }>(url, async ({ query }, reply) => {
        const page = await renderPage(describe(), query, LevelOverride.of(service).current);
        return reply.type("text/html; charset=utf-8").send(page);
      });
    routes.get(`${path}/service`, async () => describe());
    routes.put(`${path}/log-level`, async ({ body }) => this.#changeLevel(body, service, references));
  }

  protected override _findEndpoint(references: IReferences): HttpEndpoint {
    return this._privateEndpoint(references, "admin-http") ?? super._findEndpoint(references);
  }

  #changeLevel(body: unknown, service: IServiceState, references: IReferences): object {
    const change = readLevelChange(body);
    const [override, level] = [LevelOverride.of(service), LogLevelConverter.toLogLevel(change.level)];
    // Before the change, which may silence the loggers.
    service.log?.(null, `The log level is set to ${nameOfLevel(level)} for ${change.for / 1000} s`);
    const loggers = override.begin(level, change.for, references);
    if (loggers === 0)
      throw new ConflictException(null, "NO_LOGGER", "The service has no logger whose level can be set");
    return { level: change.level, until: override.current?.until, loggers };
  }
}
