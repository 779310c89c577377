import type { Redact } from "@mortise/commons";
import type { ObservedRequest, WorkSpan } from "@mortise/observability";
import { context as scopes, propagation, SpanKind, SpanStatusCode, trace, type Tracer } from "@opentelemetry/api";
import { addressesOf, boundedAttributesOf, instrumentationIn, originalMethodOf, spanNameOf } from "../http-conventions";
import { recordFailure, recordGivenId, workSpanOf } from "./spans";

/** A request's server span: that of the HTTP instrumentation if there is one, and else a new one. */
export function requestSpan(tracer: Tracer, request: ObservedRequest, redact: Redact): WorkSpan | null {
  const active = scopes.active();
  const instrumented = instrumentationIn(active);
  if (instrumented) {
    const { span } = instrumented;
    recordGivenId(span, request.givenTraceId, redact);
    return workSpanOf(span, active, (error) => {
      // The instrumentation names the span after this, and ends it.
      if (request.route !== null) instrumented.route = request.route;
      if (error !== null) recordFailure(span, error, redact);
    });
  }
  if (request.isProbe) return null;

  // A connection inherits the span that was active when the server began to listen.
  const parent = propagation.extract(trace.deleteSpan(active), request.headers);
  const agent = request.headers["user-agent"];
  const attributes = {
    ...boundedAttributesOf(request),
    "http.request.method_original": originalMethodOf(request),
    "url.path": request.path,
    "network.peer.address": request.peerAddress ?? undefined,
    "user_agent.original": agent && redact(String(agent)),
  };
  const span = tracer.startSpan(spanNameOf(request), { kind: SpanKind.SERVER, attributes }, parent);
  recordGivenId(span, request.givenTraceId, redact);
  return workSpanOf(span, parent, (error) => {
    // The path again, since its route says best which parts of it are secret.
    span.updateName(spanNameOf(request)).setAttributes({ ...boundedAttributesOf(request), "url.path": request.path });
    if (span.isRecording()) span.setAttributes(addressesOf(request, redact));
    if (error !== null) recordFailure(span, error, redact);
    else if ((request.status ?? 0) >= 500) span.setStatus({ code: SpanStatusCode.ERROR });
    span.end();
  });
}
