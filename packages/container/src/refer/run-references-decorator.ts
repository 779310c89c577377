import type { Untyped } from "@mortise/commons";
import type { ContextLike, IOpenable, Locator } from "@mortise/components";
import { ReferencesDecorator } from "./references-decorator";
import { serviceOf } from "./services";

/** Opens components in dependency order and closes them in reverse. While open, it opens what is put and closes what is removed. */
export class RunReferencesDecorator extends ReferencesDecorator implements IOpenable {
  readonly #service = serviceOf(this.topReferences, this.nextReferences);

  isOpen(): boolean {
    return this.#service.isOpen;
  }

  /** A start that fails, or that `close` cancels, closes what it had opened. */
  open(context: ContextLike): Promise<void> {
    const service = this.#service;
    const open = () => service.open(context);
    // Under a `ManagedReferences`, this is one step of the start that it has begun.
    if (service.starting && !service.supervisor.state.is("opening")) return open();
    return service.start(context, open, () => service.close(context));
  }

  /** Everything closes, whatever fails; one error then lists the failures. */
  close(context: ContextLike): Promise<void> {
    const service = this.#service;
    return service.isGoingDown ? service.close(context) : service.stop(context, () => service.close(context));
  }

  /** While open, it gives a promise for the opening. A component that fails to open is taken out again. */
  override put<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): Untyped {
    const linking: unknown = super.put<T>(locator, component);
    const { seen, composition, supervisor, edits } = this.#service;
    if (seen !== composition || supervisor.state.is("closed", "linking")) return linking;
    return edits.admit(composition.enroll(locator, component), "ready");
  }

  override remove<T = Untyped>(locator: Locator<T>): T | null {
    const removed = super.remove<T>(locator);
    if (removed !== null) this.#service.edits.seeOff([removed]);
    return removed;
  }

  override removeAll<T = Untyped>(locator: Locator<T>): T[] {
    const removed = super.removeAll<T>(locator);
    this.#service.edits.seeOff(removed);
    return removed;
  }
}
