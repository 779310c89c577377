/** The cohorts that take no more scopes, and still have some that are open. */
const lingering = new Set<Cohort>();

/** The scopes that began between two rolling replacements. It only counts them, so that it keeps none alive. */
export class Cohort {
  static #current = new Cohort(0);

  #open = 0;
  /** How many of the open scopes have no owner that waits for them. */
  #unattended = 0;
  #onLeave: (() => void)[] = [];

  private constructor(readonly serial: number) {}

  /** Counts a scope that begins now. */
  static join(isAttended: boolean): Cohort {
    const cohort = Cohort.#current;
    cohort.#open++;
    if (!isAttended) cohort.#unattended++;
    return cohort;
  }

  /** Begins a new cohort, and gives the serial of the last one. */
  static beginNext(): number {
    const last = Cohort.#current;
    if (last.#open > 0) lingering.add(last);
    Cohort.#current = new Cohort(last.serial + 1);
    return last.serial;
  }

  /** Resolves when these scopes of all cohorts up to the serial have ended, or have been forgotten. */
  static async ended(serial: number, which: "all" | "unattended"): Promise<void> {
    for (const cohort of lingering) {
      const isAwaited = () => lingering.has(cohort) && (which === "all" || cohort.#unattended > 0);
      while (cohort.serial <= serial && isAwaited())
        await new Promise<void>((resolve) => cohort.#onLeave.push(resolve));
    }
  }

  /** Gives up on the cohorts up to the serial, so that a scope which is never ended is waited for only once. */
  static forget(serial: number): void {
    for (const cohort of lingering) if (cohort.serial <= serial && lingering.delete(cohort)) cohort.#announce();
  }

  leave(isAttended: boolean): void {
    this.#open--;
    if (!isAttended) this.#unattended--;
    if (this === Cohort.#current) return;
    if (this.#open === 0) lingering.delete(this);
    this.#announce();
  }

  #announce(): void {
    for (const resolve of this.#onLeave.splice(0)) resolve();
  }
}
