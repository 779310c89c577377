import { Secrets } from "@mortise/commons";
import type { ComponentPhase, Context, ContextLike, IHealthCheck, IServiceState } from "@mortise/components";
import { haveSameSettings } from "../change/matching";
import type { Hook, Member } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";
import { type Failure, failureProblem } from "../problems/failures";
import { printSafely } from "../problems/print";
import { formatProblem, type Problem } from "../problems/problem";
import { asProblems } from "../problems/stack";
import { Breakdowns } from "./breakdowns";
import { Call, type CallHost, NEXT_TURN, type OnEnd, type Pending } from "./call";
import { Events } from "./events";
import { HookContext } from "./hook-context";
import { setReferences } from "./linking";
import { DEFAULT_OPTIONS, type LifecycleOptions } from "./options";
import { StateMachine } from "./state";
import { isThenable, type MaybePromise } from "./steps";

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

/** Makes every call into a component: with a context, within a time limit, and followed by an event. */
export class Supervisor implements CallHost {
  options: LifecycleOptions = DEFAULT_OPTIONS;
  events = new Events();
  /** Takes the problems that no caller is waiting for. */
  report = (problem: Problem) => printSafely(formatProblem(problem, { stacks: true }));
  log: IServiceState["log"];
  /** The members in force. */
  members: () => Iterable<Member> = () => [];
  /** The names of the members that have broken and are being replaced. */
  restarting: () => readonly string[] = () => [];
  /** The context of the start, stop or reload that is under way. */
  context: ContextLike = null;
  /** The member whose code is running, if that is known. What is looked up or put now is put down to it. */
  asker: Member | null = null;
  /** Whether what is starting should give up, because of a stop or of another's failure. */
  interrupted = false;
  readonly state = new StateMachine();
  readonly waiting = new Set<Pending>();
  readonly breakdowns = new Breakdowns();
  /** The closing of components whose call has outlived its time-out. */
  readonly stragglers = new Set<Promise<void>>();

  /** What components see of the service. */
  readonly service = serviceStateOf(this);

  readonly #secrets = new Secrets();
  #unscanned: readonly ComponentConfig[] = [];

  get stopping(): boolean {
    return this.state.current === "stopping";
  }

  /** What it is waiting for, in words. */
  get awaited(): string[] {
    return [...new Set([...this.waiting].map((pending) => pending.toString()))];
  }

  /** Aborts the signals of what is starting, and gives each call its close time-out to end. */
  interrupt(): void {
    this.interrupted = true;
    for (const call of this.waiting) call.interrupt();
  }

  keepSecretsOf(entries: readonly ComponentConfig[]): void {
    // The last config is searched only when something is printed, which keeps that work out of the start.
    // An entry that the new config repeats can wait for that search too.
    this.#unscanned.forEach((old, index) => {
      const next = entries[index];
      if (!next || !haveSameSettings(old, next)) this.#secrets.learn(old.config);
    });
    this.#unscanned = entries;
  }

  readonly redact = (text: string): string => {
    this.keepSecretsOf([]);
    return this.#secrets.redact(text);
  };

  problemOf(failure: Failure): Problem {
    return failureProblem(failure, this.redact);
  }

  /** What the work fails with, if it does. */
  problemsOf(work: Promise<void>): Promise<Problem[]> {
    return work.then(
      () => [],
      (error) => asProblems(error, this.redact),
    );
  }

  /** Runs code that is put down to a member, or with null to nobody. */
  actFor(
    member: Member | null,
    work: (...args: unknown[]) => unknown,
    self?: object,
    first?: unknown,
    second?: unknown,
  ): unknown {
    const outer = this.asker;
    this.asker = member;
    try {
      return work.call(self, first, second);
    } finally {
      this.asker = outer;
    }
  }

  /** Calls the method of a phase, and never throws. It gives null if the call has already ended well. */
  call(member: Member, phase: keyof typeof HOOKS, argument?: unknown, onEnd?: OnEnd): Call | null {
    const context = argument === undefined && phase !== "unlink" ? new HookContext(this, member) : null;
    if (phase === "open") member.openContext = context;
    if (phase === "close") context?.mute();
    const started = this.events.wants(phase) ? performance.now() : null;
    const outer = this.asker;
    // A member that is being configured is not in a composition yet.
    this.asker = phase === "configure" ? outer : member;
    let result: unknown;
    try {
      result =
        phase === "link" ? setReferences(member, argument, this) : member.call(HOOKS[phase], context ?? argument);
    } catch (error) {
      result = new Thrown(error);
    }
    this.asker = outer;
    return this.#follow(result, member, phase, context, started, onEnd);
  }

  /** The same, for one call alone. It is synchronous if the call is. */
  attempt(member: Member, phase: keyof typeof HOOKS, argument?: unknown): MaybePromise<Failure | null> {
    return this.call(member, phase, argument)?.outcome() ?? null;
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
      for (const call of this.waiting) if (call.member === member) await call.watch();
    }
  }

  emit(member: Member, phase: ComponentPhase, error: unknown, times: { duration?: number; wait?: number } = {}): void {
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

/** Components see the service through this, and nothing more of it. */
function serviceStateOf(supervisor: Supervisor): IServiceState {
  return {
    get phase() {
      return supervisor.state.phase;
    },
    get started() {
      return supervisor.state.hasStarted;
    },
    get log() {
      return supervisor.log;
    },
    redact: (text) => supervisor.redact(text),
    broken: () => [
      ...supervisor.restarting(),
      ...supervisor.breakdowns.members.flatMap((member) => (member.isOpen ? member.name : [])),
    ],
    subscribe: (listener) => supervisor.events.subscribe(listener),
    healthChecks: () =>
      [...supervisor.members()]
        .filter((member) => member.isOpen && member.has("checkHealth"))
        .map(({ name, methods, component }) => ({ name, check: (methods ?? component) as IHealthCheck })),
  };
}
