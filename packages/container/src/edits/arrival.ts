import { describeLocator, Scope } from "@mortise/components";
import { runSteps, type Steps, wait } from "../calls/steps";
import type { Member } from "../composition/member";
import { eachPredecessor } from "../composition/plan";
import { type Failure, linkProblem, missingLocator, quoted } from "../problems/failures";
import { type Problem, problem, throwIfAny } from "../problems/problem";
import type { Service } from "../service/service";

/**
 * Brings up one member that was put into a service that is starting or running. It does not wait for its turn in the
 * queue, because the caller of `put` may be the very component that a start or a reload is waiting for.
 */
export class Arrival {
  /** The link decorator asks for "linked", and the run decorator above it then for "ready". */
  goal: "linked" | "ready";
  /** Whether it belongs to the start or the reload that is under way, which then finishes it, and fails if it does. */
  readonly isPartOfTransition: boolean;
  /** It never rejects. */
  readonly ended: Promise<Problem[]>;
  /** Also resolves when it must wait for something that may be waiting for the caller of `put`. */
  readonly endedOrBlocked: Promise<void>;
  readonly putResult: Promise<void>;

  readonly #service: Service;
  readonly #member: Member;
  /** Who can wait for the result, and so do without the member if it fails. Null if it came by linking or on demand. */
  readonly #asker: Member | null;
  /** The arrival of the member that put this one. */
  readonly #parent: Arrival | undefined;
  readonly #isRestart: boolean;
  #awaited: Arrival | null = null;
  #isOver = false;
  #unblockCaller = () => {};

