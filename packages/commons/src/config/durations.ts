/** From the largest down, which is the order that they are written in. */
const UNITS = Object.entries({ d: 86_400_000n, h: 3_600_000n, m: 60_000n, s: 1000n, ms: 1n });
const PART = /(\d{1,16})(?:\.(\d{1,16}))? ?([a-z]+) ?/y;

/** `250ms`, `1.5s` or `1h30m` in milliseconds. Null for any other text, and for a fraction of a millisecond. */
export function parseDuration(written: string): number | null {
  const text = written.trim();
  let total = 0n;
  let lastUnit = -1;
  PART.lastIndex = 0;
  do {
    const [, whole = "", fraction = "", name] = PART.exec(text) ?? [];
    const unit = UNITS.findIndex(([one]) => one === name);
    if (unit <= lastUnit) return null;
    // In whole numbers, since 1.1 * 1000 is not 1100 in floating point.
    const [scaled, scale] = [BigInt(whole + fraction) * (UNITS[unit]?.[1] ?? 0n), 10n ** BigInt(fraction.length)];
    if (scaled % scale !== 0n) return null;
    total += scaled / scale;
    lastUnit = unit;
  } while (PART.lastIndex < text.length);
  return total <= Number.MAX_SAFE_INTEGER ? Number(total) : null;
}
