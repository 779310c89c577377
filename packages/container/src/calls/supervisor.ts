import { describeError, isThenable } from "@mortise/commons";
import type { ComponentPhase, Context, ContextLike, IServiceState } from "@mortise/components";
import type { Compositions } from "../composition/compositions";
import type { Hook, Member } from "../composition/member";
import { type Failure, failureProblem } from "../problems/failures";
import type { Problem } from "../problems/problem";
import { asProblems } from "../problems/stack";
import type { Attribution } from "./attribution";
import { type Breakdown, Breakdowns } from "./breakdowns";
import { Call, type CallHost, NEXT_TURN, type OnEnd, type Pending } from "./call";
import { ConfigSecrets } from "./config-secrets";
import type { Events } from "./events";
import { HookContext } from "./hook-context";
import type { LifecycleOptions } from "./options";
import { portClashHint } from "./port-clash";
import { setReferences } from "./set-references";
import { StateMachine } from "./state";
import type { MaybePromise } from "./steps";
import { WorkKeeper } from "./work-keeper";

/** The method of each phase. Those that are given no argument get a context. */
const HOOKS: Record<Exclude<ComponentPhase, "create" | "retry" | "fail" | "restart">, Hook> = {
  configure: "configure",
  reconfigure: "reconfigure",
  link: "setReferences",
  open: "open",
  ready: "onReady",
  pause: "onPause",
  resume: "onResume",
  drain: "onDrain",
  close: "close",
  unlink: "unsetReferences",
};

export interface SupervisorSetup {
  readonly options: LifecycleOptions;
  readonly events: Events;
  readonly attribution: Attribution;
  readonly compositions: Compositions;
  /** What components see of the service. */
  readonly service: IServiceState;
  /** Takes the problems that no caller is waiting for. */
  readonly report: (problem: Problem) => void;
  /** Hears of each member that calls `context.fail`. */
  readonly onBreakdown: (member: Member) => void;
  /** Hears of each failed attempt that `retry_for` follows with another. */
  readonly onRetry: () => void;
}

/** Makes every call into a component: with a context, within a time limit, and followed by an event. */
export class Supervisor implements CallHost {
  readonly options: LifecycleOptions;
  readonly events: Events;
  readonly attribution: Attribution;
  readonly service: IServiceState;
  readonly report: (problem: Problem) => void;
  readonly onRetry: () => void;
  readonly breakdowns: Breakdowns;
  readonly state = new StateMachine();
  readonly secrets = new ConfigSecrets();
  readonly waiting = new Set<Pending>();
  /** The closing of components whose call has outlived its time-out. */
  readonly stragglers = new Set<Promise<void>>();
  /** The context of the start, stop or reload that is under way. */
  context: ContextLike = null;

  readonly #compositions: Compositions;
  #interrupted = false;

  constructor(setup: SupervisorSetup) {
    this.options = setup.options;
    this.events = setup.events;
    this.attribution = setup.attribution;
    this.#compositions = setup.compositions;
    this.service = setup.service;
    this.report = setup.report;
    this.onRetry = setup.onRetry;
    this.breakdowns = new Breakdowns(setup.onBreakdown);
  }

  /** Whether what is starting should give up, because of a stop or of another's failure. */
  get interrupted(): boolean {
    return this.#interrupted;
  }

  get stopping(): boolean {
    return this.state.current === "stopping";
  }

  /** What it is waiting for, in words. */
  get awaited(): string[] {
    return [...new Set([...this.waiting].map((pending) => pending.toString()))];
  }

  /** Aborts the signals of what is starting, and gives each call its close time-out to end. */
  interrupt(): void {
    this.#interrupted = true;
    for (const call of this.waiting) call.interrupt();
  }

  /** Lets things start again: in an undo, in another attempt, or in the next run. */
  endInterruption(): void {
    this.#interrupted = false;
  }

  readonly redact = (text: string): string => this.secrets.redact(text);

  problemOf(failure: Failure): Problem {
    const found = failureProblem(failure, this.redact);
    const isBesideOld =
      this.options.rolling &&
      this.state.phase === "reloading" &&
      !this.#compositions.inForce.has(failure.member as Member);
    const advice = isBesideOld ? portClashHint(failure) : null;
    if (advice) found.hint = found.hint ? `${found.hint} ${advice}` : advice;
    return found;
  }

  /** What the work fails with, if it does. */
  problemsOf(work: Promise<void>): Promise<Problem[]> {
    return work.then(
      () => [],
      (error) => asProblems(error, this.redact),
    );
  }

  /** Tells the listeners of breakdowns that are about to be acted on, and gives their problems. */
  announceBreakdowns(broken: readonly Breakdown[]): Problem[] {
    for (const { member, error } of broken) this.emit(member, "fail", error);
    return broken.map((failure) => this.problemOf(failure));
  }

