import { type Redact, Secrets } from "@mortise/commons";

/** What tells one series of a counter from another. Each new value costs memory, so keep to a known few. */
export type CounterLabels = Readonly<Record<string, string | number | boolean | null | undefined>>;

const MAX_LENGTH = 200;

/** Never between the two halves of one character. */
const cut = (text: string) => text.slice(0, MAX_LENGTH - Number((text.codePointAt(MAX_LENGTH - 1) ?? 0) > 0xffff));

/** Labels as text that is fit to export: with secrets masked, cut at 200 characters, and without those that are null. */
export function maskLabels(
  labels: CounterLabels,
  redact: Redact = (text) => Secrets.maskText(text),
): Record<string, string> {
  const given = Object.entries(labels).filter(([, value]) => value != null);
  const shown = (key: string, text: string) => (Secrets.isSecretKey(key) ? Secrets.MASK : cut(redact(text)));
  return Object.fromEntries(given.map(([key, value]) => [key, shown(key, String(value))]));
}
