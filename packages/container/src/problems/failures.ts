import { ApplicationException, describeError, type Redact } from "@mortise/commons";
import { Descriptor, describeLocator, type ReferenceException } from "@mortise/components";
import { didYouMean, nearest } from "./nearest";
import { messageOf, type Problem, problem, problemsOf } from "./problem";
import { stackOf } from "./stack";

/** The component that a problem is about. */
export interface Subject {
  readonly name: string;
  readonly isOnDemand: boolean;
  /** Its name, with the line of one of its keys or of its entry. */
  place(key?: string | null): Partial<Problem>;
}

/** A call into a component that threw or ran out of time. */
export interface Failure {
  member: Subject;
  phase: string;
  error: unknown;
  /** It came after the call was told to give up, so it may be no more than the answer to that. */
  interrupted?: boolean;
  /** After a time-out, whether the call succeeds in the end. */
  overdue?: Promise<boolean> | undefined;
  /** How often the call was made, under `retry_for`. */
  attempts?: number;
}

/** Searching for near matches takes long in a large service, and nobody reads past this many problems. */
export const MAX_ADVICE = 50;

export const verbOf = (phase: string) => (phase === "ready" ? "get ready" : phase);

const hasCode = (error: unknown, code: string): error is ApplicationException =>
  ApplicationException.isLike(error) && error.code === code;

export const quoted = (member: Subject) =>
  `${JSON.stringify(member.name)}${member.isOnDemand ? " (created on demand)" : ""}`;

/** The problem of a call that threw or ran out of time. */
export function failureProblem({ member, phase, error, overdue, attempts = 1 }: Failure, redact: Redact): Problem {
  const stage = phase.toUpperCase();
  const hint = attempts > 1 ? `That was the last of ${attempts} attempts.` : null;
  if (overdue) return problem({ code: `${stage}_TIMEOUT`, message: messageOf(error), hint, ...member.place() }, error);

  // A factory wraps what a constructor throws, and the wrapper's stack is of no use.
  const thrown: unknown = hasCode(error, "CANNOT_CREATE") && error.cause instanceof Object ? error.cause : error;
  const isCreation = phase === "create";
  const reason = describeError(isCreation ? thrown : error, redact).text;
  const key = hasCode(thrown, "BAD_SETTING") ? thrown.details?.get("key") : null;
  const fields = {
    code: isCreation ? "CANNOT_CREATE" : `${stage}_FAILED`,
    message: isCreation
      ? `creating ${quoted(member)} failed: ${reason}`
      : `${quoted(member)} ${phase === "run" ? "broke" : `failed to ${verbOf(phase)}`}: ${reason}`,
    hint,
    stack: stackOf(thrown, redact),
  };
  return problem({ ...fields, ...member.place(key) }, isCreation ? thrown : error);
}

/** What a failed link was looking for, if that is why it failed. */
export function missingLocator({ error }: Failure): unknown {
  return hasCode(error, "REF_ERROR") ? (error as ReferenceException).locator : undefined;
}

export function missingHint(wanted: unknown, stored: readonly unknown[]): string {
  const near = didYouMean(nearest(wanted, stored, 3));
  if (near !== null) return near;
  if (Descriptor.from(wanted)) return "Add an entry that matches it.";
  if (typeof wanted !== "string") return "Put a component under that locator.";
  if (wanted.startsWith("dependencies.")) return `Set ${wanted} in the entry.`;
  return wanted.split(":").length === 5
    ? "That is text, which matches only the same text. Look it up with Descriptor.fromString(text)."
    : "It is no descriptor, which has five fields: group:type:kind:name:version.";
}

/** `stored` are the locators to suggest near matches from. */
export function missingReference(
  member: Subject,
  wanted: unknown,
  stored: readonly unknown[],
  key: string | null,
  cause?: unknown,
): Problem {
  const need = key?.startsWith("lifecycle.") ? "is to open after" : "needs";
  const message = `${quoted(member)} ${need} ${JSON.stringify(describeLocator(wanted))}, but no component matches`;
  return problem({ code: "REF_ERROR", message, hint: missingHint(wanted, stored), ...member.place(key) }, cause);
}

export function linkProblem(failure: Failure, stored: readonly unknown[], redact: Redact): Problem {
  // A provider that it asked for could not be created, and that has been put into words already.
  const [ofProvider] = problemsOf(failure.error);
  if (ofProvider && failure.phase === "link") return ofProvider;
  const wanted = missingLocator(failure);
  if (wanted === undefined) return failureProblem(failure, redact);
  return missingReference(failure.member, wanted, stored, null, failure.error);
}
