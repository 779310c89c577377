import type { Redact } from "@mortise/commons";
import type { ObservedRequest } from "@mortise/observability";
import { type Attributes, type Context, createContextKey, type Span } from "@opentelemetry/api";

const KNOWN_METHODS = new Set([
  "CONNECT",
  "DELETE",
  "GET",
  "HEAD",
  "OPTIONS",
  "PATCH",
  "POST",
  "PUT",
  "QUERY",
  "TRACE",
]);

/** The key under which the HTTP instrumentation leaves its span, for a framework to add the route. */
const RPC_METADATA = /* @__PURE__ */ createContextKey("OpenTelemetry SDK Context Key RPC_METADATA");

/** The key that the HTTP instrumentation sets for a request that it ignores. */
const SUPPRESS_TRACING = /* @__PURE__ */ createContextKey("OpenTelemetry SDK Context Key SUPPRESS_TRACING");

interface Instrumented {
  type: string;
  span: Span;
  route?: string;
}

/** What the HTTP instrumentation has for the request that is arriving, if the application uses it. */
export function instrumentationIn(active: Context): Instrumented | null {
  // An ignored request still inherits the span of the request, if any, whose reload made the server listen.
  if (active.getValue(SUPPRESS_TRACING) === true) return null;
  const found = active.getValue(RPC_METADATA) as Instrumented | undefined;
  return found?.type === "http" ? found : null;
}

export function spanNameOf({ method, route }: ObservedRequest): string {
  const name = KNOWN_METHODS.has(method) ? method : "HTTP";
  return route === null ? name : `${name} ${route}`;
}

/** The attributes that a span and the duration metric share. None has a value that a client can choose freely. */
export function boundedAttributesOf({ method, scheme, httpVersion, route, status }: ObservedRequest): Attributes {
  return {
    "http.request.method": KNOWN_METHODS.has(method) ? method : "_OTHER",
    "url.scheme": scheme,
    "network.protocol.version": httpVersion,
    ...(route !== null && { "http.route": route }),
    ...(status !== null && { "http.response.status_code": status }),
    ...(status !== null && status >= 500 && { "error.type": String(status) }),
  };
}

/** A name or an IPv4 address, or an IPv6 address in brackets, and then any port. */
const HOST = /^(?:([\w.-]{1,253})|\[([\da-f:.]{2,45})\])(?::(\d{1,5}))?$/i;

/** Who asked whom. A client can choose these, so they are for spans only, and a malformed host is left out. */
export function addressesOf({ host, clientAddress }: ObservedRequest, redact: Redact): Attributes {
  const [, name, ipv6, port] = HOST.exec(host ?? "") ?? [];
  const server = name ?? ipv6;
  return {
    ...(server && { "server.address": redact(server) }),
    ...(port && { "server.port": Number(port) }),
    ...(clientAddress && { "client.address": redact(clientAddress) }),
  };
}

export const originalMethodOf = ({ method }: ObservedRequest) => (KNOWN_METHODS.has(method) ? undefined : method);
