import { register as applicationMetrics, Registry } from "prom-client";

/** How the metrics of several registries become one scrape. */
export interface ScrapeFormat {
  readonly contentType: string;
  /** The name that a metric's samples have, which two metrics must not share. */
  sampleName(name: string, isCounter: boolean): string;
  /** Takes each metric as its own registry prints it. */
  join(texts: string[]): string;
}

const PROMETHEUS: ScrapeFormat = {
  contentType: "text/plain; version=0.0.4; charset=utf-8",
  sampleName: (name) => name,
  join: (texts) => texts.map((text) => `${text}\n`).join("\n"),
};

const familyOf = (counter: string) => counter.replace(/_total$/, "");

/** OpenMetrics has `_total` on a counter's samples and not in its comments, and escapes the quotes of a help text. */
function asOpenMetrics(text: string): string {
  const escaped = text.replace(/^# HELP .*/, (help) => help.replaceAll('"', '\\"'));
  const counter = /^# TYPE (\S+) counter$/m.exec(text)?.[1];
  if (counter === undefined) return escaped;
  const family = familyOf(counter);
  return escaped.replace(/(?<=^|\n)(# HELP |# TYPE )?[\w:]+/g, (_name, comment?: string) =>
    comment ? comment + family : `${family}_total`,
  );
}

const OPEN_METRICS: ScrapeFormat = {
  contentType: "application/openmetrics-text; version=1.0.0; charset=utf-8",
  sampleName: (name, isCounter) => (isCounter ? `${familyOf(name)}_total` : name),
  join: (texts) => [...texts.map(asOpenMetrics), "# EOF\n"].join("\n"),
};

/** The format of prom-client's global registry, which is the application's to choose. */
export function scrapeFormat(): ScrapeFormat {
  const chosen: string = applicationMetrics.contentType;
  return chosen === Registry.OPENMETRICS_CONTENT_TYPE ? OPEN_METRICS : PROMETHEUS;
}
