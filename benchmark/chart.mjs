// Draws the comparisons as panels of bars, in SVG.
import { format } from "./report.mjs";

const [COLUMNS, PANEL_WIDTH, MARGIN] = [2, 460, 20];
const [NAME_WIDTH, BAR_WIDTH, ROW_HEIGHT, HEAD_HEIGHT] = [135, 240, 21, 58];
const LABELS = { node: "an empty node", fastify: "bare Fastify", nest: "NestJS", pip: "Pip.Services" };

const text = (x, y, content, attributes = "") => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
const heightOf = ({ bars }) => HEAD_HEIGHT + bars.length * ROW_HEIGHT;

function panel({ title, bars }, x, y) {
  const { unit } = bars[0];
  const isRate = unit.endsWith("a second");
  const longest = Math.max(...bars.map(({ value }) => value));
  const bestFirst = bars.toSorted((a, b) => (isRate ? b.value - a.value : a.value - b.value));
  const rows = bestFirst.flatMap(({ name, value }, index) => {
    const [top, length] = [42 + index * ROW_HEIGHT, Math.max(1, Math.round((value / longest) * BAR_WIDTH))];
    const colour = name.startsWith("mortise") ? "#0b62d6" : "#a3adb8";
    return [
      text(NAME_WIDTH - 8, top + 12, LABELS[name] ?? name.replace("mortise", "Mortise"), 'text-anchor="end"'),
      `<rect x="${NAME_WIDTH}" y="${top}" width="${length}" height="15" fill="${colour}"/>`,
      text(NAME_WIDTH + length + 6, top + 12, format(value)),
    ];
  });
  const head = [
    text(0, 14, title, 'font-size="14" font-weight="bold"'),
    text(0, 31, `${unit}; ${isRate ? "longer" : "shorter"} is better`, 'fill="#57606a"'),
  ];
  return [`<g transform="translate(${x} ${y})">`, ...head, ...rows, "</g>"];
}

export function drawChart(panels) {
  const shapes = [];
  let y = MARGIN;
  for (let first = 0; first < panels.length; first += COLUMNS) {
    const row = panels.slice(first, first + COLUMNS);
    row.forEach((one, column) => shapes.push(...panel(one, MARGIN + column * PANEL_WIDTH, y)));
    y += Math.max(...row.map(heightOf));
  }
  const size = `width="${COLUMNS * PANEL_WIDTH + MARGIN}" height="${y}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#1f2328">`,
    // Its own background, so that it reads on a dark page too.
    `<rect ${size} fill="#fff"/>`,
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
