import type { Redact } from "@mortise/commons";
import { type CounterLabels, maskLabels } from "@mortise/observability";
import type { Metric } from "prom-client";
import { type Instrument, instrumentOf, type Recorder } from "./instruments";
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

/** One metric with all its series. Its labels are those of its first measurement. */
export class Family {
  readonly exposedName: string;

  readonly #host: FamilyHost;
  readonly #instrument: Instrument;
  /** The labels as callers name them. */
  readonly #labels: string[] = [];
  readonly #root: Branch = {};
  #size = 0;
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
    this.#instrument = instrumentOf(kind, { name: this.exposedName, help, labelNames }, host.settings.buckets);
  }

  get metric(): Metric {
    return this.#instrument.metric;
  }

  record(value: number, labels: CounterLabels): void {
    for (const label in labels) if (!this.#labels.includes(label)) this.#reportOtherLabel();
    let branch: Branch | undefined = this.#root;
    for (const label of this.#labels) branch = branch?.next?.get(keyOf(labels[label]));
    (branch?.record ?? this.#addSeries(labels))(value);
  }

  #addSeries(labels: CounterLabels): Recorder {
    const { settings, redact } = this.#host;
    if (this.#size >= settings.maxSeries) return (this.#overflow ??= this.#addOverflow());
    let branch = this.#root;
    for (const label of this.#labels) {
      const [next, key] = [(branch.next ??= new Map<string, Branch>()), keyOf(labels[label])];
      next.set(key, (branch = next.get(key) ?? {}));
    }
    this.#size++;
    const masked = maskLabels(labels, redact);
    return (branch.record = this.#recorderOf((label) => (Object.hasOwn(masked, label) ? masked[label] : "") ?? ""));
  }

  #addOverflow(): Recorder {
    this.#host.reportOnce(
      `${JSON.stringify(this.name)} has reached options.max_series (${this.#host.settings.maxSeries}), so any new series is counted with "${OVERFLOW}" in each label`,
    );
    return this.#recorderOf(() => OVERFLOW);
  }

  #recorderOf(valueOf: (label: string) => string): Recorder {
    const exposed = this.#labels.map((label) => [labelName(label), valueOf(label)] as const);
    return this.#instrument.recorderOf(Object.fromEntries(exposed));
  }

  #reportOtherLabel(): void {
    this.#host.reportOnce(
      `${JSON.stringify(this.name)} has the labels ${JSON.stringify(this.#labels)} from its first use, so any other is left out`,
    );
  }
}
