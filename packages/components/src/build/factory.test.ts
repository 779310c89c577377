import { CompositeFactory, CreateException, Descriptor, Factory } from "../index";

const d = Descriptor.fromString;

function factoryOf(descriptor, make) {
  const factory = new Factory();
  factory.register(d(descriptor), make);
  return factory;
}

test("a factory creates a new instance for any matching descriptor", () => {
  class Worker {}
  const factory = new Factory();
  factory.registerAsType(d("my:worker:default:*:1.0"), Worker);
  const wanted = d("my:worker:default:name1:1.0");
  expect(factory.create(wanted)).toBeInstanceOf(Worker);
  expect(factory.create(wanted)).not.toBe(factory.create(wanted));
  expect([`${factory.canCreate(wanted)}`, factory.canCreate("other")]).toEqual(["my:worker:default:*:1.0", null]);
});

test("a factory function gets the locator that was asked for", () => {
  expect(factoryOf("a:b:c:*:1", (locator) => locator.getName()).create(d("a:b:c:mine:1"))).toBe("mine");
});

test("an unknown locator and a constructor that throws are both a CreateException", () => {
  const cause = new Error("no disk");
  const factory = factoryOf("a:b:c:*:1", () => {
    throw cause;
  });
  for (const one of [factory, new CompositeFactory(factory)]) {
    expect(() => one.create("other")).toThrow(new CreateException(null, 'no factory can create "other"'));
    expect(() => one.create(d("a:b:c:d:1"))).toThrow(
      expect.objectContaining({ code: "CANNOT_CREATE", cause, message: 'creating "a:b:c:d:1" failed: no disk' }),
    );
  }
});

test("in a composite the factory added last wins, until it is removed", () => {
  const [first, last] = ["first", "last"].map((name) => factoryOf(`a:b:${name}:*:1`, () => name));
  const composite = new CompositeFactory(first);
  composite.add(last);
  expect(composite.create(d("*:b:*:*:1"))).toBe("last");
  expect(composite.getAllLocators().map(String)).toEqual(["a:b:last:*:1", "a:b:first:*:1"]);
  composite.remove(last);
  expect(composite.create(d("*:b:*:*:1"))).toBe("first");
});

test("a class that is undefined, as after a circular import, is refused at once", () => {
  expect(() => new Factory().registerAsType(d("a:b:c:d:e"), undefined)).toThrow('"a:b:c:d:e" must be a class');
});

test.each([
  ["provide", { create: () => 1 }],
  ["provideClass", class Orders {}],
  ["provideScoped", { create: () => 1 }],
])("%s returns the descriptor that it registered, given as a string or as itself", (method, recipe) => {
  const [factory, given] = [new Factory(), d("a:given:c:*:1")];
  const parsed = factory[method]("a:parsed:c:*:1", recipe);
  expect([parsed instanceof Descriptor, `${parsed}`]).toEqual([true, "a:parsed:c:*:1"]);
  expect(factory.canCreate(d("a:parsed:c:d:1"))).toBe(parsed);
  expect(factory[method](given, recipe)).toBe(given);
  expect(() => factory[method]("a:b", recipe)).toThrow("a:b");
});
