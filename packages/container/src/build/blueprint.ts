import { type ContextInfo, Descriptor, type IFactory, type NamedCalls, type Site } from "@mortise/components";
import type { Composition } from "../composition/composition";
import type { Assembly } from "../modules/assembly";
import type { Problem } from "../problems/problem";

export interface Instance {
  locator: unknown;
  component: unknown;
  /** Null for a component with the usual lifecycle methods. */
  calls: NamedCalls<unknown> | null;
  /** For an override, where it was given. */
  site?: Site;
}

/** All that a container's composition is made from. */
export interface Blueprint {
  /** The container's own `setReferences` and `unsetReferences`. It is a member, but is not in the store. */
  hook: object | null;
  factories: IFactory;
  info: ContextInfo;
  added: readonly Instance[];
  /** The last that matches wins. */
  overrides: readonly Instance[];
  /** The entries, those of the modules' parts among them. */
  assembly: Assembly;
  /** Looks over a composition that has been linked. The problems that it gives refuse it. */
  review(composition: Composition): Problem[];
}

export const CONTEXT_INFO = new Descriptor<ContextInfo>("*", "context-info", "*", "*", "*");
