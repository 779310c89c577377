import type { Member } from "../composition/member";
import type { Failure } from "../problems/failures";

export type Breakdown = Failure & { member: Member };

export const restarts = (member: Member) => member.lifecycle?.on_failure === "restart";

/** The members that have called `context.fail`, until that has been acted on. */
export class Breakdowns {
  readonly #noted = new Map<Member, { life: number; error: unknown }>();
  readonly #listener: (member: Member) => void;

  /** The listener hears of each new one. */
  constructor(listener: (member: Member) => void) {
    this.#listener = listener;
  }

  /** `life` is the member's as the context was made. A later one means that the caller has closed since. */
  note(member: Member, life: number, error: unknown): void {
    if (member.life !== life || this.#noted.get(member)?.life === life) return;
    this.#noted.set(member, { life, error: error ?? new Error("it gave no reason") });
    member.touchVitals().brokeAt = Date.now();
    this.#listener(member);
  }

  /** What a member that is among {@link Breakdowns.members} has failed with. */
  errorOf(member: Member): unknown {
    return this.#noted.get(member)?.error;
  }

  delete(member: Member): void {
    this.#noted.delete(member);
  }

  clear(): void {
    this.#noted.clear();
  }

  /** Those that have not closed since. One that has yet to open counts only once it has, since its `open` may tell more. */
  get members(): Member[] {
    for (const [member, { life }] of this.#noted) if (member.life !== life) this.#noted.delete(member);
    return [...this.#noted.keys()];
  }

  /** Takes out those that are open and chosen. */
  take(isChosen: (member: Member) => boolean): Breakdown[] {
    if (this.#noted.size === 0) return [];
    const taken = this.members.filter((member) => member.isOpen && isChosen(member));
    const failures = taken.map((member) => ({ member, phase: "run", error: this.#noted.get(member)?.error }));
    for (const member of taken) this.#noted.delete(member);
    return failures;
  }
}
