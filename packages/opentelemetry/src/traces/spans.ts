import { ErrorDescriptionFactory, type Redact } from "@mortise/commons";
import { Context, type ContextLike } from "@mortise/components";
import type { WorkSpan } from "@mortise/observability";
import {
  type Context as SpanScope,
  context as scopes,
  createContextKey,
  isSpanContextValid,
  type Span,
  SpanStatusCode,
  trace,
} from "@opentelemetry/api";

/** The key under which a Mortise context holds the function that gives its span's scope. */
const SCOPE_KEY = "mortise.span";

/** The key under which a scope holds the span of the request or the run that it descends from. */
const WORK_KEY = /* @__PURE__ */ createContextKey("mortise.work");

/** Marks a span as failed. The SDK gets only masked text, and never the error itself. */
export function recordFailure(span: Span, error: unknown, redact: Redact, time?: number): void {
  if (!span.isRecording()) return;
  const { type, code, message, stack_trace } = ErrorDescriptionFactory.createMasked(error, redact);
  const name = redact(code === "UNKNOWN" ? (type ?? "_OTHER") : code);
  span.recordException({ name, message, ...(stack_trace && { stack: stack_trace }) }, time);
  span.setAttribute("error.type", name).setStatus({ code: SpanStatusCode.ERROR, message });
}

/** Null for a span that has no trace id, as where tracing is suppressed. */
export function workSpanOf(span: Span, parent: SpanScope, end: WorkSpan["end"]): WorkSpan | null {
  if (!isSpanContextValid(span.spanContext())) return null;
  const scope = trace.setSpan(parent, span).setValue(WORK_KEY, span);
  const context = Context.fromTuples("trace_id", span.spanContext().traceId, SCOPE_KEY, () => scope);
  // Entering again would replace a child span that a hook has made active.
  const isEntered = () => scopes.active().getValue(WORK_KEY) === span;
  return { context, enter: (work) => (isEntered() ? work() : scopes.with(scope, work)), end };
}

/** The active scope, unless the context is of another trace, as in a callback of a shared queue or connection. */
export function parentOf(context: ContextLike): SpanScope {
  const active = scopes.active();
  const scopeOf: unknown = typeof context === "object" ? context?.get?.(SCOPE_KEY) : null;
  const given = typeof scopeOf === "function" ? (scopeOf as () => SpanScope)() : active;
  return trace.getSpanContext(given)?.traceId === trace.getSpanContext(active)?.traceId ? active : given;
}

/** Keeps a trace id of the caller's own, so that the span can be found by it. */
export function recordGivenId(span: Span, traceId: string | null, redact: Redact): void {
  if (traceId && traceId !== span.spanContext().traceId) span.setAttribute("mortise.correlation_id", redact(traceId));
}
