import { Secrets, Settings } from "@mortise/commons";
import type { ComponentConfig } from "../config/component-config";
import { yaml } from "../config/libraries";

function shown({ descriptor, type, config }: ComponentConfig): Record<string, unknown> {
  const names = { ...(descriptor && { descriptor: descriptor.toString() }), ...(type && { type: type.toString() }) };
  return Settings.nest(Object.entries(Secrets.mask({ ...names, ...config.toJSON() })));
}

/** The entries as their components get them: every value is text, and the secrets are masked. */
export function formatConfig(config: readonly ComponentConfig[], format: "yaml" | "json"): string {
  const entries = config.map(shown);
  return format === "json" ? JSON.stringify(entries, null, 2) : yaml().dump(entries, { lineWidth: -1 }).trimEnd();
}
