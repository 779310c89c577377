import { Descriptor, References } from "@mortise/components";
import { maskLabels, ServiceObservers } from "../index";

const fail = () => {
  throw new Error("broken");
};

test("a warning to a logger that throws does not reach the caller, and is given once", () => {
  const log = jest.fn(fail);
  const observers = ServiceObservers.of(References.fromTuples(Descriptor.fromString("a:logger:b:c:1"), { log }));
  for (const message of ["twice", "twice"]) observers.warnOnce(message);
  expect(log).toHaveBeenCalledTimes(1);
});

test("a label is not cut in the middle of a character", () => {
  expect(maskLabels({ a: `${"x".repeat(199)}\u{1f422}` })).toEqual({ a: "x".repeat(199) });
});
