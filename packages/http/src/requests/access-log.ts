import { Secrets } from "@mortise/commons";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { asOneLine, pathOfTarget, type Reporting } from "./reporting";
import { contextOf } from "./request-context";

const PARAMETER = /:(\w+)[^/]*/g;

/** One line for each request of an endpoint. It is shared by the endpoint's applications. */
export class AccessLog {
  readonly #reporting: Reporting;
  /**
   * The routes that have a parameter such as `:token`, each with what matches a path up to that parameter. The request's
   * own route would not do: a preflight, a wrong method and a refusal have the secret in their path too.
   */
  readonly #secretRoutes = new Map<string, RegExp>();

  constructor(reporting: Reporting) {
    this.#reporting = reporting;
  }

  follow(app: FastifyInstance): void {
    app.addHook("onRoute", ({ url }) => {
      const secret = [...url.matchAll(PARAMETER)].find(([, name = ""]) => Secrets.isSecretKey(name));
      if (!secret) return;
      const literals = url.slice(0, secret.index).split(/:\w+[^/]*/);
      const start = literals.map((text) => text.replace(/[^\w/]/g, "\\$&").replaceAll("/", "/+")).join("[^/]+");
      this.#secretRoutes.set(url, new RegExp(`^${start}[^/]`, "i"));
    });
    app.addHook("onRequest", (request, reply, next) => (this.log(request, reply), next()));
  }

  /** Logs when the request has been answered, or its connection has closed. */
  log(request: FastifyRequest, { raw: response }: FastifyReply): void {
    const reporting = this.#reporting;
    const started = performance.now();
    // Read now, since a closed socket has no address. Behind a trusted proxy, it is the client's own text.
    const client = /^[\da-f.:]{2,45}$/i.test(request.ip) ? request.ip : "unknown";
    const target = `${request.method} ${asOneLine(reporting.redact(this.#printablePath(request)))}`;
    const isUpgrade = (request.raw as { upgrade?: boolean }).upgrade;
    response.once("close", () => {
      const unanswered = isUpgrade ? "upgraded" : "aborted";
      const outcome = response.headersSent ? response.statusCode : unanswered;
      const duration = (performance.now() - started).toFixed(1);
      reporting.logger().info(contextOf(request.raw), "%s %s %s ms from %s", target, outcome, duration, client);
    });
  }

  #printablePath({ url, routeOptions }: FastifyRequest): string {
    const path = pathOfTarget(url);
    const own = routeOptions.url;
    if (own !== undefined && this.#secretRoutes.has(own)) return own;
    if (own !== undefined && !own.includes("*")) return path;
    return [...this.#secretRoutes].find(([, start]) => start.test(path))?.[0] ?? path;
  }
}
