import type { LogLevel } from "@mortise/observability";

/** By {@link LogLevel}. */
export const LEVEL_NAMES = ["none", "fatal", "error", "warn", "info", "debug", "trace"];

export const nameOfLevel = (level: LogLevel) => LEVEL_NAMES[level] ?? "";
