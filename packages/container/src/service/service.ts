import { type ContextLike, type IClosable, type IReferences, type Scope, TrackedCall } from "@mortise/components";
import type { Blueprint } from "../build/blueprint";
import { Attribution } from "../calls/attribution";
import { Events } from "../calls/events";
import { LookUps } from "../calls/look-ups";
import { DEFAULT_OPTIONS } from "../calls/options";
import { Runner } from "../calls/runner";
import { runSteps } from "../calls/steps";
import { Supervisor } from "../calls/supervisor";
import { Teardown } from "../calls/teardown";
import type { ReloadResult } from "../change/reload-result";
import type { Waiters } from "../change/rollout";
import { Transition } from "../change/transition";
import type { Composition } from "../composition/composition";
import { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import { planOf } from "../composition/plan";
import { Edits } from "../edits/edits";
import { printSafely } from "../problems/print";
import { cancelled, formatProblem, type Problem, problemError, problemsOf, throwIfAny } from "../problems/problem";
import { asProblems } from "../problems/stack";
import { Healer } from "./healer";
import { Queue } from "./queue";
import { Reloads } from "./reloads";
import { serviceStateOf } from "./service-state";
import type { ServiceSetup } from "./setup";

type Work = () => Promise<void>;

const isRollbackProblem = ({ code }: Problem) => /^(DRAIN|CLOSE|UNLINK)_/.test(code);
const printProblem = (found: Problem) => printSafely(formatProblem(found, { stacks: true }));

/** Joins the parts of the floors beneath, and starts, reloads and stops them. */
export class Service implements Waiters {
  readonly compositions = new Compositions();
  readonly attribution = new Attribution(this.compositions);
  readonly lookUps: LookUps;
  readonly supervisor: Supervisor;
  readonly runner: Runner;
  readonly teardown: Teardown;
  readonly queue: Queue;
  readonly edits: Edits;
  readonly reloads: Reloads;
  readonly healer: Healer;
  readonly standIn: (() => object) | null;

  #starting: Promise<void> | null = null;
  #stopping: Promise<void> | null = null;
  #isGoingDown = false;

  /** `top` is the chain of references that components are given. */
  constructor(top: IReferences, setup: ServiceSetup = {}) {
    const { compositions, attribution } = this;
    const lookUps = (this.lookUps = new LookUps(attribution, (locator) => top.getOneRequired(locator as object)));
    const standIn = (this.standIn = setup.standIn ?? null);
    const supervisor = (this.supervisor = new Supervisor({
      attribution,
      compositions,
      options: setup.options ?? DEFAULT_OPTIONS,
      events: setup.events ?? new Events(),
      report: setup.report ?? printProblem,
      service: serviceStateOf(this, setup),
      onBreakdown: (member) => this.healer.onBreakdown(member),
      onRetry: () => (this.reloads.isOneRunning ? this.reloads.onRetry() : this.healer.onFailedAttempt()),
    }));
    const runner = (this.runner = new Runner(supervisor, compositions, top));
    const teardown = (this.teardown = new Teardown(supervisor, runner, compositions));
    const parts = { supervisor, runner, teardown, compositions, attribution, lookUps, standIn };
    const turns = (this.queue = new Queue(
      () => new Transition({ ...parts, puts: this.edits.arrivals, waiters: this }),
    ));
    const onLateDemand = (member: Member) => setup.onLateDemand?.(member, compositions.inForce);
    this.edits = new Edits({ ...parts, turns, onLateDemand });
    this.reloads = new Reloads({ supervisor, compositions, turns, halt: (context) => this.#halt(context) });
    this.healer = new Healer({
      supervisor,
      compositions,
      turns,
      arrivals: this.edits.arrivals,
      reloads: this.reloads,
      onAttempt: (attempt) => setup.onRestartAttempt?.(attempt),
      stopOnFailure: setup.stopOnFailure ?? ((problems) => this.#closeOver(problems, top)),
    });
  }

  /** The one in force. */
  get composition(): Composition {
    return this.compositions.inForce;
  }

  get isOpen(): boolean {
    return this.supervisor.state.is("running", "reloading", "restarting", "removing");
  }

  /** The start that is under way. */
  get starting(): Promise<void> | null {
    return this.#starting;
  }

  /** Whether a stop has got its turn, and is running its steps. */
  get isGoingDown(): boolean {
    return this.#isGoingDown;
  }

  /** Runs `up`, and `down` if that fails or a stop cancels it. Concurrent calls share one start. */
  async start(context: ContextLike, up: Work, down: Work): Promise<void> {
    const { supervisor } = this;
    if (this.#stopping) await this.#stopping.catch(() => undefined);
    if (!supervisor.state.is("closed")) return this.#starting ?? undefined;
    supervisor.state.moveTo("linking");
    supervisor.context = context;
    supervisor.endInterruption();

    const rollBack = async (error: unknown) => {
      this.#halt(context);
      const problems = await supervisor.problemsOf(down());
      if (!this.#stopping) this.#becomeClosed();
      throw problems.length > 0 ? problemError([...asProblems(error, supervisor.redact), ...problems], context) : error;
    };
    // `starting` is set before `up` runs, since a component may call `close` from its very first step.
    let begin = (_work: Promise<void>) => {};
    const starting = new Promise<void>((resolve) => (begin = resolve)).finally(() => (this.#starting = null));
    this.#starting = starting;
    begin(this.queue.enqueue(() => up().catch(rollBack), true));
    return starting;
  }

  /** A container's whole way up. */
  async startFrom(context: ContextLike, blueprint: Blueprint): Promise<void> {
    this.reloads.beginWith(blueprint);
    this.supervisor.secrets.keep(blueprint.assembly.allEntries);
    this.throwUnlessStarted(await this.queue.transition.apply(blueprint), context);
  }

  /** A start that has no problems, and has not got to its end, was cancelled. */
  throwUnlessStarted(problems: Problem[], context: ContextLike): void {
    throwIfAny(problems.length === 0 && !this.supervisor.state.hasStarted ? [cancelled("start")] : problems, context);
  }

  /** It leaves the previous composition running if it rejects, except with `RESTORE_FAILED`. */
  reload(context: ContextLike, readBlueprint: () => Blueprint): Promise<ReloadResult> {
    const reloading = this.reloads.request(context, readBlueprint);
    this.healer.giveWayIfFailing();
    return reloading;
  }

  get isHoldingUp(): boolean {
    const { supervisor, composition } = this;
    const isRestartDue = supervisor.breakdowns.members.some((member) => composition.has(member));
    return supervisor.stopping || this.reloads.isAnyWaiting || composition.removed.size > 0 || isRestartDue;
  }

  get reloadCallers(): Scope[] {
    return this.reloads.callers;
  }

  /** Cancels what is under way, and then runs `down`. Concurrent calls share one stop. */
  stop(context: ContextLike, down: Work): Promise<void> {
    return TrackedCall.blockOn(this.#stopping ?? this.#beginStop(context, down), this.supervisor.service);
  }

  #beginStop(context: ContextLike, down: Work): Promise<void> {
    const goDown = () => {
      this.#isGoingDown = true;
      return down();
    };
    // A start that fails has rolled itself back.
    const stopping = (this.#starting ?? Promise.resolve())
      .then(
        () => this.queue.enqueue(goDown),
        (error) => throwIfAny(problemsOf(error).filter(isRollbackProblem)),
      )
      .finally(() => {
        this.#stopping = null;
        this.#isGoingDown = false;
        this.#becomeClosed();
      });
    this.#stopping = stopping;
    this.#halt(context);
    return stopping;
  }

  /** Runs each step whatever the others do, and throws one error for all that failed. */
  async runAll(context: ContextLike, ...steps: Work[]): Promise<void> {
    const problems: Problem[] = [];
    for (const step of steps) problems.push(...(await this.supervisor.problemsOf(step())));
    throwIfAny(problems, context);
  }

  /** The first step on the way down. Like the second, it may be called again, and then does only what is left. */
  async close(context: ContextLike): Promise<void> {
    if (this.queue.aside.size > 0) await Promise.allSettled(this.queue.aside);
    throwIfAny(await this.teardown.close(planOf(this.composition)), context);
  }

  async unlink(context: ContextLike): Promise<void> {
    const { composition, teardown } = this;
    // This is for what a component put as it closed, and for a start that failed before its opening.
    const isLive = (member: Member) =>
      member.state !== "closed" && member.state !== "released" && (member.isOpen || member.isLiveFromCreation);
    const problems = await runSteps(teardown.closeAndUnlink([...composition.members].filter(isLive)));
    composition.isLinked = false;
    throwIfAny([...problems, ...(await runSteps(teardown.unlink([...composition.members])))], context);
  }

  #closeOver(problems: Problem[], top: IReferences): void {
    const { report } = this.supervisor;
    problems.forEach((found) => report(found));
    const closing = Promise.resolve((top as Partial<IClosable>).close?.(null));
    void this.supervisor.problemsOf(closing).then((more) => more.forEach((found) => report(found)));
  }

  #halt(context: ContextLike): void {
    const { supervisor } = this;
    if (!supervisor.stopping) supervisor.state.moveTo("stopping");
    supervisor.context = context ?? supervisor.context;
    supervisor.interrupt();
    this.healer.interrupt();
  }

  #becomeClosed(): void {
    this.supervisor.state.moveTo("closed");
    this.supervisor.endInterruption();
    this.supervisor.breakdowns.clear();
    this.edits.endRun();
  }
}
