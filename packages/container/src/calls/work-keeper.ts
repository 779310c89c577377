import { InvalidStateException } from "@mortise/commons";
import {
  ContextResolver,
  type IContext,
  type IServiceState,
  type IWorkKeeper,
  Scope,
  TrackedCall,
} from "@mortise/components";
import type { Member, MemberState } from "../composition/member";
import { quoted } from "../problems/failures";

/** In these, nothing keeps the member's needs open. A member is planned again when its `create` has failed. */
const GONE: readonly MemberState[] = ["planned", "closed", "unlinking", "released"];

const keepers = new WeakMap<Member, WorkKeeper>();

const endOf = (call: TrackedCall, service: IServiceState | null) =>
  Promise.race([call.ended.catch(() => {}), call.blockedBy(service)]);

/** Makes a member's closing last until its work has ended. What the member uses closes later, and so stays open. */
export class WorkKeeper implements IWorkKeeper {
  readonly #member: Member;
  readonly #running = new Map<IContext, TrackedCall>();
  /** Whether the member's own `close` has ended, and only its work is still waited for. */
  #isFinishing = false;

  private constructor(member: Member) {
    this.#member = member;
  }

  static of(member: Member): WorkKeeper {
    const keeper = keepers.get(member) ?? new WorkKeeper(member);
    keepers.set(member, keeper);
    return keeper;
  }

  /** Null for a member that has never asked for one. */
  static find(member: Member): WorkKeeper | null {
    return keepers.get(member) ?? null;
  }

  async keepOpenFor<T>(context: IContext, work: () => Promise<T>): Promise<T> {
    if (!this.#takesWork()) {
      const message = `${quoted(this.#member)} has closed, or has been replaced, and takes no more work; stop its source of work in its close`;
      throw new InvalidStateException(context, "COMPONENT_CLOSED", message);
    }
    let result!: T;
    const call = new TrackedCall(async () => {
      // A turn later, so that the call is on record before the work can start another, or close the member.
      await Promise.resolve();
      result = await work();
    });
    this.#running.set(context, call);
    try {
      await call.ended;
      return result;
    } finally {
      this.#running.delete(context);
    }
  }

  /** Whether this is the context of one of its runs that are under way. */
  runs(context: IContext): boolean {
    return this.#running.has(context);
  }

  /** `ended` resolves when the runs of this moment have ended, or await the service. After `giveUp`, nothing waits for them. */
  runsUnderWay(service: IServiceState): { ended: Promise<unknown>; giveUp: () => void } {
    const runs = new Map(this.#running);
    let stopWaiting = () => {};
    const givenUp = new Promise<void>((resolve) => (stopWaiting = resolve));
    const giveUp = () => {
      for (const context of runs.keys()) this.#running.delete(context);
      stopWaiting();
    };
    return {
      ended: Promise.race([Promise.all([...runs.values()].map((call) => endOf(call, service))), givenUp]),
      giveUp,
    };
  }

  /** The member's own `close` comes first, since that is what stops new work from arriving. */
  async close(context: IContext | null): Promise<void> {
    const [member, service] = [this.#member, ContextResolver.getService(context)];
    this.#isFinishing = false;
    try {
      if (member.has("close")) await member.call("close", context);
    } finally {
      this.#isFinishing = true;
      // A map's iterator also reaches the work that is added meanwhile.
      for (const call of this.#running.values()) await endOf(call, service);
    }
  }

  /** Work in progress may still start more, since it could not end well otherwise. */
  #takesWork(): boolean {
    const { state } = this.#member;
    if (state !== "closing" || !this.#isFinishing) return !GONE.includes(state);
    const caller = Scope.current();
    return caller !== null && this.runs(caller.context);
  }
}
