import { ConfigParams, type ConfigSchema, type IReconfigurable, SettingRules } from "@mortise/commons";
import type { ContextLike } from "@mortise/components";
import { ConfigReader } from "./config-reader";

/**
 * Gives the settings that it was made or configured with.
 *
 * Config: any keys.
 */
export class MemoryConfigReader extends ConfigReader implements IReconfigurable {
  static configSchema: ConfigSchema = SettingRules.complete(
    SettingRules.schema({
      "**": SettingRules.described(SettingRules.anything, "A setting that the reader gives"),
    }),
  );

  protected _config: ConfigParams;

  constructor(config?: ConfigParams | null) {
    super();
    this._config = config ?? new ConfigParams();
  }

  /** Replaces all settings, and tells the change listeners. */
  override configure(config: ConfigParams): void {
    this._config = config;
    this.notifyChangeListeners();
  }

  /** A copy. With parameters, each value is rendered as a template of its own, so no parameter can add a key. */
  async readConfig(_context: ContextLike, parameters: ConfigParams | null = null): Promise<ConfigParams> {
    const config = new ConfigParams(this._config);
    if (!parameters) return config;
    for (const key of config.getKeys()) {
      const template = config.get(key);
      if (template !== null) config.put(key, this.parameterize(template, parameters));
    }
    return config;
  }
}
