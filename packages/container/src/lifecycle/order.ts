/** A graph whose nodes are numbered in file order. Each lists the nodes that must open before it. */
export type Edges = readonly (readonly number[])[];

/**
 * The nodes in groups, in the order to open them. A group is one node, or a cycle in file order, and follows all that
 * it needs. The `roots` and what they need come first; apart from that, file order holds wherever it can.
 * This is Tarjan's algorithm, with a stack of its own so that a long chain cannot overflow the call stack.
 */
export function orderGroups(edges: Edges, roots: readonly number[] = []): { groups: number[][]; rootGroups: number } {
  const groups: number[][] = [];
  const DONE = edges.length + 1;
  /** The step at which a node was reached, counted from 1; DONE once it is in a group. */
  const reached = new Uint32Array(edges.length);
  const ungrouped: number[] = [];
  const path: { node: number; needs: readonly number[]; next: number; lowest: number }[] = [];
  let steps = 0;

  function enter(node: number): void {
    const needs = edges[node] ?? [];
    reached[node] = ++steps;
    ungrouped.push(node);
    path.push({ node, needs: needs.length > 1 ? needs.toSorted(ascending) : needs, next: 0, lowest: steps });
  }

  function visit(root: number): void {
    if (!reached[root]) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const need = top.needs[top.next++];
      if (need !== undefined) {
        if (reached[need]) top.lowest = Math.min(top.lowest, reached[need]);
        else enter(need);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, top.lowest);
      if (top.lowest !== reached[top.node]) continue;
      const group = ungrouped.splice(ungrouped.lastIndexOf(top.node));
      for (const node of group) reached[node] = DONE;
      groups.push(group.length > 1 ? group.sort(ascending) : group);
    }
  }

  roots.forEach(visit);
  const rootGroups = groups.length;
  for (let node = 0; node < edges.length; node++) visit(node);
  return { groups, rootGroups };
}

const ascending = (a: number, b: number) => a - b;
