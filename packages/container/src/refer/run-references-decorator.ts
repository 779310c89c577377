import type { Untyped } from "@mortise/commons";
import type { ContextLike, IOpenable, Locator } from "@mortise/components";
import { listOf, placesRemoved } from "../composition/chain-results";
import { ReferencesDecorator } from "./references-decorator";
import { serviceBehind } from "./services";
import { openStored } from "./stand-alone";

/** Opens components in dependency order and closes them in reverse. While open, it opens what is put and closes what is removed. */
export class RunReferencesDecorator extends ReferencesDecorator implements IOpenable {
  readonly #service = serviceBehind(this);
  #ownStarts = 0;

  isOpen(): boolean {
    return this.#service.isOpen;
  }

  /** A start that fails, or that `close` cancels, closes what it had opened. */
  open(context: ContextLike): Promise<void> {
    const service = serviceBehind(this, this.#service);
    const open = () => openStored(service, context);
    // Under a `ManagedReferences`, this is one step of the start that it has begun.
    if (service.starting && this.#ownStarts === 0) return open();
    this.#ownStarts++;
    return service.start(context, open, () => service.close(context)).finally(() => this.#ownStarts--);
  }

  /** Everything closes, whatever fails; one error then lists the failures. */
  close(context: ContextLike): Promise<void> {
    const service = this.#service;
    return service.isGoingDown ? service.close(context) : service.stop(context, () => service.close(context));
  }

  /** While open, it gives a promise for the opening. A component that fails to open is taken out again. */
  override put<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): Untyped {
    const linking: unknown = super.put<T>(locator, component);
    const { attribution, compositions, supervisor, edits } = this.#service;
    const { composition } = attribution;
    const isBeingDrafted = composition !== compositions.inForce && !composition.isLinked;
    if (isBeingDrafted || supervisor.state.is("closed", "linking")) return linking;
    const member = composition.memberPut(locator, component);
    if (!(linking instanceof Promise) || edits.arrivals.isArriving(member))
      return edits.arrivals.start(member, "ready");
    // The linking has failed already, or is that of a decorator with another top.
    const opening = linking.then(() => edits.arrivals.start(member, "ready"));
    linking.catch(() => edits.departures.removeIfPlaceless([member]));
    opening.catch(() => undefined);
    return opening;
  }

  override remove<T = Untyped>(locator: Locator<T>): T | null {
    return this.#remove("one", locator, () => listOf(super.remove<T>(locator)))[0] ?? null;
  }

  override removeAll<T = Untyped>(locator: Locator<T>): T[] {
    return this.#remove("many", locator, () => super.removeAll<T>(locator));
  }

  #remove<T>(kind: "one" | "many", locator: unknown, remove: () => T[]): T[] {
    const { components, places } = placesRemoved(this.#service.attribution.composition, kind, locator, remove);
    this.#service.edits.departures.removeIfPlaceless(places.map(({ holder }) => holder));
    return components;
  }
}
