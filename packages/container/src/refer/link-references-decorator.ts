import type { Untyped } from "@mortise/commons";
import type { ContextLike, IOpenable, Locator } from "@mortise/components";
import { listOf, placesRemoved } from "../composition/chain-results";
import { ReferencesDecorator } from "./references-decorator";
import { serviceBehind } from "./services";
import { linkStored } from "./stand-alone";

/** Links components, and records what each looks up. While open, it links what is put and unlinks what is removed. */
export class LinkReferencesDecorator extends ReferencesDecorator implements IOpenable {
  readonly #service = serviceBehind(this);

  isOpen(): boolean {
    return this.#service.composition.isLinked;
  }

  /** If one component fails to link, those before it are unlinked. */
  async open(context: ContextLike): Promise<void> {
    await linkStored(serviceBehind(this, this.#service), context);
  }

  async close(context: ContextLike): Promise<void> {
    await this.#service.unlink(context);
  }

  /** While open, it gives a promise. A component that fails to link is taken out again. */
  override put<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): Untyped {
    super.put<T>(locator, component);
    return this.#service.edits.notePut(locator, component);
  }

  override remove<T = Untyped>(locator: Locator<T>): T | null {
    return this.#remove("one", locator, () => listOf(super.remove<T>(locator)))[0] ?? null;
  }

  override removeAll<T = Untyped>(locator: Locator<T>): T[] {
    return this.#remove("many", locator, () => super.removeAll<T>(locator));
  }

  override getAll(): Untyped[] {
    const all: unknown[] = super.getAll();
    this.#service.lookUps.note("all", null, false, all);
    return all;
  }

  override getOneOptional<T = Untyped>(locator: Locator<T>): T | null {
    const found = super.getOneOptional<T>(locator);
    this.#service.lookUps.note("one", locator, false, listOf(found));
    return found;
  }

  override getOneRequired<T = Untyped>(locator: Locator<T>): T {
    let found: T | null = null;
    try {
      return (found = super.getOneRequired<T>(locator));
    } finally {
      // A component may catch a miss and go on, and a reload must notice when it would no longer miss.
      this.#service.lookUps.note("one", locator, found !== null, listOf(found));
    }
  }

  override find<T = Untyped>(locator: Locator<T>, required: boolean): T[] {
    let found: T[] = [];
    this.#service.lookUps.prepareFor(locator, "many", required);
    try {
      return (found = super.find<T>(locator, required));
    } finally {
      if (locator != null) this.#service.lookUps.note("many", locator, required && found.length > 0, found);
    }
  }

  #remove<T>(kind: "one" | "many", locator: unknown, remove: () => T[]): T[] {
    const { components, places } = placesRemoved(this.#service.attribution.composition, kind, locator, remove);
    this.#service.edits.noteRemoval(locator, places);
    return components;
  }
}
