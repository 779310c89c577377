import type { ComponentDescription as Component } from "@mortise/components";
import { graphOfComponents, graphOfGroups, graphOfNeighbours, statusOfGroup } from "./graphs";
import { type Content, html } from "./html";
import { groupOf, type Outline, statusOf, worstFirst } from "./outline";
import { componentTable, historySection, MAX_ROWS, settingsTable } from "./tables";
import { type Trouble, troubleSection } from "./troubles";
import { addressOf, ago, badge, badgeOf, count, lasting, linkTo, nameOf, placeOf, section, some } from "./words";

const MAX_TILES = 200;
const MAX_LISTED = 50;

function tilesOf({ groups }: Outline): Content {
  const statuses = [...groups].map(([name, components]) => ({
    name,
    size: components.length,
    ...statusOfGroup(components),
  }));
  const ordered = statuses.sort((a, b) => Number(b.tone === "bad") - Number(a.tone === "bad"));
  const tile = ({ name, size, tone, word }: (typeof statuses)[number]) =>
    html`<a href="${addressOf("group", name)}">${nameOf(name)}</a> ${badge(tone, word)}
      ${!word.startsWith(`${size} `) && html`<span class="quiet">of ${size}</span>`}`;
  return html`<div class="tiles">${some(ordered, MAX_TILES, tile)}</div>`;
}

/** A large service shows its modules, and only those of its components that are not well. */
export async function overview(outline: Outline, troubles: readonly Trouble[]): Promise<Content> {
  const { components, history } = outline.service;
  const graph = (await graphOfComponents(components)) ?? (await graphOfGroups(outline));
  const isSmall = components.length <= MAX_ROWS;
  const listed = isSmall ? components : components.filter((one) => ["bad", "busy"].includes(statusOf(one).tone));
  return [
    troubleSection(troubles),
    section(
      "graph",
      "Graph",
      graph ?? html`<p>It is too large to draw whole. Choose a module below, or a component.</p>`,
    ),
    section(
      "components",
      count(components.length, "component"),
      listed.length > 0 && componentTable(listed),
      !isSmall && tilesOf(outline),
    ),
    historySection(history, "The start has not ended yet."),
  ];
}

export async function groupView(name: string, components: readonly Component[]): Promise<Content> {
  const title = html`${nameOf(name)}: ${count(components.length, "component")}`;
  return section("group", title, await graphOfComponents(components), componentTable(components));
}

export function searchView({ service }: Outline, words: string): Content {
  const wanted = words.toLowerCase().split(/\s+/);
  const found = service.components.filter(({ name }) => wanted.every((word) => name.toLowerCase().includes(word)));
  return section(
    "found",
    html`${count(found.length, "component")} with <q>${words}</q>`,
    found.length > 0 && componentTable(found),
  );
}

export const missingView = (name: string) =>
  section(
    "missing",
    nameOf(name),
    html`<p>The service has nothing of that name now. A reload may have removed it.</p>`,
  );

function factsOf(component: Component): Content {
  const { health, lastError, lastBreakdown, restarts, roles } = component;
  const result = health && html`${health.healthy ? "Passed" : "Failed"} ${ago(health.checkedAt)}`;
  const facts: [string, Content][] = [
    ["State", html`${badgeOf(component)} ${lasting(statusOf(component).since)}`],
    [
      "Last check",
      health
        ? [result, health.reason !== null && html`<pre>${health.reason}</pre>`]
        : "None: it has no check, or no probe has asked",
    ],
    [
      "Last error",
      lastError
        ? html`${ago(lastError.at)}
            <pre>${lastError.message}</pre>`
        : "None",
    ],
    [
      "Restarts",
      [
        restarts,
        lastBreakdown &&
          html`. It last broke ${ago(lastBreakdown.at)}
            <pre>${lastBreakdown.message}</pre>`,
      ],
    ],
    ["Module", html`<a href="${addressOf("group", groupOf(component))}">${nameOf(groupOf(component))}</a>`],
    ["Roles", roles.join(", ") || "All"],
    ["Defined at", placeOf(component) ?? "In code"],
  ];
  return html`<dl>
    ${facts.map(
      ([name, value]) =>
        html`<dt>${name}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
}

export async function componentView(outline: Outline, component: Component): Promise<Content> {
  const listOf = (title: string, others: readonly Component[]) =>
    html`<div>
      <h3>${title} ${count(others.length, "component")}</h3>
      ${some(worstFirst(others), MAX_LISTED, (one) => html`${badgeOf(one)} ${linkTo(one.name)}`)}
    </div>`;
  const lists = [listOf("Used by", outline.dependentsOf(component)), listOf("Uses", outline.needsOf(component))];
  // The history knows components by their locators, which twins share.
  const name = component.name.replace(/ #\d+$/, "");
  const ofTwins =
    outline.byName.has(`${name} #2`) && "Several components have this locator, and this may be about any of them.";
  const history = outline.service.history.filter(
    ({ changes, problems }) =>
      changes.some((one) => one.component === name) || problems.some((text) => text.includes(name)),
  );
  return [
    section("component", nameOf(component.name), factsOf(component)),
    section("settings", "Settings", settingsTable(component)),
    section(
      "graph",
      "Neighbours",
      await graphOfNeighbours(outline, component),
      html`<div class="sides">${lists}</div>`,
    ),
    historySection(history, "No reload or restart in the history has changed it.", ofTwins),
  ];
}
