import { ConfigException, isThenable } from "@mortise/commons";
import type { Member } from "../composition/member";
import type { Attribution } from "./attribution";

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
export function setReferences(member: Member, references: unknown, attribution: Attribution): unknown {
  try {
    const result = member.call("setReferences", references);
    return isThenable(result) ? result.then(undefined, retry.bind(null, member, references, attribution)) : result;
  } catch (error) {
    return retry(member, references, attribution, error);
  }
}

function retry(member: Member, references: unknown, attribution: Attribution, error: unknown): Promise<unknown> {
  if (!(error instanceof StillCreating)) throw error;
  return error.created.then(() => {
    // The call has run out of time meanwhile.
    if (member.state !== "linking") throw error;
    member.forgetLinking();
    return attribution.actFor(member, () => setReferences(member, references, attribution));
  });
}
