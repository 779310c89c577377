import { once } from "node:events";
import type { IReferences } from "@mortise/components";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import type { Failure } from "../problems/failures";
import type { Call, OnEnd, Pending } from "./call";
import { stopReason } from "./hook-context";
import { OverdueCalls } from "./overdue";
import { Retrying } from "./retrying";
import type { Supervisor } from "./supervisor";
import { viewsOf } from "./view";
import { WorkKeeper } from "./work-keeper";

const moveTo =
  (succeeded: Member["state"], failed = succeeded): OnEnd =>
  (member, failure) =>
    member.moveTo(failure ? failed : succeeded);

const [TO_READY, TO_OPEN, TO_CLOSED, TO_RELEASED] = [
  moveTo("ready", "open"),
  moveTo("open"),
  moveTo("closed"),
  moveTo("released"),
];

/**
 * Moves one member by one step. Each step looks at the member's state, and does nothing unless it is due, so two
 * callers cannot make the same call twice. Each gives null if there is nothing to wait for.
 */
export class Runner {
  readonly overdue: OverdueCalls;
  readonly #supervisor: Supervisor;
  readonly #compositions: Compositions;
  readonly #viewOf: (member: Member) => IReferences;

  constructor(supervisor: Supervisor, compositions: Compositions, top: IReferences) {
    this.overdue = new OverdueCalls(supervisor, compositions);
    this.#supervisor = supervisor;
    this.#compositions = compositions;
    this.#viewOf = viewsOf(top, supervisor);
  }

  link(member: Member): Call | null {
    if (!member.isUnlinked) return null;
    member.forgetLinking();
    if (!member.has("setReferences")) return skipTo("linked", member);
    member.moveTo("linking");
    return this.#supervisor.call(member, "link", this.#viewOf(member), this.#endLinking);
  }

  open(member: Member): Pending | null {
    if (member.state !== "linked" && member.state !== "closed" && !member.isUnlinked) return null;
    if (!member.has("open")) return skipTo("open", member);
    member.moveTo("opening");
    this.overdue.noteOpening(member);
    if (!member.lifecycle?.retry_for) return this.#supervisor.call(member, "open", undefined, this.#endOnlyAttempt);
    return new Retrying(member, this.#supervisor, {
      phase: "open",
      attempt: () => this.#supervisor.call(member, "open", undefined, this.#endAttempt)?.outcome() ?? null,
      prepare: (failure, signal) => this.#prepareToOpenAgain(member, failure, signal),
      onEnd: this.#endOpening,
    });
  }

  ready(member: Member): Call | null {
    if (member.state !== "open") return null;
    if (!member.has("onReady")) return skipTo("ready", member);
    member.moveTo("readying");
    return this.#supervisor.call(member, "ready", undefined, TO_READY);
  }

  drain(member: Member): Call | null {
    if (member.state !== "ready") return null;
    if (!member.has("onDrain")) return skipTo("open", member);
    member.moveTo("draining");
    return this.#supervisor.call(member, "drain", undefined, TO_OPEN);
  }

  close(member: Member): Call | null {
    const { state } = member;
    member.openContext?.abort(stopReason);
    member.openContext = null;
    if (state !== "open" && !((state === "created" || state === "linked") && member.isLiveFromCreation)) return null;
    member.life++;
    const isLinked = state === "open" ? this.#compositions.inForce.isLinked : state === "linked";
    if (!member.has("close") && !WorkKeeper.find(member)) return skipTo(isLinked ? "closed" : "released", member);
    member.moveTo("closing");
    return this.#supervisor.call(member, "close", undefined, isLinked ? TO_CLOSED : TO_RELEASED);
  }

  unlink(member: Member): Call | null {
    if (member.state !== "linked" && member.state !== "closed") return null;
    if (!member.has("unsetReferences")) return skipTo("released", member);
    member.moveTo("unlinking");
    return this.#supervisor.call(member, "unlink", undefined, TO_RELEASED);
  }

  /** Named calls may overlap, and nothing closes between them. A component's own `open` must have ended, and be undone. */
  async #prepareToOpenAgain(member: Member, { overdue }: Failure, signal: AbortSignal): Promise<boolean> {
    const [supervisor, composition] = [this.#supervisor, this.#compositions.of(member)];
    member.openContext?.abort(stopReason);
    if (member.methods === null) {
      const succeeded = overdue ? await Promise.race([overdue, signal.aborted ? null : once(signal, "abort")]) : false;
      if (typeof succeeded !== "boolean") return false;
      const isLeftOpen = (succeeded || member.saysItIsOpen()) && member.has("close");
      // A closed provided object is never used again.
      if (isLeftOpen && member.provider) return false;
      const failure = isLeftOpen && (await supervisor.attempt(member, "close"));
      if (failure) supervisor.report({ ...supervisor.problemOf(failure), severity: "warning" });
    }
    member.forget(({ step }) => step === "open");
    const { additions } = composition;
    additions.expectAgain(additions.ownedBy(member).filter((one) => one.step === "open" && !one.member.isOnDemand));
    return !composition.isRemoved(member) || member.timesFound > 0;
  }

  /** In a running service, a member that fails to link still gets `unsetReferences`: it may have registered itself. */
  readonly #endLinking: OnEnd = (member, failure) =>
    member.moveTo(failure === null || this.#compositions.inForce.isLinked ? "linked" : "created");

  readonly #endAttempt: OnEnd = (member, failure) => {
    if (failure && member.isLiveFromCreation) this.overdue.followNamedOpen(member, failure);
  };

  readonly #endOnlyAttempt: OnEnd = (member, failure) => {
    this.#endAttempt(member, failure);
    this.#endOpening(member, failure);
  };

  readonly #endOpening: OnEnd = (member, failure) => {
    const isOpen = failure === null || member.saysItIsOpen();
    member.moveTo(isOpen ? "open" : this.#compositions.inForce.isLinked ? "linked" : "created");
    if (failure?.overdue && !member.isLiveFromCreation)
      this.overdue.closeAfter(failure.overdue, member, (succeeded) => (succeeded && !isOpen) || member.saysItIsOpen());
  };
}

function skipTo(state: Member["state"], member: Member): null {
  member.moveTo(state);
  return null;
}