  /** Calls the method of a phase, and never throws. It gives null if the call has already ended well. */
  call(member: Member, phase: keyof typeof HOOKS, argument?: unknown, onEnd?: OnEnd): Call | null {
    const context = argument === undefined && phase !== "unlink" ? new HookContext(this, member) : null;
    if (phase === "open") member.openContext = context;
    if (phase === "close") context?.mute();
    const started = this.events.wants(phase) ? performance.now() : null;
    const { attribution } = this;
    // A member that is being configured is not in a composition yet.
    const outer = attribution.switchTo(phase === "configure" ? attribution.caller : member);
    let result: unknown;
    try {
      const keeper = phase === "close" ? WorkKeeper.find(member) : null;
      if (phase === "link") result = setReferences(member, argument, attribution);
      else result = keeper ? keeper.close(context) : member.call(HOOKS[phase], context ?? argument);
    } catch (error) {
      result = new Thrown(error);
    }
    attribution.switchTo(outer);
    return this.#follow(result, member, phase, context, started, onEnd);
  }

  /** The same, for one call alone. It is synchronous if the call is. */
  attempt(member: Member, phase: keyof typeof HOOKS, argument?: unknown): MaybePromise<Failure | null> {
    return this.call(member, phase, argument)?.outcome() ?? null;
  }

  /** Calls a method that has no phase of its own, within the time-out of this one. Only a failure makes an event. */
  attemptQuietly(member: Member, phase: ComponentPhase, hook: Hook): MaybePromise<Failure | null> {
    const context = new HookContext(this, member);
    const call = () => this.attribution.actFor(member, () => member.call(hook, context));
    return this.run(member, phase, call, false, context);
  }

  /** Runs work of the container's own for a member, such as loading its class, as it would a call. */
  run(
    member: Member,
    phase: ComponentPhase,
    work: () => unknown,
    isAnnounced = true,
    context: HookContext | null = null,
  ): MaybePromise<Failure | null> {
    const started = isAnnounced && this.events.wants(phase) ? performance.now() : null;
    let result: unknown;
    try {
      result = work();
    } catch (error) {
      result = new Thrown(error);
    }
    return this.#follow(result, member, phase, context, started)?.outcome() ?? null;
  }

  /** The same for a provider's `create`, which gets a context. */
  create(member: Member, work: (context: Context) => unknown): MaybePromise<Failure | null> {
    const context = new HookContext(this, member);
    return this.run(member, "create", () => work(context), true, context);
  }

  /** Resolves when no call into the member is under way. */
  async idle(member: Member): Promise<void> {
    while (member.isBusy) {
      await NEXT_TURN;
      const call = [...this.waiting].find((one) => one.member === member);
      if (call) await call.watch();
      // A walk's call is among those waited for only from the next tick on, which a loop of promises would never reach.
      else if (member.isBusy) await new Promise((resolve) => process.nextTick(resolve));
    }
  }

  emit(member: Member, phase: ComponentPhase, error: unknown, times: { duration?: number; wait?: number } = {}): void {
    if (error !== null && phase !== "restart") {
      const vitals = member.touchVitals();
      vitals.lastError = {
        message: describeError(error, this.redact).text,
        at: phase === "fail" ? vitals.brokeAt : Date.now(),
      };
      if (phase === "fail") vitals.lastBreakdown = vitals.lastError;
    }
    const instance = member.isPlanned && error !== null ? null : member.component;
    if (member.source !== "builtin")
      this.events.emit({ phase, component: member.name, instance, duration: 0, error, ...times });
  }

  end({ member, phase, context, started, failure, onEnd }: Call): void {
    if (phase === "open" && failure) context?.mute();
    onEnd?.(member, failure);
    if (started !== null || failure !== null) this.#announce(member, phase, started, failure?.error ?? null);
  }

  #follow(
    result: unknown,
    member: Member,
    phase: ComponentPhase,
    context: HookContext | null,
    started: number | null,
    onEnd?: OnEnd,
  ): Call | null {
    if (!(result instanceof Thrown || isThenable(result))) {
      onEnd?.(member, null);
      if (started !== null) this.#announce(member, phase, started, null);
      return null;
    }
    const call = new Call(member, phase, context, started, onEnd, this);
    if (result instanceof Thrown) call.fail(result.error);
    else Promise.resolve(result).then(call.succeed.bind(call), call.fail.bind(call));
    return call;
  }

  #announce(member: Member, phase: ComponentPhase, started: number | null, error: unknown): void {
    this.emit(member, phase, error, { duration: started === null ? 0 : performance.now() - started });
  }
}

class Thrown {
  constructor(readonly error: unknown) {}
}
