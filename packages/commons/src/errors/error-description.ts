import { Secrets } from "../config/secrets";
import { StringConverter } from "../convert/scalars";
import { StringValueMap } from "../data/string-value-map";
import { isMapLike, isObject } from "../shapes";
import type { Untyped } from "../untyped";
import { ApplicationException, ErrorCategory, messageOf } from "./application-exception";
import { describeError, type Redact } from "./describe-error";
import * as exceptions from "./exceptions";

/** An error as plain data, to store or to send. */
export class ErrorDescription {
  type: string | null = null;
  category: string = ErrorCategory.Unknown;
  status = 500;
  code = "UNKNOWN";
  message = "";
  details: Untyped = null;
  trace_id: string | null = null;
  /** The message of the cause. */
  cause: string | null = null;
  stack_trace: string | null = null;
}

const MAX_STACK = 256 * 1024;

function maskedDetails(details: unknown, redact: Redact): StringValueMap {
  const masked = Object.entries(Secrets.mask(new StringValueMap(details)));
  return new StringValueMap(new Map(masked.map(([key, value]) => [key, value && redact(value)])));
}

/** Describes whatever was thrown. */
export class ErrorDescriptionFactory {
  static create(error: unknown): ErrorDescription {
    const description = new ErrorDescription();
    description.message = messageOf(error);
    if (!isObject(error)) return description;

    description.cause = error.cause == null ? null : messageOf(error.cause);
    description.stack_trace = StringConverter.toNullableString(error.stack_trace ?? error.stack);
    if (!ApplicationException.isLike(error)) {
      description.type = StringConverter.toNullableString(error.name);
      return description;
    }
    const { category, status, code, details } = error;
    // Pip.Services 3 calls the trace id a correlation id.
    const trace_id = StringConverter.toNullableString(error.trace_id ?? error.correlation_id);
    return Object.assign(description, { category, status, code, details: details ?? null, trace_id });
  }

  /** The same for a log: in the words of {@link describeError}, with every cause, and with the secrets masked. */
  static createMasked(error: unknown, redact: Redact = (text) => Secrets.maskText(text)): ErrorDescription {
    const { message, headline, cause } = describeError(error, redact);
    const description = new ErrorDescription();
    try {
      const { stack_trace } = Object.assign(description, ErrorDescriptionFactory.create(error));
      description.stack_trace = stack_trace && redact(stack_trace.slice(0, MAX_STACK));
      if (description.details) description.details = maskedDetails(description.details, redact);
    } catch {
      // A getter threw, so only the words are known.
      description.stack_trace = description.details = null;
    }
    return Object.assign(description, { message: message && headline, cause: cause?.text ?? null });
  }
}

const BY_CATEGORY = new Map<string, new (...args: exceptions.ExceptionArguments) => ApplicationException>([
  [ErrorCategory.Unknown, exceptions.UnknownException],
  [ErrorCategory.Internal, exceptions.InternalException],
  [ErrorCategory.Misconfiguration, exceptions.ConfigException],
  [ErrorCategory.InvalidState, exceptions.InvalidStateException],
  [ErrorCategory.NoResponse, exceptions.ConnectionException],
  [ErrorCategory.FailedInvocation, exceptions.InvocationException],
  [ErrorCategory.FileError, exceptions.FileException],
  [ErrorCategory.BadRequest, exceptions.BadRequestException],
  [ErrorCategory.Unauthorized, exceptions.UnauthorizedException],
  [ErrorCategory.NotFound, exceptions.NotFoundException],
  [ErrorCategory.Conflict, exceptions.ConflictException],
  [ErrorCategory.Unsupported, exceptions.UnsupportedException],
]);

/** A map stays the same object. Plain data, as from JSON, becomes a map, since callers use `get` and `withDetails`. */
function detailsOf(details: unknown): StringValueMap | null {
  if (details == null) return null;
  return isMapLike(details) && "getAsNullableString" in details
    ? (details as StringValueMap)
    : new StringValueMap(details);
}

/** Turns a description back into an exception of its category's class. It reads those of Pip.Services 3 too. */
export class ApplicationExceptionFactory {
  static create(description: Partial<ErrorDescription> & { correlation_id?: string | null }): ApplicationException {
    if (description == null) throw new TypeError("The error description cannot be null");
    const Exception = BY_CATEGORY.get(description.category ?? "") ?? exceptions.UnknownException;
    const error = new Exception(
      description.trace_id ?? description.correlation_id,
      description.code,
      description.message,
    );
    error.category = description.category || error.category;
    error.status = description.status || error.status;
    error.details = detailsOf(description.details);
    if (description.cause != null) error.setCauseString(description.cause);
    return error.withStackTrace(description.stack_trace ?? null);
  }
}
