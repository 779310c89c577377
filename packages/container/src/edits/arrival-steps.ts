import type { Supervisor } from "../calls/supervisor";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import { eachPredecessor } from "../composition/plan";
import type { Turns } from "./turns";

/** The link decorator asks for "linked", and the run decorator above it then for "ready". */
export type Goal = "linked" | "ready";

/** What a member that was put does next. */
export type Step =
  | { is: "done" }
  | { is: "call"; call: "link" | "open" | "ready" }
  /** It cannot do without this member, which has failed. */
  | { is: "fail"; need: Member }
  /** It waits for a need that was put too, and is on its way up. */
  | { is: "follow"; need: Member }
  /** It waits for the transitions that are queued. */
  | { is: "queue" }
  /** It waits for somebody else's call into the member. */
  | { is: "idle" };

/** A member that was put, as far as its next step depends on it. */
export interface Arriving {
  readonly member: Member;
  readonly goal: Goal;
  readonly isPartOfTransition: boolean;
  /** Whether the need is arriving, and does not wait for this member in turn. */
  mayFollow(need: Member): boolean;
}

export interface StepHost {
  readonly supervisor: Supervisor;
  readonly compositions: Compositions;
  readonly turns: Turns;
  isArriving(member: Member): boolean;
  hasFailed(member: Member): boolean;
}

/** It only decides, and from how things stand now, so anything may have happened since the last step. */
export function nextStep(subject: Arriving, host: StepHost): Step {
  if (!hasWorkLeft(subject, host)) return { is: "done" };
  const { member, isPartOfTransition } = subject;
  const call = mustLink(member, host) ? "link" : member.isOpen ? "ready" : "open";

  const { needs, failed } = call === "open" ? needsOf(member, host) : { needs: [], failed: null };
  if (failed) return { is: "fail", need: failed };
  const arriving = needs.find((need) => subject.mayFollow(need));
  if (arriving) return { is: "follow", need: arriving };

  const isUp = (need: Member) => (isPartOfTransition ? need.isOpen : need.state === "ready");
  const isUnavailable = (need: Member) => isClosing(need, host) || !(isUp(need) || host.isArriving(need));
  const isHeldUp =
    isClosing(member, host) || needs.some(isUnavailable) || (host.supervisor.interrupted && call !== "link");
  // The start or the reload that it belongs to opens it with the other members.
  if (isHeldUp && isPartOfTransition) return { is: "done" };
  if (isHeldUp && host.turns.end) return { is: "queue" };
  return member.isBusy ? { is: "idle" } : { is: "call", call };
}

export function mustLink(member: Member, { compositions }: StepHost): boolean {
  return member.isUnlinked && compositions.of(member).isLinked;
}

export function isClosing(member: Member, { compositions, turns }: StepHost): boolean {
  return compositions.of(member).isRemoved(member) || turns.transition.toClose.has(member);
}

function hasWorkLeft({ member, goal, isPartOfTransition }: Arriving, host: StepHost): boolean {
  const { supervisor, compositions, turns } = host;
  if (!compositions.of(member).has(member) || supervisor.stopping) return false;
  // One that is closing was put again, and starts afresh afterwards.
  if (mustLink(member, host) || (turns.end && isClosing(member, host))) return true;
  if (goal === "linked" || supervisor.state.is("closed")) return false;
  // A transition tells all its members together that the service is ready.
  return isPartOfTransition ? !member.isOpen : member.state !== "ready";
}

/** What it opens after, and one that it cannot do without and that has failed. */
function needsOf(member: Member, host: StepHost): { needs: Member[]; failed: Member | null } {
  const composition = host.compositions.of(member);
  const needs: Member[] = [];
  let failed: Member | null = null;
  member.eachUse((need, { required, kind }) => {
    if (host.hasFailed(need) && (required || kind === "put")) failed = need;
    else if (composition.has(need)) needs.push(need);
  }, "beforeOpen");
  eachPredecessor(member, composition, (need) => needs.push(need));
  return { needs, failed };
}
