import { describeLocator, Scope } from "@mortise/components";
import type { Runner } from "../calls/runner";
import { andThen, type MaybePromise } from "../calls/steps";
import type { Member } from "../composition/member";
import { type Failure, linkProblem, missingLocator, quoted } from "../problems/failures";
import { type Problem, problem, throwIfAny } from "../problems/problem";
import { type Goal, isClosing, mustLink, type Arriving, nextStep, type Step, type StepHost } from "./arrival-steps";
import type { Departures } from "./departures";

export interface ArrivalHost extends StepHost {
  readonly runner: Runner;
  readonly departures: Departures;
  /** The arrivals that are under way. Each enters itself as it begins, and takes itself out as it ends. */
  readonly underWay: Map<Member, Arrival>;
}

/**
 * Brings up one member that was put into a service that is starting or running, by the steps that `nextStep` names. It
 * takes no turn in the queue, because the caller of `put` may be the very component that a transition is waiting for.
 */
export class Arrival implements Arriving {
  /** Whether it belongs to the start or the reload that is under way, which then finishes it, and fails if it does. */
  readonly isPartOfTransition: boolean;
  /** It never rejects. */
  readonly ended: Promise<Problem[]>;
  /** Also resolves when it must wait for something that may be waiting for the caller of `put`. */
  readonly endedOrBlocked: Promise<void>;
  /** The promise that `put` gives. */
  readonly putResult: Promise<void>;

  readonly #host: ArrivalHost;
  readonly #caller: Member | null;
  /** The caller, if it can wait for the result and so do without the member. Not one that links or looks up. */
  readonly #informed: Member | null;
  /** The arrival of the caller, if that was put too. */
  readonly #parent: Arrival | undefined;
  readonly #isRestart: boolean;
  #followed: Arrival | null = null;
  #hasEnded = false;
  #unblockCaller = () => {};

  /** `isRestart` is for a dependent of a removed member, which starts again. */
  constructor(
    host: ArrivalHost,
    readonly member: Member,
    public goal: Goal,
    isRestart: boolean,
  ) {
    const { caller } = host.supervisor.attribution;
    this.#host = host;
    this.#caller = caller;
    this.#informed = caller?.state === "linking" || member.isOnDemand ? null : caller;
    this.#parent = caller ? host.underWay.get(caller) : undefined;
    this.#isRestart = isRestart;
    this.isPartOfTransition = this.#parent?.isPartOfTransition ?? this.#isCalledFromTransition();

    // The promises exist before the first step, since the member's own `setReferences` may ask for them.
    let end = (_problems: Promise<Problem[]>) => {};
    this.ended = new Promise((resolve) => (end = resolve));
    this.endedOrBlocked = new Promise((resolve) => (this.#unblockCaller = resolve));
    this.putResult = this.#tellCaller();
    this.putResult.catch(() => undefined);
    host.underWay.set(member, this);
    end(Scope.outside(() => this.#run()));
  }

  mayFollow(need: Member): boolean {
    const other = this.#host.underWay.get(need);
    for (let next = other ?? null; next; next = next.#followed) if (next === this) return false;
    return other !== undefined;
  }

  #isCalledFromTransition(): boolean {
    const [caller, { state }] = [this.#caller, this.#host.supervisor];
    if (state.is("linking", "opening")) return true;
    const isCallerComingUp = caller !== null && caller.state !== "ready" && !isClosing(caller, this.#host);
    return isCallerComingUp && state.is("reloading", "restarting");
  }

  async #run(): Promise<Problem[]> {
    const { departures, underWay } = this.#host;
    // A member that takes the place of a removed one may need its port or its file, so that one closes first.
    const earlierRemoval = this.#mayWaitForRemovals(this.#caller) ? departures.nextClosing : null;
    // Nothing is awaited before this, so a component is linked by the time that `put` returns.
    const linking =
      mustLink(this.member, this.#host) && !isClosing(this.member, this.#host) ? this.#call("link") : null;
    let failure = linking instanceof Promise ? await linking : linking;
    if (!failure) await earlierRemoval;

    while (!failure) {
      const step = nextStep(this, this.#host);
      if (step.is === "done") break;
      failure = await this.#take(step);
    }

    underWay.delete(this.member);
    const problems = failure ? this.#takeOut(failure) : [];
    // By the time that `put` rejects, the member that failed has been closed and unlinked.
    if (failure && !this.#parent && this.#mayWaitForRemovals(this.#informed)) await departures.nextClosing;
    this.#hasEnded = true;
    this.#unblockCaller();
    return problems;
  }

  /** A removal may be waiting for the transition that is under way, or for the call that the caller is in. */
  #mayWaitForRemovals(caller: Member | null): boolean {
    return this.#host.supervisor.state.is("running") && !caller?.isBusy;
  }

  async #take(step: Exclude<Step, { is: "done" }>): Promise<Failure | null> {
    const { supervisor, turns, underWay } = this.#host;
    if (step.is === "call") return this.#call(step.call);
    if (step.is === "fail") return { member: step.need, phase: "open", error: null };
    if (step.is === "follow") await this.#follow(underWay.get(step.need) as Arrival);
    else {
      this.#unblockCaller();
      await (step.is === "queue" ? turns.end : supervisor.idle(this.member));
    }
    return null;
  }

  /** A call that fails because it was cancelled is no failure of the member's. */
  #call(call: "link" | "open" | "ready"): MaybePromise<Failure | null> {
    const { runner, supervisor } = this.#host;
    const isCancelled = (failure: Failure) => (call === "link" ? supervisor.stopping : failure.interrupted);
    return andThen(runner[call](this.member)?.outcome() ?? null, (failure) =>
      failure && isCancelled(failure) ? null : failure,
    );
  }

  async #follow(other: Arrival): Promise<void> {
    this.#followed = other;
    // The other's member put this one, directly or not, and may be waiting for that `put` in its `open`.
    for (let parent = this.#parent; parent; parent = parent.#parent) if (parent === other) this.#unblockCaller();
    await other.endedOrBlocked;
    if (!other.#hasEnded) this.#unblockCaller();
    await other.ended;
    this.#followed = null;
  }

  /** If the arrival is blocked, and what blocks it may be waiting for the caller, `put` resolves early. */
  async #tellCaller(): Promise<void> {
    await this.endedOrBlocked;
    const isInTransition = this.#host.supervisor.state.is("linking", "opening", "reloading", "restarting");
    const wouldDeadlock = !this.#hasEnded && (isInTransition || this.#caller?.isBusy);
    if (!wouldDeadlock) throwIfAny(await this.ended);
  }

  /** Takes the member out, and gives the problems for `put` to reject with. */
  #takeOut(failure: Failure): Problem[] {
    const { supervisor, departures, compositions } = this.#host;
    const { member } = this;
    const composition = compositions.of(member);
    const wanted = missingLocator(failure);
    if (this.#isRestart && wanted !== undefined) {
      departures.removeFailed(member, composition, `it needs "${describeLocator(wanted)}", which was removed`);
      return [];
    }
    const message = `${quoted(member)} was not opened, because a component that it uses failed`;
    const stored: unknown[] = wanted === undefined ? [] : composition.store.getAllLocators();
    const found =
      failure.member === member
        ? linkProblem(failure, stored, supervisor.redact)
        : problem({ code: "OPEN_FAILED", message, ...member.place() });
    departures.removeFailed(member, composition, null, this.#informed);
    return [found];
  }
}
