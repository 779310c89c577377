import { randomUUID } from "node:crypto";
import { Context } from "@mortise/components";
import type { FastifyInstance, FastifyRequest } from "fastify";

declare module "fastify" {
  interface FastifyRequest {
    /** Its trace id comes from `trace_id`, `x-trace-id` or `traceparent`, or is generated. */
    readonly context: Context;
  }
}

/** A trace id goes into every log line, so one from outside must be short and plain. */
const isTraceId = (value: unknown): value is string => typeof value === "string" && /^[\x21-\x7e]{1,128}$/.test(value);

function traceIdOf({ query, headers }: FastifyRequest): string {
  const fromParent = /^[\da-f]{2}-(?!0{32})([\da-f]{32})-[\da-f]{16}-/.exec(String(headers.traceparent))?.[1];
  const given = [
    (query as Record<string, unknown> | undefined)?.trace_id,
    headers.trace_id,
    headers["x-trace-id"],
    fromParent,
  ];
  return given.find(isTraceId) ?? randomUUID().replaceAll("-", "");
}

const contexts = new WeakMap<FastifyRequest, Context>();

/** Made on first use, so that a request that needs none pays nothing. */
export function addRequestContext(app: FastifyInstance): void {
  app.decorateRequest("context", {
    getter() {
      const context = contexts.get(this) ?? Context.fromTraceId(traceIdOf(this));
      contexts.set(this, context);
      return context;
    },
  });
}
