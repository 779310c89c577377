import { Timers } from "@mortise/commons";
import type { Blueprint } from "../build/blueprint";
import { restarts } from "../calls/breakdowns";
import { backoff, isMistake } from "../calls/retrying";
import type { Supervisor } from "../calls/supervisor";
import { type ReloadResult, resultOf } from "../change/reload-result";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import { LIFECYCLE_RULES } from "../config/entry-lifecycle";
import type { Arrivals } from "../edits/arrivals";
import type { Turns } from "../edits/turns";
import { type Problem, problemError } from "../problems/problem";
import type { FailingRestart, Reloads } from "./reloads";

const MINUTE = 60_000;

interface HealerHost {
  readonly supervisor: Supervisor;
  readonly compositions: Compositions;
  readonly turns: Turns;
  readonly arrivals: Arrivals;
  readonly reloads: Reloads;
  stopOnFailure(problems: Problem[]): void;
  onAttempt(attempt: RestartAttempt): void;
}

/** One attempt of a restart, which has ended. */
export interface RestartAttempt {
  /** The breakdowns that it was to mend. */
  readonly causes: readonly Problem[];
  readonly problems: readonly Problem[];
  /** Null if it failed, or if a reload took it over and has the result. */
  readonly result: ReloadResult | null;
  /** When the first of its members broke, by `Date.now`. */
  readonly brokeAt: number;
}

interface Restart extends FailingRestart {
  readonly blueprint: Blueprint;
  /** The breakdowns that it mends. */
  readonly causes: Problem[];
}

const limitOf = (member: Member) => member.lifecycle?.max_restarts ?? LIFECYCLE_RULES.max_restarts.default;

/** The first of these whose entry has had its share of restarts. A component and its wrappers count as one. */
function firstSpent(members: readonly Member[], attempt: number): Member | undefined {
  return [...new Set(members.map(({ base }) => base))].find((member) => !countRestart(member, attempt));
}

/** False if it has had its share. Attempts in a row count however slow they are, or they would never end. */
function countRestart(member: Member, attempt: number): boolean {
  const now = performance.now();
  const times = member.touchVitals().restartTimes;
  while ((times[0] ?? now) <= now - MINUTE) times.shift();
  times.push(now);
  return Math.max(times.length, attempt) <= limitOf(member);
}

/** Says in the first problem that the member has no restarts left. */
function withLimitOf(spent: Member, problems: Problem[]): Problem[] {
  const hint = `"${spent.name}" has had the ${limitOf(spent)} restarts that lifecycle.max_restarts allows.`;
  return problems.map((one, index) => (index === 0 ? Object.assign(one, { hint }) : one));
}

/** Decides what follows a `context.fail`: a restart, which is one more transition in the queue, or the stop. */
export class Healer {
  readonly #host: HealerHost;
  /** The members of the restart that is under way. */
  #restarting: Member[] = [];
  /** Whether a breakdown or a reload has cut the current attempt short, so that its outcome says nothing. */
  #isCutShort = false;
  /** Whether the restart that is under way has had a failure, so that a reload does not wait for it. */
  #isFailing = false;
  #pause: AbortController | null = null;
  #isQueued = false;

  constructor(host: HealerHost) {
    this.#host = host;
  }

  /** The members that have broken, and that it is replacing. */
  get restarting(): readonly Member[] {
    return this.#restarting.length === 0 || this.#hasRolled ? [] : this.#restarting;
  }

