import { Counter, Gauge, Summary } from "prom-client";
import { histogramOf } from "./histogram";
import type { Definition, Instrument } from "./instrument";
import type { Kind } from "./names";

/** The metric that it makes is in no registry yet. */
export function instrumentOf(kind: Kind, definition: Definition, buckets: readonly number[]): Instrument {
  if (kind === "timing") return histogramOf(definition, buckets);
  const options = { ...definition, registers: [] };
  if (kind === "increment") {
    const metric = new Counter(options);
    return { metric, recorderOf: (labels) => (value) => metric.inc(labels, value) };
  }
  if (kind === "last" || kind === "timestamp") {
    const metric = new Gauge(options);
    return { metric, recorderOf: (labels) => (value) => metric.set(labels, value) };
  }
  // The quantiles 0 and 1 are the minimum and the maximum.
  const metric = new Summary({ ...options, percentiles: [0, 1] });
  return { metric, recorderOf: (labels) => (value) => metric.observe(labels, value) };
}
