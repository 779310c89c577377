import type { LifecycleEvent, LifecycleListener } from "@mortise/components";

/** One call into a component. Its times are milliseconds since the start began. */
export interface TimedStep {
  component: string;
  phase: string;
  began: number;
  ended: number;
}

/** What a start spent its time on. */
export interface StartTimings {
  /** How long the process had run when the start began. */
  before: number;
  total: number;
  hasFailed: boolean;
  /** In the order that they ended. */
  steps: TimedStep[];
}

/** A listener that gathers the steps of the first start, and hands them over when that has ended. */
export function timeStart(onEnd: (timings: StartTimings) => void): LifecycleListener {
  let steps: TimedStep[] | null = [];
  /** When each component that is being tried again was first tried. Its attempts and waits count as one step. */
  const firstTried = new Map<string, number>();

  return ({ phase, component, duration, error }: LifecycleEvent) => {
    if (steps === null) return;
    const ended = process.uptime() * 1000;
    const began = firstTried.get(component ?? "") ?? ended - duration;
    if (phase === "start") {
      const relative = steps.map((step) => ({ ...step, began: step.began - began, ended: step.ended - began }));
      steps = null;
      onEnd({ before: began, total: duration, hasFailed: error !== null, steps: relative });
    } else if (component !== null && phase === "retry") firstTried.set(component, began);
    else if (component !== null) {
      firstTried.delete(component);
      steps.push({ component, phase, began, ended });
    }
  };
}

/**
 * The steps that decided the total. A step begins as soon as what it waits for has ended, so that is the last step to
 * end before it. This holds for a start in turn and in parallel, and also where a step has blocked the event loop.
 */
export function decidingChain(steps: readonly TimedStep[]): TimedStep[] {
  const chain: TimedStep[] = [];
  for (const step of steps.toReversed()) if (step.ended <= (chain.at(-1)?.began ?? Infinity)) chain.push(step);
  return chain.reverse();
}
