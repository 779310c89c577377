import { ErrorDescriptionFactory } from "@mortise/commons";
import type { ILogger, LogLevel } from "@mortise/observability";
import type { Redact } from "../redaction";

/** Where an application's log lines go. */
export interface Reporting {
  /** The loggers in force now. */
  logger(): ILogger;
  /** Whether any of them keeps this level. */
  wants(level: LogLevel): boolean;
  redact: Redact;
}

/** A copy that is safe to log. */
export function redactedError(error: unknown, redact: Redact, depth = 0): Error {
  const { message, stack_trace } = ErrorDescriptionFactory.create(error);
  const cause = depth < 5 ? (error as Partial<Error> | null)?.cause : null;
  const copy = new Error(redact(message), cause == null ? {} : { cause: redactedError(cause, redact, depth + 1) });
  return Object.assign(copy, { stack: redact(stack_trace ?? "") });
}

/** Escapes control characters, so that a client's text can neither begin a log line nor drive a terminal. */
export function asOneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** A request's target without its query, and without the user and password that a proxy's form of it may have. */
export const pathOfTarget = (target = "") => target.replace(/^\w+:\/\/[^/?]*/, "").replace(/[?#;].*/s, "");
