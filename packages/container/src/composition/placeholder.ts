interface Named {
  readonly name: string;
}

/** The proxy's target. The field is private, or printing a placeholder would print the whole service. */
class Placeholder {
  readonly #owner: Named;

  constructor(owner: Named) {
    this.#owner = owner;
  }

  static refuse(this: void, target: Placeholder): never {
    throw new Error(`"${target.#owner.name}" was used before it had been created`);
  }
}

const TRAPS = { get: Placeholder.refuse, has: Placeholder.refuse };

/** Holds the place of a provider's object in the store, and throws if anything is read of it. */
export const placeholderFor = (owner: Named): object => new Proxy(new Placeholder(owner), TRAPS);
