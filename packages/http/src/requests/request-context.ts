import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { parse as parseQuery } from "node:querystring";
import { Context } from "@mortise/components";
import type { FastifyInstance } from "fastify";
import { Exchange } from "../work/exchange";

declare module "fastify" {
  interface FastifyRequest {
    /** Its trace id is its span's, or comes from `trace_id`, `correlation_id`, `x-trace-id` or `traceparent`, or is generated. */
    readonly context: Context;
  }
}

/** The request headers that carry a trace. */
export const TRACE_HEADERS = ["trace_id", "correlation_id", "x-trace-id", "traceparent", "tracestate"];

/** A trace id goes into every log line, so one from outside must be short and plain. */
const isTraceId = (value: unknown): value is string => typeof value === "string" && /^[\x21-\x7e]{1,128}$/.test(value);

/** By W3C Trace Context: version ff and ids of zeros are invalid, and only a version after 00 may have more fields. */
const TRACE_PARENT = /^(?!ff|00.{54})[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-[\da-f]{2}(?:$|-)/;

export const newTraceId = () => randomUUID().replaceAll("-", "");

type Head = Pick<IncomingMessage, "url" | "headers">;

export function givenTraceIdOf({ url = "", headers }: Head): string | null {
  const query = url.includes("?") ? parseQuery(url.slice(url.indexOf("?") + 1)) : {};
  const given = [
    query.trace_id,
    headers.trace_id,
    headers["x-trace-id"],
    headers.traceparent && TRACE_PARENT.exec(String(headers.traceparent))?.[1],
    query.correlation_id,
    headers.correlation_id,
  ];
  return given.find(isTraceId) ?? null;
}

/** It generates a trace id only on first use, since each scope has a context and few ask for the id. */
class RequestContext extends Context {
  readonly #request: IncomingMessage;
  #traceId: string | null;

  constructor(request: IncomingMessage) {
    super();
    this.#request = request;
    this.#traceId = givenTraceIdOf(request);
  }

  static requestOf(context: unknown): IncomingMessage | undefined {
    return context instanceof RequestContext ? context.#request : undefined;
  }

  override get(key: string): string | null {
    return key === "trace_id" ? (this.#traceId ??= newTraceId()) : null;
  }
}

const CONTEXT = Symbol("mortise.context");
/** The requests that have a span, by its context. */
const traced = new WeakMap<object, IncomingMessage>();

/** Made on first use, so that a request that needs none pays nothing. */
export function contextOf(request: IncomingMessage & { [CONTEXT]?: Context }): Context {
  if (request[CONTEXT]) return request[CONTEXT];
  const ofSpan = Exchange.of(request)?.watch?.span?.context;
  if (ofSpan) traced.set(ofSpan, request);
  return (request[CONTEXT] = ofSpan ?? new RequestContext(request));
}

/** The request whose context this is, if any. */
export const requestOf = (context: unknown) => RequestContext.requestOf(context) ?? traced.get(context as object);

export function addRequestContext(app: FastifyInstance): void {
  app.decorateRequest("context", {
    getter() {
      return contextOf(this.raw);
    },
    // A program may have a decorator of its own by this name, as it can in bare Fastify.
    setter(value: unknown) {
      Object.defineProperty(this, "context", { value, writable: true, enumerable: true, configurable: true });
    },
  });
}
