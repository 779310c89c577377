import { ApplicationException, describeError, type ErrorAccount, ErrorCategory, type Redact } from "@mortise/commons";
import { type Problem, problem, problemsOf } from "./problem";

/** A config mistake needs no stack, and nor does an error that says so with an empty `stack_trace`. */
function isSelfExplaining(error: unknown): boolean {
  if (!ApplicationException.isLike(error)) return false;
  return error.category === ErrorCategory.Misconfiguration || error.stack_trace === "";
}

/** An ES bundle has no `__filename`, and in any bundle the container shares its file with the application. */
const isOwnFrame = (frame: string) =>
  typeof __filename === "string" && /container.dist.core\.js$/.test(__filename) && frame.includes(__filename);

/** From the container's own first frame on, a stack tells the reader nothing. */
function usefulFrames({ frames }: ErrorAccount): string[] {
  const own = frames.findIndex(isOwnFrame);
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

const FIELDS = ["name", "message", "code", "category", "status", "details", "stack_trace", "locator", "problems"];

/** What was thrown, or an error with its words if to look at it throws again, as a getter or a proxy may. */
export function readable(thrown: unknown): unknown {
  try {
    for (const one of [thrown, (Object(thrown) as Error).cause])
      for (const name of FIELDS) Reflect.get(Object(one), name);
    return thrown;
  } catch {
    // Its own stack would be that of this function.
    return Object.assign(new Error(describeError(thrown).text), { stack: "" });
  }
}

/** An error's own problems, or else the error as one. */
export function asProblems(thrown: unknown, redact: Redact): Problem[] {
  const error = readable(thrown);
  const listed = problemsOf(error);
  if (listed.length > 0) return listed;
  const code = ApplicationException.isLike(error) ? error.code : "UNKNOWN_FAILED";
  return [problem({ code, message: describeError(error, redact).text, stack: stackOf(error, redact) }, error)];
}
