import type { IReferences } from "@mortise/components";
import { aboutMember, failureProblem, quoted } from "../problems/failures";
import { type Problem, problem } from "../problems/problem";
import { Background } from "./background";
import { unlinkAll } from "./linking";
import type { Member } from "./member";
import type { Roster } from "./roster";
import type { Runner } from "./runner";
import { runSteps } from "./steps";

/** Opens what is put, and closes what is removed, while the service starts or runs. */
export class Arrivals {
  readonly background: Background;
  readonly #roster: Roster;
  readonly #runner: Runner;
  readonly #references: IReferences;
  readonly #admissions = new Map<Member, Promise<void>>();

  constructor(roster: Roster, runner: Runner, references: IReferences) {
    this.background = new Background(roster);
    this.#roster = roster;
    this.#runner = runner;
    this.#references = references;
  }

  /** Opens every member that is not open, and then tells each that the service is ready. */
  async startAll(): Promise<Problem[]> {
    for (let version = -1; version !== this.#roster.version;) {
      const problems = await this.#runner.openAll();
      const opened = this.#roster.version;
      if (problems.length === 0) problems.push(...(await this.background.settle()));
      version = this.#roster.version;
      if (problems.length === 0 && version !== opened) problems.push(...(await this.#runner.openAll()));
      if (problems.length === 0) problems.push(...(await this.#runner.readyAll()));
      if (problems.length > 0) return problems;
    }
    return [];
  }

  /** `linking` is what the decorator beneath gave: a promise, if the member is being linked. */
  admit(member: Member, linking: unknown): Promise<void> {
    const known = this.#admissions.get(member);
    if (known) return known;
    // Taken now, so that two newcomers that use each other cannot wait for each other.
    const needs = member.uses.flatMap((need) => this.#admissions.get(need) ?? []);
    const linked = Promise.resolve(linking);
    const opening = linked.then(
      () => this.#open(member, needs),
      // The decorator beneath has reported it.
      () => [],
    );
    const opened = this.background.track(opening.finally(() => this.#admissions.delete(member)));
    const admission = opened.then(() => linked).then(() => undefined);
    admission.catch(() => undefined);
    this.#admissions.set(member, admission);
    return admission;
  }

  release(removed: readonly unknown[]): void {
    let previous: Promise<unknown> = Promise.resolve();
    for (const member of this.#roster.unstored(removed, this.#references)) {
      this.#roster.dismiss(member);
      const departure = previous.then(() => this.#close(member));
      this.#roster.departures.set(member.component, departure);
      previous = departure;
      void this.background.track(departure.finally(() => this.#roster.departures.delete(member.component)));
    }
  }

  async #open(member: Member, needs: Promise<void>[]): Promise<Problem[]> {
    const { supervisor } = this.#roster;
    if ((await Promise.allSettled(needs)).some(({ status }) => status === "rejected")) {
      const message = `${quoted(member)} was not opened, because a component that it uses failed`;
      return this.#takeOut(member, problem({ code: "OPEN_FAILED", message, ...aboutMember(member) }));
    }
    // A start or a reload that is under way opens it in its turn. To wait for that here could be to wait for the caller.
    const isEarly = supervisor.phase !== "ready" && member.uses.some((need) => !need.opened);
    if (isEarly || supervisor.interrupted || member.opening || !this.#roster.has(member)) return [];

    const failure =
      (await this.#runner.open(member)?.outcome()) ??
      (supervisor.phase === "ready" ? await this.#runner.ready(member)?.outcome() : null);
    return !failure || failure.interrupted ? [] : this.#takeOut(member, failureProblem(failure, supervisor.redact));
  }

  async #takeOut(member: Member, reason: Problem): Promise<Problem[]> {
    this.#roster.dismiss(member);
    this.#references.removeAll(member.component as object);
    return [reason, ...(await this.#close(member))];
  }

  async #close(member: Member): Promise<Problem[]> {
    await member.opening?.outcome();
    const failures = [await this.#runner.drain(member)?.outcome(), await this.#runner.close(member)?.outcome()];
    const problems = failures.flatMap((failure) =>
      failure ? failureProblem(failure, this.#roster.supervisor.redact) : [],
    );
    return [...problems, ...(await runSteps(unlinkAll([member], this.#roster)))];
  }
}
