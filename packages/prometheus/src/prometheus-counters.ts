import { ConfigParams, type ConfigSchema, type IConfigurable, NameResolver } from "@mortise/commons";
import type { ILiveReconfigurable, IReferenceable, IReferences, IUnreferenceable } from "@mortise/components";
import { type CounterLabels, CountersBase, ServiceObservers } from "@mortise/observability";
import { BuiltInMetrics } from "./built-in-metrics";
import { MetricStore } from "./metric-store";
import { processMetrics } from "./process-metrics";
import { countersSchema, readSettings } from "./settings";

/**
 * Keeps measurements as Prometheus metrics, and adds those of the service's requests and lifecycle, and Node's own.
 * No call throws: a measurement that does not fit is left out, with one warning.
 *
 * Config, under `options`: `buckets` (5ms to 10s), `max_series` (1000) for each metric, `max_metrics` (1000),
 * `default_metrics` (true), `collect_timeout` (5000).
 */
export class PrometheusCounters
  extends CountersBase
  implements IConfigurable, ILiveReconfigurable, IReferenceable, IUnreferenceable
{
  static configSchema: ConfigSchema = countersSchema;

  #name = "default";
  #settings = readSettings(new ConfigParams());
  /** `setReferences` swaps this for the store of the component that a reload replaces, if there is one. */
  #store = new MetricStore(this.#settings);

  configure(config: ConfigParams): void {
    this.#name = NameResolver.resolve(config, "default") ?? "default";
    this.#settings = readSettings(config);
    this.#store.apply(this.#settings);
  }

  reconfigure(config: ConfigParams): void {
    this.configure(config);
    this.open();
  }

  setReferences(references: IReferences): void {
    this.unsetReferences();
    const observers = ServiceObservers.of(references);
    const create = () => new BuiltInMetrics(this.#store, this);
    this.#store = observers.hold(this, `counters:prometheus:${this.#name}`, create).store;
    this.#store.observers = observers;
  }

  unsetReferences(): void {
    this.#store.observers.release(this);
  }

  /** An inherited store gets the new settings only here or at the switch, since until then the reload could still be refused. */
  open(): void {
    if (!this.#isWarming) this.#applySettings();
  }

  onSwitch(): void {
    if (this.#store.observers.service?.rollout?.adds(this)) this.#applySettings();
  }

  get #isWarming(): boolean {
    const rollout = this.#store.observers.service?.rollout;
    return rollout?.hasSwitched === false && rollout.adds(this);
  }

  #applySettings(): void {
    const { defaultMetrics, idleKeys } = this.#settings;
    this.#store.apply(this.#settings);
    if (defaultMetrics) processMetrics();
    if (idleKeys.length > 0)
      this.#store.reportOnce(`these settings have no effect, and can be deleted: ${idleKeys.join(", ")}`);
  }

  /** Everything, in the format of prom-client's global registry: Prometheus' text, unless it is set to OpenMetrics. */
  getMetrics(): Promise<string> {
    return this.#store.scrape();
  }

  endTiming(name: string, elapsed: number, labels?: CounterLabels): void {
    this.#store.record("timing", name, elapsed / 1000, labels);
  }

  stats(name: string, value: number, labels?: CounterLabels): void {
    this.#store.record("stats", name, value, labels);
  }

  last(name: string, value: number, labels?: CounterLabels): void {
    this.#store.record("last", name, value, labels);
  }

  timestamp(name: string, value: Date, labels?: CounterLabels): void {
    this.#store.record("timestamp", name, (value?.getTime?.() ?? NaN) / 1000, labels);
  }

  increment(name: string, value: number, labels?: CounterLabels): void {
    this.#store.record("increment", name, value, labels);
  }
}
