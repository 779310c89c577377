import type { IncomingMessage } from "node:http";
import { Context } from "@mortise/components";
import type { FastifyInstance } from "fastify";
import { Exchange } from "../work/exchange";
import { givenTraceIdOf, newTraceId } from "./trace-ids";

declare module "fastify" {
  interface FastifyRequest {
    /** Its trace id is its span's, or comes from `trace_id`, `correlation_id`, `x-trace-id` or `traceparent`, or is generated. */
    readonly context: Context;
  }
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
