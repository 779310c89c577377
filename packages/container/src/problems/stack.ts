import { ApplicationException, describeError, type ErrorAccount, ErrorCategory, type Redact } from "@mortise/commons";
import { type Problem, problem, problemsOf } from "./problem";

/** A config mistake needs no stack, and nor does an error that says so with an empty `stack_trace`. */
function isSelfExplaining(error: unknown): boolean {
  if (!ApplicationException.isLike(error)) return false;
  return error.category === ErrorCategory.Misconfiguration || error.stack_trace === "";
}

/** From the container's own first frame on, a stack tells the reader nothing. */
function usefulFrames({ frames }: ErrorAccount): string[] {
  const own = frames.findIndex((frame) => frame.includes(__filename));
  return frames.slice(0, own > 0 ? own : undefined).filter((frame) => !frame.includes("node:internal"));
}

/** The frames of an error and of its causes, or null if it is not the kind that needs them. */
export function stackOf(error: unknown, redact: Redact): string | null {
  if (isSelfExplaining(error)) return null;
  const account = describeError(error, redact);
  const lines = usefulFrames(account);
  for (let { cause } = account; cause; { cause } = cause)
    lines.push(`  Caused by: ${cause.headline.replaceAll("\n", " ")}`, ...usefulFrames(cause));
  return lines.join("\n") || null;
}

/** An error's own problems, or else the error as one. */
export function asProblems(error: unknown, redact: Redact): Problem[] {
  const listed = problemsOf(error);
  if (listed.length > 0) return listed;
  const code = ApplicationException.isLike(error) ? error.code : "UNKNOWN_FAILED";
  return [problem({ code, message: describeError(error, redact).text, stack: stackOf(error, redact) }, error)];
}
