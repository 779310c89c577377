import { type Redact, Secrets } from "@mortise/commons";
import type { IServiceState } from "@mortise/components";

/** With no container no secret is known by its value, so only those that show in the text are masked. */
export function redactorOf(service: IServiceState | null): Redact {
  return (text) => service?.redact(text) ?? Secrets.maskText(text);
}

export function redactValues(values: Record<string, string | null>, redact: Redact): Record<string, string | null> {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, value && redact(value)]));
}
