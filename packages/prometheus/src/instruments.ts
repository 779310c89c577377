import { Counter, Gauge, type Metric, Summary } from "prom-client";
import { histogramOf } from "./histogram";
import type { Definition, Instrument } from "./instrument";
import type { Kind } from "./names";

/** The one label that prom-client gets: the number of the series. */
type Numbered = Record<"series", number>;

/**
 * prom-client joins a series' labels with commas and colons to find it, so values that have those can merge two series.
 * It is given a number for each series instead, and a scrape puts the labels back.
 */
function numbered(name: string, inner: Metric, record: (series: Numbered, value: number) => void): Instrument {
  const allLabels: Record<string, string>[] = [];

  async function get() {
    const collected = await inner.get();
    const values = collected.values.map(({ labels: { series, ...others }, ...sample }) => ({
      ...sample,
      labels: { ...others, ...allLabels[Number(series)] },
    }));
    return { ...collected, values };
  }

  function recorderOf(labels: Record<string, string>) {
    const series = { series: allLabels.push(labels) - 1 };
    return (value: number) => record(series, value);
  }

  return { metric: { name, get } as unknown as Metric, recorderOf };
}

/** The metric that it makes is in no registry yet. */
export function instrumentOf(kind: Kind, definition: Definition, buckets: readonly number[]): Instrument {
  if (kind === "timing") return histogramOf(definition, buckets);
  const { name } = definition;
  const options = { ...definition, labelNames: ["series"], registers: [] };
  if (kind === "increment") {
    const metric = new Counter(options);
    return numbered(name, metric, (series, value) => metric.inc(series, value));
  }
  if (kind === "last" || kind === "timestamp") {
    const metric = new Gauge(options);
    return numbered(name, metric, (series, value) => metric.set(series, value));
  }
  // The quantiles 0 and 1 are the minimum and the maximum.
  const metric = new Summary({ ...options, percentiles: [0, 1] });
  return numbered(name, metric, (series, value) => metric.observe(series, value));
}
