import fc from "fast-check";

export const oneOf = fc.constantFrom;
export const recordOf = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
export const mapOf = (keys, values) => fc.dictionary(keys, values, { maxKeys: 3, noNullPrototype: true });
export const listOf = (items, minLength = 0) => fc.array(items, { minLength, maxLength: 3 });

export const DATE = new Date("1975-04-08T00:00:00Z");

export const scalar = fc.oneof(
  oneOf(null, undefined, "", 0, false, true, 1, -1, 1.9, -1.9, NaN, Infinity, DATE, new Date(0)),
  oneOf(" ", "a", "1", "0", "1.9", "-1.9", " 7 ", "1e3", "0x10", "12abc", "yes", "N", " true ", "a,b", "null"),
  oneOf("1975-04-08T00:00:00Z", "2023-02-30", "service 1"),
  fc.integer(),
);
export const anyValue = fc.oneof(scalar, scalar, listOf(scalar), mapOf(oneOf("a", "b"), scalar));

export const key = oneOf("a", "b", "A", "_a");
export const leaf = oneOf(null, "", 0, false, "x", 7, true);
export const tree = mapOf(key, fc.oneof(leaf, leaf, listOf(leaf), mapOf(key, leaf)));
export const settings = mapOf(oneOf("a", "b", "a.b", "a.c", "c.d.e"), oneOf(null, "", "0", "x", "y,z"));

/** Whether a value, or anything in it, passes the test. */
export const holds = (value, test) =>
  test(value) ||
  (typeof value === "object" && value !== null && Object.values(value).some((item) => holds(item, test)));
export const isFalsyValue = (value) => value != null && !value;
export const isText = (value) => typeof value === "string";

/** Text that may be missing or empty. */
export const text = oneOf(null, "", "a");
