import { describeLocator } from "@mortise/components";
import type { Member } from "../composition/member";
import { eachPredecessor } from "../composition/plan";
import { type Failure, linkProblem, missingLocator, quoted } from "../problems/failures";
import { type Problem, problem, throwIfAny } from "../problems/problem";
import type { Service } from "./service";

/**
 * Brings up one member that was put into a service that is starting or running. It does not wait for its turn in the
 * queue, because the caller of `put` may be the very component that a start or a reload is waiting for.
 */
export class Arrival {
  goal: "linked" | "ready";
  /** Whether it is part of the start or the reload that is under way, which then finishes it, and fails if it does. */
  readonly isJoined: boolean;
  /** It never rejects. */
  readonly ended: Promise<Problem[]>;
  /** Resolves when it has ended, or must wait for something that may be waiting for the caller of `put`. */
  readonly stalled: Promise<void>;
  /** What `put` gives. */
  readonly answer: Promise<void>;

  readonly #service: Service;
  readonly #member: Member;
  /** Who can wait for the answer, and so do without the member if it fails. Null if it came by linking or on demand. */
  readonly #asker: Member | null;
  readonly #parent: Arrival | undefined;
  readonly #isRestart: boolean;
  #awaited: Arrival | null = null;
  #isOver = false;
  #stall = () => {};

  constructor(service: Service, member: Member, goal: Arrival["goal"], isRestart: boolean) {
    const { state, asker } = service.supervisor;
    this.#service = service;
    this.#member = member;
    this.#asker = asker?.state === "linking" || member.isOnDemand ? null : asker;
    this.#parent = asker ? service.edits.arrivals.get(asker) : undefined;
    this.#isRestart = isRestart;
    this.goal = goal;
    const isPartOfReload =
      state.is("reloading") && asker !== null && asker.state !== "ready" && !this.#isLeaving(asker);
    this.isJoined = this.#parent?.isJoined ?? (state.is("linking", "opening") || isPartOfReload);

    let end = (_problems: Promise<Problem[]>) => {};
    this.ended = new Promise((resolve) => (end = resolve));
    this.stalled = new Promise((resolve) => (this.#stall = resolve));
    this.answer = this.stalled.then(async () => {
      const mayBeAwaited = state.is("linking", "opening", "reloading") || asker?.isBusy;
      if (this.#isOver || !mayBeAwaited) throwIfAny(await this.ended);
    });
    this.answer.catch(() => undefined);
    service.edits.arrivals.set(member, this);
    end(this.#run());
  }

  async #run(): Promise<Problem[]> {
    const failure = await this.#advance();
    this.#service.edits.arrivals.delete(this.#member);
    const problems = failure ? await this.#giveUp(failure) : [];
    this.#isOver = true;
    this.#stall();
    return problems;
  }

  /** Its first step is synchronous, so a component is linked by the time that `put` returns. */
  async #advance(): Promise<Failure | "need" | null> {
    const service = this.#service;
    const { supervisor, runner, edits } = service;
    const member = this.#member;
    for (let isFirst = true; service.composition.has(member) && !supervisor.stopping; isFirst = false) {
      const mustLink = member.isUnlinked && service.composition.isLinked;
      const isDone = member.state === "ready" || (this.isJoined && member.isOpen) || this.goal === "linked";
      if (isDone && !mustLink && !isFirst && !this.#isLeaving(member)) break;
      const needs = mustLink || member.isOpen ? [] : this.#needs();
      if (needs.some((need) => edits.failed.has(need))) return "need";

      const awaited = isFirst
        ? undefined
        : needs.map((need) => edits.arrivals.get(need)).find((other) => this.#mayAwait(other));
      const isBlocked = (need: Member) => this.#isLeaving(need) || !(edits.isArriving(need) || this.#isUp(need));
      if (awaited) await this.#await(awaited);
      else if (
        service.queue &&
        (this.#isLeaving(member) || (!mustLink && (supervisor.interrupted || needs.some(isBlocked))))
      ) {
        if (this.isJoined) break;
        this.#stall();
        await service.queue;
      } else if (member.isBusy) {
        this.#stall();
        await supervisor.idle(member);
      } else {
        const call = mustLink
          ? runner.link(member)
          : isFirst
            ? null
            : member.isOpen
              ? runner.ready(member)
              : runner.open(member);
        const failure = await call?.outcome();
        if (failure && !failure.interrupted) return failure;
      }
    }
    return null;
  }

  #needs(): Member[] {
    const { composition, edits } = this.#service;
    const needs: Member[] = [];
    const take = (need: Member) => (composition.has(need) || edits.failed.has(need)) && needs.push(need);
    this.#member.eachUse(take, "link");
    eachPredecessor(this.#member, composition, take);
    return needs;
  }

  #isUp(member: Member): boolean {
    return this.isJoined ? member.isOpen : member.state === "ready";
  }

  #isLeaving(member: Member): boolean {
    return this.#service.composition.departing.has(member) || this.#service.transition.leaving.has(member);
  }

  /** Not one that waits for this in turn, as in a cycle. */
  #mayAwait(other: Arrival | undefined): boolean {
    for (let next = other ?? null; next; next = next.#awaited) if (next === this) return false;
    return other !== undefined;
  }

  async #await(other: Arrival): Promise<void> {
    this.#awaited = other;
    for (let parent = this.#parent; parent; parent = parent.#parent) if (parent === other) this.#stall();
    await other.stalled;
    if (!other.#isOver) this.#stall();
    await other.ended;
    this.#awaited = null;
  }

  async #giveUp(failure: Failure | "need"): Promise<Problem[]> {
    const { supervisor, edits, composition } = this.#service;
    const member = this.#member;
    const wanted = failure === "need" ? undefined : missingLocator(failure);
    if (this.#isRestart && wanted !== undefined) {
      void edits.takeOut(member, `it needs "${describeLocator(wanted)}", which was removed`);
      return [];
    }
    const message = `${quoted(member)} was not opened, because a component that it uses failed`;
    const found =
      failure === "need"
        ? problem({ code: "OPEN_FAILED", message, ...member.place() })
        : linkProblem(failure, wanted === undefined ? [] : composition.store.getAllLocators(), supervisor.redact);
    const removal = edits.takeOut(member, null, this.#asker);
    if (supervisor.state.is("running") && !this.#parent && !this.#asker?.isBusy) await removal;
    return [found];
  }
}
