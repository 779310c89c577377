import { Secrets } from "@mortise/commons";
import type { ContextLike, IServiceState } from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import { formatProblem, type Problem } from "../problems/problem";
import { asProblems } from "../problems/stack";
import { Call, type CallHost, type Failure, verbOf } from "./call";
import { type ComponentPhase, Events } from "./events";
import { HookContext } from "./hook-context";
import type { Member } from "./member";
import { DEFAULT_OPTIONS, type LifecycleOptions } from "./options";
import { isThenable, type MaybePromise } from "./steps";

/** The phases whose method takes a context. */
const CONTEXT_HOOKS = {
  open: "open",
  ready: "onReady",
  drain: "onDrain",
  close: "close",
  pause: "onPause",
  resume: "onResume",
} as const;

const HOOKS = {
  ...CONTEXT_HOOKS,
  configure: "configure",
  link: "setReferences",
  unlink: "unsetReferences",
  reconfigure: "reconfigure",
} as const;

/** Makes every call into a component: with a context, within a time limit, and followed by an event. */
export class Supervisor implements CallHost {
  /** That of the start, stop or reload that is under way. */
  context: ContextLike = null;
  /** Takes the problems that no caller is waiting for. */
  report = (problem: Problem) => console.error(formatProblem(problem, { stacks: true }));
  /** The closing of components whose `open` has outlived its time-out. */
  readonly stragglers = new Set<Promise<void>>();
  readonly waiting = new Set<Call>();

  readonly #secrets = new Secrets();
  #unlearnt: (readonly ComponentConfig[])[] = [];
  #interrupted = false;
  readonly #service: { -readonly [Key in keyof IServiceState]: IServiceState[Key] };

  constructor(
    readonly options: LifecycleOptions = DEFAULT_OPTIONS,
    readonly events = new Events(),
  ) {
    this.#service = { phase: "starting", started: false, redact: this.redact };
  }

  get phase(): IServiceState["phase"] {
    return this.#service.phase;
  }

  /** Whether what is starting should give up. */
  get interrupted(): boolean {
    return this.#interrupted;
  }

  get stopping(): boolean {
    return this.phase === "stopping";
  }

  /** The calls that have not ended, for a report. */
  get waitingFor(): string[] {
    return [...this.waiting].map(({ member, phase }) => `${JSON.stringify(member.name)} to ${verbOf(phase)}`);
  }

  begin(phase: IServiceState["phase"], context: ContextLike): void {
    this.#service.phase = phase;
    this.#service.started = phase !== "starting";
    this.context = context;
    this.#interrupted = false;
  }

  /** Aborts the signals of what is starting, and gives each call its close time-out to end. */
  interrupt(): void {
    this.#interrupted = true;
    for (const call of this.waiting) call.interrupt();
  }

  stop(context: ContextLike): void {
    this.#service.phase = "stopping";
    this.context = context ?? this.context;
    this.interrupt();
  }

  keepSecretsOf(entries: readonly ComponentConfig[]): void {
    // The last config is searched only when something is printed, which keeps that work out of the start.
    this.#learn();
    this.#unlearnt.push(entries);
  }

  readonly redact = (text: string): string => {
    this.#learn();
    return this.#secrets.redact(text);
  };

  /** What the work fails with, if it does. */
  problemsOf(work: Promise<void>): Promise<Problem[]> {
    return work.then(
      () => [],
      (error) => asProblems(error, this.redact),
    );
  }

  /**
   * Calls the method of a phase, and never throws. For `create`, the argument is the function to call.
   * `onEnd` runs the moment that the call ends, before anybody else hears of it.
   */
  start(member: Member, phase: ComponentPhase, argument?: unknown, onEnd?: (call: Call) => void): Call {
    const context = phase in CONTEXT_HOOKS ? new HookContext(this.context, this.#service) : null;
    const call = new Call(member, phase, context, this.events.wants(phase) ? performance.now() : null, this, onEnd);
    let result: unknown;
    try {
      result = phase === "create" ? (argument as () => unknown)() : member.call(HOOKS[phase], context ?? argument);
    } catch (error) {
      call.fail(error);
      return call;
    }
    if (isThenable(result)) Promise.resolve(result).then(call.succeed.bind(call), call.fail.bind(call));
    else call.succeed();
    return call;
  }

  /** It is synchronous if the call is. */
  attempt(member: Member, phase: ComponentPhase, argument?: unknown): MaybePromise<Failure | null> {
    return this.start(member, phase, argument).outcome();
  }

  announce({ member, phase, started, failure }: Call): void {
    if (member.source === "builtin" || (started === null && failure === null)) return;
    const duration = started === null ? 0 : performance.now() - started;
    this.events.emit({
      phase,
      component: member.name,
      instance: member.component,
      duration,
      error: failure?.error ?? null,
    });
  }

  #learn(): void {
    for (const entries of this.#unlearnt) for (const { config } of entries) this.#secrets.learn(config);
    this.#unlearnt = [];
  }
}
