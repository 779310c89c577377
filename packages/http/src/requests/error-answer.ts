import { STATUS_CODES } from "node:http";
import { ApplicationException, describeError, ErrorCategory, type Redact, Secrets } from "@mortise/commons";
import { redactValues } from "../redaction";

/** An error description, without the stack and the cause, which are no business of a client. */
export interface ErrorAnswer {
  category: string;
  status: number;
  code: string;
  message: string;
  details: unknown;
}

type Fields = Record<string, unknown>;

const CATEGORIES: Record<number, string> = {
  401: ErrorCategory.Unauthorized,
  404: ErrorCategory.NotFound,
  409: ErrorCategory.Conflict,
  503: ErrorCategory.NoResponse,
};

/** What the errors of HTTP clients and of SDKs keep of the call that failed. */
const CALL_FIELDS = ["response", "request", "$metadata", "requestId", "requestID", "request_id"];

const isErrorStatus = (status: unknown): status is number =>
  Number.isInteger(status) && (status as number) >= 400 && (status as number) < 600;

/** The answer that says no more than its status does, unless it is given a code and a message. */
export function answerOf(status: number, code?: string, message?: string): ErrorAnswer {
  const phrase = STATUS_CODES[status] ?? (status < 500 ? "Client Error" : "Server Error");
  return {
    category: CATEGORIES[status] ?? (status < 500 ? ErrorCategory.BadRequest : ErrorCategory.Internal),
    status,
    code: code ?? (status === 500 ? "INTERNAL" : phrase.toUpperCase().replaceAll(" ", "_")),
    message: message ?? phrase,
    details: null,
  };
}

/** Whether it reports another server's answer, whose status and headers say nothing about this request. */
function isFromAnotherServer(error: Fields): boolean {
  const headers = error.headers as Fields | undefined;
  return (
    CALL_FIELDS.some((name) => error[name] != null) ||
    String(error.code).startsWith("UND_ERR") ||
    (error.meta as Fields | undefined)?.statusCode != null ||
    // Servers date their answers, and `fetch` gives their headers as an object with methods.
    headers?.date != null ||
    typeof headers?.get === "function"
  );
}

/** Whether its message was written for the client. */
function isAboutRequest({ statusCode, code, validation, expose }: Fields): boolean {
  const isMarked = String(code).startsWith("FST_") || validation !== undefined || expose === true;
  return isMarked && isErrorStatus(statusCode) && statusCode < 500;
}

/** What a client is told of an error. `replyStatus` is the status that the reply had been given before. */
export function answerTo(thrown: unknown, replyStatus: number, redact: Redact): [ErrorAnswer, headers: unknown] {
  const error = (thrown ?? {}) as Fields;
  if (isAboutRequest(error)) {
    const code = (error.code ?? undefined) as string | undefined;
    const message = typeof error.message === "string" ? describeError(error, redact).message : undefined;
    return [answerOf(error.statusCode as number, code, message), error.headers];
  }
  if (ApplicationException.isLike(thrown) && isErrorStatus(thrown.status)) {
    const { category, status, code } = thrown;
    const details = thrown.details ? redactValues(Secrets.mask(thrown.details), redact) : null;
    return [{ category, status, code, message: describeError(thrown, redact).message, details }, error.headers];
  }
  if (isFromAnotherServer(error)) return [answerOf(500), null];
  // With no status of its own, it was not made to be an answer, and its headers may be those of a request.
  const status = [error.statusCode, error.status].find(isErrorStatus);
  return [answerOf(status ?? (isErrorStatus(replyStatus) ? replyStatus : 500)), status && error.headers];
}
