import type { ConfigParams } from "./config-params";

/** Finds a component's name in its settings. */
export class NameResolver {
  /** Takes `name`, else `id`, else the name field of `descriptor`. */
  static resolve(config: ConfigParams, defaultName: string | null = null): string | null {
    const fields = config.get("descriptor")?.split(":") ?? [];
    const fromDescriptor = fields.length === 5 ? fields[3]?.trim() : null;
    return config.get("name") ?? config.get("id") ?? ((fromDescriptor !== "*" && fromDescriptor) || defaultName);
  }
}

/** Finds the `options` section of a component's settings. */
export class OptionsResolver {
  /** With `configAsDefault`, settings that have no such section are the options themselves. */
  static resolve(config: ConfigParams, configAsDefault = false): ConfigParams {
    const options = config.getSection("options");
    return configAsDefault && options.getKeys().length === 0 ? config : options;
  }
}
