import type { Compositions } from "../composition/compositions";
import { disposerHint } from "../composition/disposers";
import type { Member } from "../composition/member";
import { Plan } from "../composition/plan";
import type { Failure } from "../problems/failures";
import type { Problem } from "../problems/problem";
import type { Runner } from "./runner";
import { type Steps, wait } from "./steps";
import type { Supervisor } from "./supervisor";
import { backward } from "./walk";

/** Takes members down, for a stop, a reload and a removal alike. A failure stops nothing, and is among the problems. */
export class Teardown {
  readonly #supervisor: Supervisor;
  readonly #runner: Runner;
  readonly #compositions: Compositions;

  constructor(supervisor: Supervisor, runner: Runner, compositions: Compositions) {
    this.#supervisor = supervisor;
    this.#runner = runner;
    this.#compositions = compositions;
  }

  /** Drains members, and then closes them, dependents first. */
  async close(plan: Plan): Promise<Problem[]> {
    const [supervisor, runner] = [this.#supervisor, this.#runner];
    const problems: Problem[] = [];
    const neverOpened = new Set<Member>();
    const onFailure = (failure: Failure) => {
      const found = supervisor.problemOf(failure);
      if (found.code === "CLOSE_FAILED") found.hint ??= disposerHint(failure.member as Member, plan.closing.members);
      // Its `close` may count on a step that never came, which makes the failure a consequence of another.
      if (neverOpened.has(failure.member as Member)) supervisor.report({ ...found, severity: "warning" });
      else problems.push(found);
    };
    const drain = (member: Member) => (member.isBusy ? supervisor.idle(member) : runner.drain(member));
    const close = (member: Member) => {
      if (member.isBusy) return supervisor.idle(member);
      if (!member.isOpen) neverOpened.add(member);
      return runner.overdue.graceOf(member) ?? runner.close(member);
    };
    for (const step of [drain, close]) await backward(plan.closing, supervisor.options.parallel, { step, onFailure });
    return problems;
  }

  /** Unlinks members, last first. */
  *unlink(members: readonly Member[]): Steps<Problem[]> {
    const [supervisor, runner] = [this.#supervisor, this.#runner];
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
  *closeAndUnlink(members: readonly Member[], composition = this.#compositions.inForce): Steps<Problem[]> {
    const live = this.#supervisor.state.is("closed")
      ? members.filter((one) => one.provider && one.state !== "released")
      : members;
    const problems = live.length > 0 ? yield* wait(this.close(new Plan(live, composition))) : [];
    return [...problems, ...(yield* this.unlink(members))];
  }
}
