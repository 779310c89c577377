import { ApplicationException, ErrorCategory } from "@mortise/commons";
import { messageOf, type Problem, problem, problemsOf } from "./problem";

const MAX_CAUSES = 5;

/** A config mistake needs no stack, and nor does an error that says so with an empty `stack_trace`. */
function isSelfExplaining(error: unknown): boolean {
  if (!ApplicationException.isLike(error)) return false;
  return error.category === ErrorCategory.Misconfiguration || error.stack_trace === "";
}

function framesOf(error: unknown): string[] {
  const stack = (error as Partial<Error> | null)?.stack;
  if (typeof stack !== "string") return [];
  const lines = stack.replace(messageOf(error), "").split("\n");
  const frames = lines.filter((line) => /^\s+at /.test(line));
  // From the container's own first frame on, a stack tells the reader nothing.
  const own = frames.findIndex((frame) => frame.includes(__filename));
  // A syntax error names its file on a line of its own, before the message.
  const position = /^\S+:\d+$/.test(lines[0] ?? "") ? [`    at ${lines[0]}`] : [];
  return [
    ...position,
    ...frames.slice(0, own > 0 ? own : undefined).filter((frame) => !frame.includes("node:internal")),
  ];
}

/** The frames of an error and of its causes, or null if it is not the kind that needs them. */
export function stackOf(error: unknown): string | null {
  if (isSelfExplaining(error)) return null;
  const lines = framesOf(error);
  let cause = (error as Partial<Error> | null)?.cause;
  for (let depth = 0; cause != null && depth < MAX_CAUSES; cause = (cause as Partial<Error>).cause, depth++) {
    lines.push(`  Caused by: ${messageOf(cause).replaceAll("\n", " ")}`, ...framesOf(cause));
  }
  return lines.join("\n") || null;
}

/** An error's own problems, or else the error as one. */
export function asProblems(error: unknown, redact: (text: string) => string): Problem[] {
  const listed = problemsOf(error);
  if (listed.length > 0) return listed;
  const stack = stackOf(error);
  const code = ApplicationException.isLike(error) ? error.code : "UNKNOWN_FAILED";
  return [problem({ code, message: redact(messageOf(error)), stack: stack && redact(stack) }, error)];
}
