import { type ConfigParams, type ConfigSchema, describeError, type IConfigurable } from "@mortise/commons";
import type {
  ContextLike,
  IClosable,
  ILiveReconfigurable,
  IReferenceable,
  IReferences,
  IUnreferenceable,
} from "@mortise/components";
import { type CounterLabels, CountersBase, maskLabels, ServiceObservers } from "@mortise/observability";
import { metrics } from "@opentelemetry/api";
import { Flush, flushSchema } from "../flush";
import { sdkMeter } from "../sdk";
import { BuiltInMetrics } from "./built-in-metrics";
import { HealthGauge } from "./health-gauge";
import { type Instrument, instrumentName, instrumentOf, type Kind } from "./instruments";

/** The SDK limits the series of an instrument, but not the instruments. */
const MAX_INSTRUMENTS = 1000;

/**
 * Records measurements with the SDK that the application has registered, and adds those of the service's requests and
 * lifecycle. With no SDK it does nothing.
 *
 * Config: `options.flush_timeout` (2000), which a stop waits for the export at most.
 */
export class OpenTelemetryCounters
  extends CountersBase
  implements IConfigurable, ILiveReconfigurable, IReferenceable, IUnreferenceable, IClosable
{
  static configSchema: ConfigSchema = flushSchema;

  readonly #flush = new Flush("metrics");
  readonly #instruments = new Map<string, { kind: Kind; record: Instrument }>();
  #observers = ServiceObservers.alone();
  #health: HealthGauge | null = null;

  configure(config: ConfigParams): void {
    this.#flush.configure(config);
  }

  reconfigure(config: ConfigParams): void {
    this.configure(config);
  }

  setReferences(references: IReferences): void {
    this.unsetReferences();
    this.#observers = ServiceObservers.of(references);
    this.#observers.hold(this, "counters:opentelemetry", () => new BuiltInMetrics(this));
    this.#health = new HealthGauge(this.#observers);
  }

  unsetReferences(): void {
    this.#observers.release(this);
    this.#health?.stop();
  }

  /** Not sooner, since another component may register the SDK as it opens. */
  onReady(): void {
    this.#health?.start();
  }

  close(context: ContextLike): Promise<void> {
    return this.#flush.run(context, metrics.getMeterProvider(), this.#observers);
  }

  endTiming(name: string, elapsed: number, labels?: CounterLabels): void {
    this.#record("timing", name, elapsed / 1000, labels);
  }

  stats(name: string, value: number, labels?: CounterLabels): void {
    this.#record("stats", name, value, labels);
  }

  last(name: string, value: number, labels?: CounterLabels): void {
    this.#record("last", name, value, labels);
  }

  timestamp(name: string, value: Date, labels?: CounterLabels): void {
    this.#record("timestamp", name, (value?.getTime?.() ?? NaN) / 1000, labels);
  }

  increment(name: string, value: number, labels?: CounterLabels): void {
    this.#record("increment", name, value, labels);
  }

  #record(kind: Kind, name: string, value: number, labels: CounterLabels | undefined): void {
    try {
      this.#recordOrThrow(kind, name, value, labels);
    } catch (error) {
      this.#reportOnce(`a measurement cannot be recorded: ${describeError(error, this.#observers.redact).text}`);
    }
  }

  #recordOrThrow(kind: Kind, name: string, value: number, labels: CounterLabels | undefined): void {
    const instrument = this.#instruments.get(name) ?? this.#add(kind, name);
    if (instrument === null) return;
    if (instrument.kind !== kind)
      this.#reportOnce(`${JSON.stringify(name)} is used for both ${instrument.kind} and ${kind}; ${kind} is left out`);
    else if (!Number.isFinite(value))
      this.#reportOnce(`${JSON.stringify(name)} got a value that is not a finite number or a date, which is left out`);
    else instrument.record(value, labels ? maskLabels(labels, this.#observers.redact) : {});
  }

  #add(kind: Kind, name: string): { kind: Kind; record: Instrument } | null {
    const meter = sdkMeter();
    if (meter === null) return null;
    if (this.#instruments.size >= MAX_INSTRUMENTS) {
      this.#reportOnce(`there are ${MAX_INSTRUMENTS} names, so counters with new ones are left out`);
      return null;
    }
    const exposedName = instrumentName(this.#observers.redact(String(name)));
    const instrument = { kind, record: instrumentOf(meter, kind, exposedName) };
    this.#instruments.set(name, instrument);
    return instrument;
  }

  #reportOnce(problem: string): void {
    this.#observers.warnOnce(`OpenTelemetry counters: ${problem}`);
  }
}
