import fc from "fast-check";
import { ConfigParams, DependencyResolver, Descriptor, Factory, Reference, Referencer, References } from "../index";

const d = Descriptor.fromString;

describe("a descriptor", () => {
  const aws = new Descriptor("mygroup", "connector", "aws", "default", "1.0");
  const anyConnector = d("mygroup:connector:*:*:1.0");

  test("has five fields, where a wildcard reads as null", () => {
    const fields = (one) => [one.getGroup(), one.getType(), one.getKind(), one.getName(), one.getVersion()];
    expect(fields(aws)).toEqual(["mygroup", "connector", "aws", "default", "1.0"]);
    expect(fields(d(" a :b:*:*:1"))).toEqual(["a", "b", null, null, "1"]);
    expect([`${anyConnector}`, aws.isComplete(), anyConnector.isComplete()]).toEqual([
      "mygroup:connector:*:*:1.0",
      true,
      false,
    ]);
  });

  test("matches through a wildcard on either side, but not exactly", () => {
    expect([aws.match(anyConnector), anyConnector.match(aws), aws.exactMatch(anyConnector)]).toEqual([
      true,
      true,
      false,
    ]);
    expect([aws.equals(d(`${aws}`)), aws.equals(d("x:*:*:*:*")), aws.equals(`${aws}`)]).toEqual([true, false, false]);
    expect(aws).not.toEqual(anyConnector);
  });

  test("refuses text with another number of fields", () => {
    expect(() => d("a:b:c:d")).toThrow(expect.objectContaining({ code: "BAD_DESCRIPTOR" }));
    expect(d(null)).toBeNull();
  });
});

test("the newest match comes first, and getAll keeps the order of insertion", () => {
  const references = References.fromTuples(d("a:store:x:1:1"), "old", 111, "number", d("a:store:y:1:1"), "new");
  references.put(null, "nameless");
  expect(references.getRequired(d("*:store:*:*:*"))).toEqual(["new", "old"]);
  expect(references.getAll()).toEqual(["old", "number", "new", "nameless"]);
  expect(references.getAllLocators().map(String)).toEqual(["a:store:x:1:1", "111", "a:store:y:1:1", "null"]);
  expect([references.getOneRequired(111), references.getOneRequired("nameless")]).toEqual(["number", "nameless"]);
});

test("nothing found is null, an empty list, or an error that names the locator", () => {
  const references = new References();
  expect([references.getOneOptional("x"), references.getOptional("x"), references.remove("x")]).toEqual([
    null,
    [],
    null,
  ]);
  for (const find of ["getOneRequired", "getRequired"]) {
    expect(() => references[find](d("a:b:*:*:1"))).toThrow(
      expect.objectContaining({ code: "REF_ERROR", message: 'no component matches "a:b:*:*:1"' }),
    );
  }
  expect(() => references.put("x", null)).toThrow('The component for "x" cannot be null');
});

describe("the index agrees with a linear scan", () => {
  const field = fc.constantFrom("*", "a", "b", "a", "b");
  const descriptor = fc.tuple(field, field, field, field, field).map((fields) => new Descriptor(...fields));
  const custom = { equals: (other) => other === "b" || other?.getName?.() === "a" };
  const locator = fc.oneof({ arbitrary: descriptor, weight: 8 }, fc.constantFrom("a", "b", 1, 2, custom));
  // Few locators, used again and again, so that remembered results are put to the test.
  const pool = fc.array(locator, { minLength: 1, maxLength: 12 });
  const action = fc.constantFrom("put", "put", "put", "put", "put", "put", "put", "remove", "remove", "removeAll");
  const steps = fc.array(fc.tuple(action, fc.nat()), { maxLength: 80, size: "max" });

  test("in References, under random puts, removes and look-ups", () => {
    fc.assert(
      fc.property(pool, steps, (locators, actions) => {
        const references = new References();
        let scan = [];
        const matching = (wanted) => scan.filter((reference) => reference.match(wanted)).reverse();
        const componentsOf = (list) => list.map((reference) => reference.getComponent());
        const [got, wanted] = [[], []];
        actions.forEach(([name, pick], step) => {
          const picked = locators[pick % locators.length];
          if (name === "put") {
            references.put(picked, step);
            scan.push(new Reference(picked, step));
          } else {
            const gone = matching(picked).slice(0, name === "remove" ? 1 : undefined);
            got.push([references[name](picked) ?? []].flat());
            wanted.push(componentsOf(gone));
            scan = scan.filter((reference) => !gone.includes(reference));
          }
          for (const one of locators) {
            const found = references.getOptional(one);
            got.push([references.getOneOptional(one), references.getOneOptional(one), ...found.splice(0)]);
            const all = componentsOf(matching(one));
            wanted.push([all[0] ?? null, all[0] ?? null, ...all]);
          }
        });
        expect(JSON.stringify([got, references.getAll()])).toBe(JSON.stringify([wanted, componentsOf(scan)]));
      }),
    );
  });

  test("in a Factory, where the first registration wins", () => {
    fc.assert(
      fc.property(pool, fc.array(fc.nat(), { maxLength: 40, size: "max" }), pool, (locators, picks, queries) => {
        const factory = new Factory();
        const scan = [];
        for (const pick of picks) {
          const reference = new Reference(locators[pick % locators.length], {});
          factory.register(reference.getLocator(), () => reference);
          scan.push(reference);
          const created = queries.map((query) => factory.canCreate(query) && scan.indexOf(factory.create(query)));
          const first = queries.map((query) => scan.findIndex((one) => one.match(query)));
          expect(created.map((index) => index ?? -1).join()).toBe(first.join());
        }
      }),
    );
  });
});

