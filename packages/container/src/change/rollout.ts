import { isThenable } from "@mortise/commons";
import type { IRollout, Scope } from "@mortise/components";
import { HookContext, stopReason } from "../calls/hook-context";
import type { Supervisor } from "../calls/supervisor";
import type { Composition } from "../composition/composition";
import type { Hook, Member } from "../composition/member";
import type { Problem } from "../problems/problem";
import { EarlierWork } from "./earlier-work";
import { ScopeSides } from "./scope-sides";

/** Who is waiting for the transition that is under way. */
export interface Waiters {
  /** Whether a stop or another transition is. */
  readonly isHoldingUp: boolean;
  /** The scopes that have asked for a reload, and so cannot end before it has. */
  readonly reloadCallers: readonly Scope[];
}

/** The time in which new members run beside those that they replace. It tells the components of the switch. */
export class Rollout implements IRollout {
  readonly #supervisor: Supervisor;
  readonly #waiters: Waiters;
  readonly #running: Composition;
  readonly #sides = new ScopeSides((scope) => this.#earlier?.includes(scope) ?? false);
  #draft: Composition;
  #leaving: ReadonlySet<Member> = new Set();
  /** Null before the switch. */
  #earlier: EarlierWork | null = null;

  constructor(supervisor: Supervisor, waiters: Waiters, running: Composition) {
    this.#supervisor = supervisor;
    this.#waiters = waiters;
    this.#running = this.#draft = running;
  }

  get hasSwitched(): boolean {
    return this.#earlier !== null;
  }

  get next(): IRollout["next"] {
    return this.#draft.store;
  }

  adds(component: unknown): boolean {
    return this.#draft.hasObject(component) && !this.#running.hasObject(component);
  }

  retires(component: unknown): boolean {
    return this.#running.hasObject(component) && !this.#draft.hasObject(component);
  }

  /** To be told of each draft before its members open. */
  follow(draft: Composition, leaving: ReadonlySet<Member>): void {
    this.#draft = draft;
    this.#leaving = leaving;
    this.#sides.pair(leaving, this.#arriving);
  }

  /** For a draft whose members are ready. Its problems refuse the transition. */
  async prepare(): Promise<Problem[]> {
    const supervisor = this.#supervisor;
    for (const member of this.#membersWith("beforeSwitch")) {
      const failure = supervisor.interrupted ? null : await supervisor.attemptQuietly(member, "ready", "beforeSwitch");
      if (failure) return failure.interrupted ? [] : [supervisor.problemOf(failure)];
    }
    return [];
  }

  /** To be called before new members close that were never switched to. */
  async cancel(): Promise<void> {
    const supervisor = this.#supervisor;
    for (const member of this.#membersWith("onSwitchCancelled")) {
      const failure = await supervisor.attemptQuietly(member, "drain", "onSwitchCancelled");
      if (failure) supervisor.report(supervisor.problemOf(failure));
    }
  }

  /** To be called as soon as the draft is in force. It resolves when the work that began earlier has ended, or has had its time. */
  async switchOver(): Promise<void> {
    const earlier = (this.#earlier = new EarlierWork(this.#supervisor, [...this.#leaving], this.#arriving));
    for (const member of this.#membersWith("onSwitch")) this.#tellOfSwitch(member, earlier);
    // A turn later, so that only the time-outs of work that is really under way count.
    process.nextTick(() => this.noticeWaiters());
    await earlier.ended();
  }

  /** To be called whenever another may have begun to wait. */
  noticeWaiters(): void {
    for (const scope of this.#waiters.reloadCallers) this.#earlier?.excuse(scope);
    if (this.#waiters.isHoldingUp) this.#earlier?.hurry();
  }

  end(): void {
    this.#sides.unpair();
  }

  get #arriving(): Member[] {
    return [...this.#draft.members].filter((member) => !this.#running.has(member));
  }

  /** The old members first, so that each has let go by the time that its successor takes over. */
  #membersWith(hook: Hook): Member[] {
    return [...new Set([...this.#leaving, ...this.#draft.members])].filter((one) => one.isOpen && one.has(hook));
  }

  /** The switch cannot be taken back, so a failure is only reported. */
  #tellOfSwitch(member: Member, earlier: EarlierWork): void {
    const supervisor = this.#supervisor;
    const context = new HookContext(supervisor, member);
    const report = (error: unknown) => supervisor.report(supervisor.problemOf({ member, phase: "switch", error }));
    const giveUp = () => context.abort(stopReason);
    try {
      const result = supervisor.attribution.actFor(member, () => member.call("onSwitch", context));
      if (isThenable(result)) earlier.add({ member, ended: Promise.resolve(result).catch(report), giveUp });
    } catch (error) {
      report(error);
    }
  }
}
