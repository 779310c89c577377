import type { ComponentDescription as Component, TransitionDescription as Transition } from "@mortise/components";
import { html, type Markup } from "./html";
import { statusOf, type Tone, worstFirst } from "./outline";
import { ago, badge, badgeOf, clockOf, count, linkTo, nameOf, placeOf, section, some, spanOf } from "./words";

export const MAX_ROWS = 60;
const MAX_SETTINGS = 200;
const MAX_VALUE = 2000;
const MAX_CHANGES = 20;

const OUTCOMES: Record<Transition["outcome"], Tone> = {
  succeeded: "good",
  cancelled: "idle",
  refused: "bad",
  failed: "bad",
};

/** On a narrow screen each row becomes a block, whose cells show their column's name. */
function table(columns: readonly string[], rows: readonly (readonly (Markup | string | false | null)[])[]): Markup {
  return html`<table>
    <thead>
      <tr>
        ${columns.map((name) => html`<th scope="col">${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (cells) =>
          html`<tr>
            ${cells.map((cell, at) => html`<td data-column="${columns[at]}">${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

export function componentTable(components: readonly Component[]): Markup {
  const rows = worstFirst(components)
    .slice(0, MAX_ROWS)
    .map((one) => [
      linkTo(one.name),
      badgeOf(one),
      clockOf(statusOf(one).since),
      one.health && html`${one.health.healthy ? "passed" : "failed"} at ${clockOf(one.health.checkedAt)}`,
      one.restarts > 0 && String(one.restarts),
    ]);
  const more =
    components.length > MAX_ROWS && html`<p>And ${components.length - MAX_ROWS} more. Search for one by its name.</p>`;
  return html`${table(["Component", "State", "Since", "Last check", "Restarts"], rows)}${more}`;
}

export function settingsTable({ settings }: Component): Markup {
  const entries = Object.entries(settings);
  if (entries.length === 0) return html`<p>It has none.</p>`;
  const rows = entries.slice(0, MAX_SETTINGS).map(([key, setting]) => {
    const value = setting.value.length > MAX_VALUE ? `${setting.value.slice(0, MAX_VALUE)}…` : setting.value;
    const source = setting.isDefault ? html`default ${placeOf(setting)}` : (placeOf(setting) ?? "code");
    return [nameOf(key), html`<code class="value">${value}</code>`, source];
  });
  const more =
    entries.length > MAX_SETTINGS && html`<p>And ${entries.length - MAX_SETTINGS} more, which the JSON has.</p>`;
  return html`${table(["Key", "Value", "From"], rows)}${more}`;
}

function transitionItem({
  kind,
  at,
  times,
  duration,
  outcome,
  summary,
  problems,
  changes,
  omitted,
}: Transition): Markup {
  const changeOf = ({ component, change, reason }: Transition["changes"][number]) =>
    html`${change}
    ${change === "removed" ? nameOf(component) : linkTo(component)}${reason !== null && `, since ${reason}`}`;
  return html`<details id="${kind}-${at}">
    <summary>
      ${badge(OUTCOMES[outcome], outcome)} <strong>${kind}</strong>
      <span class="quiet"
        >${ago(at)}, took
        ${duration < 10_000 ? `${duration} ms` : spanOf(duration)}${times > 1 && `, the last of ${times} alike`}</span
      >
      <span class="summary">${summary}</span>
    </summary>
    ${problems.length > 0 && html`<pre>${problems.join("\n\n")}</pre>`}
    ${changes.length > 0 && some(changes, MAX_CHANGES, changeOf)}
    ${omitted > 0 && html`<p class="quiet">${count(omitted, "further change")} were not kept.</p>`}
    ${problems.length + changes.length === 0 && html`<p class="quiet">There is no more to tell.</p>`}
  </details>`;
}

export function historySection(history: readonly Transition[], ifEmpty: string, note: string | false = false): Markup {
  return section(
    "history",
    "History",
    note && html`<p>${note}</p>`,
    history.length > 0 ? history.map(transitionItem) : html`<p>${ifEmpty}</p>`,
  );
}
