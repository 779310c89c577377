import type { Untyped } from "@mortise/commons";
import { type Locator, References } from "@mortise/components";
import type { Service } from "../service/service";

/** The bottom of a managed chain. It stays the same object while transitions swap the store behind it. */
export class CurrentStore extends References {
  readonly #service: Service;

  constructor(service: Service) {
    super();
    this.#service = service;
  }

  override put<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): void {
    this.#service.asked.store.put<T>(locator, component);
    this.#service.asked.noticeFactory(component);
  }

  override remove<T = Untyped>(locator: Locator<T>): T | null {
    const removed = this.#service.asked.store.remove<T>(locator);
    if (removed !== null) this.#service.asked.noticeFactory(removed);
    return removed;
  }

  override removeAll<T = Untyped>(locator: Locator<T>): T[] {
    const removed = this.#service.asked.store.removeAll<T>(locator);
    for (const component of removed) this.#service.asked.noticeFactory(component);
    return removed;
  }

  override holdsComponent(component: unknown): boolean {
    return (this.#service.asked.store as References).holdsComponent(component);
  }

  override replaceComponent(old: unknown, component: unknown): void {
    (this.#service.asked.store as References).replaceComponent(old, component);
  }

  override getAllLocators(): Untyped[] {
    return this.#service.asked.store.getAllLocators();
  }

  override getAll(): Untyped[] {
    return this.#service.asked.store.getAll();
  }

  override getOneOptional<T = Untyped>(locator: Locator<T>): T | null {
    return this.#service.asked.store.getOneOptional<T>(locator);
  }

  override getOneRequired<T = Untyped>(locator: Locator<T>): T {
    return this.#service.asked.store.getOneRequired<T>(locator);
  }

  override find<T = Untyped>(locator: Locator<T>, required: boolean): T[] {
    return this.#service.asked.store.find<T>(locator, required);
  }
}
