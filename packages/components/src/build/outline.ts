import type { Descriptor } from "../refer/descriptor";
import type { Decoration } from "./decoration";
import type { Provider } from "./provider";
import type { Site } from "./site";

/** One call of `register`, `provide` or their like. */
export interface Registration {
  readonly locator: unknown;
  readonly provider: Provider | null;
  /** Null for a standard component. */
  readonly site: Site | null;
  /** Null unless the factory is a module. */
  readonly module: ModuleOutline | null;
  /** For a part that was registered through a module's `role`. */
  readonly roles?: readonly string[];
  /** For a module's command. Its provider gives an object with `run(context, args)`. */
  readonly command?: { readonly name: string; readonly description: string | null };
}

/** A registration, as a factory keeps it. */
export interface Maker extends Registration {
  readonly make: (locator: unknown) => unknown;
}

/** What makes a factory a module. */
export interface ModuleOutline {
  readonly group: string;
  readonly name: string;
  readonly site: Site;
  /** By the text of a part's descriptor, what each call of `defaults` gave. */
  readonly defaults: ReadonlyMap<string, readonly { settings: object; site: Site }[]>;
}

/** All that has been registered with one factory, as a container reads it. An application has no need of it. */
export interface FactoryOutline {
  readonly module: ModuleOutline | null;
  readonly registrations: readonly Registration[];
  readonly decorations: readonly Decoration[];
  /** The modules whose descriptors its providers and decorators need. */
  readonly neededModules: ReadonlySet<object>;
}

/** A registered symbol, so that a module which was published with another copy of this package is recognised too. */
const MODULE: unique symbol = Symbol.for("mortise.module");

export const moduleOf = (descriptor: Descriptor | null) => (descriptor as { [MODULE]?: object } | null)?.[MODULE];

export function markWithModule<T>(descriptor: Descriptor<T>, module: object): Descriptor<T> {
  return Object.defineProperty(descriptor, MODULE, { value: module });
}
