import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import { type Failure, linkProblem, MAX_ADVICE, missingLocator, missingReference } from "../problems/failures";
import type { Problem } from "../problems/problem";
import type { Call } from "./call";
import { type Steps, wait } from "./steps";
import type { Supervisor } from "./supervisor";

/** Visits each member, also those that are put on the way, until a call fails. */
export function* linkEach(
  composition: Composition,
  supervisor: Supervisor,
  visit: (member: Member) => Call | null,
): Steps<Failure | null> {
  for (const member of composition.members) {
    if (supervisor.interrupted) break;
    const call = composition.isRemoved(member) ? null : visit(member);
    const failure = call && (yield* wait(call.outcome()));
    if (failure) return failure;
  }
  return null;
}

/** What is wrong with a composition whose linking has ended, with this failure or none. */
export function linkingProblems(composition: Composition, supervisor: Supervisor, failure: Failure | null): Problem[] {
  if (supervisor.interrupted && (failure?.interrupted ?? true)) return [];
  if (!failure) return missingPredecessors(composition);
  return [
    withReasonLeftOut(
      linkProblem(failure, composition.store.getAllLocators(), supervisor.redact),
      failure,
      composition,
    ),
  ];
}

/** If what a link has missed is a part that is left out, that is the hint. */
export function withReasonLeftOut(found: Problem, failure: Failure, { reserve }: Composition): Problem {
  return Object.assign(found, { hint: reserve?.whyLeftOut(missingLocator(failure)) ?? found.hint });
}

/** Each `lifecycle.after` that matches nothing, not even a part that is left out. */
export function missingPredecessors({ members, store, reserve }: Composition): Problem[] {
  const problems: Problem[] = [];
  members.forEach((member) => {
    if (member.lifecycle === null) return;
    for (const { key, descriptor } of member.lifecycle.after) {
      if (store.getOneOptional(descriptor) !== null || reserve?.whyLeftOut(descriptor)) continue;
      const stored = problems.length < MAX_ADVICE ? store.getAllLocators() : [];
      problems.push(missingReference(member, descriptor, stored, key));
    }
  });
  return problems;
}
