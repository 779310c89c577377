import type { ConfigParams, Untyped } from "@mortise/commons";
import type { ContextLike } from "../context/context";
import type { Parameters } from "./parameters";

/** A component that holds something to release. */
export interface IClosable {
  close(context: ContextLike): Promise<void> | void;
}

/** A component that opens after its dependencies, and closes before them. */
export interface IOpenable extends IClosable {
  isOpen(): boolean;
  open(context: ContextLike): Promise<void> | void;
}

/** A component that takes work, such as a server or a consumer, only while the whole service is up. */
export interface IReadyAware {
  /** Runs once everything is open. */
  onReady?(context: ContextLike): Promise<void> | void;
  /** Runs before anything closes. */
  onDrain?(context: ContextLike): Promise<void> | void;
  /** Milliseconds that `onDrain` waits on purpose, which are added to its time-out. */
  readonly drainDelay?: number;
}

/** A component that stays through a reload, and holds its work back while components that use it are replaced. */
export interface IPausable {
  onPause(context: ContextLike): Promise<void> | void;
  onResume(context: ContextLike): Promise<void> | void;
}

/**
 * A component that hands work to others, such as a server or a scheduler, and takes part in the switch of a rolling
 * replacement. Every open component gets these calls: the old ones, the new ones and those that stay.
 */
export interface ISwitchAware {
  /** Runs once the new components are ready, and perhaps again. If it fails, the replacement is refused. */
  beforeSwitch?(context: ContextLike): Promise<void> | void;
  /**
   * Runs at the moment that look-ups go to the new components. The old ones stay open until its promise resolves, which
   * should be when the work that began earlier has ended, or when the context's signal aborts.
   */
  onSwitch?(context: ContextLike): Promise<void> | void;
  /** Runs before new components close that have never been switched to. */
  onSwitchCancelled?(context: ContextLike): Promise<void> | void;
}

/** A component that reads files, such as a certificate. `--watch` follows them, and a reload has it read those that changed. */
export interface IFileReader {
  /** By path, the text that it read, and is using. */
  getFilesRead(): ReadonlyMap<string, string>;
  /** If it fails, it should go on with what it had. */
  rereadFiles(context: ContextLike): Promise<void> | void;
}

/** A component that a reload gives its new settings, instead of replacing it. */
export interface ILiveReconfigurable {
  /** Gets the whole of the new settings: a key that is missing goes back to its default. */
  reconfigure(config: ConfigParams): Promise<void> | void;
}

/** A component whose state can be wiped, mostly between tests. */
export interface ICleanable {
  clear(context: ContextLike): Promise<void> | void;
}

/** A component that does a piece of work on request. */
export interface IExecutable {
  execute(context: ContextLike, args: Parameters): Untyped;
}

/** A component that is told of an event. */
export interface INotifiable {
  notify(context: ContextLike, args: Parameters): Promise<void> | void;
}

/** A component that takes parameters before it is run. */
export interface IParameterized {
  setParameters(parameters: Parameters): void;
}
