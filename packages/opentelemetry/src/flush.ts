import { type ConfigParams, describeError, SettingRules, Settings, Timers } from "@mortise/commons";
import type { ContextLike } from "@mortise/components";
import type { ServiceObservers } from "@mortise/observability";

const timeout = SettingRules.described(
  SettingRules.milliseconds,
  "How long a stop waits for the last export; 0 does not wait",
  "2s",
);

export const flushSchema = SettingRules.complete(SettingRules.schema({ "options.flush_timeout": timeout }));

/** Has the SDK export what it holds before the process exits. The SDK stays the application's, and is not shut down. */
export class Flush {
  readonly #what: string;
  #timeout = timeout.default;

  /** `what` names the data in a warning. */
  constructor(what: string) {
    this.#what = what;
  }

  configure(config: ConfigParams): void {
    this.#timeout = Settings.read(flushSchema, config)["options.flush_timeout"] ?? timeout.default;
  }

  /** A collector that is down is worth a warning, and is no reason for a stop to fail. */
  async run(context: ContextLike, provider: object, observers: ServiceObservers): Promise<void> {
    // A service that goes on exports in its own time.
    if (this.#timeout === 0 || (observers.service?.phase ?? "stopping") !== "stopping") return;
    const ended = new AbortController();
    const signal = typeof context === "object" ? context?.signal : undefined;
    signal?.addEventListener("abort", () => ended.abort(), { signal: ended.signal });
    const flush = async () => void (await (provider as { forceFlush?(): unknown }).forceFlush?.());
    const failure = await Promise.race([
      flush().catch((error) => describeError(Array.isArray(error) ? error[0] : error, observers.redact).text),
      Timers.sleep(this.#timeout, ended.signal).then(() => `options.flush_timeout (${this.#timeout} ms) has passed`),
    ]);
    ended.abort();
    if (failure !== undefined) observers.warnOnce(`The last ${this.#what} may not have been exported: ${failure}`);
  }
}
