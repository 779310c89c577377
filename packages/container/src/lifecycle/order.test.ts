import fc from "fast-check";
import { orderGroups } from "./order";

const graphs = fc
  .integer({ min: 1, max: 9 })
  .chain((size) => fc.array(fc.array(fc.nat(size - 1), { maxLength: 2 }), { minLength: size, maxLength: size }));

function reachable(edges, start) {
  const seen = new Set([start]);
  for (const node of seen) for (const next of edges[node]) seen.add(next);
  return seen;
}

test("file order holds, except that a dependency moves before its user", () => {
  expect(orderGroups([[], [4, 3], [], [], []]).groups.flat()).toEqual([0, 3, 4, 1, 2]);
});

test("the roots and what they need come first", () => {
  expect(orderGroups([[], [], [1]], [2])).toEqual({ groups: [[1], [2], [0]], rootGroups: 2 });
});

test("the groups are exactly the cycles, each in file order and after all that it needs", () => {
  fc.assert(
    fc.property(graphs, (edges) => {
      const { groups } = orderGroups(edges);
      const groupOf = (node) => groups.findIndex((group) => group.includes(node));
      expect(groups.flat().sort()).toEqual(edges.map((_, node) => node));
      edges.forEach((needs, node) => {
        const cycle = [...reachable(edges, node)].filter((other) => reachable(edges, other).has(node)).sort();
        expect(groups[groupOf(node)]).toEqual(cycle);
        for (const need of needs) expect(groupOf(need)).toBeLessThanOrEqual(groupOf(node));
      });
    }),
  );
});
