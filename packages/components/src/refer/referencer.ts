import { ContextResolver, type IContext, type IServiceState } from "../context/context";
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

/** What a container offers one component, so that nothing which the component uses closes under its work. */
export interface IWorkKeeper {
  /**
   * Runs work that has a context of its own. After the component's `close`, the container waits for such work, up to the
   * close time-out. From then on this rejects with `COMPONENT_CLOSED`, except in the scope of work that is still waited for.
   */
  keepOpenFor<T>(context: IContext, work: () => Promise<T>): Promise<T>;
}

/** Links and unlinks components by hand. Those without the method are skipped. */
export class Referencer {
  /** The key under which a container's references hold the {@link IWorkKeeper}. */
  static readonly WORK_KEEPER_KEY = "mortise.work-keeper";

  /** The service that gave a component these references, for use before `open`. Null for references made by hand. */
  static getService(references: IReferences): IServiceState | null {
    return (references as unknown as Record<string, IServiceState | undefined>)[ContextResolver.SERVICE_KEY] ?? null;
  }

  /** The keeper of the component that got these references. Null for references made by hand. */
  static getWorkKeeper(references: IReferences): IWorkKeeper | null {
    return (references as unknown as Record<string, IWorkKeeper | undefined>)[Referencer.WORK_KEEPER_KEY] ?? null;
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
