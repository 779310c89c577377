import { Descriptor, Factory, Module, Need } from "../index";

const create = () => ({});

test("a short name stands for a whole descriptor, in every method", () => {
  const parts = new Module("postgres", "replica");
  const returned = [
    parts.provide("pool", { create }),
    parts.provideScoped("tx:read", { create }),
    parts.provideClass("a:b:c:d:2", Object),
  ];
  parts.register("lock", create);
  parts.registerAsType("clock:system", Date);
  expect(returned.map(String)).toEqual([
    "postgres:pool:default:replica:1.0",
    "postgres:tx:read:replica:1.0",
    "a:b:c:d:2",
  ]);
  expect(parts.getAllLocators().slice(3).map(String)).toEqual([
    "postgres:lock:default:replica:1.0",
    "postgres:clock:system:replica:1.0",
  ]);
  expect([`${new Module("orders").provide("service", { create })}`, `${parts.anyKind("tx")}`]).toEqual([
    "orders:service:default:default:1.0",
    "postgres:tx:*:replica:1.0",
  ]);
  expect(returned[0]).toEqual(Descriptor.fromString("postgres:pool:default:replica:1.0"));
});

test.each([
  ["store:*", "has a wildcard"],
  ["*", "has a wildcard"],
  ["store:pg:main", "has too many parts"],
  ["orders:store:pg:main", "has too many parts"],
  ["store:", "has an empty part"],
  ["", "has an empty part"],
  ["my store", "or a space"],
])("the short name %j is refused: it %s", (name, reason) => {
  expect(() => new Module("orders").provide(name, { create })).toThrow(
    new RegExp(`${reason}.*write "type" or "type:kind"`),
  );
});

test.each([["a:b"], [""], ["a", "*"], [undefined], ["a", null]])("a module cannot be named %j %j", (...names) => {
  expect(() => new Module(...names)).toThrow('must be a word with no ":" or "*"');
});

test("defaults are for a module's own parts, and are settings", () => {
  const [own, other, twin] = [new Module("orders"), new Module("postgres"), new Module("orders")];
  const [part, foreign, ofTwin] = [own, other, twin].map((module) => module.provide("pool", { create }));
  for (const wrong of [foreign, ofTwin, "pol"])
    expect(() => own.defaults(wrong, {})).toThrow(/has no part.*with an entry or with addEntry/);
  expect(() => own.defaults(part, "max=1")).toThrow("must be an object");
  expect(() => own.defaults("pool", { remove: true })).toThrow('cannot have "remove"');
});

test.each([
  ["needs what it wraps", (target) => ({ needs: { store: target }, create }), "create gets it as its first argument"],
  ["needs it in a scope", (target) => ({ needs: { store: Need.scoped(target) }, create }), "needs what it wraps"],
  [
    "needs settings",
    () => ({ needs: { own: Need.settings({ "~standard": { validate() {} } }) }, create }),
    "has no entry",
  ],
  ["has no create", () => ({}), 'needs a function "create"'],
  ["misspells a call", () => ({ create, dispose() {} }), 'no use for "dispose"'],
])("a decorator that %s is refused", (_name, optionsFor, message) => {
  const target = Descriptor.fromString("a:store:b:c:1");
  expect(() => new Factory().decorate(target, optionsFor(target))).toThrow(message);
});

test("each registration knows the line that made it", () => {
  const parts = new Module("orders");
  parts.provide("a", { create });
  parts.registerAsType("b", Date);
  parts.register("c", create);
  const [{ module, registrations }] = parts.getOutlines().values();
  const places = [module, ...registrations].map(({ site }) => site.place);
  expect(places).toEqual([0, 1, 2, 3].map((offset) => ({ file: __filename, line: places[0].line + offset })));
});
