import { type ConfigSchema, SettingRules } from "@mortise/commons";
import { type IReferenceable, type IReferences, type IServiceState, Referencer } from "@mortise/components";
import { CompositeLogger } from "../log/composite-logger";
import { CachedCounters, type Counter, counterRules } from "./cached-counters";

function describe({ name, type, last, count, min, max, average, time }: Counter): string {
  const fields = Object.entries({ type, last, count, min, max, avg: average, time }).filter(
    ([, value]) => value != null,
  );
  return `Counter ${name} { ${fields.map(([key, value]) => `"${key}": ${JSON.stringify(value)}`).join(", ")} }`;
}

/** Writes its counters to the loggers, one a line. Its config is that of {@link CachedCounters}. */
export class LogCounters extends CachedCounters implements IReferenceable {
  static override configSchema: ConfigSchema = SettingRules.complete(
    SettingRules.schema({ ...counterRules, level: SettingRules.ignored }),
  );

  readonly #logger = new CompositeLogger();
  #service: IServiceState | null = null;

  setReferences(references: IReferences): void {
    this.#logger.setReferences(references);
    this.#service = Referencer.getService(references);
  }

  protected save(counters: Counter[]): void {
    const byName = counters.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    const masked = (labels: string) => this.#service?.redact(labels) ?? labels;
    for (const counter of byName)
      this.#logger.info("counters", describe({ ...counter, name: counter.name.replace(/\{.*/s, masked) }));
  }
}
