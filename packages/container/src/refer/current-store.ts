import type { Untyped } from "@mortise/commons";
import { type Locator, References } from "@mortise/components";
import type { Attribution } from "../calls/attribution";

/** The bottom of a managed chain. It stays the same object while transitions swap the store behind it. */
export class CurrentStore extends References {
  readonly #attribution: Attribution;

  constructor(attribution: Attribution) {
    super();
    this.#attribution = attribution;
  }

  override put<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): void {
    this.#attribution.composition.store.put<T>(locator, component);
    this.#attribution.composition.noticeFactory(component);
  }

  override remove<T = Untyped>(locator: Locator<T>): T | null {
    const removed = this.#attribution.composition.store.remove<T>(locator);
    if (removed !== null) this.#attribution.composition.noticeFactory(removed);
    return removed;
  }

  override removeAll<T = Untyped>(locator: Locator<T>): T[] {
    const removed = this.#attribution.composition.store.removeAll<T>(locator);
    for (const component of removed) this.#attribution.composition.noticeFactory(component);
    return removed;
  }

  override holdsComponent(component: unknown): boolean {
    return (this.#attribution.composition.store as References).holdsComponent(component);
  }

  override replaceComponent(old: unknown, component: unknown): void {
    (this.#attribution.composition.store as References).replaceComponent(old, component);
  }

  override getAllLocators(): Untyped[] {
    return this.#attribution.composition.store.getAllLocators();
  }

  override getAll(): Untyped[] {
    return this.#attribution.composition.store.getAll();
  }

  override getOneOptional<T = Untyped>(locator: Locator<T>): T | null {
    return this.#attribution.composition.store.getOneOptional<T>(locator);
  }

  override getOneRequired<T = Untyped>(locator: Locator<T>): T {
    return this.#attribution.composition.store.getOneRequired<T>(locator);
  }

  override find<T = Untyped>(locator: Locator<T>, required: boolean): T[] {
    return this.#attribution.composition.store.find<T>(locator, required);
  }
}
