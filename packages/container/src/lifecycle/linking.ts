import type { IReferences } from "@mortise/components";
import { failureProblem, linkProblem, missingReference } from "../problems/failures";
import type { Problem } from "../problems/problem";
import type { Member } from "./member";
import type { Roster } from "./roster";
import { andThen, type MaybePromise, type Steps, wait } from "./steps";
import type { Failure } from "./supervisor";

/** Calls `setReferences`, and records what the component looks up in it. */
export function link(member: Member, roster: Roster, references: IReferences): MaybePromise<Failure | null> {
  if (!member.has("setReferences")) {
    member.linked = true;
    return null;
  }
  const outer = roster.linking;
  member.lookups = [];
  roster.linking = member;
  const outcome = roster.supervisor.attempt(member, "link", () => member.call("setReferences", references));
  // While the service runs, others look things up too, so only the synchronous part can be put down to this one.
  if (roster.running) roster.linking = outer;
  return andThen(outcome, (failure) => {
    if (roster.linking === member) roster.linking = outer;
    member.linked = failure === null;
    roster.version++;
    return failure;
  });
}

/** Links each member that is not yet, also those that are put on the way. It stops at the first problem. */
export function* linkAll(roster: Roster, references: IReferences): Steps<Problem[]> {
  for (const member of roster.members.values()) {
    if (roster.supervisor.interrupted) return [];
    const outcome = member.linked ? null : link(member, roster, references);
    const failure = outcome && (yield* wait(outcome));
    if (failure) return failure.interrupted ? [] : [linkProblem(failure, references, roster.supervisor.redact)];
  }
  return missingPredecessors(roster.members.values(), references);
}

export function missingPredecessors(members: Iterable<Member>, references: IReferences): Problem[] {
  const problems: Problem[] = [];
  for (const member of members) {
    for (const { key, descriptor } of member.lifecycle?.after ?? []) {
      if (references.getOneOptional(descriptor) === null)
        problems.push(missingReference(member, descriptor, references, key));
    }
  }
  return problems;
}

/** Unlinks those that are linked, last first. A failure stops nothing. */
export function* unlinkAll(members: Iterable<Member>, roster: Roster): Steps<Problem[]> {
  const problems: Problem[] = [];
  for (const member of [...members].reverse()) {
    if (!member.linked) continue;
    member.linked = false;
    if (!member.has("unsetReferences")) continue;
    const failure = yield* wait(roster.supervisor.attempt(member, "unlink", () => member.call("unsetReferences")));
    if (failure) problems.push(failureProblem(failure, roster.supervisor.redact));
  }
  return problems;
}
