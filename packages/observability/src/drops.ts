/** What a {@link Drops} says on stderr, as dropping begins and as it ends. */
interface Notices {
  began: string;
  ended(count: number): string;
}

/** Counts what a full buffer drops. It reports once for each run of drops, however long that is. */
export class Drops {
  readonly #notices: Notices;
  #count = 0;

  constructor(notices: Notices) {
    this.#notices = notices;
  }

  get haveBegun(): boolean {
    return this.#count > 0;
  }

  add(count: number): void {
    const isFirst = this.#count === 0 && count > 0;
    this.#count += count;
    if (isFirst) console.error(this.#notices.began);
  }

  end(): void {
    const count = this.#count;
    this.#count = 0;
    if (count > 0) console.error(this.#notices.ended(count));
  }
}
