import { html, type Markup } from "./html";
import { type Layout, layoutOf, type Rectangle } from "./layout";
import { SIGNS, type Tone } from "./outline";

/** A component or a group, as the graph shows it. */
export interface Box {
  readonly label: string;
  /** Its whole name, for a tooltip and a screen reader. */
  readonly title: string;
  readonly status: string;
  readonly tone: Tone;
  readonly group: string | null;
  readonly address: string;
  readonly isCurrent?: boolean;
}

export type Arrow = readonly [from: number, to: number];

/** More cannot be read, and would keep the event loop busy for too long. */
export const MAX_BOXES = 30;
const MAX_ARROWS = 60;
const MAX_LABEL = 30;
/** Of the labels' monospaced font, at 13px. */
const CHARACTER_WIDTH = 7.9;

const shortened = (text: string, limit = MAX_LABEL) =>
  [...text].length > limit ? `${[...text].slice(0, limit - 1).join("")}…` : text;

/** It does not depend on the status, so that the boxes stay where they are while states change. */
const widthOf = ({ label, group }: Box) =>
  Math.ceil(Math.max(shortened(label).length, shortened(group ?? "").length - 2, 14) * CHARACTER_WIDTH) + 20;

/** Without each arrow that a longer path says too. */
function withoutShortcuts(arrows: readonly Arrow[]): Arrow[] {
  const left = new Set(arrows);
  for (const arrow of arrows) {
    left.delete(arrow);
    const reached = new Set([arrow[0]]);
    for (const box of reached) for (const [from, to] of left) if (from === box) reached.add(to);
    if (!reached.has(arrow[1])) left.add(arrow);
  }
  return [...left];
}

const rectangle = ({ x, y, width, height }: Rectangle) =>
  html`<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="6" />`;

/** A curve that rounds each corner off. */
function pathOf(points: Layout["arrows"][number]): string {
  const at = (x: number, y: number) => `${Math.round(x)} ${Math.round(y)}`;
  const steps = points.map(({ x, y }, index) => {
    const next = points[index + 1];
    if (index === 0 || !next) return `${index === 0 ? "M" : "L"}${at(x, y)}`;
    return `Q${at(x, y)} ${at((x + next.x) / 2, (y + next.y) / 2)}`;
  });
  return steps.join("");
}

function boxAt(box: Box, place: Rectangle): Markup {
  const [x, { y }] = [place.x + 10, place];
  return html`<a href="${box.address}" class="${box.tone}${box.isCurrent && " current"}">
    <title>${box.title}: ${box.status}</title>
    ${rectangle(place)}
    <text x="${x}" y="${y + 17}">${shortened(box.label)}</text>
    <text x="${x}" y="${y + 33}" class="status">${SIGNS[box.tone]} ${box.status}</text>
  </a>`;
}

/** Null if there is too much to draw. */
export async function draw(boxes: readonly Box[], all: readonly Arrow[], caption: string): Promise<Markup | null> {
  if (boxes.length === 0 || boxes.length > MAX_BOXES || all.length > MAX_ARROWS * 4) return null;
  const arrows = all.length > MAX_ARROWS / 2 ? withoutShortcuts(all) : all;
  const shape = { boxes: boxes.map((box) => ({ width: widthOf(box), group: box.group })), arrows };
  const layout = arrows.length <= MAX_ARROWS ? await layoutOf(shape) : null;
  if (layout === null) return null;
  const { width, height } = layout;
  const groups = [...layout.groups].map(
    ([name, place]) =>
      html`<g class="group"
        >${rectangle(place)}<text x="${place.x + 8}" y="${place.y + 13}">${shortened(name)}</text></g
      >`,
  );
  return html`<figure>
    <div class="scroll" id="drawing" tabindex="0" role="group" aria-labelledby="caption">
      <svg width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
        <marker id="head" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0L8 4L0 8z" />
        </marker>
        ${groups}
        ${layout.arrows.map((points) => html`<path class="arrow" d="${pathOf(points)}" marker-end="url(#head)" />`)}
        ${boxes.map((box, index) => boxAt(box, layout.boxes[index] as Rectangle))}
      </svg>
    </div>
    <figcaption id="caption">
      ${caption} An arrow leads to what is used.
      ${arrows.length < all.length && "One that a longer path repeats is left out."}
    </figcaption>
  </figure>`;
}
