import { Secrets } from "@mortise/commons";
import type { FastifyReply, FastifyRequest } from "fastify";
import { asOneLine, pathOfTarget, type Reporting } from "./reporting";
import { contextOf } from "./request-context";

/** The route's pattern stands in for a path that has a parameter such as `:token`. */
function printablePath({ params, routeOptions, url }: FastifyRequest): string {
  const hasSecret = Object.keys(params ?? {}).some((name) => Secrets.isSecretKey(name));
  return (hasSecret && routeOptions.url) || pathOfTarget(url);
}

/** Logs one line when the request has been answered, or its connection has closed. */
export function logAccess(request: FastifyRequest, { raw: response }: FastifyReply, reporting: Reporting): void {
  const started = performance.now();
  // Read now, since a closed socket has no address. Behind a trusted proxy, it is the client's own text.
  const client = /^[\da-f.:]{2,45}$/i.test(request.ip) ? request.ip : "unknown";
  const target = `${request.method} ${asOneLine(reporting.redact(printablePath(request)))}`;
  const isUpgrade = (request.raw as { upgrade?: boolean }).upgrade;
  response.once("close", () => {
    const unanswered = isUpgrade ? "upgraded" : "aborted";
    const outcome = response.headersSent ? response.statusCode : unanswered;
    const duration = (performance.now() - started).toFixed(1);
    reporting.logger().info(contextOf(request.raw), "%s %s %s ms from %s", target, outcome, duration, client);
  });
}
