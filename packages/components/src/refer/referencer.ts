import { ContextResolver, type IServiceState } from "../context/context";
import { callIfPresent } from "../run/optional-call";
import type { IReferences } from "./references";

/** A component that uses others. What it looks up here is what it depends on. */
export interface IReferenceable {
  setReferences(references: IReferences): void;
}

/** A component that lets go of the others once it has closed. */
export interface IUnreferenceable {
  unsetReferences(): void;
}

/** Links and unlinks components by hand. Those without the method are skipped. */
export class Referencer {
  /** The service that gave a component these references, for use before `open`. Null for references made by hand. */
  static getService(references: IReferences): IServiceState | null {
    return (references as unknown as Record<string, IServiceState | undefined>)[ContextResolver.SERVICE_KEY] ?? null;
  }

  static setReferencesForOne(references: IReferences, component: unknown): void {
    callIfPresent(component, "setReferences", references);
  }

  static setReferences(references: IReferences, components: readonly unknown[] | null): void {
    for (const component of components ?? []) Referencer.setReferencesForOne(references, component);
  }

  static unsetReferencesForOne(component: unknown): void {
    callIfPresent(component, "unsetReferences");
  }

  static unsetReferences(components: readonly unknown[] | null): void {
    for (const component of components ?? []) Referencer.unsetReferencesForOne(component);
  }
}
