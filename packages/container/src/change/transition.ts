import type { Blueprint } from "../build/blueprint";
import { type Steps, wait } from "../calls/steps";
import { backward, forward } from "../calls/walk";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import { Plan, planOf } from "../composition/plan";
import type { Failure } from "../problems/failures";
import type { Problem } from "../problems/problem";
import type { Service } from "../service/service";
import { Composer } from "./composer";
import { type Difference, differenceOf, type Update } from "./difference";

const isAbort = (error: unknown) => (error as Partial<Error>).name === "AbortError";

/** Moves a service from one composition to another, and back if that fails. Every start, reload, restart and stop is one. */
export class Transition {
  /** The running members that it has closed, and those that it has given new settings. */
  readonly closed = new Set<Member>();
  readonly updates: Update[] = [];
  /** The members that it is closing, or is about to. Nothing new may open on them. */
  readonly toClose = new Set<Member>();
  /** The composer of the last {@link apply}, which an undo needs. */
  composer: Composer | null = null;

  readonly #service: Service;
  readonly #paused = new Set<Member>();
  /** In a restart, the members that broke, and all that its failed attempts have closed or made. */
  readonly #givenUp = new Set<Member>();

  constructor(service: Service) {
    this.#service = service;
  }

  /** Puts a blueprint in force and starts what is new in it. With problems, or if interrupted, it has stopped on the way. */
  *apply(blueprint: Blueprint): Steps<Problem[]> {
    const problems = yield* this.#switchTo(blueprint);
    if (problems.length === 0) problems.push(...(yield* wait(this.bringUp())));
    return problems.length > 0 || this.#service.supervisor.interrupted ? problems : yield* this.resume();
  }

