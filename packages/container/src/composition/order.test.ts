import fc from "fast-check";
import { Graph, orderOf } from "./order";

const graphs = fc
  .integer({ min: 1, max: 9 })
  .chain((size) => fc.array(fc.array(fc.nat(size - 1), { maxLength: 2 }), { minLength: size, maxLength: size }));

function order(edges, roots = []) {
  const graph = new Graph(edges.length);
  for (const needs of edges) {
    for (const need of needs) graph.addNeed(need);
    graph.endNode();
  }
  return orderOf(graph, roots);
}

function reachable(edges, start) {
  const seen = new Set([start]);
  for (const node of seen) for (const next of edges[node]) seen.add(next);
  return seen;
}

test("file order holds, except that a dependency moves before its user", () => {
  expect(order([[], [4, 3], [], [], []]).nodes).toEqual([0, 3, 4, 1, 2]);
});

test("the roots and what they need come first", () => {
  expect(order([[], [], [1]], [2])).toEqual({ nodes: [1, 2, 0], cycles: [], rootNodes: 2 });
});

test("each cycle is found whole and in file order, and every other need comes first", () => {
  fc.assert(
    fc.property(graphs, (edges) => {
      const { nodes, cycles } = order(edges);
      const found = cycles.map((range) => nodes.slice(...range));
      expect(nodes.toSorted()).toEqual(edges.map((_, node) => node));
      edges.forEach((needs, node) => {
        const cycle = [...reachable(edges, node)].filter((other) => reachable(edges, other).has(node)).sort();
        expect(found.find((group) => group.includes(node)) ?? [node]).toEqual(cycle);
        expect(needs.filter((need) => !cycle.includes(need) && nodes.indexOf(need) > nodes.indexOf(node))).toEqual([]);
      });
    }),
  );
});
