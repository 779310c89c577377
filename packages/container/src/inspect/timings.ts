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

/** Makes one step of a component's attempts, with the waits and the closing between them. */
function joinAttempts(steps: readonly TimedStep[], first: TimedStep): TimedStep[] {
  const last =
    steps.findLast(({ component, phase }) => component === first.component && phase === first.phase) ?? first;
  const isWithin = ({ component, began, ended }: TimedStep) =>
    component === first.component && began >= first.began && ended <= last.ended;
  return steps.flatMap((step) => (step === last ? { ...last, began: first.began } : isWithin(step) ? [] : step));
}

/** A listener that gathers the steps of the first start, and hands them over when that has ended. */
export function timeStart(onEnd: (timings: StartTimings) => void): LifecycleListener {
  let steps: TimedStep[] | null = [];
  /** Of each component, the first step that failed. */
  const firstFailures = new Map<string, TimedStep>();

  return ({ phase, component, duration, error }: LifecycleEvent) => {
    if (steps === null) return;
    const ended = process.uptime() * 1000;
    const began = ended - duration;
    if (phase === "start") {
      const joined = [...firstFailures.values()].reduce(joinAttempts, steps);
      const relative = joined.map((step) => ({ ...step, began: step.began - began, ended: step.ended - began }));
      steps = null;
      onEnd({ before: began, total: duration, hasFailed: error !== null, steps: relative });
    } else if (component !== null && phase !== "retry") {
      const step = { component, phase, began, ended };
      steps.push(step);
      if (error !== null && !firstFailures.has(component)) firstFailures.set(component, step);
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
