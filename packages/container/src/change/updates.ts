import type { Supervisor } from "../calls/supervisor";
import type { Member } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";
import type { Problem } from "../problems/problem";
import type { Update } from "./difference";

/** The new settings that one transition has given to members that stay. */
export class Updates {
  readonly #supervisor: Supervisor;
  readonly #made: Update[] = [];

  constructor(supervisor: Supervisor) {
    this.#supervisor = supervisor;
  }

  get members(): Member[] {
    return this.#made.map(({ member }) => member);
  }

  /** Makes those that it has not made, until one fails. */
  async make(updates: readonly Update[]): Promise<Problem[]> {
    for (const update of updates.filter(({ member, after }) => member.entry !== after)) {
      this.#made.push(update);
      const refused = await this.#reconfigure(update.member, update.after);
      if (refused.length > 0) return refused;
    }
    return [];
  }

  /** Gives the members their old settings, last first. */
  async revert(): Promise<Problem[]> {
    const problems: Problem[] = [];
    for (const { member, before } of this.#made.splice(0).reverse())
      problems.push(...(await this.#reconfigure(member, before)));
    return problems;
  }

  /** For a composition that has been put in force. Its members count as having its entries, so the next `apply` reverts them. */
  forget(): void {
    this.#made.length = 0;
  }

  async #reconfigure(member: Member, entry: ComponentConfig): Promise<Problem[]> {
    member.entry = entry;
    const failure = await this.#supervisor.attempt(member, "reconfigure", entry.given);
    return failure ? [this.#supervisor.problemOf(failure)] : [];
  }
}
