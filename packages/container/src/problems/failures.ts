import { ApplicationException } from "@mortise/commons";
import { Descriptor, describeLocator, type IReferences, type ReferenceException } from "@mortise/components";
import { type Failure, verbOf } from "../lifecycle/call";
import type { Member } from "../lifecycle/member";
import { didYouMean, nearest } from "./nearest";
import { messageOf, type Problem, problem } from "./problem";
import { stackOf } from "./stack";

type Redact = (text: string) => string;

const hasCode = (error: unknown, code: string): error is ApplicationException =>
  ApplicationException.isLike(error) && error.code === code;

export const aboutMember = (member: Member, key: string | null = null): Partial<Problem> => ({
  component: member.name,
  ...member.entry?.place(key),
});

export const quoted = (member: Member) =>
  `${JSON.stringify(member.name)}${member.source === "demand" ? " (created on demand)" : ""}`;

/** The problem of a call that threw or ran out of time. */
export function failureProblem({ member, phase, error, overdue }: Failure, redact: Redact): Problem {
  const stage = phase.toUpperCase();
  if (overdue) return problem({ code: `${stage}_TIMEOUT`, message: messageOf(error), ...aboutMember(member) }, error);

  // A factory wraps what a constructor throws, and the wrapper's stack is of no use.
  const thrown: unknown = hasCode(error, "CANNOT_CREATE") && error.cause instanceof Object ? error.cause : error;
  const isCreation = phase === "create";
  const reason = redact(messageOf(isCreation ? thrown : error));
  const stack = stackOf(thrown);
  const key = hasCode(thrown, "BAD_SETTING") ? thrown.details?.get("key") : null;
  const fields = {
    code: isCreation ? "CANNOT_CREATE" : `${stage}_FAILED`,
    message: isCreation
      ? `creating ${quoted(member)} failed: ${reason}`
      : `${quoted(member)} failed to ${verbOf(phase)}: ${reason}`,
    stack: stack && redact(stack),
  };
  return problem({ ...fields, ...aboutMember(member, key) }, isCreation ? thrown : error);
}

/** What a failed link was looking for, if that is why it failed. */
export function missingLocator({ error }: Failure): unknown {
  return hasCode(error, "REF_ERROR") ? (error as ReferenceException).locator : undefined;
}

function missingHint(wanted: unknown, references: IReferences): string {
  const stored: unknown[] = references.getAllLocators();
  const near = didYouMean(nearest(wanted, stored, 3));
  if (near !== null) return near;
  if (Descriptor.from(wanted)) return "Add an entry that matches it.";
  if (typeof wanted !== "string") return "Put a component under that locator.";
  if (wanted.startsWith("dependencies.")) return `Set ${wanted} in the entry.`;
  return wanted.split(":").length === 5
    ? "That is text, which matches only the same text. Look it up with Descriptor.fromString(text)."
    : "It is no descriptor, which has five fields: group:type:kind:name:version.";
}

export function missingReference(
  member: Member,
  wanted: unknown,
  references: IReferences,
  key: string | null,
  cause?: unknown,
): Problem {
  const need = key?.startsWith("lifecycle.") ? "is to open after" : "needs";
  const message = `${quoted(member)} ${need} ${JSON.stringify(describeLocator(wanted))}, but no component matches`;
  return problem(
    { code: "REF_ERROR", message, hint: missingHint(wanted, references), ...aboutMember(member, key) },
    cause,
  );
}

export function linkProblem(failure: Failure, references: IReferences, redact: Redact): Problem {
  const wanted = missingLocator(failure);
  if (wanted === undefined) return failureProblem(failure, redact);
  return missingReference(failure.member, wanted, references, null, failure.error);
}
