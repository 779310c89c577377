import { StringConverter } from "../convert/scalars";
import { StringValueMap } from "../data/string-value-map";
import { isObject } from "../shapes";
import type { Untyped } from "../untyped";
import { describeError } from "./describe-error";

/** The broad kinds of failure. The values are what travels between services. */
export const ErrorCategory = {
  Unknown: "Unknown",
  Internal: "Internal",
  Misconfiguration: "Misconfiguration",
  InvalidState: "InvalidState",
  NoResponse: "NoResponse",
  FailedInvocation: "FailedInvocation",
  FileError: "FileError",
  BadRequest: "BadRequest",
  Unauthorized: "Unauthorized",
  NotFound: "NotFound",
  Conflict: "Conflict",
  Unsupported: "Unsupported",
} as const;

/** A trace id, or a context that holds one under `trace_id`. */
export type TraceSource = string | { get(key: string): unknown } | null | undefined;

function traceIdOf(source: TraceSource): string | null {
  return StringConverter.toNullableString(isObject(source) ? source.get("trace_id") : source);
}

/** The message of an error as it is, or the words for whatever else was thrown. */
export function messageOf(error: unknown): string {
  if (!isObject(error)) return StringConverter.toString(error);
  return typeof error.message === "string" && error.message !== "" ? error.message : describeError(error).message;
}

/** An error with a category, an HTTP status, a code and details, which can cross a process boundary. */
export class ApplicationException extends Error {
  category: string;
  status = 500;
  code: string;
  details: StringValueMap | null = null;
  trace_id: string | null;
  /** The stack of the process that first threw, when that was another one. */
  stack_trace: string | null = null;
  /** The original error. */
  declare cause?: Untyped;

  constructor(category?: string | null, traceId?: TraceSource, code?: string | null, message?: string | null) {
    super(message || "Unknown error");
    this.category = category || ErrorCategory.Unknown;
    this.trace_id = traceIdOf(traceId);
    this.code = this.name = code || "UNKNOWN";
  }

  /** Recognises ours, and those of the published Pip.Services packages, by shape. */
  static isLike(value: unknown): value is ApplicationException {
    if (!isObject(value)) return false;
    return typeof value.category === "string" && typeof value.code === "string" && typeof value.status === "number";
  }

  /** Gives `cause` if that is an application error already, else `error` with that cause. */
  static wrapError(error: ApplicationException, cause: unknown): ApplicationException {
    const original: unknown = ApplicationException.unwrapError(cause);
    return ApplicationException.isLike(original) ? original : error.withCause(original);
  }

  /** Takes off the wrapping that Seneca and restify clients add. */
  static unwrapError(error: unknown): Untyped {
    if (!isObject(error)) return error ?? null;
    if (error.code === "act_execute" && error.orig) return error.orig;
    return isObject(error.body) && Object.keys(error.body).length > 0 ? error.body : error;
  }

  getCauseString(): string | null {
    return this.cause == null ? null : messageOf(this.cause);
  }

  setCauseString(value: string | null): void {
    this.withCause(value);
  }

  getStackTraceString(): string | null {
    return this.stack_trace ?? this.stack ?? null;
  }

  setStackTraceString(value: string | null): void {
    this.stack_trace = value;
  }

  withCode(code: string | null): this {
    this.code = this.name = code || "UNKNOWN";
    return this;
  }

  withCause(cause: unknown): this {
    // Not enumerable, like the language's own: a cause may hold cycles, which would break JSON.stringify.
    return Object.defineProperty(this, "cause", { value: cause, writable: true, configurable: true });
  }

  withStatus(status: number | null): this {
    this.status = status || 500;
    return this;
  }

  withDetails(key: string, value: unknown): this {
    (this.details ??= new StringValueMap()).put(key, value);
    return this;
  }

  withTraceId(traceId: TraceSource): this {
    this.trace_id = traceIdOf(traceId);
    return this;
  }

  withStackTrace(stackTrace: string | null): this {
    this.stack_trace = stackTrace;
    return this;
  }

  /** Gives `cause` if that is an application error already, else this error with that cause. */
  wrap(cause: unknown): ApplicationException {
    return ApplicationException.wrapError(this, cause);
  }
}
