/** Nodes that are numbered in file order, each with the nodes that must open before it. */
export class Graph {
  /** Node n needs those from `needs[ends[n - 1]]` up to `needs[ends[n]]`. One flat array is far cheaper than one a node. */
  readonly ends: Uint32Array;
  needs = new Uint32Array(64);
  #length = 0;
  #nodes = 0;

  constructor(readonly size: number) {
    this.ends = new Uint32Array(size);
  }

  startOf(node: number): number {
    return node === 0 ? 0 : (this.ends[node - 1] ?? 0);
  }

  /** Adds to the node that is being built. */
  addNeed(need: number): void {
    if (this.#length === this.needs.length) {
      const grown = new Uint32Array(this.#length * 2);
      grown.set(this.needs);
      this.needs = grown;
    }
    this.needs[this.#length++] = need;
  }

  endNode(): void {
    this.ends[this.#nodes++] = this.#length;
  }
}

export interface Ordering {
  /** Every node, after all that it needs, except within a cycle. */
  nodes: number[];
  /** The ranges of `nodes` that are cycles, each in file order. */
  cycles: [start: number, end: number][];
  /** How many nodes, at the front, are the roots and what they need. */
  rootNodes: number;
}

/**
 * The order to open a graph's nodes in. The `roots` and what they need come first; apart from that, file order holds
 * wherever it can. This is Tarjan's algorithm, with a stack of its own so that a long chain cannot overflow the call stack.
 */
export function orderOf(graph: Graph, roots: readonly number[] = []): Ordering {
  const { size, ends, needs } = graph;
  const ordering: Ordering = { nodes: [], cycles: [], rootNodes: 0 };
  const DONE = size + 1;
  /** For each node: the step at which it was reached, counted from 1; the lowest step that it leads back to; its next need. */
  const [reached, lowest, cursor] = [new Uint32Array(size), new Uint32Array(size), new Uint32Array(size)];
  const path = new Uint32Array(size);
  const unplaced = new Uint32Array(size);
  let [depth, unplacedCount, steps] = [0, 0, 0];

  function enter(node: number): void {
    reached[node] = lowest[node] = ++steps;
    cursor[node] = graph.startOf(node);
    // Needs are followed in file order. That matters only if more than one has yet to be reached, which is rare.
    let unreached = 0;
    for (let index = at(cursor, node); index < at(ends, node); index++) if (!reached[at(needs, index)]) unreached++;
    if (unreached > 1) needs.subarray(at(cursor, node), at(ends, node)).sort();
    path[depth++] = unplaced[unplacedCount++] = node;
  }

  function place(head: number): void {
    const start = unplaced.lastIndexOf(head, unplacedCount - 1);
    if (unplacedCount - start > 1) {
      unplaced.subarray(start, unplacedCount).sort();
      ordering.cycles.push([ordering.nodes.length, ordering.nodes.length + unplacedCount - start]);
    }
    for (let index = start; index < unplacedCount; index++) {
      ordering.nodes.push(at(unplaced, index));
      reached[at(unplaced, index)] = DONE;
    }
    unplacedCount = start;
  }

  function visit(root: number): void {
    if (!reached[root]) enter(root);
    while (depth > 0) {
      const node = at(path, depth - 1);
      if (cursor[node] !== ends[node]) {
        const need = at(needs, at(cursor, node));
        cursor[node] = at(cursor, node) + 1;
        if (reached[need]) lowest[node] = Math.min(at(lowest, node), at(reached, need));
        else enter(need);
        continue;
      }
      if (--depth > 0) lowest[at(path, depth - 1)] = Math.min(at(lowest, at(path, depth - 1)), at(lowest, node));
      if (lowest[node] === reached[node]) place(node);
    }
  }

  roots.forEach(visit);
  ordering.rootNodes = ordering.nodes.length;
  for (let node = 0, next = 0; node < size; next = ends[node++] ?? 0) {
    // Most nodes are listed after all that they need, and take their place with no search.
    while (next !== ends[node] && reached[needs[next] ?? 0] === DONE) next++;
    if (next !== ends[node]) visit(node);
    else if (reached[node] !== DONE) {
      ordering.nodes.push(node);
      reached[node] = DONE;
    }
  }
  return ordering;
}

const at = (numbers: Uint32Array, index: number) => numbers[index] ?? 0;
