import { LogLevel } from "@mortise/observability";
import type pino from "pino";

export type Instance = pino.Logger<never, boolean>;

/** By {@link LogLevel}. */
export const METHODS = ["silent", "fatal", "error", "warn", "info", "debug", "trace"] as const;

/** The most detailed level that an instance writes. It is asked, since its own level may be a custom one. */
export function levelOf(instance: Instance): LogLevel {
  const levels = [LogLevel.Trace, LogLevel.Debug, LogLevel.Info, LogLevel.Warn, LogLevel.Error, LogLevel.Fatal];
  if (instance.level === "silent") return LogLevel.None;
  return levels.find((level) => instance.isLevelEnabled(METHODS[level])) ?? LogLevel.None;
}
