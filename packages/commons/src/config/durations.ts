/** From the largest down, which is the order that they are written in. `M` is none, since it may be meant as months. */
const UNITS: [names: string[], milliseconds: bigint][] = [
  [["d", "day", "days"], 86_400_000n],
  [["h", "hr", "hrs", "hour", "hours"], 3_600_000n],
  [["m", "min", "mins", "minute", "minutes"], 60_000n],
  [["s", "sec", "secs", "second", "seconds"], 1000n],
  [["ms", "msec", "msecs", "millisecond", "milliseconds"], 1n],
];
const PART = /(\d{1,16})(?:\.(\d{1,16}))? ?([a-z]+) ?/y;

/** The form of a duration, for a JSON Schema. */
export const DURATION_PATTERN = `(\\d+(\\.\\d+)? ?(${UNITS.flatMap(([names]) => names).join("|")}) ?)+`;

/** `250ms`, `1.5s`, `5min` or `1h30m` in milliseconds. Null for any other text, and for a fraction of a millisecond. */
export function parseDuration(written: string): number | null {
  const text = written.trim();
  let total = 0n;
  let lastUnit = -1;
  PART.lastIndex = 0;
  do {
    const [, whole = "", fraction = "", name = ""] = PART.exec(text) ?? [];
    const unit = UNITS.findIndex(([names]) => names.includes(name));
    if (unit <= lastUnit) return null;
    // In whole numbers, since 1.1 * 1000 is not 1100 in floating point.
    const [scaled, scale] = [BigInt(whole + fraction) * (UNITS[unit]?.[1] ?? 0n), 10n ** BigInt(fraction.length)];
    if (scaled % scale !== 0n) return null;
    total += scaled / scale;
    lastUnit = unit;
  } while (PART.lastIndex < text.length);
  return total <= Number.MAX_SAFE_INTEGER ? Number(total) : null;
}
