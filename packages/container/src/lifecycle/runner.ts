import type { IReferences } from "@mortise/components";
import { failureProblem } from "../problems/failures";
import type { Problem } from "../problems/problem";
import type { Call, Failure } from "./call";
import { stopReason } from "./hook-context";
import type { Member } from "./member";
import { Plan, type Walk } from "./plan";
import type { Roster } from "./roster";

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
      const problems = await this.#advance((member) => member.opening ?? this.open(member));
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
    const onFailure = (failure: Failure) => problems.push(failureProblem(failure, supervisor.redact));
    for (const step of [(member) => this.drain(member), (member) => this.close(member)] satisfies Walk["step"][]) {
      await plan.backward(supervisor.options.parallel, {
        step: (member) => (chosen(member) ? step(member) : null),
        onFailure,
      });
    }
    return problems;
  }

  /** Like the three below, it gives null if there is no call to make. */
  open(member: Member): Call | null {
    if (member.opened || !member.has("open")) {
      member.opened = true;
      return null;
    }
    member.closing = null;
    const call = this.#roster.supervisor.start(member, "open", null, this.#noteOpened);
    member.openContext = call.context;
    member.opening = call.isPending ? call : null;
    return call;
  }

  ready(member: Member): Call | null {
    if (member.ready || !member.opened) return null;
    member.ready = true;
    return member.has("onReady") ? this.#roster.supervisor.start(member, "ready", null, noteReady) : null;
  }

  drain(member: Member): Call | null {
    if (!member.ready) return null;
    member.ready = false;
    return member.has("onDrain") ? this.#roster.supervisor.start(member, "drain") : null;
  }

  close(member: Member): Call | null {
    member.openContext?.abort(stopReason);
    member.openContext = null;
    if (!member.opened) return null;
    member.opened = false;
    return member.has("close") ? (member.closing = this.#roster.supervisor.start(member, "close")) : null;
  }

  readonly #noteOpened = ({ member, failure }: Call): void => {
    member.opening = null;
    member.opened = failure === null || member.saysItIsOpen();
    if (failure?.overdue) this.#closeWhenItEnds(member, failure.overdue);
  };

  async #advance(step: Walk["step"]): Promise<Problem[]> {
    const { supervisor } = this.#roster;
    const problems: Problem[] = [];
    await this.plan.forward(supervisor.options.parallel, {
      step: (member) => (member.opening || (!supervisor.interrupted && this.#roster.has(member)) ? step(member) : null),
      onFailure(failure) {
        const found = failureProblem(failure, supervisor.redact);
        const isWorthAWarning = failure.overdue || !(supervisor.stopping || isAbort(failure.error));
        if (!failure.interrupted) problems.push(found);
        else if (isWorthAWarning) supervisor.report({ ...found, severity: "warning" });
        supervisor.interrupt();
      },
    });
    return problems;
  }

  #closeWhenItEnds(member: Member, overdue: Promise<boolean>): void {
    const { supervisor } = this.#roster;
    const straggler = overdue.then(async (succeeded) => {
      await member.closing?.outcome();
      const isLeftOpen = (succeeded && member.closing === null) || member.saysItIsOpen();
      // If it counts as open, perhaps because a failed reload has restored it, it is closed in its turn.
      const inUse = [member, this.#roster.members.get(member.component)].some((one) => one?.opened || one?.opening);
      if (isLeftOpen && !inUse) {
        member.opened = true;
        const failure = await this.close(member)?.outcome();
        if (failure) supervisor.report(failureProblem(failure, supervisor.redact));
      }
      supervisor.stragglers.delete(straggler);
    });
    supervisor.stragglers.add(straggler);
  }
}

function noteReady({ member, failure }: Call): void {
  member.ready = failure === null;
}

const isAbort = (error: unknown) => (error as Partial<Error>).name === "AbortError";
