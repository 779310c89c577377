import { ApplicationException, ErrorCategory, type TraceSource } from "./application-exception";

/** The arguments of every standard exception. */
export type ExceptionArguments = [traceId?: TraceSource, code?: string | null, message?: string | null];

/** The caller sent something invalid. */
export class BadRequestException extends ApplicationException {
  override status = 400;

  constructor(...args: ExceptionArguments) {
    super(ErrorCategory.BadRequest, ...args);
  }
}

/** The caller is not known, or not allowed. */
export class UnauthorizedException extends ApplicationException {
  override status = 401;

  constructor(...args: ExceptionArguments) {
    super(ErrorCategory.Unauthorized, ...args);
  }
}

/** What was asked for does not exist. */
export class NotFoundException extends ApplicationException {
  override status = 404;

  constructor(...args: ExceptionArguments) {
    super(ErrorCategory.NotFound, ...args);
  }
}

/** The request clashes with the current state. */
export class ConflictException extends ApplicationException {
  override status = 409;

  constructor(...args: ExceptionArguments) {
    super(ErrorCategory.Conflict, ...args);
  }
}

/** A failure of no known kind. */
export class UnknownException extends ApplicationException {
  constructor(...args: ExceptionArguments) {
    super(ErrorCategory.Unknown, ...args);
  }
}

/** A mistake in the program. */
export class InternalException extends ApplicationException {
  constructor(...args: ExceptionArguments) {
    super(ErrorCategory.Internal, ...args);
  }
}

/** A call at the wrong time, such as before `open`. */
export class InvalidStateException extends ApplicationException {
  constructor(...args: ExceptionArguments) {
    super(ErrorCategory.InvalidState, ...args);
  }
}

/** An operation that is not implemented. */
export class UnsupportedException extends ApplicationException {
  constructor(...args: ExceptionArguments) {
    super(ErrorCategory.Unsupported, ...args);
  }
}

/** A mistake in the configuration. */
export class ConfigException extends ApplicationException {
  constructor(...args: ExceptionArguments) {
    super(ErrorCategory.Misconfiguration, ...args);
  }
}

/** A remote service did not answer. */
export class ConnectionException extends ApplicationException {
  constructor(...args: ExceptionArguments) {
    super(ErrorCategory.NoResponse, ...args);
  }
}

/** A remote service answered with a failure. */
export class InvocationException extends ApplicationException {
  constructor(...args: ExceptionArguments) {
    super(ErrorCategory.FailedInvocation, ...args);
  }
}

/** A file could not be read or written. */
export class FileException extends ApplicationException {
  constructor(...args: ExceptionArguments) {
    super(ErrorCategory.FileError, ...args);
  }
}
