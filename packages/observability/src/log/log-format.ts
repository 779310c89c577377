import { ErrorDescriptionFactory } from "@mortise/commons";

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
const MAX_CAUSES = 5;

function oneLine(text: string): string {
  return text.replace(
    CONTROL,
    (found) => SHORT_ESCAPES[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function framesOf(error: unknown): string[] {
  const { message, stack_trace } = ErrorDescriptionFactory.create(error);
  // The stack starts with the message, whose own lines must not pass for frames.
  const lines = (stack_trace ?? "").replace(message, "").split("\n");
  return lines.filter((line) => /^\s+at /.test(line)).map((line) => `    ${line.trim()}`);
}

/** Only a record starts in the first column: the stack and the causes are indented beneath it. */
export function formatText({ time, level, trace_id, message, error }: LogRecord): string {
  const reason = error == null ? "" : `${message ? ": " : ""}${ErrorDescriptionFactory.create(error).message}`;
  const lines = [`[${trace_id || "---"}:${level}:${time}] ${message}${reason}`];
  for (let link = error, depth = 0; link != null && depth <= MAX_CAUSES; link = (link as Error).cause, depth++) {
    if (depth > 0) lines.push(`  Caused by: ${ErrorDescriptionFactory.create(link).message}`);
    lines.push(...framesOf(link));
  }
  return lines.map(oneLine).join("\n");
}

export function formatJson(record: LogRecord): string {
  const error = record.error == null ? undefined : ErrorDescriptionFactory.create(record.error);
  return oneLine(JSON.stringify({ ...record, error }));
}
