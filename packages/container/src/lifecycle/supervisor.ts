import { InternalException, Secrets } from "@mortise/commons";
import type { ContextLike, IReadyAware, IServiceState } from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import { formatProblem, type Problem } from "../problems/problem";
import { asProblems } from "../problems/stack";
import { type ComponentPhase, Events } from "./events";
import { HookContext, stopReason } from "./hook-context";
import type { Member } from "./member";
import { DEFAULT_OPTIONS, type LifecycleOptions, LONGEST_TIMER } from "./options";
import { isThenable, type MaybePromise } from "./steps";

export interface Failure {
  member: Member;
  phase: ComponentPhase;
  error: unknown;
  /** It came after the call was told to give up, so it may be no more than the answer to that. */
  interrupted: boolean;
  /** After a time-out, whether the call succeeds in the end. */
  overdue: Promise<boolean> | null;
}

interface Call {
  member: Member;
  phase: ComponentPhase;
  context: HookContext;
  started: number;
  interrupted: boolean;
  interrupt?: () => void;
}

/** Null for success. */
type Outcome = { error: unknown; overdue?: Promise<boolean> } | null;

const SETTLED = Promise.resolve();

/** These wind things down, so a stop does not cut them short. */
const WINDING_DOWN: readonly ComponentPhase[] = ["drain", "close", "unlink", "pause"];

export const verbOf = (phase: ComponentPhase) => (phase === "ready" ? "get ready" : phase);

/** Makes every call into a component: with a context, within a time limit, and followed by an event. */
export class Supervisor {
  /** That of the start, stop or reload that is under way. */
  context: ContextLike = null;
  /** Takes the problems that no caller is waiting for. */
  report = (problem: Problem) => console.error(formatProblem(problem, { stacks: true }));
  /** The closing of components whose `open` has outlived its time-out. */
  readonly stragglers = new Set<Promise<void>>();

  readonly #waiting = new Set<Call>();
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
    return [...this.#waiting].map(({ member, phase }) => `${JSON.stringify(member.name)} to ${verbOf(phase)}`);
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
    for (const call of this.#waiting) call.interrupt?.();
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

  /** Never throws. It is synchronous if the call is, and sets no timer for a promise that is already settled. */
  attempt(
    member: Member,
    phase: ComponentPhase,
    invoke: (context: HookContext) => unknown,
  ): MaybePromise<Failure | null> {
    const context = new HookContext(this.context, this.#service);
    const call: Call = { member, phase, context, started: performance.now(), interrupted: false };
    try {
      const result = invoke(context);
      return isThenable(result) ? this.#watch(call, result) : this.#end(call, null);
    } catch (error) {
      return this.#end(call, { error });
    }
  }

  #watch(call: Call, result: PromiseLike<unknown>): Promise<Failure | null> {
    return new Promise((resolve) => {
      let timers: NodeJS.Timeout[] | undefined;
      let ended = false;
      const end = (outcome: Outcome) => {
        if (ended) return;
        ended = true;
        if (timers) this.#waiting.delete(call);
        timers?.forEach(clearTimeout);
        resolve(this.#end(call, outcome));
      };
      const overdue = Promise.resolve(result).then(
        () => (end(null), true),
        (error: unknown) => (end({ error }), false),
      );
      const limitTo = (limit: number) => {
        const expire = () => {
          const error = timeoutError(call, limit);
          end({ error, overdue });
          call.context.abort(() => error);
        };
        if (limit > 0) timers?.push(setTimeout(expire, Math.min(limit, LONGEST_TIMER)));
      };

      // A promise that was already settled has run its callback by the time this one runs.
      void SETTLED.then(() => {
        if (ended) return;
        timers = [];
        this.#waiting.add(call);
        limitTo(this.#limitOf(call.member, call.phase));
        if (WINDING_DOWN.includes(call.phase)) return;
        call.interrupt = () => {
          if (call.interrupted) return;
          call.interrupted = true;
          limitTo(this.#limitOf(call.member, "close"));
          call.context.abort(stopReason);
        };
        if (this.#interrupted) call.interrupt();
      });
    });
  }

  #end({ member, phase, started, interrupted }: Call, outcome: Outcome): Failure | null {
    const error = outcome && (outcome.error ?? new Error(`it threw ${String(outcome.error)}`));
    const duration = performance.now() - started;
    if (member.source !== "builtin") {
      this.events.emit({ phase, component: member.name, instance: member.component, duration, error });
    }
    return outcome && { member, phase, error, interrupted, overdue: outcome.overdue ?? null };
  }

  #limitOf({ lifecycle, component }: Member, phase: ComponentPhase): number {
    if (!WINDING_DOWN.includes(phase)) return lifecycle?.open_timeout ?? this.options.openTimeout;
    const limit = lifecycle?.close_timeout ?? this.options.closeTimeout;
    return limit > 0 && phase === "drain" ? limit + (Number((component as IReadyAware).drainDelay) || 0) : limit;
  }

  #learn(): void {
    for (const entries of this.#unlearnt) for (const { config } of entries) this.#secrets.learn(config);
    this.#unlearnt = [];
  }
}

function timeoutError({ member, phase, interrupted }: Call, limit: number): Error {
  const since = interrupted ? " of being told to stop" : "";
  const message = `${JSON.stringify(member.name)} did not ${verbOf(phase)} within ${limit} ms${since}`;
  return new InternalException(null, `${phase.toUpperCase()}_TIMEOUT`, message).withStackTrace("");
}
