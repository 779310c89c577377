import { type ConfigParams, type ConfigSchema, describeError, SettingRules, Settings } from "@mortise/commons";
import {
  Context,
  describeLocator,
  type IHealthCheck,
  type IReferences,
  type IServiceState,
  Referencer,
} from "@mortise/components";
import { SharedCalls } from "@mortise/observability";
import type { FastifyInstance } from "fastify";
import { redactorOf } from "../redaction";
import { controllerRules } from "../settings/controller-rules";
import { RestController } from "./rest-controller";

const timeout = SettingRules.described(
  SettingRules.milliseconds,
  "How long each health check may take; 0 is no limit",
  "1s",
);
const schema = SettingRules.complete(SettingRules.schema({ ...controllerRules, "options.timeout": timeout }));

const hasCheck = (component: unknown): component is IHealthCheck =>
  typeof (component as Partial<IHealthCheck>).checkHealth === "function";

/** For a controller that is run by hand. A container knows the checks itself, those of providers included. */
function checksIn(references: IReferences | null): ReturnType<Required<IServiceState>["healthChecks"]> {
  const locators: unknown[] = references?.getAllLocators() ?? [];
  const names = new Map<IHealthCheck, string>();
  references?.getAll().forEach((component: unknown, index) => {
    if (hasCheck(component)) names.set(component, describeLocator(locators[index] ?? component));
  });
  return [...names].map(([check, name]) => ({ name, check }));
}

function waitingIn(service: IServiceState | null): { waiting?: string[] } {
  const waiting = service?.phase === "starting" ? service.waitingFor?.() : undefined;
  return waiting?.length ? { waiting } : {};
}

/**
 * `/livez` answers 200 while the process serves. `/readyz` answers 200 only while the whole service is up and every
 * component's `checkHealth` passes, and else 503 with the names of those that fail, or that a start is waiting for.
 *
 * Config: `options.timeout` (1000) for each check, and that of {@link RestController}.
 */
export class HealthRestController extends RestController {
  static configSchema: ConfigSchema = schema;

  protected override readonly _routeKind = "probe";
  #timeout = timeout.default;
  readonly #checks = new SharedCalls<boolean | void>();
  #failing: string[] = [];

  override configure(config: ConfigParams): void {
    this.#timeout = Settings.read(schema, config)["options.timeout"] ?? this.#timeout;
    super.configure(config);
  }

  register(routes: FastifyInstance): void {
    // Kept, since a reload unlinks this controller a moment before its routes go.
    const endpoint = this._endpoint;
    // Its routes answer before it has opened.
    const service = this._references && Referencer.getService(this._references);
    routes.get("/livez", async () => ({ status: "alive" }));
    routes.get("/readyz", async (_request, reply) => {
      // A reload that does not roll closes some components on purpose, so the last result stands.
      const isWhole = this._service?.phase !== "reloading" || this._service.rollout;
      if (endpoint?.isReady() && isWhole) await this.#checkAll();
      if (!endpoint?.isReady()) return reply.code(503).send({ status: "not ready", ...waitingIn(service) });
      const failing = [...new Set([...this.#failing, ...(this._service?.broken?.() ?? [])])];
      return failing.length === 0 ? { status: "ready" } : reply.code(503).send({ status: "unhealthy", failing });
    });
  }

  async #checkAll(): Promise<void> {
    const checks = this._service?.healthChecks?.() ?? checksIn(this._references);
    const results = await Promise.all(
      checks.map(async (one) => {
        const reason = await this.#check(one.check);
        one.note?.(reason);
        return { name: one.name, reason };
      }),
    );

    const failing = results.filter(({ reason }) => reason !== null);
    for (const { name, reason } of results) {
      if ((reason !== null) === this.#failing.includes(name)) continue;
      if (reason === null) this._logger.info(null, "%s is healthy again", name);
      else this._logger.warn(null, "%s is unhealthy: %s", name, reason);
    }
    this.#failing = failing.map(({ name }) => name);
  }

  /** Why it is unhealthy, or null. */
  async #check(component: IHealthCheck): Promise<string | null> {
    const limit = { timeout: this.#timeout, message: `its check did not answer within ${this.#timeout} ms` };
    const ask = (signal: AbortSignal) => component.checkHealth(Context.fromTuples("signal", signal));
    try {
      const answer = await this.#checks.call(component, limit, ask);
      return answer === false ? "its check answered false" : null;
    } catch (error) {
      return describeError(error, redactorOf(this._service)).text;
    }
  }
}
