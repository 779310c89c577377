import {
  type ConfigParams,
  type ConfigSchema,
  type IConfigurable,
  InternalException,
  SettingRules,
  Settings,
  Timers,
} from "@mortise/commons";
import type { ContextLike, IOpenable } from "@mortise/components";

const rules = {
  mode: SettingRules.described(
    SettingRules.oneOf("exception", "exit"),
    "Whether to throw, or to exit with code 1",
    "exception",
  ),
  min_timeout: SettingRules.described(SettingRules.milliseconds, "The shortest time from opening to the crash", "5m"),
  max_timeout: SettingRules.described(SettingRules.milliseconds, "The longest time from opening to the crash", "15m"),
};
const schema = SettingRules.complete(SettingRules.schema(rules));

/**
 * Crashes the process on purpose, at a random time, for fault drills.
 *
 * Config: `mode` (exception, exit), `min_timeout` (300000), `max_timeout` (900000).
 */
export class Shutdown implements IConfigurable, IOpenable {
  static configSchema: ConfigSchema = schema;

  #mode = rules.mode.default;
  #minTimeout = rules.min_timeout.default;
  #maxTimeout = rules.max_timeout.default;
  #timer: NodeJS.Timeout | null = null;

  configure(config: ConfigParams): void {
    const settings = Settings.read(schema, config);
    this.#mode = settings.mode ?? this.#mode;
    this.#maxTimeout = settings.max_timeout ?? Math.max(this.#maxTimeout, settings.min_timeout ?? 0);
    this.#minTimeout = Math.min(settings.min_timeout ?? this.#minTimeout, this.#maxTimeout);
  }

  isOpen(): boolean {
    return this.#timer !== null;
  }

  async open(_context: ContextLike): Promise<void> {
    const delay = this.#minTimeout + Math.random() * (this.#maxTimeout - this.#minTimeout);
    this.#timer ??= Timers.after(delay, () => this.shutdown()).unref();
  }

  async close(_context: ContextLike): Promise<void> {
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = null;
  }

  /** Crashes now. */
  shutdown(): never {
    if (this.#mode === "exit") process.exit(1);
    throw new InternalException(null, "CRASH", "crashing on purpose, as the shutdown component is set to");
  }
}