  constructor(service: Service, member: Member, goal: Arrival["goal"], isRestart: boolean) {
    const { state, asker } = service.supervisor;
    this.#service = service;
    this.#member = member;
    this.#asker = asker?.state === "linking" || member.isOnDemand ? null : asker;
    this.#parent = asker ? service.edits.arrivals.get(asker) : undefined;
    this.#isRestart = isRestart;
    this.goal = goal;
    const isFromReload =
      state.is("reloading", "restarting") && asker !== null && asker.state !== "ready" && !this.#isClosing(asker);
    this.isPartOfTransition = this.#parent?.isPartOfTransition ?? (state.is("linking", "opening") || isFromReload);

    let end = (_problems: Promise<Problem[]> | Problem[]) => {};
    this.ended = new Promise((resolve) => (end = resolve));
    this.endedOrBlocked = new Promise((resolve) => (this.#unblockCaller = resolve));
    this.putResult = this.endedOrBlocked.then(async () => {
      const mayBeAwaited = state.is("linking", "opening", "reloading", "restarting") || asker?.isBusy;
      if (this.#isOver || !mayBeAwaited) throwIfAny(await this.ended);
    });
    this.putResult.catch(() => undefined);
    service.edits.arrivals.set(member, this);
    const earlierRemoval = state.is("running") && !asker?.isBusy ? service.edits.nextClosing : null;
    end(Scope.outside(() => runSteps(this.#run(earlierRemoval))));
  }

  /** A member that takes the place of a removed one may need its port or its file, so `earlierRemoval` comes first. */
  *#run(earlierRemoval: Promise<void> | null): Steps<Problem[]> {
    const { edits, supervisor } = this.#service;
    // This first step is synchronous, so a component is linked by the time that `put` returns.
    let failure = this.#isClosing(this.#member) ? null : yield* this.#link();
    if (!failure) yield earlierRemoval ?? Promise.resolve();
    while (!failure && this.#isDue()) failure = yield* this.#step();

    edits.arrivals.delete(this.#member);
    const problems = failure ? this.#giveUp(failure) : [];
    const canWait = supervisor.state.is("running") && !this.#parent && !this.#asker?.isBusy;
    if (failure && canWait) yield* wait(edits.nextClosing);
    this.#isOver = true;
    this.#unblockCaller();
    return problems;
  }

  #isDue(): boolean {
    const { composition, supervisor, edits } = this.#service;
    const member = this.#member;
    if (!edits.isArriving(member) || !composition.has(member) || supervisor.stopping) return false;
    if (this.#mustLink() || (this.#service.queue && this.#isClosing(member))) return true;
    if (this.goal === "linked" || supervisor.state.is("closed")) return false;
    return this.isPartOfTransition ? !member.isOpen : member.state !== "ready";
  }

  /** Waits for one thing, or makes one call. */
  *#step(): Steps<Failure | null> {
    const { supervisor, runner, edits, queue } = this.#service;
    const member = this.#member;
    const { needs, failed } = this.#mustLink() || member.isOpen ? { needs: [], failed: null } : this.#needs();
    if (failed) return { member: failed, phase: "open", error: null };

    const awaited = needs.map((need) => edits.arrivals.get(need)).find((other) => this.#mayAwait(other));
    const isUp = (need: Member) => (this.isPartOfTransition ? need.isOpen : need.state === "ready");
    const isHeldUp = (need: Member) => this.#isClosing(need) || !(isUp(need) || edits.isArriving(need));
    const mustWait = this.#isClosing(member) || needs.some(isHeldUp) || (supervisor.interrupted && !this.#mustLink());
    if (awaited) yield this.#await(awaited);
    // The start or the reload opens it in its turn.
    else if (mustWait && this.isPartOfTransition) edits.arrivals.delete(member);
    else if ((mustWait && queue) || member.isBusy) {
      this.#unblockCaller();
      yield mustWait && queue ? queue : supervisor.idle(member);
    } else if (this.#mustLink()) return yield* this.#link();
    else {
      const failure = yield* wait((member.isOpen ? runner.ready(member) : runner.open(member))?.outcome());
      if (failure && !failure.interrupted) return failure;
    }
    return null;
  }

  #mustLink(): boolean {
    return this.#member.isUnlinked && this.#service.composition.isLinked;
  }

  *#link(): Steps<Failure | null> {
    const failure = this.#mustLink() ? yield* wait(this.#service.runner.link(this.#member)?.outcome()) : null;
    return this.#service.supervisor.stopping ? null : (failure ?? null);
  }

  /** What it opens after, and one that it cannot do without and that has failed. */
  #needs(): { needs: Member[]; failed: Member | null } {
    const { composition, edits } = this.#service;
    const needs: Member[] = [];
    let failed: Member | null = null;
    this.#member.eachUse((need, { required, kind }) => {
      if (edits.failed.has(need) && (required || kind === "put")) failed = need;
      else if (composition.has(need)) needs.push(need);
    }, "beforeOpen");
    eachPredecessor(this.#member, composition, (need) => needs.push(need));
    return { needs, failed };
  }

  #isClosing(member: Member): boolean {
    return this.#service.composition.removed.has(member) || this.#service.transition.toClose.has(member);
  }

  /** False if the other is waiting for this arrival, which would deadlock. */
  #mayAwait(other: Arrival | undefined): boolean {
    for (let next = other ?? null; next; next = next.#awaited) if (next === this) return false;
    return other !== undefined;
  }

  async #await(other: Arrival): Promise<void> {
    this.#awaited = other;
    for (let parent = this.#parent; parent; parent = parent.#parent) if (parent === other) this.#unblockCaller();
    await other.endedOrBlocked;
    if (!other.#isOver) this.#unblockCaller();
    await other.ended;
    this.#awaited = null;
  }

  #giveUp(failure: Failure): Problem[] {
    const { supervisor, edits, composition } = this.#service;
    const member = this.#member;
    const wanted = missingLocator(failure);
    if (this.#isRestart && wanted !== undefined) {
      edits.removeFailed(member, `it needs "${describeLocator(wanted)}", which was removed`);
      return [];
    }
    const message = `${quoted(member)} was not opened, because a component that it uses failed`;
    const found =
      failure.member === member
        ? linkProblem(failure, wanted === undefined ? [] : composition.store.getAllLocators(), supervisor.redact)
        : problem({ code: "OPEN_FAILED", message, ...member.place() });
    edits.removeFailed(member, null, this.#asker);
    return [found];
  }
}
