import type { Supervisor } from "../calls/supervisor";
import type { Member } from "../composition/member";
import type { Problem } from "../problems/problem";

/** The members that one transition has paused. */
export class Pauses {
  readonly #supervisor: Supervisor;
  readonly #paused = new Set<Member>();

  constructor(supervisor: Supervisor) {
    this.#supervisor = supervisor;
  }

  /** Pauses those that are not paused, until one fails. */
  async pause(members: readonly Member[]): Promise<Problem[]> {
    for (const member of members.filter((one) => !this.#paused.has(one))) {
      this.#paused.add(member);
      const failure = await this.#supervisor.attempt(member, "pause");
      if (failure) return [this.#supervisor.problemOf(failure)];
    }
    return [];
  }

  /** If one fails, all are paused again, so that an undo meets no work in progress. */
  async resume(): Promise<Problem[]> {
    const resumed: Member[] = [];
    for (const member of this.#paused) {
      if (!this.#canResume(member)) continue;
      const failure = await this.#supervisor.attempt(member, "resume");
      if (failure) {
        for (const other of resumed) await this.#supervisor.attempt(other, "pause");
        return [this.#supervisor.problemOf(failure)];
      }
      resumed.push(member);
    }
    this.#paused.clear();
    return [];
  }

  /** For a removal, which has no undo: one that fails to resume keeps no other paused. */
  async resumeEach(): Promise<Problem[]> {
    const problems: Problem[] = [];
    for (const member of this.#paused) {
      const failure = this.#canResume(member) && (await this.#supervisor.attempt(member, "resume"));
      if (failure) problems.push(this.#supervisor.problemOf(failure));
    }
    this.#paused.clear();
    return problems;
  }

  #canResume(member: Member): boolean {
    return member.isOpen && member.has("onResume") && !this.#supervisor.stopping;
  }
}
