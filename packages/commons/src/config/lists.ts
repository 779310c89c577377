const IPV6_IN_BRACKETS = /^\[[\da-f]*:[\da-f:.]*(%\w+)?\]/i;
const JSON_SCALAR = /"(?:[^"\\]|\\.)*"|[^\s,[\]]+/g;

/** The items of `a,b` or of a JSON array. Null for text that starts as an array, and is not one of texts and numbers. */
export function splitList(written: string): string[] | null {
  const text = written.trim();
  if (!text.startsWith("[") || IPV6_IN_BRACKETS.test(text)) return text.split(",").flatMap((item) => item.trim() || []);
  try {
    if ((JSON.parse(text) as unknown[]).some((item) => typeof item === "object")) return null;
  } catch {
    return null;
  }
  // Taken from the text, since JSON.parse would respell 1.10.
  const items = Array.from(text.matchAll(JSON_SCALAR), ([item]) => item);
  return items.flatMap((item) => (item.startsWith('"') ? (JSON.parse(item) as string) : item) || []);
}
