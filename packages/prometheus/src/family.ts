import type { Redact } from "@mortise/commons";
import { type CounterLabels, maskLabels } from "@mortise/observability";
import type { Metric } from "prom-client";
import type { Instrument, Recorder } from "./instrument";
import { instrumentOf } from "./instruments";
import { type Kind, labelName, metricName } from "./names";
import type { CountersSettings } from "./settings";

/** What a family needs of the store that holds it. */
export interface FamilyHost {
  readonly settings: CountersSettings;
  readonly redact: Redact;
  reportOnce(problem: string): void;
}

/** One level for each label, keyed by its value, so that finding a series builds no text. */
interface Branch {
  next?: Map<string, Branch>;
  record?: Recorder;
}

const OVERFLOW = "_overflow";

const keyOf = (value: CounterLabels[string]) => String(value ?? "");

/** A scrape shows any half of a surrogate pair as U+FFFD, and must not have a series twice. */
const asUtf8 = (text: string) => Buffer.from(text).toString();

/** One metric with all its series. Its labels are those of its first measurement. */
export class Family {
  readonly exposedName: string;

  readonly #host: FamilyHost;
  readonly #instrument: Instrument;
  /** The labels as callers name them. */
  readonly #labels: string[] = [];
  /** By the label values as they are shown, so that values which differ only in a secret share a series. */
  readonly #series = new Map<string, Recorder>();
  /** A cache of the series by the label values as callers give them, which saves masking those each time. */
  readonly #root: Branch = {};
  #cached = 0;
  #overflow: Recorder | null = null;

  constructor(
    readonly name: string,
    readonly kind: Kind,
    labels: CounterLabels,
    host: FamilyHost,
  ) {
    const shown = host.redact(name);
    const labelNames: string[] = [];
    for (const label of Object.keys(labels)) {
      if (labelNames.includes(labelName(label))) continue;
      labelNames.push(labelName(label));
      this.#labels.push(label);
    }
    this.exposedName = metricName(shown, kind);
    this.#host = host;
    const help = `The ${kind} counter ${JSON.stringify(shown)}.`;
    this.#instrument = instrumentOf(kind, { name: this.exposedName, help }, host.settings.buckets);
  }

  get metric(): Metric {
    return this.#instrument.metric;
  }

  record(value: number, labels: CounterLabels): void {
    for (const label in labels) if (!this.#labels.includes(label)) this.#reportOtherLabel();
    let branch: Branch | undefined = this.#root;
    for (const label of this.#labels) branch = branch?.next?.get(keyOf(labels[label]));
    (branch?.record ?? this.#findSeries(labels))(value);
  }

  #findSeries(labels: CounterLabels): Recorder {
    const { settings, redact } = this.#host;
    const masked = new Map(Object.entries(maskLabels(labels, redact)));
    const values = this.#labels.map((label) => asUtf8(masked.get(label) ?? ""));
    const fits = this.#series.size < settings.maxSeries || this.#series.has(JSON.stringify(values));
    if (!fits) return (this.#overflow ??= this.#addOverflow());
    const record = this.#seriesOf(values);
    if (this.#cached < settings.maxSeries) this.#cache(labels, record);
    return record;
  }

  #cache(labels: CounterLabels, record: Recorder): void {
    let branch = this.#root;
    for (const label of this.#labels) {
      const [next, key] = [(branch.next ??= new Map<string, Branch>()), keyOf(labels[label])];
      next.set(key, (branch = next.get(key) ?? {}));
    }
    branch.record = record;
    this.#cached++;
  }

  #addOverflow(): Recorder {
    this.#host.reportOnce(
      `${JSON.stringify(this.name)} has reached options.max_series (${this.#host.settings.maxSeries}), so any new series is counted with "${OVERFLOW}" in each label`,
    );
    return this.#seriesOf(this.#labels.map(() => OVERFLOW));
  }

  #seriesOf(values: readonly string[]): Recorder {
    const key = JSON.stringify(values);
    const exposed = this.#labels.map((label, index) => [labelName(label), values[index] ?? ""] as const);
    const record = this.#series.get(key) ?? this.#instrument.recorderOf(Object.fromEntries(exposed));
    this.#series.set(key, record);
    return record;
  }

  #reportOtherLabel(): void {
    this.#host.reportOnce(
      `${JSON.stringify(this.name)} has the labels ${JSON.stringify(this.#labels)} from its first use, so any other is left out`,
    );
  }
}