test("one descriptor serves several References", () => {
  const shared = Object.freeze(d("a:*:*:*:*"));
  const both = [References.fromTuples("x", 0, d("a:b:c:d:e"), 1), References.fromTuples(d("a:b:c:d:e"), 2)];
  expect([...both, ...both].map((references) => references.getOneRequired(shared))).toEqual([1, 2, 1, 2]);
});

test("a Referencer links and unlinks those that have the methods", () => {
  const references = new References();
  const user = { setReferences: (given) => (user.given = given), unsetReferences: () => (user.given = null) };
  Referencer.setReferences(references, [{}, user]);
  expect(user.given).toBe(references);
  Referencer.unsetReferences([user, 5]);
  expect(user.given).toBeNull();
});

describe("a DependencyResolver", () => {
  const references = References.fromTuples(
    ...["gzip", "retry", "log"].flatMap((kind) => [d(`a:handler:${kind}:x:1`), kind]),
  );
  const resolverOf = (dependencies) => new DependencyResolver(ConfigParams.fromValue({ dependencies }), references);

  test("lets the config override a default", () => {
    const resolver = DependencyResolver.fromTuples("one", d("*:handler:*:*:*"), "unset", d("*:*:gzip:*:*"));
    resolver.setReferences(references);
    expect([resolver.getOneRequired("one"), resolver.getRequired("one").length]).toEqual(["log", 3]);
    resolver.configure(ConfigParams.fromString("dependencies.one=*:*:retry:*:*;dependencies.unset="));
    expect([resolver.getOneOptional("one"), resolver.getOneOptional("unset")]).toEqual(["retry", "gzip"]);
  });

  test("gives a list in the listed order", () => {
    const kinds = ["retry", "log", "gzip", ...Array(9).fill("log"), "retry"];
    const resolver = resolverOf({ handlers: kinds.map((kind) => `*:*:${kind}:*:*`) });
    expect(resolver.getRequired("handlers")).toEqual(kinds);
    expect(resolver.getOneRequired("handlers")).toBe("retry");
  });

  test("needs every item of a required list", () => {
    const resolver = resolverOf({ handlers: ["*:*:zip:*:*", "*:*:log:*:*"] });
    expect(() => resolver.getRequired("handlers")).toThrow("*:*:zip:*:*");
    expect([resolver.getOptional("handlers"), resolver.getOneOptional("handlers")]).toEqual([["log"], "log"]);
  });

  test("says which name is not set", () => {
    expect(() => resolverOf({}).getOneRequired("store")).toThrow("dependencies.store");
    expect(resolverOf({}).find("store", false)).toEqual([]);
    expect(() => new DependencyResolver().getOptional("store")).toThrow("call setReferences");
  });
});

test("a component that replaces another is found by the other's locator, also if that was the other itself", () => {
  const [old, next] = [{}, {}];
  const references = References.fromTuples(old, old);
  references.replaceComponent(old, next);
  expect(references.getOneOptional(old)).toBe(next);
});
