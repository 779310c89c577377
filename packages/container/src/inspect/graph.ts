import type { Order } from "../composition/plan";
import { printable } from "../problems/problem";

export const GRAPH_FORMATS = ["text", "mermaid", "dot", "json"] as const;

/** The ways to print how a service is wired. */
export type GraphFormat = (typeof GRAPH_FORMATS)[number];

interface Node {
  /** Its place in the start order, from 1. */
  order: number;
  component: string;
  file: string | null;
  line: number | null;
  onDemand: boolean;
  /** By `order`: what it looks up, and what its entry's `lifecycle.after` adds. */
  uses: number[];
  after: number[];
}

function nodesOf(plan: Order): Node[] {
  const members = plan.members.filter((member) => member.source !== "builtin");
  const orders = new Map(members.map((member, index) => [member, index + 1]));
  const numbered = (some: typeof members) =>
    [...new Set(some)].flatMap((one) => orders.get(one) ?? []).sort((a, b) => a - b);
  return members.map((member, index) => {
    const uses = numbered(member.uses);
    const used = new Set(uses);
    const after = numbered(plan.needsOf(member)).filter((order) => !used.has(order));
    const { file = null, line = null } = member.place();
    return { order: index + 1, component: member.name, file, line, onDemand: member.isOnDemand, uses, after };
  });
}

const labelOf = ({ order, component, onDemand }: Node) =>
  `${order}. ${printable(component)}${onDemand ? " (created on demand)" : ""}`;

function asText(nodes: Node[]): string[] {
  const mention = (word: string) => (order: number) => `     ${word} ${printable(nodes[order - 1]?.component ?? "")}`;
  return nodes.flatMap((node) => [
    labelOf(node),
    ...node.uses.map(mention("uses")),
    ...node.after.map(mention("after")),
  ]);
}

function asMermaid(nodes: Node[]): string[] {
  // As a literal, V8 would build its tables of letters in every start, as it reads this file.
  const special = new RegExp(String.raw`[^\p{L}\p{N} :.()-]`, "gu");
  const escape = (text: string) => text.replace(special, (found) => `#${found.codePointAt(0)};`);
  return [
    "flowchart LR",
    ...nodes.map((node) => `  c${node.order}["${escape(labelOf(node).replace(". ", ": "))}"]`),
    ...nodes.flatMap(({ order, uses, after }) => [
      ...uses.map((used) => `  c${order} --> c${used}`),
      ...after.map((earlier) => `  c${order} -.-> c${earlier}`),
    ]),
  ];
}

function asDot(nodes: Node[]): string[] {
  // Graphviz also reads HTML entities inside a quoted label.
  const escape = (text: string) => text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
  return [
    "digraph components {",
    "  rankdir=LR;",
    '  node [shape=box, fontname="Helvetica"];',
    ...nodes.map((node) => `  c${node.order} [label="${escape(labelOf(node))}"];`),
    ...nodes.flatMap(({ order, uses, after }) => [
      ...uses.map((used) => `  c${order} -> c${used};`),
      ...after.map((earlier) => `  c${order} -> c${earlier} [style=dashed];`),
    ]),
    "}",
  ];
}

const asJson = (components: Node[]) => [JSON.stringify({ components }, null, 2)];

/** The components in start order, with what each uses. The container's own two are left out. */
export function formatGraph(plan: Order, format: GraphFormat): string {
  if (!GRAPH_FORMATS.includes(format))
    throw new TypeError(`The graph format must be one of ${GRAPH_FORMATS.join(", ")}`);
  return { text: asText, mermaid: asMermaid, dot: asDot, json: asJson }[format](nodesOf(plan)).join("\n");
}
