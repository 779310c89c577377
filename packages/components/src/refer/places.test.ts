import fc from "fast-check";
import { Descriptor, Places, References } from "../index";

const LOCATORS = ["a", "b", ...["x", "y"].map((name) => new Descriptor("app", "part", "default", name, "1.0"))];
const ASKED = [...LOCATORS, new Descriptor("app", "*", "*", "*", "*"), 1];
const COMPONENTS = [1, 2, "a", { shared: true }];

const step = fc.record({
  does: fc.constantFrom("put", "put", "putAgain", "putPlain", "remove", "removeAll", "removePlain", "replace"),
  locator: fc.constantFrom(...LOCATORS),
  component: fc.constantFrom(...COMPONENTS),
  pick: fc.nat(),
});

test("the places in references keep their holders, as a plain list would", () => {
  const matches = (place, asked) =>
    place.holder.component === asked || place.locator === asked || (place.locator.equals?.(asked) ?? false);
  const check = (steps) => {
    const references = new References();
    const unclaimed = [];
    const places = new Places(references, () => unclaimed.shift());
    let [list, count] = [[], 0];
    for (const { does, locator, component, pick } of steps) {
      const picked = list[pick % list.length];
      const holder = { component, id: count++ };
      if (does === "put" || (does === "putAgain" && picked)) {
        list.push({ locator, holder: does === "put" ? holder : picked.holder });
        places.put(locator, list.at(-1).holder);
      } else if (does === "putPlain") {
        list.push({ locator, holder });
        unclaimed.push(holder);
        references.put(locator, component);
        expect(places.justPut(locator, component)).toBe(holder);
      } else if (does === "removePlain") {
        const newest = list.findLast((place) => matches(place, locator));
        list = list.filter((place) => place !== newest);
        references.remove(locator);
      } else if (does === "remove" && picked) {
        const newest = list.findLast((place) => place.locator === picked.locator && place.holder === picked.holder);
        list = list.filter((place) => place !== newest);
        places.remove(picked.locator, picked.holder);
      } else if (does === "removeAll" && picked) {
        list = list.filter((place) => place.holder !== picked.holder);
        places.removeAll(picked.holder);
      } else if (does === "replace" && picked) {
        list = list.map((place) => (place.holder === picked.holder ? { ...place, holder } : place));
        places.replace(picked.holder, holder);
      }

      expect(places.all()).toEqual(list.map((place) => place.holder));
      expect(references.getAll()).toEqual(list.map((place) => place.holder.component));
      if (picked) expect(places.has(picked.holder)).toBe(list.some((place) => place.holder === picked.holder));
      for (const asked of ASKED) {
        const found = list.filter((place) => matches(place, asked)).reverse();
        expect([places.find(asked, "many"), places.newest(asked)]).toEqual([found, found[0]?.holder]);
      }
    }
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 20, size: "max" }), check), { numRuns: 100 });
});
