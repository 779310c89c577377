import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { PrintablePaths } from "./printable-paths";
import { asOneLine, type Reporting } from "./reporting";
import { contextOf } from "./request-context";

/** One line for each request of an endpoint. It is shared by the endpoint's applications. */
export class AccessLog {
  readonly #reporting: Reporting;
  readonly #paths: PrintablePaths;

  constructor(reporting: Reporting, paths: PrintablePaths) {
    this.#paths = paths;
    this.#reporting = reporting;
  }

  follow(app: FastifyInstance): void {
    app.addHook("onRequest", (request, reply, next) => (this.log(request, reply), next()));
  }

  /** Logs when the request has been answered, or its connection has closed. */
  log(request: FastifyRequest, { raw: response }: FastifyReply): void {
    const reporting = this.#reporting;
    const started = performance.now();
    // Read now, since a closed socket has no address. Behind a trusted proxy, it is the client's own text.
    const client = /^[\da-f.:]{2,45}$/i.test(request.ip) ? request.ip : "unknown";
    const target = `${request.method} ${asOneLine(this.#paths.of(request.url, request.routeOptions.url ?? null))}`;
    const isUpgrade = (request.raw as { upgrade?: boolean }).upgrade;
    response.once("close", () => {
      const unanswered = isUpgrade ? "upgraded" : "aborted";
      const outcome = response.headersSent ? response.statusCode : unanswered;
      const duration = (performance.now() - started).toFixed(1);
      reporting.logger().info(contextOf(request.raw), "%s %s %s ms from %s", target, outcome, duration, client);
    });
  }
}
