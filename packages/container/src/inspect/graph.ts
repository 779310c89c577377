import { addTo } from "../composition/graphs";
import type { Order } from "../composition/plan";
import { nameOfModule } from "../modules/used-modules";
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
  /** Only for a module's part. */
  module?: string;
  /** Only for a decorator's wrapper: the `order` of what it wraps. */
  wraps?: number;
}

/** The nodes of each module, and under "" those of none. */
function byModule(nodes: readonly Node[]): [string, Node[]][] {
  const groups = new Map<string, Node[]>();
  for (const node of nodes) addTo(groups, node.module ?? "", node);
  return [...groups];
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
    const [module, wraps] = [member.registration?.module, member.wrapping && orders.get(member.wrapping.inner)];
    const node = { order: index + 1, component: member.name, file, line, onDemand: member.isOnDemand, uses, after };
    return { ...node, ...(module && { module: nameOfModule(module) }), ...(wraps && { wraps }) };
  });
}

const labelOf = ({ order, component, onDemand }: Node) =>
  `${order}. ${printable(component)}${onDemand ? " (created on demand)" : ""}`;

function asText(nodes: Node[]): string[] {
  const mention = (word: string) => (order: number) => `     ${word} ${printable(nodes[order - 1]?.component ?? "")}`;
  const linesOf = (node: Node) => [
    labelOf(node),
    ...node.uses.map((used) => mention(used === node.wraps ? "wraps" : "uses")(used)),
    ...node.after.map(mention("after")),
  ];
  if (nodes.every(({ module }) => !module)) return nodes.flatMap(linesOf);
  return byModule(nodes).flatMap(([module, own]) => [
    module ? `module ${printable(module)}` : "in no module",
    ...own.flatMap(linesOf).map((line) => `  ${line}`),
  ]);
}

function asMermaid(nodes: Node[]): string[] {
  // As a literal, V8 would build its tables of letters in every start, as it reads this file.
  const special = new RegExp(String.raw`[^\p{L}\p{N} :.()-]`, "gu");
  const escape = (text: string) => text.replace(special, (found) => `#${found.codePointAt(0)};`);
  const boxOf = (node: Node) => `  c${node.order}["${escape(labelOf(node).replace(". ", ": "))}"]`;
  return [
    "flowchart LR",
    ...byModule(nodes).flatMap(([module, own], index) =>
      module
        ? [`  subgraph m${index}["${escape(printable(module))}"]`, ...own.map((node) => `  ${boxOf(node)}`), "  end"]
        : own.map(boxOf),
    ),
    ...nodes.flatMap(({ order, uses, after, wraps }) => [
      ...uses.map((used) => `  c${order} -->${used === wraps ? "|wraps|" : ""} c${used}`),
      ...after.map((earlier) => `  c${order} -.-> c${earlier}`),
    ]),
  ];
}

function asDot(nodes: Node[]): string[] {
  // Graphviz also reads HTML entities inside a quoted label.
  const escape = (text: string) => text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
  const boxOf = (node: Node) => `  c${node.order} [label="${escape(labelOf(node))}"];`;
  const clusterOf = (module: string, own: Node[], index: number) => [
    `  subgraph cluster_${index} {`,
    `    label="${escape(printable(module))}";`,
    ...own.map((node) => `  ${boxOf(node)}`),
    "  }",
  ];
  return [
    "digraph components {",
    "  rankdir=LR;",
    '  node [shape=box, fontname="Helvetica"];',
    ...byModule(nodes).flatMap(([module, own], index) => (module ? clusterOf(module, own, index) : own.map(boxOf))),
    ...nodes.flatMap(({ order, uses, after, wraps }) => [
      ...uses.map((used) => `  c${order} -> c${used}${used === wraps ? ' [label="wraps"]' : ""};`),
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
