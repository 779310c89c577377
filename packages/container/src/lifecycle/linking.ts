import type { IReferences } from "@mortise/components";
import { failureProblem, linkProblem, missingReference } from "../problems/failures";
import type { Problem } from "../problems/problem";
import type { Call, Failure } from "./call";
import type { Member } from "./member";
import type { Roster } from "./roster";
import { type MaybePromise, type Steps, wait } from "./steps";

function noteLinked({ member, failure }: Call): void {
  member.linked = failure === null;
}

/** Calls `setReferences`, and records what the component looks up in it. */
export function link(member: Member, roster: Roster, references: IReferences): MaybePromise<Failure | null> {
  if (!member.has("setReferences")) {
    member.linked = true;
    return null;
  }
  const outer = roster.linking;
  member.forgetLookups();
  roster.linking = member;
  roster.version++;
  const call = roster.supervisor.start(member, "link", references, noteLinked);
  // While the service runs, others look things up too, so only the synchronous part can be put down to this one.
  if (call.isPending && !roster.running) return recordUntilEnd(call, roster, outer);
  roster.linking = outer;
  return call.outcome();
}

async function recordUntilEnd(call: Call, roster: Roster, outer: Member | null): Promise<Failure | null> {
  const failure = await call.outcome();
  roster.linking = outer;
  return failure;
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
  for (const member of [...members].filter(({ lifecycle }) => lifecycle !== null)) {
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
    const failure = yield* wait(roster.supervisor.attempt(member, "unlink"));
    if (failure) problems.push(failureProblem(failure, roster.supervisor.redact));
  }
  return problems;
}
