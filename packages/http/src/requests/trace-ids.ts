import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { parse as parseQuery } from "node:querystring";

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
