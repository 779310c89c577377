import type { Locator } from "@mortise/components";
import { membersBehind } from "../composition/chain-results";
import type { Attribution } from "./attribution";
import { StillCreating } from "./set-references";

/** Notes each look-up for its caller, and refuses one that would give the placeholder of a provider's object. */
export class LookUps {
  readonly #attribution: Attribution;
  readonly #demand: (locator: unknown) => unknown;
  /** Resolves when no provider is being created. Null if none is, and then the store holds no placeholder. */
  #creating: Promise<unknown> | null = null;

  /** `demand` makes a required look-up. */
  constructor(attribution: Attribution, demand: (locator: unknown) => unknown) {
    this.#attribution = attribution;
    this.#demand = demand;
  }

  /** To be called before a look-up. If it makes a dependency, it brings in the sleeping entries that it matches. */
  prepareFor(locator: unknown, kind: "one" | "many", required: boolean): void {
    const { caller, composition } = this.#attribution;
    if (locator == null || !caller?.takesNotes) return;
    if (composition.waking) return composition.waking.wakeAtOnce(locator, kind);
    // After the linking they come on demand, as they do anyway for a required look-up of one.
    if (kind === "one" && (required || composition.store.getOneOptional(locator) !== null)) return;
    const entries = composition.reserve?.asleepFor(locator) ?? [];
    for (const entry of kind === "one" ? entries.slice(0, 1) : entries.toReversed()) {
      const own = entry.descriptor ?? entry.type;
      if (composition.store.getOneOptional(own) === null && !composition.withdrawals.excludes(entry)) this.#demand(own);
    }
  }

  /** The newest match, or null. A required look-up that misses is not noted, since its caller goes on with it. */
  findOne(locator: Locator, required: boolean): unknown {
    const { caller, composition } = this.#attribution;
    if (this.#creating === null && !caller?.takesNotes) return composition.store.getOneOptional<unknown>(locator);
    this.prepareFor(locator, "one", required);
    const found = composition.places.newest(locator);
    if (this.#creating !== null && found?.isPlanned) throw new StillCreating(found.name, this.#creating);
    if (caller !== null && (found || !required)) composition.note(caller, "one", locator, required, found ?? []);
    return found ? found.component : null;
  }

  /** For a look-up that has gone down the chain of decorators, and has come back with these components. */
  note(kind: "one" | "many" | "all", locator: unknown, required: boolean, components: readonly unknown[]): void {
    const { caller, composition } = this.#attribution;
    if (this.#creating === null && !caller?.takesNotes) return;
    const found = membersBehind(composition, kind, locator, components);
    const planned = this.#creating && kind !== "all" && found.find((member) => member.isPlanned);
    if (this.#creating && planned) throw new StillCreating(planned.name, this.#creating);
    if (caller !== null) composition.note(caller, kind, locator, required, kind === "one" ? (found[0] ?? []) : found);
  }

  /** To be called before providers are created. It gives the function to call afterwards. Creations may overlap. */
  beginCreating(): () => void {
    const earlier = this.#creating;
    let end = () => {};
    const allEnded = Promise.all([earlier, new Promise<void>((resolve) => (end = resolve))]);
    this.#creating = allEnded;
    const clearIfLast = () => {
      if (this.#creating === allEnded) this.#creating = null;
    };
    return () => {
      end();
      if (earlier === null) clearIfLast();
      else void allEnded.then(clearIfLast);
    };
  }
}
