import type { ComponentDescription as Component } from "@mortise/components";
import { type Arrow, type Box, draw, MAX_BOXES } from "./drawing";
import type { Markup } from "./html";
import { groupOf, isObserver, type Outline, shortNameOf, statusOf, type Tone, worstFirst } from "./outline";
import { addressOf, count } from "./words";

const MAX_NEIGHBOURS = 10;
/** The time of a layout grows steeply with the frames around its boxes. */
const MAX_FRAMES = 6;

const hasFewGroups = (components: readonly Component[]) => new Set(components.map(groupOf)).size <= MAX_FRAMES;

function boxOf(component: Component): Box {
  const [{ name }, { word, tone }] = [component, statusOf(component)];
  return {
    label: shortNameOf(component),
    title: name,
    status: word,
    tone,
    group: groupOf(component),
    address: addressOf("component", name),
  };
}

function arrowsAmong(components: readonly Component[], isDrawn: (from: Component, to: Component) => boolean): Arrow[] {
  const indexes = new Map(components.map(({ name }, index) => [name, index]));
  return components.flatMap((component, from) =>
    component.uses.flatMap((name): Arrow[] => {
      const to = indexes.get(name);
      return to !== undefined && isDrawn(component, components[to] as Component) ? [[from, to]] : [];
    }),
  );
}

export async function graphOfComponents(components: readonly Component[]): Promise<Markup | null> {
  if (components.length > MAX_BOXES || !hasFewGroups(components)) return null;
  const arrows = arrowsAmong(components, (_from, to) => !isObserver(to));
  return draw(components.map(boxOf), arrows, "The components, by module, with no arrows to loggers and telemetry.");
}

/** The state of its worst components, and how many have it. */
export function statusOfGroup(components: readonly Component[]): { word: string; tone: Tone } {
  const { word, tone } = statusOf(worstFirst(components)[0] as Component);
  return { word: `${components.filter((one) => statusOf(one).word === word).length} ${word}`, tone };
}

export async function graphOfGroups(outline: Outline): Promise<Markup | null> {
  if (outline.groups.size > MAX_BOXES || outline.groups.size < 2) return null;
  const indexes = new Map([...outline.groups.keys()].map((name, index) => [name, index]));
  const boxes = [...outline.groups].map(([name, components]): Box => {
    const { word, tone } = statusOfGroup(components);
    const title = `${name}, ${count(components.length, "component")}`;
    return { label: name, title, status: word, tone, group: null, address: addressOf("group", name) };
  });
  const arrows = [...outline.groups.values()].flatMap((components, from) => {
    const used = components.flatMap((one) => outline.needsOf(one)).filter((one) => !isObserver(one));
    const others = new Set(used.map((one) => indexes.get(groupOf(one)) as number));
    return [...others].flatMap((to): Arrow[] => (to === from ? [] : [[from, to]]));
  });
  return draw(boxes, arrows, "The modules. Choose one to see its components.");
}

export function graphOfNeighbours(outline: Outline, centre: Component): Promise<Markup | null> {
  const sides = [outline.dependentsOf(centre), outline.needsOf(centre)];
  const shown = [...new Set([centre, ...sides.flatMap((side) => worstFirst(side).slice(0, MAX_NEIGHBOURS))])];
  const arrows = arrowsAmong(shown, (from, to) => from === centre || to === centre);
  const isFramed = hasFewGroups(shown);
  const unframed = (one: Component) => ({ group: null, label: `${groupOf(one)}:${shortNameOf(one)}` });
  const boxes = shown.map((one) => ({ ...boxOf(one), ...(!isFramed && unframed(one)), isCurrent: one === centre }));
  const isCut = sides.some(({ length }) => length > MAX_NEIGHBOURS);
  return draw(boxes, arrows, `Its neighbours${isCut ? `, at most ${MAX_NEIGHBOURS} on each side` : ""}.`);
}
