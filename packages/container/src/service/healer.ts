import { Timers } from "@mortise/commons";
import type { Blueprint } from "../build/blueprint";
import { restarts } from "../calls/breakdowns";
import { backoff, isMistake } from "../calls/retrying";
import type { Supervisor } from "../calls/supervisor";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import type { Arrivals } from "../edits/arrivals";
import type { Turns } from "../edits/turns";
import { type Problem, problemError } from "../problems/problem";

const DEFAULT_MAX_RESTARTS = 5;
const MINUTE = 60_000;

interface HealerHost {
  readonly supervisor: Supervisor;
  readonly compositions: Compositions;
  readonly turns: Turns;
  readonly arrivals: Arrivals;
  /** What the composition in force was made from, or null if it was filled by hand. */
  blueprint(): Blueprint | null;
  stopOnFailure(problems: Problem[]): void;
}

const limitOf = (member: Member) => member.lifecycle?.max_restarts ?? DEFAULT_MAX_RESTARTS;

/** False if it has had its share. Attempts in a row count however slow they are, or they would never end. */
function countRestart(member: Member, attempt: number): boolean {
  const now = performance.now();
  const times = (member.restartTimes ??= []);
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
  /** Whether a breakdown has cut the current attempt short, so that its outcome says nothing. */
  #isCutShort = false;
  #pause: AbortController | null = null;
  #isQueued = false;

  constructor(host: HealerHost) {
    this.#host = host;
  }

  /** The names of the members that it is restarting. */
  get restarting(): string[] {
    return this.#restarting.map(({ name }) => name);
  }

  /** Ends the wait for the next attempt. */
  interrupt(): void {
    this.#pause?.abort();
  }

  onBreakdown(member: Member): void {
    const { supervisor, turns } = this.#host;
    if (supervisor.state.is("opening") && member.isOpen && !restarts(member)) supervisor.interrupt();
    if (supervisor.state.is("restarting") && this.#cannotWait(member)) {
      this.#isCutShort = true;
      supervisor.interrupt();
      this.interrupt();
    }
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

  #isInForce(member: Member): boolean {
    const composition = this.#host.compositions.inForce;
    return composition.has(member) && !composition.isRemoved(member);
  }

  async #takeTurn(): Promise<void> {
    const { supervisor, arrivals } = this.#host;
    const blueprint = this.#host.blueprint();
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
    const failed = await this.#restart(blueprint, problems);
    this.#restarting = [];
    if (supervisor.stopping) return;
    if (failed.length > 0) return this.#host.stopOnFailure(failed);
    // Without this, replacements that break at once would keep signals, timers and requests from ever being served.
    await new Promise((resolve) => setImmediate(resolve));
  }

  /** There is nothing to go back to, so an attempt that fails is followed by another. It gives why it gave up. */
  async #restart(blueprint: Blueprint, causes: Problem[]): Promise<Problem[]> {
    const { supervisor, turns } = this.#host;
    const members = this.#restarting;
    supervisor.state.moveTo("restarting");
    for (let attempt = 1, problems = causes; ; attempt++) {
      const spent = members.find((member) => !countRestart(member, attempt));
      if (spent) return withLimitOf(spent, [...new Set([...causes, ...problems])]);
      if (attempt === 1) this.#warn(problems, "restarting it");
      else {
        const [wait, { signal }] = [backoff(attempt - 1), (this.#pause = new AbortController())];
        this.#warn(problems, `that was restart ${attempt - 1}, and the next is in ${wait} ms`);
        await Timers.sleep(wait, signal);
      }

      const started = performance.now();
      do {
        const fatal = supervisor.stopping ? [] : this.#takeIn(causes);
        if (supervisor.stopping || fatal.length > 0) return fatal;
        this.#isCutShort = false;
        problems = await turns.transition.restart(blueprint, members);
      } while (this.#isCutShort);
      if (supervisor.stopping) return [];
      const [error, duration] = [problems.length > 0 ? problemError(problems) : null, performance.now() - started];
      if (error === null) supervisor.state.moveTo("running");
      for (const member of members) supervisor.emit(member, "restart", error, { duration });
      if (error === null || supervisor.stopping) return [];
      if (isMistake(error) || isMistake(error.cause)) return [...causes, ...problems];
    }
  }

  /** Adds the breakdowns that cannot wait to the restart and its causes. It gives why the service must stop, if it must. */
  #takeIn(causes: Problem[]): Problem[] {
    const { supervisor } = this.#host;
    const broken = supervisor.breakdowns.take((member) => this.#cannotWait(member));
    const [members, problems] = [broken.map(({ member }) => member), supervisor.announceBreakdowns(broken)];
    if (!members.every(restarts)) return problems;
    const spent = members.find((member) => !countRestart(member, 1));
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
