import { isDeepStrictEqual } from "node:util";
import { describeError } from "@mortise/commons";
import { type CounterLabels, ServiceObservers, SharedCalls } from "@mortise/observability";
import { register as applicationMetrics, Registry } from "prom-client";
import { Family, type FamilyHost } from "./family";
import { healthGauge } from "./health-gauge";
import type { Kind } from "./names";
import { processMetrics } from "./process-metrics";
import { scrapeFormat } from "./scrape-format";
import type { CountersSettings } from "./settings";

const NO_LABELS: CounterLabels = Object.freeze({});

const quoted = (name: unknown) => JSON.stringify(String(name));

/** The metrics of one entry, which outlive its component. A measurement that does not fit is reported and left out. */
export class MetricStore implements FamilyHost {
  observers = ServiceObservers.alone();

  #settings: CountersSettings;
  readonly #registry = new Registry();
  readonly #health = healthGauge(() => this.observers);
  readonly #collections = new SharedCalls<string>();
  /** By the name that callers use. */
  readonly #families = new Map<string, Family>();
  readonly #byExposedName = new Map<string, Family>();

  constructor(settings: CountersSettings) {
    this.#settings = settings;
  }

  get settings(): CountersSettings {
    return this.#settings;
  }

  /** A histogram cannot change its buckets, so with other ones it starts again. */
  apply(settings: CountersSettings): void {
    if (!isDeepStrictEqual(settings.buckets, this.#settings.buckets))
      for (const family of this.#families.values()) if (family.kind === "timing") this.#remove(family);
    this.#settings = settings;
  }

  readonly redact = (text: string): string => this.observers.redact(text);

  record(kind: Kind, name: string, value: number, labels: CounterLabels | undefined): void {
    try {
      if (!Number.isFinite(value) || (value < 0 && kind === "increment")) {
        const expected =
          kind === "timestamp" ? "a date" : `a finite number${kind === "increment" ? ", 0 or more" : ""}`;
        return this.reportOnce(`${quoted(name)} got a value that is not ${expected}, which is left out`);
      }
      const family = this.#families.get(name) ?? this.#add(kind, name, labels ?? NO_LABELS);
      if (family?.kind === kind) family.record(value, labels ?? NO_LABELS);
      else if (family)
        this.reportOnce(`${quoted(name)} is used for both ${family.kind} and ${kind}; ${kind} is left out`);
    } catch (error) {
      this.reportOnce(`a measurement cannot be recorded: ${describeError(error, this.redact).text}`);
    }
  }

  /** These metrics, the application's own in prom-client's global registry, and Node's. */
  async scrape(): Promise<string> {
    const others = this.#settings.defaultMetrics ? [applicationMetrics, processMetrics()] : [applicationMetrics];
    const format = scrapeFormat();
    const texts = new Map<string, Promise<string>>();
    // Not sooner, so that a service with no health checks has no empty metric.
    if (this.observers.service?.lastHealth?.().size) this.#registry.registerMetric(this.#health);
    for (const registry of [...others, this.#registry]) {
      for (const metric of registry.getMetricsAsArray()) {
        const name = format.sampleName(metric.name, String(metric.type) === "counter");
        if (!texts.has(name)) texts.set(name, this.#textOf(registry, metric));
        else if (registry === this.#registry)
          this.reportOnce(`the application or Node already has a metric ${name}, so the counter is left out`);
      }
    }
    return format.join((await Promise.all(texts.values())).filter(Boolean));
  }

  reportOnce(problem: string): void {
    this.observers.warnOnce(`Prometheus counters: ${problem}`);
  }

  /** Empty if the metric's `collect` fails or is too slow, which must not cost a scrape all the other metrics. */
  async #textOf(registry: Registry, metric: { name: string }): Promise<string> {
    const { name } = metric;
    // When an OpenMetrics registry prints itself, it cuts `_total` from a counter's name, but not from its key.
    const key = Object.is(registry.getSingleMetric(name), metric) ? name : `${name}_total`;
    const timeout = this.#settings.collectTimeout;
    const limit = { timeout, message: `options.collect_timeout (${timeout} ms) has passed` };
    try {
      return await this.#collections.call(metric, limit, () => registry.getSingleMetricAsString(key));
    } catch (error) {
      this.reportOnce(`${name} cannot be collected, and is left out: ${describeError(error, this.redact).text}`);
      return "";
    }
  }

  #add(kind: Kind, name: string, labels: CounterLabels): Family | null {
    const { maxMetrics } = this.#settings;
    if (typeof name !== "string" || name === "") throw new TypeError("a counter needs a name");
    if (this.#families.size >= maxMetrics) {
      this.reportOnce(`options.max_metrics (${maxMetrics}) has been reached, so counters with new names are left out`);
      return null;
    }
    const family = new Family(name, kind, labels, this);
    const first = this.#byExposedName.get(family.exposedName);
    if (first) {
      this.reportOnce(
        `${quoted(first.name)} and ${quoted(name)} are both ${first.exposedName}; the second is left out`,
      );
      return null;
    }
    this.#registry.registerMetric(family.metric);
    this.#families.set(name, family);
    this.#byExposedName.set(family.exposedName, family);
    return family;
  }

  #remove({ name, exposedName }: Family): void {
    this.#registry.removeSingleMetric(exposedName);
    this.#families.delete(name);
    this.#byExposedName.delete(exposedName);
  }
}
