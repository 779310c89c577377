/** What a counter measures, by the method of `ICounters` that records it. */
export type Kind = "increment" | "timing" | "stats" | "last" | "timestamp";

const SUFFIXES: Partial<Record<Kind, string>> = {
  increment: "_total",
  timing: "_seconds",
  timestamp: "_timestamp_seconds",
};

/** Prometheus reads these as the mark of a counter, or of a histogram's or a summary's series. */
const RESERVED_SUFFIX = /_(total|count|sum|bucket)$/;

function snakeCase(name: string): string {
  const words = name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, " ")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return (words?.join("_") ?? "unnamed").replace(/^(?=\d)/, "_");
}

export function metricName(name: string, kind: Kind): string {
  const base = snakeCase(name);
  const suffix = SUFFIXES[kind];
  if (suffix === undefined) return RESERVED_SUFFIX.test(base) ? `${base}_value` : base;
  return base.endsWith(suffix) ? base : base + suffix;
}

/** Histograms and summaries have `le` and `quantile`. prom-client would find `constructor` in any object of labels. */
export const labelName = (name: string) => snakeCase(name).replace(/^(le|quantile|constructor)$/, "$1_");
