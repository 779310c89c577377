import { type ContextLike, type IClosable, type IReferences, type Locator, Scope } from "@mortise/components";
import type { Blueprint } from "../build/blueprint";
import { linkEach, linkingProblems, StillCreating } from "../calls/linking";
import { Runner } from "../calls/runner";
import { type MaybePromise, runSteps, type Steps, wait } from "../calls/steps";
import { Supervisor } from "../calls/supervisor";
import { type ReloadResult, resultOf } from "../change/reload-result";
import { Transition } from "../change/transition";
import { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import { planOf } from "../composition/plan";
import { membersBehind } from "../composition/results";
import { Edits } from "../edits/edits";
import { renewProviders } from "../edits/removal";
import { cancelled, type Problem, problem, problemError, problemsOf, throwIfAny } from "../problems/problem";
import { asProblems } from "../problems/stack";
import { Healer } from "./healer";

type Work = () => Promise<void>;

const isRollbackProblem = ({ code }: Problem) => /^(DRAIN|CLOSE|UNLINK)_/.test(code);

/** The composition in force, the state that it is in, and the queue in which its transitions take turns. */
export class Service {
  composition = new Composition();
  readonly supervisor = new Supervisor();
  readonly runner: Runner;
  readonly edits = new Edits(this);
  readonly healer = new Healer(this);
  /** What the composition in force was made from. Null for references that are filled by hand. */
  blueprint: Blueprint | null = null;
  /** Reports a breakdown that cannot be healed, and closes the service. */
  stopOnFailure: (problems: Problem[]) => void;
  /** The transition that is under way, or else an idle one. */
  transition = new Transition(this);
  /** In a check, makes what takes the place of a provider's object, so that no `create` runs. */
  standIn: (() => object) | null = null;
  /** Hears of each component that is created on demand after the linking. */
  onLateDemand = (_member: Member) => {};
  /** Resolves when no provider is being created. Null if none is, and then the store holds no placeholder. */
  creating: Promise<unknown> | null = null;
  /** The start that is under way. */
  starting: Promise<void> | null = null;
  /** Whether a stop has got its turn, and is running its steps. */
  isGoingDown = false;

  /** What is under way outside the queue, such as a `putFromConfig`. The linking and the closing wait for it. */
  readonly #unfinished = new Set<Promise<unknown>>();
  #stopping: Promise<void> | null = null;
  /** The end of the queue. It never rejects. */
  #queue: Promise<unknown> | null = null;

  constructor(top: IReferences) {
    this.runner = new Runner(this, top);
    this.supervisor.restarting = () => this.healer.restarting;
    this.stopOnFailure = (problems) => {
      const { report } = this.supervisor;
      problems.forEach((found) => report(found));
      const closing = Promise.resolve((top as Partial<IClosable>).close?.(null));
      void this.supervisor.problemsOf(closing).then((more) => more.forEach((found) => report(found)));
    };
    this.supervisor.members = () => this.composition.members;
  }

  /** The composition that the asker's look-ups go to: a draft, if that is where it was linked. */
  get asked(): Composition {
    const { asker } = this.supervisor;
    if (asker === null) return this.composition;
    const { composer } = this.transition;
    return composer?.draft.existing && composer.own.has(asker) ? composer.draft : this.composition;
  }

  /** The newest match, or null. A required look-up that misses is not noted, since its caller goes on with it. */
  lookUp(locator: Locator, required: boolean): unknown {
    const { asker } = this.supervisor;
    const composition = asker === null ? this.composition : this.asked;
    if (this.creating === null && !asker?.takesNotes) return composition.store.getOneOptional<unknown>(locator);
    const found = composition.places.newest(locator);
    if (this.creating !== null && found?.isPlanned) throw new StillCreating(found.name, this.creating);
    if (asker !== null && (found || !required)) composition.note(asker, "one", locator, required, found ?? []);
    return found ? found.component : null;
  }

  /** For a look-up that has gone down the chain of decorators, and has come back with these components. */
  noteLookup(kind: "one" | "many" | "all", locator: unknown, required: boolean, components: readonly unknown[]): void {
    const { asked, supervisor, creating } = this;
    const { asker } = supervisor;
    if (creating === null && !asker?.takesNotes) return;
    const found = membersBehind(asked, kind, locator, components);
    const planned = kind === "all" ? undefined : found.find((member) => member.isPlanned);
    if (creating !== null && planned) throw new StillCreating(planned.name, creating);
    if (asker !== null) asked.note(asker, kind, locator, required, kind === "one" ? (found[0] ?? found) : found);
  }

  get isOpen(): boolean {
    return this.supervisor.state.is("running", "reloading", "restarting", "removing");
  }

  /** Resolves when the transitions that are queued now have ended. Null if there is none. */
  get queue(): Promise<unknown> | null {
    return this.#queue;
  }

  /** Runs `up`, and `down` if that fails or a stop cancels it. Concurrent calls share one start. */
  async start(context: ContextLike, up: Work, down: Work): Promise<void> {
    const { supervisor } = this;
    if (this.#stopping) await this.#stopping.catch(() => undefined);
    if (!supervisor.state.is("closed")) return this.starting ?? undefined;
    supervisor.state.moveTo("linking");
    Object.assign(supervisor, { context, interrupted: false });

    const rollBack = async (error: unknown) => {
      this.#halt(context);
      const problems = await supervisor.problemsOf(down());
      if (!this.#stopping) this.#becomeClosed();
      throw problems.length > 0 ? problemError([...asProblems(error, supervisor.redact), ...problems], context) : error;
    };
    // `starting` is set before `up` runs, since a component may call `close` from its very first step.
    let begin = (_work: Promise<void>) => {};
    const starting = new Promise<void>((resolve) => (begin = resolve)).finally(() => (this.starting = null));
    this.starting = starting;
    begin(this.enqueue(() => up().catch(rollBack), true));
    return starting;
  }

  /** Cancels what is under way, and then runs `down`. Concurrent calls share one stop. */
  stop(context: ContextLike, down: Work): Promise<void> {
    if (this.#stopping) return this.#stopping;
    // A start that fails has rolled itself back.
    const stopping = (this.starting ?? Promise.resolve())
      .then(
        () => this.enqueue(() => ((this.isGoingDown = true), down())),
        (error) => throwIfAny(problemsOf(error).filter(isRollbackProblem)),
      )
      .finally(() => {
        this.#stopping = null;
        this.isGoingDown = false;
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

  /** A container's whole start. */
  async startFrom(context: ContextLike, blueprint: Blueprint): Promise<void> {
    this.blueprint = blueprint;
    this.supervisor.keepSecretsOf([...blueprint.entries, ...blueprint.reading.entries]);
    await this.#step(context, this.transition.apply(blueprint));
  }

  /** It leaves the previous composition running if it rejects, except with `RESTORE_FAILED`. */
  reload(context: ContextLike, blueprint: Blueprint): Promise<ReloadResult> {
    return this.enqueue(async () => {
      const { supervisor, transition, composition: before } = this;
      if (supervisor.stopping) throw problemError([cancelled("reload")], context);
      supervisor.state.moveTo("reloading");
      supervisor.context = context;
      supervisor.keepSecretsOf([...blueprint.entries, ...blueprint.reading.entries]);

      const problems = await runSteps(transition.apply(blueprint));
      const undoes = problems.length > 0 && !supervisor.stopping;
      const undoing = undoes ? await runSteps(transition.undo(this.blueprint as Blueprint, before)) : [];
      if (supervisor.stopping) throw problemError([cancelled("reload")], context);
      if (undoing.length > 0) {
        this.#halt(context);
        const message = "the reload failed, and so did restoring the previous components";
        throw problemError([problem({ code: "RESTORE_FAILED", message }), ...problems, ...undoing], context);
      }
      supervisor.state.moveTo("running");
      throwIfAny(problems, context);
      this.blueprint = blueprint;
      return resultOf(
        before,
        this.composition,
        transition.closed,
        new Set(transition.updates.map(({ member }) => member)),
      );
    });
  }

  /** The four steps that the decorators open and close by. Each may be called again, and then does only what is left. */
  async link(context: ContextLike): Promise<void> {
    const problems = await runSteps(this.#linkAll());
    if (problems.length > 0)
      throwIfAny([...problems, ...(await this.supervisor.problemsOf(this.unlink(context)))], context);
  }

  async open(context: ContextLike): Promise<void> {
    this.composition.enrollStored();
    await this.#step(context, wait(this.transition.bringUp()));
  }

  async close(context: ContextLike): Promise<void> {
    if (this.#unfinished.size > 0) await Promise.allSettled(this.#unfinished);
    throwIfAny(await this.transition.close(planOf(this.composition)), context);
  }

  async unlink(context: ContextLike): Promise<void> {
    const { composition, transition } = this;
    const members = [...composition.members];
    const { version } = composition;
    // This is for what a component put as it closed, and for a start that failed before its opening.
    const isLive = (member: Member) =>
      member.state !== "closed" && member.state !== "released" && (member.isOpen || member.isLiveFromCreation);
    const problems = await runSteps(transition.closeAndUnlink(members.filter(isLive)));
    composition.isLinked = false;
    const linked = version === composition.version ? members : [...composition.members];
    throwIfAny([...problems, ...(await runSteps(transition.unlink(linked)))], context);
  }

  /** Whether something that it created has yet to be closed, though it may never have opened. */
  get holdsResources(): boolean {
    const isLive = ({ state, isSingleUse }: Member) => state === "created" && isSingleUse;
    return this.#unfinished.size > 0 || [...this.composition.members].some(isLive);
  }

  /** Runs steps outside the queue, synchronously if they allow. */
  runAside<T>(steps: Steps<T>): MaybePromise<T> {
    const outcome = runSteps(steps);
    if (!(outcome instanceof Promise)) return outcome;
    this.#unfinished.add(outcome);
    return outcome.finally(() => this.#unfinished.delete(outcome));
  }

  putInForce(next: Composition): void {
    next.entries.forEach((member, entry) => (member.entry = entry));
    next.additions.arrange(next.places, () => planOf(next).opening.members);
    next.isLinked = true;
    this.composition = next;
  }

  /** Gives the work its turn, with a transition of its own. With `isUrgent`, a turn that is free begins at once. */
  enqueue<T>(work: () => Promise<T>, isUrgent = false): Promise<T> {
    // Outside any scope, or all that a reload opens would belong to the request that asked for it.
    const takeTurn = () => Scope.outside(work).finally(() => (this.transition = new Transition(this)));
    let release = (_ended: unknown) => {};
    const before = this.#queue;
    const queue = new Promise((resolve) => (release = resolve)).then(() => {
      if (this.#queue === queue) this.#queue = null;
    });
    this.#queue = queue;
    const result = isUrgent && before === null ? takeTurn() : Promise.resolve(before).then(takeTurn);
    result.then(release, release);
    return result;
  }

  *#linkAll(): Steps<Problem[]> {
    const { composition, supervisor, runner } = this;
    if (composition.isLinked) return [];
    for (const unfinished of this.#unfinished) yield unfinished;
    const renewing = yield* renewProviders(this);
    if (renewing.length > 0) return renewing;
    composition.enrollStored();
    const failure = yield* linkEach(composition, supervisor, (member) => runner.link(member));
    const problems = linkingProblems(composition, supervisor, failure);
    if (problems.length === 0 && supervisor.interrupted) return [cancelled("start")];
    composition.isLinked = problems.length === 0;
    return problems;
  }

  async #step(context: ContextLike, steps: Steps<Problem[]>): Promise<void> {
    const problems = await runSteps(steps);
    throwIfAny(problems.length === 0 && !this.supervisor.state.hasStarted ? [cancelled("start")] : problems, context);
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
    this.supervisor.interrupted = false;
    this.supervisor.breakdowns.clear();
    this.edits.endRun();
  }
}