  /** Goes back to where a failed {@link apply} began. With problems, neither composition runs. */
  *undo(blueprint: Blueprint, previous: Composition): Steps<Problem[]> {
    const { supervisor, composition } = this.#service;
    supervisor.interrupted = false;
    const problems: Problem[] = [];
    // Once another composition is in force, going back to the old settings is one more difference.
    for (const { member, before } of composition === previous ? this.updates.toReversed() : [])
      problems.push(...(yield* this.#reconfigure(member, before)));
    const isIntact = composition === previous && this.closed.size === 0;
    return [...problems, ...(yield* isIntact ? this.resume() : this.apply(blueprint))];
  }

  /** Replaces members that have broken, and their users. After a failure it may be called again, and begins afresh. */
  *restart(blueprint: Blueprint, broken: readonly Member[]): Steps<Problem[]> {
    for (const member of [...broken, ...this.closed, ...(this.composer?.own ?? [])]) this.#givenUp.add(member);
    this.composer = null;
    this.#service.supervisor.interrupted = false;
    return yield* this.apply(blueprint);
  }

  /** Whether the member is one that it takes away, or one that it brings in their place. */
  replaces(member: Member): boolean {
    return this.#changing.has(member);
  }

  /** Whether what it replaces uses the member, directly or through others. */
  buildsOn(member: Member): boolean {
    const reached = this.#changing;
    for (const one of reached) one.eachUse((used) => reached.add(used));
    return reached.has(member);
  }

  get #changing(): Set<Member> {
    const { own = [], reuse } = this.composer ?? {};
    return new Set([...this.#givenUp, ...this.closed, ...own, ...(reuse?.stale ?? [])]);
  }

  /** Drafts the next composition, closes what is not in it, and swaps the two. */
  *#switchTo(blueprint: Blueprint): Steps<Problem[]> {
    const service = this.#service;
    const { supervisor } = service;
    const running = service.composition;
    const composer = (this.composer = new Composer(service, blueprint, this.composer));
    for (const member of this.#givenUp) if (running.has(member)) composer.reuse.giveUp(member);
    const { stale } = composer.reuse;
    let problems: Problem[];

    for (;;) {
      problems = yield* composer.compose((members) => this.#closeAndReport(members, stale));
      const { draft } = composer;
      if (problems.length > 0 || supervisor.interrupted || draft === running) break;
      // A stale instance cannot be created anew. It is linked in the next draft, once it has closed.
      const holdsNoStale = ![...stale].some((member) => draft.has(member));
      const difference = differenceOf(running, draft, stale, composer.matches);
      problems = yield* this.reconfigureAndPause(difference);
      if (problems.length > 0 || supervisor.interrupted) break;
      for (const member of difference.toClose) this.closed.add(member);
      yield* this.#closeAndReport([...difference.toClose], stale);
      if (holdsNoStale && running.version === composer.version) break;
    }

    if (problems.length === 0 && !supervisor.interrupted) service.putInForce(composer.draft);
    this.toClose.clear();
    const { composition } = service;
    const isUnused = (member: Member) => composition !== composer.draft || !composition.has(member);
    yield* this.#closeAndReport([...composer.own].filter(isUnused), stale);
    composer.draft.endDrafting();
    return problems;
  }

  /** All that comes before anything closes, and can still refuse the transition. */
  *reconfigureAndPause({ updates, pausing, toClose }: Difference): Steps<Problem[]> {
    for (const member of toClose) this.toClose.add(member);
    for (const update of updates.filter(({ member, after }) => member.entry !== after)) {
      this.updates.push(update);
      const problems = yield* this.#reconfigure(update.member, update.after);
      if (problems.length > 0) return problems;
    }
    for (const member of pausing.filter((one) => !this.#paused.has(one))) {
      this.#paused.add(member);
      const problems = yield* this.#call(member, "pause");
      if (problems.length > 0) return problems;
    }
    return [];
  }

  /** Opens what is not open, and then tells each that the service is ready. The first failure interrupts the rest. */
  async bringUp(): Promise<Problem[]> {
    const { supervisor, runner, edits, healer, composition } = this.#service;
    const isNew = (member: Member) => supervisor.state.is("opening") || (this.composer?.own.has(member) ?? false);
    // A removed member still opens for its users, which are started again without it once its removal has its turn.
    const isWanted = (member: Member) =>
      !composition.isRemoved(member) || (member.timesFound > 0 && !member.isUnlinked && !edits.failed.has(member));
    const isDue = (member: Member) => !member.isPlanned && !edits.isArriving(member) && isWanted(member);
    const problems: Problem[] = [];
    const onFailure = (failure: Failure) => {
      const found = supervisor.problemOf(failure);
      const isWorthAWarning = failure.overdue || !(supervisor.stopping || isAbort(failure.error));
      if (!failure.interrupted) problems.push(found);
      else if (isWorthAWarning) supervisor.report({ ...found, severity: "warning" });
      supervisor.interrupt();
    };
    if (supervisor.state.is("linking")) supervisor.state.moveTo("opening");

    // Again and again, since a component may put others as it opens or gets ready.
    for (let [openedAt, readiedAt] = [-1, -1]; ;) {
      problems.push(...(await edits.settlePutsOfTransition()), ...healer.refusals(isNew));
      if (problems.length > 0 || supervisor.interrupted) return problems;
      const { version } = composition;
      const { opening } = planOf(composition);
      const isOpening = openedAt !== version && opening.members.some((member) => !member.isOpen && isDue(member));
      const isReady =
        !isOpening &&
        (readiedAt === version || opening.members.every((member) => member.state === "ready" || !isDue(member)));
      if (isReady && !edits.hasPutsOfTransition) break;
      openedAt = version;
      if (!isOpening) readiedAt = version;
      const step = (member: Member) =>
        supervisor.interrupted || !isDue(member) ? null : isOpening ? runner.open(member) : runner.ready(member);
      await forward(opening, supervisor.options.parallel, { step, onFailure });
    }
    if (supervisor.state.is("opening")) supervisor.state.moveTo("running");
    else composition.additions.arrange(composition.places, () => planOf(composition).opening.members);
    return problems;
  }

  /** If one fails, all are paused again, so that an undo meets no work in progress. */
  *resume(): Steps<Problem[]> {
    const resumed: Member[] = [];
    for (const member of this.#paused) {
      if (!member.isOpen || !member.has("onResume") || this.#service.supervisor.stopping) continue;
      const problems = yield* this.#call(member, "resume");
      for (const other of problems.length > 0 ? resumed : []) yield* this.#call(other, "pause");
      if (problems.length > 0) return problems;
      resumed.push(member);
    }
    this.#paused.clear();
    return [];
  }

  /** Drains members, and then closes them, users first. A failure stops nothing. */
  async close(plan: Plan): Promise<Problem[]> {
    const { supervisor, runner } = this.#service;
    const problems: Problem[] = [];
    const neverOpened = new Set<Member>();
    const onFailure = (failure: Failure) => {
      const found = supervisor.problemOf(failure);
      // Its `close` may count on a step that never came, which makes the failure a consequence of another.
      if (neverOpened.has(failure.member as Member)) supervisor.report({ ...found, severity: "warning" });
      else problems.push(found);
    };
    const drain = (member: Member) => (member.isBusy ? supervisor.idle(member) : runner.drain(member));
    const close = (member: Member) => {
      if (member.isBusy) return supervisor.idle(member);
      if (!member.isOpen) neverOpened.add(member);
      return runner.close(member);
    };
    for (const step of [drain, close]) await backward(plan.closing, supervisor.options.parallel, { step, onFailure });
    return problems;
  }

  /** Unlinks members, last first. A failure stops nothing. */
  *unlink(members: readonly Member[]): Steps<Problem[]> {
    const { supervisor, runner } = this.#service;
    const problems: Problem[] = [];
    for (let index = members.length - 1; index >= 0; index--) {
      const member = members[index] as Member;
      if (member.isBusy) yield supervisor.idle(member);
      const call = runner.unlink(member);
      const failure = call && (yield* wait(call.outcome()));
      if (failure) problems.push(supervisor.problemOf(failure));
    }
    return problems;
  }

  /** Closes members, and then unlinks them. In a service that has not opened, only providers have anything to close. */
  *closeAndUnlink(members: readonly Member[]): Steps<Problem[]> {
    const { supervisor, composition } = this.#service;
    const live = supervisor.state.is("closed")
      ? members.filter((one) => one.provider && one.state !== "released")
      : members;
    const problems = live.length > 0 ? yield* wait(this.close(new Plan(live, composition))) : [];
    return [...problems, ...(yield* this.unlink(members))];
  }

  /** A member that fails to close is gone all the same, so its failure refuses nothing. */
  *#closeAndReport(members: readonly Member[], stale: Set<Member>): Steps {
    for (const failed of yield* this.closeAndUnlink(members)) this.#service.supervisor.report(failed);
    for (const member of members) stale.delete(member);
  }

  *#reconfigure(member: Member, entry: Update["after"]): Steps<Problem[]> {
    member.entry = entry;
    return yield* this.#call(member, "reconfigure", entry.given);
  }

  *#call(member: Member, phase: "reconfigure" | "pause" | "resume", argument?: unknown): Steps<Problem[]> {
    const failure = yield* wait(this.#service.supervisor.attempt(member, phase, argument));
    return failure ? [this.#service.supervisor.problemOf(failure)] : [];
  }
}
