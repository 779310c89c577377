import { Timers } from "@mortise/commons";
import type { Member } from "../composition/member";
import type { Failure } from "../problems/failures";
import { type Problem, problemError } from "../problems/problem";
import type { Blueprint } from "./blueprint";
import { restarts } from "./breakdowns";
import { backoff, isMistake } from "./retrying";
import type { Service } from "./service";
import { runSteps } from "./steps";

const DEFAULT_MAX_RESTARTS = 5;
const MINUTE = 60_000;

type Breakdown = Failure & { member: Member };

/** Decides what follows a `context.fail`: a restart, which is one more transition in the queue, or the stop. */
export class Healer {
  /** The names of the members that it is restarting. */
  restarting: readonly string[] = [];
  readonly #service: Service;
  /** When each was restarted in the last minute. By name, since a restart makes a new member. */
  readonly #history = new Map<string, number[]>();
  #pause: AbortController | null = null;
  #isQueued = false;

  constructor(service: Service) {
    this.#service = service;
    service.supervisor.breakdowns.listener = (member) => this.#onBreakdown(member);
  }

  /** For a stop, which must not wait for the next attempt. */
  interrupt(): void {
    this.#pause?.abort();
  }

  /** The problems of open members that broke, and that refuse the transition which is bringing them up. */
  refusals(isNew: (member: Member) => boolean): Problem[] {
    return this.#problemsOf(this.#service.supervisor.breakdowns.take((member) => !restarts(member) && isNew(member)));
  }

  #onBreakdown(member: Member): void {
    const service = this.#service;
    const { supervisor } = service;
    if (supervisor.state.is("opening") && member.isOpen && !restarts(member)) supervisor.interrupt();
    if (this.#isQueued || supervisor.stopping) return;
    this.#isQueued = true;
    // A reload that is under way may replace it, or be refused over it, so nothing is decided before that has ended.
    void service.enqueue(() => this.#takeTurn());
  }

  async #takeTurn(): Promise<void> {
    const { supervisor, composition, edits, blueprint } = this.#service;
    this.#isQueued = false;
    if (!supervisor.state.is("running")) return;
    const broken = supervisor.breakdowns.take((member) => composition.has(member) && !composition.isRemoved(member));
    for (const member of supervisor.breakdowns.members) {
      const arrival = edits.arrivals.get(member);
      if (arrival) void arrival.ended.then(() => this.#onBreakdown(member));
      else supervisor.breakdowns.delete(member);
    }
    if (broken.length === 0) return;
    const problems = this.#problemsOf(broken);
    if (!blueprint || !broken.every(({ member }) => restarts(member))) return this.#service.stopOnFailure(problems);

    this.restarting = broken.map(({ member }) => member.name);
    const failed = await this.#restart(blueprint, broken, problems);
    this.restarting = [];
    if (failed.length > 0 && !supervisor.stopping) this.#service.stopOnFailure(failed);
  }

  /** There is nothing to go back to, so an attempt that fails is followed by another. It gives why it gave up. */
  async #restart(blueprint: Blueprint, broken: readonly Breakdown[], causes: Problem[]): Promise<Problem[]> {
    const { supervisor, transition } = this.#service;
    const members = broken.map(({ member }) => member);
    supervisor.state.moveTo("restarting");
    for (let attempt = 1, problems = causes; ; attempt++) {
      const spent = members.find((member) => !this.#countRestart(member, attempt));
      if (spent) {
        const limit = spent.lifecycle?.max_restarts ?? DEFAULT_MAX_RESTARTS;
        const hint = `"${spent.name}" has had the ${limit} restarts that lifecycle.max_restarts allows.`;
        return [...new Set([...causes, ...problems])].map((one, index) =>
          index === 0 ? Object.assign(one, { hint }) : one,
        );
      }
      const wait = attempt === 1 ? 0 : backoff(attempt - 1);
      const next = wait === 0 ? "restarting it" : `that was restart ${attempt - 1}, and the next is in ${wait} ms`;
      for (const found of problems)
        supervisor.report({ ...found, severity: "warning", message: `${found.message}; ${next}` });
      if (wait > 0) await Timers.sleep(wait, (this.#pause = new AbortController()).signal);
      if (supervisor.stopping) return [];

      const started = performance.now();
      problems = await runSteps(transition.restart(blueprint, members));
      if (supervisor.stopping) return [];
      const [error, duration] = [problems.length > 0 ? problemError(problems) : null, performance.now() - started];
      if (error === null) supervisor.state.moveTo("running");
      for (const member of members) supervisor.emit(member, "restart", error, { duration });
      if (error === null || supervisor.stopping) return [];
      if (isMistake(error) || isMistake(error.cause)) return [...causes, ...problems];
    }
  }

  /** False if it has had its share. Attempts in a row count however slow they are, or they would never end. */
  #countRestart({ name, lifecycle }: Member, attempt: number): boolean {
    const [now, times] = [performance.now(), this.#history.get(name) ?? []];
    while ((times[0] ?? now) <= now - MINUTE) times.shift();
    this.#history.set(name, times);
    return Math.max(times.push(now), attempt) <= (lifecycle?.max_restarts ?? DEFAULT_MAX_RESTARTS);
  }

  #problemsOf(broken: readonly Breakdown[]): Problem[] {
    const { supervisor } = this.#service;
    for (const { member, error } of broken) supervisor.emit(member, "fail", error);
    return broken.map((failure) => supervisor.problemOf(failure));
  }
}
