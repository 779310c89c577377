import { type ConfigSchema, SettingRules } from "@mortise/commons";
import type { ContextLike, IReferenceable, IReferences } from "@mortise/components";
import { exposeState } from "../expose-state";
import { markAsComposite, membersOfComposite } from "../members-of-composite";

/** Records operations and how long they took, in milliseconds. */
export interface ITracer {
  trace(context: ContextLike, component: string, operation: string, duration: number): void;
  failure(context: ContextLike, component: string, operation: string, error: unknown, duration: number): void;
  beginTrace(context: ContextLike, component: string, operation: string): TraceTiming;
}

/** An operation that is under way. Only the first of `endTrace` and `endFailure` is recorded. */
export class TraceTiming {
  readonly #started = performance.now();
  readonly #subject: [context: ContextLike, component: string, operation: string];
  #tracer: ITracer | null;

  constructor(context: ContextLike, component: string, operation: string, tracer: ITracer | null = null) {
    this.#subject = [context, component, operation];
    this.#tracer = tracer;
  }

  endTrace(): void {
    this.#tracer?.trace(...this.#subject, this.#elapsed());
    this.#tracer = null;
  }

  endFailure(error: unknown): void {
    this.#tracer?.failure(...this.#subject, error, this.#elapsed());
    this.#tracer = null;
  }

  #elapsed(): number {
    return Math.round(performance.now() - this.#started);
  }
}

const idleSchema = SettingRules.complete(SettingRules.schema({ "options.log_level": SettingRules.ignored }));

/** Records nothing. */
export class NullTracer implements ITracer {
  static configSchema: ConfigSchema = idleSchema;

  trace(..._record: Parameters<ITracer["trace"]>): void {}

  failure(..._record: Parameters<ITracer["failure"]>): void {}

  beginTrace(context: ContextLike, component: string, operation: string): TraceTiming {
    return new TraceTiming(context, component, operation);
  }
}

/** Passes each record to every tracer in the references. A component keeps one, and links it. */
export class CompositeTracer implements ITracer, IReferenceable {
  static configSchema: ConfigSchema = idleSchema;

  declare protected _tracers: ITracer[];
  readonly #state = exposeState(this, { _tracers: [] as ITracer[] });

  constructor(references?: IReferences | null) {
    markAsComposite(this);
    if (references) this.setReferences(references);
  }

  setReferences(references: IReferences): void {
    this.#state._tracers = membersOfComposite(references, "tracer");
  }

  trace(...record: Parameters<ITracer["trace"]>): void {
    for (const tracer of this.#state._tracers) tracer.trace(...record);
  }

  failure(...record: Parameters<ITracer["failure"]>): void {
    for (const tracer of this.#state._tracers) tracer.failure(...record);
  }

  beginTrace(context: ContextLike, component: string, operation: string): TraceTiming {
    return new TraceTiming(context, component, operation, this);
  }
}
