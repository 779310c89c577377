import type { Redact } from "@mortise/commons";
import type { LifecycleEvent } from "@mortise/components";
import { ROOT_CONTEXT, type Span, trace, type Tracer } from "@opentelemetry/api";
import { recordFailure } from "./spans";

/** A step that has ended. Its times are those of `performance.now`. */
interface Step {
  name: string;
  component: string | null;
  began: number;
  ended: number;
  error: unknown;
}

const TRACED: ReadonlySet<LifecycleEvent["phase"]> = new Set(["create", "open", "ready", "drain", "close"]);

/**
 * Gathers the steps of a start or a reload, and makes their spans afterwards. A span that was active during a start
 * would become the parent of all that its servers and timers ever do.
 */
export class TransitionSpans {
  /** The error of the first step that failed and was not tried again, or null. */
  firstError: unknown = null;
  #steps: Step[] = [];

  note({ phase, component, duration, error }: LifecycleEvent): void {
    this.firstError = phase === "retry" ? null : (this.firstError ?? error);
    if (phase === "retry" || (!TRACED.has(phase) && error === null)) return;
    const ended = performance.now();
    this.#steps.push({ name: `${phase} ${component}`, component, began: ended - duration, ended, error });
  }

  /** Makes a span that ends now, with the steps that lie within it as its children. With no tracer it only forgets them. */
  conclude(tracer: Tracer | null, name: string, duration: number, error: unknown, redact: Redact): void {
    const [steps, ended] = [this.#steps, performance.now()];
    [this.#steps, this.firstError] = [[], null];
    if (tracer === null) return;
    const [began, toEpoch] = [ended - duration, Date.now() - ended];

    const record = (step: Step, parent = ROOT_CONTEXT): Span => {
      const attributes = step.component === null ? {} : { "mortise.component": redact(step.component) };
      const startTime = Math.max(step.began, began) + toEpoch;
      const span = tracer.startSpan(redact(step.name), { startTime, attributes }, parent);
      if (step.error !== null) recordFailure(span, step.error, redact, step.ended + toEpoch);
      span.end(step.ended + toEpoch);
      return span;
    };
    const whole = trace.setSpan(ROOT_CONTEXT, record({ name, component: null, began, ended, error }));
    for (const step of steps) if (step.ended >= began) record(step, whole);
  }
}
