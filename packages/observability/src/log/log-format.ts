import { describeError, ErrorDescriptionFactory, type Redact } from "@mortise/commons";

export interface LogRecord {
  time: string;
  level: string;
  source: string | null;
  trace_id: string | null;
  message: string;
  error: unknown;
}

// eslint-disable-next-line no-control-regex -- these are what could start a new line or steer a terminal
const CONTROL = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029]/g;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r" };

function oneLine(text: string): string {
  return text.replace(
    CONTROL,
    (found) => SHORT_ESCAPES[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Only a record starts in the first column: the stack and the causes are indented beneath it. */
export function formatText({ time, level, trace_id, message, error }: LogRecord, redact: Redact): string {
  const account = error == null ? null : describeError(error, redact);
  const reason = account ? `${message ? ": " : ""}${account.headline}` : "";
  const lines = [`[${trace_id || "---"}:${level}:${time}] ${message}${reason}`, ...(account?.frames ?? [])];
  for (let cause = account?.cause; cause; cause = cause.cause)
    lines.push(`  Caused by: ${cause.headline}`, ...cause.frames);
  return lines.map(oneLine).join("\n");
}

export function formatJson(record: LogRecord, redact: Redact): string {
  const error = record.error == null ? undefined : ErrorDescriptionFactory.createMasked(record.error, redact);
  return oneLine(JSON.stringify({ ...record, error }));
}
