import { hostname } from "node:os";
import { ConfigParams, type ConfigSchema, type IReconfigurable, SettingRules, type Untyped } from "@mortise/commons";
import { StandardFactory } from "../build/standard-factory";

const text = SettingRules.unchecked(SettingRules.text);
const rules = {
  name: SettingRules.described(text, "The service's name, in logs and in /status"),
  description: SettingRules.described(text, "What the service does, in /status"),
  "info.name": SettingRules.described(text, "The same as name, and wins over it"),
  "info.description": SettingRules.described(text, "The same as description, and wins over it"),
  "properties.**": SettingRules.described(SettingRules.anything, "A fact about the service, which /status shows"),
};

/**
 * Describes the service, for logs and for `/status`.
 *
 * Config: `name`, `description`, `properties.*`.
 */
export class ContextInfo implements IReconfigurable {
  static configSchema: ConfigSchema = SettingRules.complete(SettingRules.schema(rules));

  name: string;
  description: string | null;
  /** Tells replicas apart. It is the host name, which under Kubernetes is the pod's. */
  contextId: string = hostname();
  startTime = new Date();
  properties: Untyped = new ConfigParams();

  constructor(name?: string | null, description?: string | null) {
    this.name = name || "unknown";
    this.description = description || null;
  }

  static fromConfig(config: ConfigParams): ContextInfo {
    const info = new ContextInfo();
    info.configure(config);
    return info;
  }

  /** In milliseconds. */
  get uptime(): number {
    return Date.now() - this.startTime.getTime();
  }

  configure(config: ConfigParams): void {
    this.name = config.get("info.name") ?? config.get("name") ?? this.name;
    this.description = config.get("info.description") ?? config.get("description") ?? this.description;
    this.properties = config.getSection("properties");
  }
}

/** Creates {@link ContextInfo}, as `context-info` and as `container-info`. */
export class DefaultContextFactory extends StandardFactory {
  constructor() {
    super();
    this.registerKinds("context-info", { default: ContextInfo });
    this.registerKinds("container-info", { default: ContextInfo });
  }
}
