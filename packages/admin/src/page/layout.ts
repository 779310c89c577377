import { setImmediate as nextTurn } from "node:timers/promises";
import { Graph, layout } from "@dagrejs/dagre";

/** A graph to lay out. Its boxes are known by their index. */
export interface Shape {
  readonly boxes: readonly { readonly width: number; readonly group: string | null }[];
  readonly arrows: readonly (readonly [from: number, to: number])[];
}

interface Point {
  readonly x: number;
  readonly y: number;
}

/** By its top left corner. */
export interface Rectangle extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Rectangle[];
  readonly groups: ReadonlyMap<string, Rectangle>;
  readonly arrows: readonly (readonly Point[])[];
}

export const BOX_HEIGHT = 42;
const MAX_KEPT = 16;

/** A page asks again every few seconds, and the wiring rarely changes. */
const kept = new Map<string, Layout>();

function rectangleOf({ x = 0, y = 0, width = 0, height = 0 }: Partial<Rectangle>): Rectangle {
  return {
    x: Math.round(x - width / 2),
    y: Math.round(y - height / 2),
    width: Math.round(width),
    height: Math.round(height),
  };
}

function compute({ boxes, arrows }: Shape): Layout {
  const names = [...new Set(boxes.flatMap(({ group }) => group ?? []))];
  const graph = new Graph({ compound: names.length > 0 });
  graph.setGraph({ rankdir: "LR", nodesep: 22, ranksep: 56, edgesep: 14, marginx: 8, marginy: 14 });
  names.forEach((_name, index) => graph.setNode(`group ${index}`, {}));
  boxes.forEach(({ width, group }, index) => {
    graph.setNode(`box ${index}`, { width, height: BOX_HEIGHT });
    if (group !== null) graph.setParent(`box ${index}`, `group ${names.indexOf(group)}`);
  });
  for (const [from, to] of arrows) graph.setEdge(`box ${from}`, `box ${to}`, {});
  layout(graph as Parameters<typeof layout>[0]);

  const { width = 0, height = 0 } = graph.graph() as Partial<Rectangle>;
  const placeOf = (id: string) => rectangleOf(graph.node(id) as Partial<Rectangle>);
  return {
    width: Math.ceil(width),
    height: Math.ceil(height),
    boxes: boxes.map((_box, index) => placeOf(`box ${index}`)),
    groups: new Map(names.map((name, index) => [name, placeOf(`group ${index}`)])),
    arrows: arrows.map(([from, to]) => (graph.edge(`box ${from}`, `box ${to}`) as { points: Point[] }).points),
  };
}

/** It works in a turn of the event loop of its own. Null if the library finds no layout, which must not cost the whole page. */
export async function layoutOf(shape: Shape): Promise<Layout | null> {
  const key = JSON.stringify(shape);
  await nextTurn();
  try {
    if (!kept.has(key)) kept.set(key, compute(shape));
  } catch {
    return null;
  }
  const found = kept.get(key) ?? null;
  if (kept.size > MAX_KEPT) kept.delete(kept.keys().next().value as string);
  await nextTurn();
  return found;
}