  /** To be told of each reload that begins to wait. */
  giveWayIfFailing(): void {
    const { isAnyWaiting, isOneRunning } = this.#host.reloads;
    if (this.#isFailing && isAnyWaiting && !isOneRunning && !this.#isOver && !this.#hasRolled) this.#cutShort();
  }

  /** To be told of each failed attempt that `retry_for` follows with another. */
  onFailedAttempt(): void {
    if (this.#isOver) return;
    this.#isFailing = true;
    this.giveWayIfFailing();
  }

  /** Ends the wait for the next attempt. */
  interrupt(): void {
    this.#pause?.abort();
  }

  onBreakdown(member: Member): void {
    const { supervisor, turns } = this.#host;
    if (supervisor.state.is("opening") && member.isOpen && !restarts(member)) supervisor.interrupt();
    if (supervisor.state.is("restarting") && !this.#hasRolled && this.#cannotWait(member)) this.#cutShort();
    turns.transition.rollout?.noticeWaiters();
    if (this.#isQueued || supervisor.stopping) return;
    this.#isQueued = true;
    // A reload that is under way may replace it, or be refused over it, so nothing is decided before that has ended.
    void turns.enqueue(() => this.#takeTurn());
  }

  /** Whether a broken member dooms the restart that is under way: that would build on it, or the service must stop. */
  #cannotWait(member: Member): boolean {
    const { transition } = this.#host.turns;
    if (!member.isOpen || !this.#isInForce(member) || transition.replaces(member)) return false;
    return !restarts(member) || transition.buildsOn(member);
  }

  /** Whether the replacements are in use, and only the closing of the broken members is left. */
  get #hasRolled(): boolean {
    return this.#host.turns.transition.hasRolled;
  }

  #isInForce(member: Member): boolean {
    const composition = this.#host.compositions.inForce;
    return composition.has(member) && !composition.isRemoved(member);
  }

  async #takeTurn(): Promise<void> {
    const { supervisor, compositions, arrivals } = this.#host;
    const { blueprint } = this.#host.reloads;
    this.#isQueued = false;
    if (!supervisor.state.is("running")) return;
    const broken = supervisor.breakdowns.take((member) => this.#isInForce(member));
    for (const member of supervisor.breakdowns.members) {
      const arrival = arrivals.of(member);
      if (arrival) void arrival.ended.then(() => this.onBreakdown(member));
      else supervisor.breakdowns.delete(member);
    }
    if (broken.length === 0) return;
    const problems = supervisor.announceBreakdowns(broken);
    if (!blueprint || !broken.every(({ member }) => restarts(member))) return this.#host.stopOnFailure(problems);

    this.#restarting = broken.map(({ member }) => member);
    supervisor.state.moveTo("restarting");
    const failed = await this.#restart({
      broken: this.#restarting,
      origin: compositions.inForce,
      blueprint,
      causes: problems,
    });
    this.#restarting = [];
    this.#isFailing = false;
    if (supervisor.stopping) return;
    if (failed.length > 0) return this.#host.stopOnFailure(failed);
    // Without this, replacements that break at once would keep signals, timers and requests from ever being served.
    await new Promise((resolve) => setImmediate(resolve));
  }

  /** There is nothing to go back to, so an attempt that fails is followed by another. It gives the problems that stop the service, if any do. */
  async #restart(restart: Restart): Promise<Problem[]> {
    const { broken, causes } = restart;
    for (let attempt = 1, problems = causes; ; attempt++) {
      const spent = firstSpent(broken, attempt);
      if (spent) return this.#giveUp(restart, withLimitOf(spent, [...new Set([...causes, ...problems])]));
      if (attempt === 1) this.#warn(problems, "restarting it");
      else await this.#waitAfter(attempt - 1, problems);

      const { failed, fatal } = await this.#attempt(restart);
      if (fatal.length > 0 || this.#isOver) return fatal;
      problems = failed;
      const error = problemError(problems);
      if (isMistake(error) || isMistake(error.cause)) return this.#giveUp(restart, [...causes, ...problems]);
      this.#isFailing = true;
    }
  }

  async #waitAfter(attempts: number, problems: readonly Problem[]): Promise<void> {
    const [wait, { signal }] = [backoff(attempts), (this.#pause = new AbortController())];
    this.#warn(problems, `that was restart ${attempts}, and the next is in ${wait} ms`);
    if (!this.#host.reloads.isAnyWaiting) await Timers.sleep(wait, signal);
  }

  /** One attempt that counts. It begins again whenever it is cut short. `fatal` says why the service must stop. */
  async #attempt(restart: Restart): Promise<{ failed: Problem[]; fatal: Problem[] }> {
    const { supervisor, turns } = this.#host;
    const started = performance.now();
    let failed: Problem[];
    do {
      const fatal = this.#isFailing ? await this.#letReloadsTry(restart) : [];
      if (fatal.length === 0 && !this.#isOver) fatal.push(...this.#takeIn(restart.causes));
      if (fatal.length > 0 || this.#isOver) return { failed: [], fatal };
      this.#isCutShort = false;
      failed = await turns.transition.restart(restart.blueprint, restart.broken);
    } while (this.#isCutShort);
    if (!supervisor.stopping) {
      if (failed.length === 0) supervisor.state.moveTo("running");
      this.#announce(restart, failed, started);
    }
    return { failed, fatal: [] };
  }

  async #giveUp(restart: Restart, problems: Problem[]): Promise<Problem[]> {
    const fatal = await this.#letReloadsTry(restart);
    return this.#isOver ? [] : [...problems, ...fatal];
  }

  /** A waiting reload may bring the settings that the broken members lack. It gives the problems that stop the service, if any do. */
  async #letReloadsTry(restart: Restart): Promise<Problem[]> {
    const { supervisor, reloads } = this.#host;
    while (reloads.isAnyWaiting && !this.#isOver) {
      const started = performance.now();
      const fatal = this.#takeIn(restart.causes);
      if (fatal.length === 0) fatal.push(...(await reloads.takeOver(restart)));
      if (fatal.length > 0) return fatal;
      if (supervisor.state.is("running")) this.#announce(restart, [], started);
    }
    return [];
  }

  /** Whether the restart has succeeded, or a stop has ended it. */
  get #isOver(): boolean {
    return !this.#host.supervisor.state.is("restarting");
  }

  #announce({ origin, broken, causes, blueprint }: Restart, problems: readonly Problem[], started: number): void {
    const { supervisor, compositions, turns, reloads } = this.#host;
    const [error, duration] = [problems.length > 0 ? problemError(problems) : null, performance.now() - started];
    const closed = new Set([...turns.transition.closed].filter((member) => origin.has(member)));
    const outcome = { before: origin, after: compositions.inForce, closed, updated: new Set<Member>(), broken };
    for (const vitals of new Set(error ? [] : broken.map((member) => member.touchVitals()))) vitals.restarts++;
    const isOwnSuccess = error === null && reloads.blueprint === blueprint;
    const brokeAt = Math.min(...broken.map((member) => member.touchVitals().brokeAt));
    this.#host.onAttempt({ causes, problems, brokeAt, result: isOwnSuccess ? resultOf(outcome) : null });
    for (const member of broken) supervisor.emit(member, "restart", error, { duration });
  }

  #cutShort(): void {
    this.#isCutShort = true;
    this.#host.supervisor.interrupt();
    this.interrupt();
  }

  /** Adds the breakdowns that cannot wait to the restart and its causes. It gives why the service must stop, if it must. */
  #takeIn(causes: Problem[]): Problem[] {
    const { supervisor } = this.#host;
    const broken = supervisor.breakdowns.take((member) => this.#cannotWait(member));
    const [members, problems] = [broken.map(({ member }) => member), supervisor.announceBreakdowns(broken)];
    if (!members.every(restarts)) return problems;
    const spent = firstSpent(members, 1);
    if (spent) return withLimitOf(spent, problems);
    this.#restarting.push(...members);
    causes.push(...problems);
    this.#warn(problems, "restarting it");
    return [];
  }

  #warn(problems: readonly Problem[], next: string): void {
    for (const found of problems)
      this.#host.supervisor.report({ ...found, severity: "warning", message: `${found.message}; ${next}` });
  }
}
