import { Timers } from "@mortise/commons";
import type { Compositions } from "../composition/compositions";
import { isObject } from "../composition/instances";
import type { Member } from "../composition/member";
import type { Failure } from "../problems/failures";
import type { Problem } from "../problems/problem";
import type { Supervisor } from "./supervisor";

/** How long after its time-out a named `open` may still delay the `close`. */
const GRACE = 1000;

/** For each object with an overdue `open`, the members that have opened it since, in this run of a container or a later one. */
const reopened = new WeakMap<object, Set<Member>>();

const isUp = (member: Member) => member.isOpen || member.state === "opening";

/** Releases what a call acquires after its time-out, when the container has gone on without it. */
export class OverdueCalls {
  readonly #supervisor: Supervisor;
  readonly #compositions: Compositions;
  readonly #graces = new Map<Member, Promise<void>>();

  constructor(supervisor: Supervisor, compositions: Compositions) {
    this.#supervisor = supervisor;
    this.#compositions = compositions;
  }

  /** Closes a member when its overdue call has ended, if that leaves it holding something. */
  closeAfter(
    overdue: Promise<boolean>,
    member: Member,
    isLeftOpen: (succeeded: boolean) => boolean,
    severity: Problem["severity"] = "error",
  ): void {
    const supervisor = this.#supervisor;
    const straggler = overdue.then(async (succeeded) => {
      if (member.state === "closing") await supervisor.idle(member);
      const mustClose = !this.#isInUse(member) && isLeftOpen(succeeded) && member.has("close");
      const failure = mustClose && (await supervisor.attempt(member, "close"));
      if (failure) supervisor.report({ ...supervisor.problemOf(failure), severity });
      supervisor.stragglers.delete(straggler);
    });
    supervisor.stragglers.add(straggler);
  }

  /**
   * An object with named calls is closed whether or not it opened, and that may be all that ends a hung `open`. So its
   * `close` waits only briefly, and is repeated if the `open` succeeds after it.
   */
  followNamedOpen(member: Member, { overdue, interrupted }: Failure): void {
    if (!overdue) return;
    const { life, component } = member;
    const others = reopened.get(component as object) ?? new Set();
    if (isObject(component)) reopened.set(component, others);
    const isLeftOpen = (succeeded: boolean) => succeeded && member.life !== life && ![...others].some(isUp);
    // It may have acquired nothing, and a client may refuse to close twice.
    this.closeAfter(overdue, member, isLeftOpen, "warning");
    // A call that was cancelled has had the close time-out already.
    if (interrupted) return;
    const ended = new AbortController();
    void overdue.then(() => ended.abort());
    const grace = Timers.sleep(GRACE, ended.signal).then(() => {
      if (this.#graces.get(member) === grace) this.#graces.delete(member);
    });
    this.#graces.set(member, grace);
  }

  /** To be told of each member that begins to open. */
  noteOpening(member: Member): void {
    const others = member.methods === null ? undefined : reopened.get(member.component as object);
    others?.forEach((other) => isUp(other) || others.delete(other));
    others?.add(member);
  }

  /** What the member's `close` should wait for, if anything. */
  graceOf(member: Member): Promise<void> | undefined {
    return this.#graces.size > 0 && !member.isOpen ? this.#graces.get(member) : undefined;
  }

  /** An instance that is in use again, perhaps because a failed reload has restored it, is closed in its turn. */
  #isInUse(member: Member): boolean {
    const successor = member.provider ? undefined : this.#compositions.inForce.memberOf(member.component);
    return isUp(member) || (successor !== undefined && isUp(successor));
  }
}
