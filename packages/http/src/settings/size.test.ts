import fc from "fast-check";
import { size } from "./size";

test("a size means the same in every spelling of its unit", () => {
  const [power, ending] = [fc.integer({ min: 1, max: 3 }), fc.constantFrom("", "b", "B", "i", "iB", "ib")];
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 9999 }),
      power,
      fc.constantFrom("kmg", "KMG"),
      ending,
      (amount, n, letters, end) => {
        expect(size.parse(`${amount}${letters[n - 1]}${end}`)).toBe(amount * 1024 ** n);
      },
    ),
  );
});

test.each(["10i", "10iB", "10Mbit", "M", "0", "-1k"])("%j is no size", (text) => expect(size.parse(text)).toBeNull());
