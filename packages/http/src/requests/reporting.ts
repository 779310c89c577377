import { types } from "node:util";
import { describeError, type ErrorAccount, ErrorDescriptionFactory, type Redact } from "@mortise/commons";
import type { ILogger, LogLevel } from "@mortise/observability";

/** Where an application's log lines go. */
export interface Reporting {
  /** The loggers in force now. */
  logger(): ILogger;
  /** Whether any of them keeps this level. */
  wants(level: LogLevel): boolean;
  redact: Redact;
}

function errorOf({ headline, frames, cause }: ErrorAccount, name = "Error"): Error {
  const error = new Error(headline, cause ? { cause: errorOf(cause) } : {});
  Object.defineProperty(error, "name", { value: name, writable: true, configurable: true });
  return Object.assign(error, { stack: [`${name}: ${headline}`, ...frames].join("\n") });
}

function nameOf(error: unknown): string {
  try {
    return types.isNativeError(error) && /^\w+$/.test(error.name) ? error.name : "Error";
  } catch {
    // A getter threw.
    return "Error";
  }
}

/**
 * A copy that is safe for any logger, also for one that masks nothing itself. It keeps the name, and an application
 * exception's category, status, code and details.
 */
export function redactedError(error: unknown, redact: Redact): Error {
  const copy = errorOf(describeError(error, redact), redact(nameOf(error)));
  const described = ErrorDescriptionFactory.createMasked(error, redact);
  const { category, status, code } = described;
  const details: unknown = described.details;
  const isException = code !== "UNKNOWN" || details !== null;
  return isException ? Object.assign(copy, { category, status, code: redact(code), details }) : copy;
}

/** Escapes control characters, so that a client's text can neither begin a log line nor drive a terminal. */
export function asOneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** A request's target without its query, and without the user and password that a proxy's form of it may have. */
export const pathOfTarget = (target = "") => target.replace(/^\w+:\/\/[^/?]*/, "").replace(/[?#;].*/s, "");
