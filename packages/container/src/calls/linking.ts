import { ConfigException } from "@mortise/commons";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import { type Failure, linkProblem, MAX_ADVICE, missingReference } from "../problems/failures";
import type { Problem } from "../problems/problem";
import type { Call } from "./call";
import { isThenable, type Steps, wait } from "./steps";
import type { Supervisor } from "./supervisor";

/** Thrown by a look-up of a provider whose `create` has given a promise that has not settled. */
export class StillCreating extends ConfigException {
  declare readonly created: Promise<unknown>;

  constructor(name: string, created: Promise<unknown>) {
    const reason =
      "is created asynchronously, so a look-up cannot give it yet; if it is not listed, add an entry for it";
    super(null, "STILL_CREATING", `"${name}" ${reason}`);
    created.catch(() => undefined);
    Object.defineProperty(this, "created", { value: created });
  }
}

/** Calls `setReferences`, and calls it again once a provider that it had to give up on has been created. */
export function setReferences(member: Member, references: unknown, supervisor: Supervisor): unknown {
  try {
    const result = member.call("setReferences", references);
    return isThenable(result) ? result.then(undefined, retry.bind(null, member, references, supervisor)) : result;
  } catch (error) {
    return retry(member, references, supervisor, error);
  }
}

function retry(member: Member, references: unknown, supervisor: Supervisor, error: unknown): Promise<unknown> {
  if (!(error instanceof StillCreating)) throw error;
  return error.created.then(() => {
    // The call has run out of time meanwhile.
    if (member.state !== "linking") throw error;
    member.forgetLinking();
    return supervisor.actFor(member, () => setReferences(member, references, supervisor));
  });
}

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
  const { store } = composition;
  return failure ? [linkProblem(failure, store.getAllLocators(), supervisor.redact)] : missingPredecessors(composition);
}

/** Each `lifecycle.after` that matches nothing. */
export function missingPredecessors({ members, store }: Composition): Problem[] {
  const problems: Problem[] = [];
  members.forEach((member) => {
    if (member.lifecycle === null) return;
    for (const { key, descriptor } of member.lifecycle.after) {
      if (store.getOneOptional(descriptor) !== null) continue;
      const stored = problems.length < MAX_ADVICE ? store.getAllLocators() : [];
      problems.push(missingReference(member, descriptor, stored, key));
    }
  });
  return problems;
}
