import type { IReferences } from "@mortise/components";
import { failureProblem } from "../problems/failures";
import type { Problem } from "../problems/problem";
import { stopReason } from "./hook-context";
import type { Member } from "./member";
import { Plan } from "./plan";
import type { Roster } from "./roster";
import { andThen, type MaybePromise } from "./steps";
import type { Failure } from "./supervisor";

type Step = (member: Member) => MaybePromise<Failure | null>;

/** Opens, readies, drains and closes members in dependency order. Each member's own state says what is left to do. */
export class Runner {
  readonly #roster: Roster;
  readonly #references: IReferences;
  #planned: { plan: Plan; version: number } | null = null;

  constructor(roster: Roster, references: IReferences) {
    this.#roster = roster;
    this.#references = references;
  }

  get plan(): Plan {
    const { version } = this.#roster;
    if (this.#planned?.version !== version) this.#planned = { plan: new Plan(this.#roster, this.#references), version };
    return this.#planned.plan;
  }

  /** Opens all that is not open, and what is put meanwhile. The first failure interrupts the rest. */
  async openAll(): Promise<Problem[]> {
    for (let version = -1; version !== this.#roster.version;) {
      version = this.#roster.version;
      const problems = await this.#advance((member) =>
        member.opening ? member.opening.then(() => null) : this.open(member),
      );
      if (problems.length > 0) return problems;
    }
    return [];
  }

  readyAll(): Promise<Problem[]> {
    return this.#advance((member) => this.ready(member));
  }

  /** Drains the chosen members, and then closes them. A failure stops nothing. */
  async closeAll(chosen: (member: Member) => boolean = () => true): Promise<Problem[]> {
    const { supervisor } = this.#roster;
    const { plan } = this;
    const problems: Problem[] = [];
    const note = (failure: Failure | null) => failure && problems.push(failureProblem(failure, supervisor.redact));
    for (const step of [(member) => this.drain(member), (member) => this.close(member)] satisfies Step[]) {
      await plan.backward(supervisor.options.parallel, (member) => chosen(member) && andThen(step(member), note));
    }
    return problems;
  }

  open(member: Member): MaybePromise<Failure | null> {
    if (member.opened || !member.has("open")) {
      member.opened = true;
      return null;
    }
    member.closing = null;
    const attempt = this.#roster.supervisor.attempt(member, "open", (context) => {
      member.openContext = context;
      return member.call("open", context);
    });
    const outcome = andThen(attempt, (failure) => {
      member.opening = null;
      member.opened = failure === null || member.saysItIsOpen();
      if (failure?.overdue) this.#closeWhenItEnds(member, failure.overdue);
      return failure;
    });
    if (outcome instanceof Promise) member.opening = outcome;
    return outcome;
  }

  ready(member: Member): MaybePromise<Failure | null> {
    if (member.ready || !member.opened) return null;
    member.ready = true;
    if (!member.has("onReady")) return null;
    const outcome = this.#roster.supervisor.attempt(member, "ready", (context) => member.call("onReady", context));
    return andThen(outcome, (failure) => {
      member.ready = failure === null;
      return failure;
    });
  }

  drain(member: Member): MaybePromise<Failure | null> {
    if (!member.ready) return null;
    member.ready = false;
    if (!member.has("onDrain")) return null;
    return this.#roster.supervisor.attempt(member, "drain", (context) => member.call("onDrain", context));
  }

  close(member: Member): MaybePromise<Failure | null> {
    member.openContext?.abort(stopReason);
    member.openContext = null;
    if (!member.opened) return null;
    member.opened = false;
    if (!member.has("close")) return null;
    const outcome = this.#roster.supervisor.attempt(member, "close", (context) => member.call("close", context));
    member.closing = outcome instanceof Promise ? outcome : CLOSED;
    return outcome;
  }

  async #advance(step: Step): Promise<Problem[]> {
    const { supervisor } = this.#roster;
    const problems: Problem[] = [];
    const note = (failure: Failure | null) => {
      if (failure === null) return;
      const found = failureProblem(failure, supervisor.redact);
      if (!failure.interrupted) problems.push(found);
      else if (failure.overdue || !(supervisor.stopping || isAbort(failure.error)))
        supervisor.report({ ...found, severity: "warning" });
      supervisor.interrupt();
    };
    await this.plan.forward(supervisor.options.parallel, (member) => {
      const isDue = member.opening !== null || (!supervisor.interrupted && this.#roster.has(member));
      return isDue && andThen(step(member), note);
    });
    return problems;
  }

  #closeWhenItEnds(member: Member, overdue: Promise<boolean>): void {
    const { supervisor } = this.#roster;
    const straggler = overdue.then(async (succeeded) => {
      await member.closing;
      const isLeftOpen = (succeeded && member.closing === null) || member.saysItIsOpen();
      // If it counts as open, perhaps because a failed reload has restored it, it is closed in its turn.
      const inUse = [member, this.#roster.members.get(member.component)].some((one) => one?.opened || one?.opening);
      if (isLeftOpen && !inUse) {
        member.opened = true;
        const failure = await this.close(member);
        if (failure) supervisor.report(failureProblem(failure, supervisor.redact));
      }
      supervisor.stragglers.delete(straggler);
    });
    supervisor.stragglers.add(straggler);
  }
}

const CLOSED = Promise.resolve();

const isAbort = (error: unknown) => (error as Partial<Error>).name === "AbortError";
