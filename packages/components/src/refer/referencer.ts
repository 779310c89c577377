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
