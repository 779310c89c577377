import { Secrets, Settings } from "@mortise/commons";
import { dump } from "js-yaml";
import type { ComponentConfig } from "../config/component-config";

function shown(entry: ComponentConfig): Record<string, unknown> {
  const { descriptor, type } = entry;
  const names = { ...(descriptor && { descriptor: descriptor.toString() }), ...(type && { type: type.toString() }) };
  // A name holds no secret, though it may look like one, and a key may hold one.
  const settings = Object.entries({ ...names, ...entry.masked() }).map(([key, value]) =>
    Object.hasOwn(names, key)
      ? ([key, entry.config.get(key) ?? value] as const)
      : ([Secrets.maskText(key), value] as const),
  );
  return Settings.nest(settings);
}

/** On more than this, YAML's writer takes seconds, and a long text overflows its stack. */
const MAX_DUMPED = 256 * 1024;

/** As an item of a list. A bulky one is written as JSON, which is YAML too. */
function asYaml(entry: Record<string, unknown>): string {
  const json = JSON.stringify(entry);
  return json.length > MAX_DUMPED ? `- ${json}\n` : dump([entry], { lineWidth: -1 });
}

/** The entries as their components get them: every value is text, and the secrets are masked. */
export function formatConfig(config: readonly ComponentConfig[], format: "yaml" | "json"): string {
  const entries = config.map(shown);
  return format === "json" ? JSON.stringify(entries, null, 2) : entries.map(asYaml).join("").trimEnd() || "[]";
}
