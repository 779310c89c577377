import type { ComponentDescription as Component, TransitionDescription, WaitDescription } from "@mortise/components";
import { html, type Markup } from "./html";
import { type Outline, statusOf, type Tone } from "./outline";
import { ago, badge, badgeOf, count, lasting, linkTo, nameOf, placeOf, section, some } from "./words";

const MAX_CARDS = 10;
/** A call that has taken less is no news. */
const NOTABLE_WAIT = 1000;

/** One thing that an engineer on call should see first. */
export interface Trouble {
  readonly tone: Tone;
  /** Only a few are shown, so it is made when it is asked for. */
  card(): Markup;
}

function reasonOf(component: Component): Markup {
  const { state, health, lastError, lastBreakdown } = component;
  if (statusOf(component).word === "unhealthy")
    return html`<pre>${health?.reason}</pre>
      <p>It was last checked ${health && ago(health.checkedAt)}.</p>`;
  if (state !== "restarting" || lastError?.at === lastBreakdown?.at) return html`<pre>${lastError?.message}</pre>`;
  return html`<pre>It broke: ${lastBreakdown?.message}${"\n"}The last attempt: ${lastError?.message}</pre>`;
}

function cardOfComponent(component: Component, outline: Outline): Markup {
  const [dependents, reach] = [
    outline.dependentsOf(outline.outermostOf(component)),
    outline.reachOf(outline.outermostOf(component)),
  ];
  const indirect = reach > dependents.length && `, and indirectly by ${reach - dependents.length} more`;
  return html`<h3>${badgeOf(component)} ${linkTo(component.name)}</h3>
    ${reasonOf(component)}
    <p>
      It has been ${statusOf(component).word} ${lasting(statusOf(component).since)}.
      ${component.restarts > 0 && `It has had ${count(component.restarts, "restart")} before.`}
      ${component.file !== null && html`It is defined at ${placeOf(component)}.`}
    </p>
    <p>${reach === 0 ? "No component uses it." : html`Used by ${count(dependents.length, "component")}${indirect}:`}</p>
    ${reach > 0 && some(dependents, 5, ({ name }) => linkTo(name))}`;
}

function cardOfWait({ component, to, since, lastError }: WaitDescription, outline: Outline): Markup {
  const name = outline.byName.has(component) ? linkTo(component) : nameOf(component);
  const isReplacement = outline.byName.get(component)?.state === "ready" && (to === "open" || to.includes("create"));
  return html`<h3>${lastError ? badge("bad", "retrying") : badge("busy", "slow")} ${name}</h3>
    ${lastError && html`<pre>${lastError.message}</pre>`}
    <p>
      The service has been waiting for ${isReplacement ? "its replacement" : "it"} to ${to} ${lasting(since)}.
      ${isReplacement && "The old one still runs."}
    </p>`;
}

function cardOfRefusal({ at, problems }: TransitionDescription): Markup {
  return html`<h3>${badge("bad", "refused")} The last reload</h3>
    <pre>${problems.join("\n\n")}</pre>
    <p>
      That was ${ago(at)}. The service runs on with the previous config. A new process would get the refused one, unless
      that has been mended.
    </p>`;
}

export function troublesOf(outline: Outline): Trouble[] {
  const { components, waitingFor, history } = outline.service;
  const failing = components.filter((one) => statusOf(one).tone === "bad");
  const names = new Set(failing.map(({ name }) => name));
  const isNotable = ({ since, lastError }: WaitDescription) =>
    lastError || Date.now() - Date.parse(since) >= NOTABLE_WAIT;
  const waits = waitingFor.filter((wait) => !names.has(wait.component) && isNotable(wait));
  const lastChange = history.find(({ kind, outcome }) => kind !== "restart" && outcome !== "cancelled");
  return [
    ...failing.map((one): Trouble => ({ tone: "bad", card: () => cardOfComponent(one, outline) })),
    ...(lastChange?.outcome === "refused" ? [{ tone: "bad" as const, card: () => cardOfRefusal(lastChange) }] : []),
    ...waits.map((wait): Trouble => ({ tone: wait.lastError ? "bad" : "busy", card: () => cardOfWait(wait, outline) })),
  ];
}

export function troubleSection(troubles: readonly Trouble[]): Markup | null {
  if (troubles.length === 0) return null;
  const cards = troubles
    .slice(0, MAX_CARDS)
    .map((one) => html`<article class="card ${one.tone}">${one.card()}</article>`);
  const more =
    troubles.length > MAX_CARDS &&
    html`<p>And ${troubles.length - MAX_CARDS} more, which come first among the components.</p>`;
  return section("troubles", "What is wrong", cards, more);
}
