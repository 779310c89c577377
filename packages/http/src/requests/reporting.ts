import { describeError, type ErrorAccount, type Redact } from "@mortise/commons";
import type { ILogger, LogLevel } from "@mortise/observability";

/** Where an application's log lines go. */
export interface Reporting {
  /** The loggers in force now. */
  logger(): ILogger;
  /** Whether any of them keeps this level. */
  wants(level: LogLevel): boolean;
  redact: Redact;
}

function errorOf({ headline, frames, cause }: ErrorAccount): Error {
  const error = new Error(headline, cause ? { cause: errorOf(cause) } : {});
  return Object.assign(error, { stack: [`Error: ${headline}`, ...frames].join("\n") });
}

/** A copy that is safe for any logger, also for one that masks nothing itself. */
export const redactedError = (error: unknown, redact: Redact) => errorOf(describeError(error, redact));

/** Escapes control characters, so that a client's text can neither begin a log line nor drive a terminal. */
export function asOneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** A request's target without its query, and without the user and password that a proxy's form of it may have. */
export const pathOfTarget = (target = "") => target.replace(/^\w+:\/\/[^/?]*/, "").replace(/[?#;].*/s, "");
