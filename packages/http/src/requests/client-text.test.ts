import fc from "fast-check";
import { asOneLine, pathOfTarget } from "./reporting";
import { contextOf } from "./request-context";

const traceIdOf = (request) => contextOf(request).get("trace_id");

const hex = (length) =>
  fc.oneof(fc.stringMatching(new RegExp(`^[0-9a-f]{${length}}$`)), fc.constant("0".repeat(length)));
const anyText = fc.string({
  unit: fc.oneof(fc.constantFrom(..."\n\r\x1b\x9b\u2028%&="), fc.string({ unit: "binary", maxLength: 1 })),
});

test("a traceparent gives its trace id exactly when it is valid", () => {
  const version = fc.constantFrom("00", "01", "ff", "0", "0G");
  const flags = fc.constantFrom("01", "1", "");
  fc.assert(
    fc.property(
      version,
      hex(32),
      hex(16),
      flags,
      fc.constantFrom("", "-more", "x"),
      (version, id, parent, flags, rest) => {
        const isKnown = (version === "00" && rest === "") || (version === "01" && rest !== "x");
        const isValid = isKnown && flags === "01" && /[^0]/.test(id) && /[^0]/.test(parent);
        const traceparent = `${version}-${id}-${parent}-${flags}${rest}`;
        expect(traceIdOf({ url: "/", headers: { traceparent } }) === id).toBe(isValid);
      },
    ),
    { numRuns: 1000 },
  );
});

test("whatever a client sends, the trace id is short and plain", () => {
  fc.assert(
    fc.property(anyText, anyText, (query, header) => {
      const request = { url: `/?correlation_id=${query}`, headers: { trace_id: header, traceparent: header } };
      expect(traceIdOf(request)).toMatch(/^[!-~]{1,128}$/);
    }),
  );
});

test("an escaped text has no control character, and reads back as it was", () => {
  fc.assert(
    fc.property(anyText, (given) => {
      const text = given.replace(/["\\]/g, "");
      expect(asOneLine(text)).not.toMatch(/[\p{Cc}\u2028\u2029]/u);
      expect(JSON.parse(`"${asOneLine(text)}"`)).toBe(text);
    }),
  );
});

test("the path of a target has nothing of its query or its user", () => {
  fc.assert(
    fc.property(
      fc.constantFrom("", "http://ada:pass@shop.example", "http://ada:a;b@shop.example"),
      anyText,
      (origin, query) => {
        expect(pathOfTarget(`${origin}/items/7?${query}`)).toBe("/items/7");
      },
    ),
  );
});
