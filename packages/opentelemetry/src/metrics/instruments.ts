import type { Attributes, Meter } from "@opentelemetry/api";

/** What a counter measures, by the method of `ICounters` that records it. */
export type Kind = "increment" | "timing" | "stats" | "last" | "timestamp";

export type Instrument = (value: number, attributes: Attributes) => void;

/** Those that the semantic conventions advise for durations. The SDK's own suit milliseconds. */
const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

/** An instrument's name starts with a letter, and has at most 255 letters, digits and `_.-/`. */
export const instrumentName = (name: string) =>
  name
    .replace(/[^\w./-]+/g, "_")
    .replace(/^(?![a-z])/i, "counter_")
    .slice(0, 255);

export function instrumentOf(meter: Meter, kind: Kind, name: string): Instrument {
  if (kind === "increment") {
    const counter = meter.createCounter(name);
    return (value, attributes) => counter.add(value, attributes);
  }
  const instrument =
    kind === "timing"
      ? meter.createHistogram(name, { unit: "s", advice: { explicitBucketBoundaries: SECONDS } })
      : kind === "stats"
        ? meter.createHistogram(name)
        : meter.createGauge(name, kind === "timestamp" ? { unit: "s" } : {});
  return (value, attributes) => instrument.record(value, attributes);
}
