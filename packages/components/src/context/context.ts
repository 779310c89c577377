import { AnyValueMap, type ConfigParams, StringConverter, type Untyped } from "@mortise/commons";
import type { ServiceDescription } from "../run/description";
import type { LifecycleListener } from "../run/events";

/** What travels with a call: its trace id, and anything else that the caller adds. */
export interface IContext {
  get(key: string): Untyped;
  /** In a lifecycle method, aborts on a time-out or a stop. */
  readonly signal?: AbortSignal;
  /** In a lifecycle method, reports that the component has broken. It may be kept, and called at any later time. */
  readonly fail?: (error: unknown) => void;
}

/** What a method takes as its context: an {@link IContext}, a trace id, or nothing. */
export type ContextLike = IContext | string | null | undefined;

/** A component that has a say in the service's readiness. */
export interface IHealthCheck {
  /** Unhealthy if it returns false, throws, or does not answer in time. */
  checkHealth(context: ContextLike): Promise<boolean | void> | boolean | void;
}

/** A rolling replacement that is under way, from the opening of the new components until the old ones have closed. */
export interface IRollout {
  /** Whether look-ups go to the new components. */
  readonly hasSwitched: boolean;
  /** The store as it is after the switch. */
  readonly next: { getAll(): unknown[]; getAllLocators(): unknown[] };
  /** Whether the component is one of the new ones. */
  adds(component: unknown): boolean;
  /** Whether the component is one of the old ones, which close after the switch. */
  retires(component: unknown): boolean;
}

/** The running service, as a component sees it through the context of a lifecycle method. */
export interface IServiceState {
  /** Always current, so it may be kept and read later. A restart counts as "reloading". */
  readonly phase: "starting" | "ready" | "reloading" | "stopping";
  /** Whether the start got to its end. While stopping, this tells a shutdown from the rollback of a failed start. */
  readonly started: boolean;
  /** Whether the container has the option `rolling`. */
  readonly isRolling?: boolean;
  /** Whether only a slice runs, for a command or under the option `only`. A server should then open no socket. */
  readonly isSlice?: boolean;
  /** Null unless new components are running beside old ones. */
  readonly rollout?: IRollout | null;
  /** Masks the config's secrets in a text that is about to be printed. */
  redact(text: string): string;
  /** The checks of the components that are open, a provider's `health` among them. `note` takes why one failed, or null. */
  healthChecks?(): { name: string; check: IHealthCheck; note?(reason: string | null): void }[];
  /** By name, whether each component passed its last check. One that is broken did not, and one that has had none is left out. */
  lastHealth?(): Map<string, boolean>;
  /** The components whose lifecycle calls are taking time. */
  waitingFor?(): string[];
  /** In a container, what its `describe` gives. */
  readonly describe?: (() => ServiceDescription) | undefined;
  /** The components that have called `context.fail`, and have not been replaced yet. */
  broken?(): string[];
  /** Follows the lifecycle events, as `Container.subscribe` does. It gives the function that unsubscribes. */
  subscribe?(listener: LifecycleListener): () => void;
  /** Calls the listener each time that `phase` has changed. It gives the function that unsubscribes. */
  onPhaseChange?(listener: (phase: IServiceState["phase"]) => void): () => void;
  /** In a container, writes at the info level to its loggers. Unlike a look-up of them, it makes no dependency. */
  readonly log?: ((context: ContextLike, message: string) => void) | undefined;
  /** The same at the warn level. If no logger prints the message, it goes to stderr. */
  readonly warn?: ((context: ContextLike, message: string) => void) | undefined;
}

function rethrow(error: unknown): never {
  throw error;
}

/** An {@link IContext} of fixed values, which prints as its trace id. */
export class Context implements IContext {
  readonly #values: AnyValueMap | null;

  constructor(values?: unknown) {
    this.#values = values == null ? null : new AnyValueMap(values);
  }

  static fromValue(value: unknown): Context {
    return new Context(value);
  }

  static fromTuples(...tuples: unknown[]): Context {
    return new Context(AnyValueMap.fromTuplesArray(tuples));
  }

  static fromConfig(config: ConfigParams | null): Context {
    return new Context(config);
  }

  static fromTraceId(traceId: string | null): Context {
    return new Context({ trace_id: traceId });
  }

  /** The value under `signal`. */
  get signal(): AbortSignal | undefined {
    return (this.get("signal") as AbortSignal | null) ?? undefined;
  }

  /**
   * Reports that the component which got this context has broken, so that its container restarts it or stops. It needs
   * no `this`, so it can be a listener. With no container to tell, it throws the error.
   */
  get fail(): (error: unknown) => void {
    return (this.get(ContextResolver.FAIL_KEY) as IContext["fail"] | null) ?? rethrow;
  }

  get(key: string): Untyped {
    return this.#values?.get(key) ?? null;
  }

  toString(): string {
    return ContextResolver.getTraceId(this) ?? "";
  }

  /** Loggers written for a trace id string store the context itself. */
  toJSON(): string {
    return this.toString();
  }
}

function read(context: ContextLike, key: string): unknown {
  return typeof context === "object" && typeof context?.get === "function" ? (context.get(key) ?? null) : null;
}

/** Reads the well-known values of any kind of context. */
export class ContextResolver {
  /** The key of the {@link IServiceState}. */
  static readonly SERVICE_KEY = "mortise.service";
  /** The key of the function behind {@link Context.fail}. */
  static readonly FAIL_KEY = "mortise.fail";

  static getTraceId(context: ContextLike): string | null {
    if (typeof context === "string") return context;
    return StringConverter.toNullableString(read(context, "trace_id") ?? read(context, "traceId"));
  }

  static getClient(context: ContextLike): string | null {
    return StringConverter.toNullableString(read(context, "client"));
  }

  static getUser(context: ContextLike): Untyped {
    return read(context, "user");
  }

  /** Null for a component that is run by hand. */
  static getService(context: ContextLike): IServiceState | null {
    return read(context, ContextResolver.SERVICE_KEY) as IServiceState | null;
  }
}
