import type { Metric } from "prom-client";
import type { Definition, Instrument } from "./instrument";

interface Series {
  labels: Record<string, string>;
  /** For each bucket, the values above the one before it. The last is for `+Inf`. */
  counts: Float64Array;
  sum: number;
}

/**
 * A histogram that a registry of prom-client's can print. prom-client's own checks and hashes the labels for each
 * value, which doubles what the metrics cost a request.
 */
export function histogramOf({ name, help }: Definition, buckets: readonly number[]): Instrument {
  const allSeries: Series[] = [];

  function samplesOf({ labels, counts, sum }: Series) {
    let count = 0;
    const cumulative = Array.from(counts, (inBucket, index) => ({
      metricName: `${name}_bucket`,
      labels: { ...labels, le: buckets[index] ?? "+Inf" },
      value: (count += inBucket),
    }));
    return [
      ...cumulative,
      { metricName: `${name}_sum`, labels, value: sum },
      { metricName: `${name}_count`, labels, value: count },
    ];
  }

  function recorderOf(labels: Record<string, string>) {
    const series = { labels, counts: new Float64Array(buckets.length + 1), sum: 0 };
    allSeries.push(series);
    return (value: number) => {
      let index = 0;
      while (index < buckets.length && value > (buckets[index] as number)) index++;
      (series.counts[index] as number)++;
      series.sum += value;
    };
  }

  const get = async () => ({ name, help, type: "histogram", values: allSeries.flatMap(samplesOf) });
  return { metric: { name, get } as unknown as Metric, recorderOf };
}
