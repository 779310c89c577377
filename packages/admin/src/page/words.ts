import type { ComponentDescription as Component } from "@mortise/components";
import { type Content, html, type Markup } from "./html";
import { SIGNS, statusOf, type Tone } from "./outline";

export const count = (number: number, noun: string) =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

export function spanOf(milliseconds: number): string {
  const seconds = Math.max(Math.round(milliseconds / 1000), 0);
  const [minutes, hours] = [Math.floor(seconds / 60), Math.floor(seconds / 3600)];
  if (minutes === 0) return `${seconds} s`;
  if (hours === 0) return `${minutes} min`;
  return hours < 48 ? `${hours} h ${minutes % 60} min` : `${Math.floor(hours / 24)} days`;
}

/** In UTC, as the logs have it, and with the date unless that is today's. */
export function clockOf(time: string): Markup {
  const isToday = new Date().toISOString().startsWith(time.slice(0, 10));
  return html`<time datetime="${time}">${time.slice(isToday ? 11 : 0, 19).replace("T", " ")} UTC</time>`;
}

export const ago = (time: string) => html`${spanOf(Date.now() - Date.parse(time))} ago, at ${clockOf(time)}`;

export const lasting = (time: string) => html`for ${spanOf(Date.now() - Date.parse(time))}, since ${clockOf(time)}`;

export const badge = (tone: Tone, word: string) =>
  html`<span class="badge ${tone}"><span aria-hidden="true">${SIGNS[tone]}</span> ${word}</span>`;

export function badgeOf(component: Component): Markup {
  const { tone, word } = statusOf(component);
  return badge(tone, word);
}

export const addressOf = (view: "component" | "group", name: string) =>
  `?${new URLSearchParams({ [view]: name }).toString()}`;

/** A long name breaks after its colons. */
export const nameOf = (name: string) =>
  html`<code>${name.split(/(?<=[:.])(?!\d)/).map((part) => html`${part}<wbr />`)}</code>`;

export const linkTo = (name: string) => html`<a href="${addressOf("component", name)}">${nameOf(name)}</a>`;

export const placeOf = ({ file, line }: { file: string | null; line: number | null }) =>
  file === null ? null : html`<code>${file}${line !== null && `:${line}`}</code>`;

/** The first few, and how many more there are. */
export function some<T>(items: readonly T[], limit: number, show: (item: T) => Content): Markup {
  const more = items.length > limit && html`<li class="quiet">and ${items.length - limit} more</li>`;
  return html`<ul>
    ${items.slice(0, limit).map((item) => html`<li>${show(item)}</li>`)}${more}
  </ul>`;
}

export const section = (id: string, title: Content, ...content: Content[]) =>
  html`<section aria-labelledby="${id}">
    <h2 id="${id}">${title}</h2>
    ${content}
  </section>`;
