import fc from "fast-check";
import { originMatcher } from "./origins";

function matches(entry, origin) {
  const matcher = originMatcher(entry);
  return matcher instanceof RegExp ? matcher.test(origin) : matcher === origin;
}

test.each([
  ["https://Shop.Example/", "https://shop.example"],
  ["https://shop.example:443", "https://shop.example"],
  ["https://bücher.example", "https://xn--bcher-kva.example"],
  ["http://[::1]:8080", "http://[::1]:8080"],
  ["capacitor://localhost", "capacitor://localhost"],
  ["http://localhost:*", "http://localhost:5173"],
  ["https://*.shop.example:8443", "https://a.b.shop.example:8443"],
])("%s matches what a browser sends: %s", (entry, origin) => {
  expect(matches(entry, origin)).toBe(true);
});

test("a wildcard matches just the origins that a URL parser takes for its subdomains", () => {
  const pieces = ["a", "shop", ".", ".", "example", ".shop.example", "-", "@", "/", ":8443", "*", "\n", "xexample"];
  const host = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => parts.join(""));
  const origin = fc.tuple(fc.constantFrom("https://", "http://"), host, fc.constantFrom("", ".shop.example"));
  fc.assert(
    fc.property(origin, (parts) => {
      const text = parts.join("");
      const url = URL.canParse(text) ? new URL(text) : null;
      const labels =
        url?.origin === text && url.protocol === "https:" && url.port === "" ? url.hostname.split(".") : [];
      const isSound = labels.length > 2 && labels.every((label) => label !== "" && !label.includes("*"));
      expect(matches("https://*.shop.example", text)).toBe(isSound && labels.slice(-2).join(".") === "shop.example");
    }),
    { numRuns: 2000 },
  );
});

test("no entry but * matches an origin of another host", () => {
  const entry = fc.tuple(fc.constantFrom("", "https://", "https://*."), fc.string()).map((parts) => parts.join(""));
  fc.assert(
    fc.property(entry, (text) => expect(matches(text, "https://elsewhere.invalid")).toBe(false)),
    { numRuns: 1000 },
  );
});
