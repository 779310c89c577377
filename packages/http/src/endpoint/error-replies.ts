import { STATUS_CODES } from "node:http";
import { ApplicationException, ErrorCategory, ErrorDescriptionFactory, Secrets } from "@mortise/commons";
import { ContextResolver } from "@mortise/components";
import type { ILogger } from "@mortise/observability";
import type { FastifyError, FastifyReply } from "fastify";
import { type Redact, redactValues } from "../redaction";

export interface Reporting {
  logger(): ILogger;
  redact: Redact;
}

/** An error description, without the stack and the cause, which are no business of a client. */
export function sendError(
  reply: FastifyReply,
  status: number,
  category: string,
  code: string,
  message: string,
  details: unknown = null,
): void {
  const trace_id = ContextResolver.getTraceId(reply.request.context);
  void reply
    .code(status)
    .type("application/json")
    .send(JSON.stringify({ category, status, code, message, details, trace_id }));
}

/** A copy that is safe to log. */
function redacted(error: unknown, redact: Redact, depth = 0): Error {
  const { message, stack_trace } = ErrorDescriptionFactory.create(error);
  const cause = depth < 5 ? (error as Partial<Error> | null)?.cause : null;
  const copy = new Error(redact(message), cause == null ? {} : { cause: redacted(cause, redact, depth + 1) });
  return Object.assign(copy, { stack: redact(stack_trace ?? "") });
}

/** A status on any other error may be that of a call to another service, and says nothing about this request. */
function clientErrorStatus(error: unknown): number | null {
  const { statusCode = 0, code, validation, expose } = (error ?? {}) as Partial<FastifyError> & { expose?: unknown };
  const isAboutRequest = String(code).startsWith("FST_") || validation !== undefined || expose === true;
  return statusCode >= 400 && statusCode < 500 && isAboutRequest ? statusCode : null;
}

const CATEGORIES: Record<number, string> = {
  401: ErrorCategory.Unauthorized,
  404: ErrorCategory.NotFound,
  409: ErrorCategory.Conflict,
};

export function replyToError(error: unknown, reply: FastifyReply, reporting: Reporting): void {
  const { redact } = reporting;
  const status = clientErrorStatus(error);
  if (status !== null) {
    const { code = (STATUS_CODES[status] ?? "").toUpperCase().replaceAll(" ", "_"), message } =
      error as Partial<FastifyError> & Error;
    return sendError(reply, status, CATEGORIES[status] ?? ErrorCategory.BadRequest, code, redact(message));
  }

  const known = ApplicationException.isLike(error) && error.status >= 400 && error.status < 600 ? error : null;
  if (known === null || known.status >= 500) {
    const { context, method, routeOptions } = reply.request;
    // The route's pattern, since the URL may hold a token.
    reporting.logger().error(context, redacted(error, redact), "%s %s failed", method, routeOptions.url);
  }
  if (known === null) return sendError(reply, 500, ErrorCategory.Internal, "INTERNAL", "Internal Server Error");
  const details = known.details && redactValues(Secrets.mask(known.details), redact);
  sendError(reply, known.status, known.category, known.code, redact(known.message), details);
}
