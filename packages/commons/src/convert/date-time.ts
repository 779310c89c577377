import { isDate } from "../shapes";

const TIME = String.raw`(?:[T ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:Z|GMT|UTC|(?:GMT)?[+-]\d\d:?\d\d)?)?`;
const MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
const MONTH_NAME = "(?<month>jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";

// Date.parse finds a date in almost any text with a digit, so only these layouts reach it.
const LAYOUTS = [
  String.raw`(?<year>\d{4}|[+-]\d{6})(?:-(?<month>\d\d?)(?:-(?<day>\d\d?)${TIME})?)?`,
  String.raw`(?<year>\d{4})/(?<month>\d\d?)/(?<day>\d\d?)${TIME}`,
  String.raw`(?<month>\d\d?)/(?<day>\d\d?)/(?<year>\d{4})${TIME}`,
  String.raw`${WEEKDAY}(?<day>\d\d?) ${MONTH_NAME} (?<year>\d{4})${TIME}`,
  String.raw`${WEEKDAY}${MONTH_NAME} (?<day>\d\d?),? (?<year>\d{4})${TIME}(?: \([^()]*\))?`,
].map((layout) => new RegExp(`^${layout}$`, "i"));

/** Date.parse would read 30 February as a day in March. */
function dayExists({ year, month = "1", day = "1" }: Record<string, string | undefined>): boolean {
  const monthIndex = /^\d/.test(month) ? Number(month) - 1 : MONTHS.indexOf(month.toLowerCase()) / 3;
  const date = new Date(0);
  date.setUTCFullYear(Number(year), monthIndex, Number(day));
  return date.getUTCMonth() === monthIndex;
}

function parse(text: string): Date | null {
  for (const layout of LAYOUTS) {
    const fields = layout.exec(text)?.groups;
    if (fields) return dayExists(fields) ? new Date(text) : null;
  }
  return null;
}

/** Reads ISO 8601, `1975/04/08`, `04/08/1975`, RFC 1123, and a number as milliseconds since 1970. */
export class DateTimeConverter {
  static toNullableDateTime(value: unknown): Date | null {
    let date: Date | null = null;
    if (isDate(value)) date = value;
    else if (typeof value === "number") date = new Date(value);
    else if (typeof value === "string") date = parse(value.trim());
    return date === null || Number.isNaN(date.getTime()) ? null : date;
  }

  /** Falls back to the current time. */
  static toDateTime(value: unknown): Date {
    return DateTimeConverter.toNullableDateTime(value) ?? new Date();
  }

  static toDateTimeWithDefault<D = Date>(value: unknown, defaultValue: D): Date | D {
    return DateTimeConverter.toNullableDateTime(value) ?? defaultValue;
  }
}
