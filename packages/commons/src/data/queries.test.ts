import { IdGenerator, PagingParams, ProjectionParams, SortField, SortParams } from "../index";

test("paging reads the text of a query string, and keeps a skip of 0", () => {
  expect({ ...new PagingParams("0", "20", "false") }).toEqual({ skip: 0, take: 20, total: false });
  expect({ ...PagingParams.fromTuples("skip", 0, "take", 0) }).toEqual({ skip: 0, take: null, total: false });
});

test.each([
  ["a,b(c,d(e)),f", "a,b.c,b.d.e,f"],
  ["a),b(c", "a,b.c"],
  [null, ""],
])("the projection %p is %p", (text, paths) => {
  expect(`${ProjectionParams.fromString(text)}`).toBe(paths);
});

test("sorting and projections can be mapped and filtered like any array", () => {
  expect(new SortParams(new SortField("a"), new SortField("b", false)).filter((one) => one.ascending)).toHaveLength(1);
  expect(ProjectionParams.fromString("a,b").map((path) => `t.${path}`)).toEqual(["t.a", "t.b"]);
});

test("long ids do not repeat", () => {
  expect(new Set(Array.from({ length: 1000 }, IdGenerator.nextLong)).size).toBe(1000);
});
