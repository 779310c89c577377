import { createHash } from "node:crypto";
import { hostname } from "node:os";
import type { ServiceDescription } from "@mortise/components";
import { nameOfLevel } from "../level-names";
import type { Override } from "../level-override";
import { type Content, html, inline, type Markup } from "./html";
import { Outline, SIGNS, type Tone } from "./outline";
import { SCRIPT } from "./script";
import { STYLE } from "./style";
import { type Trouble, troublesOf } from "./troubles";
import { componentView, groupView, missingView, overview, searchView } from "./views";
import { ago, badge, clockOf, count, lasting } from "./words";

const hashOf = (source: string) => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;

export const contentSecurityPolicy = () =>
  `default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}; connect-src 'self'; form-action 'self'; ` +
  "img-src data:; base-uri 'none'; frame-ancestors 'none'";

function verdictOf({ phase }: ServiceDescription, troubles: readonly Trouble[]): [Tone, string] {
  const problems = troubles.filter(({ tone }) => tone === "bad").length;
  if (problems > 0) return ["bad", count(problems, "problem")];
  return phase === "ready" ? ["good", "no problems"] : ["busy", phase];
}

function viewOf(outline: Outline, query: Record<string, unknown>, troubles: Trouble[]): Content | Promise<Content> {
  const [component, group, words] = [query.component, query.group, query.find].map((one) =>
    typeof one === "string" ? one : "",
  );
  if (component) {
    const found = outline.byName.get(component);
    return found ? componentView(outline, found) : missingView(component);
  }
  if (group) {
    const found = outline.groups.get(group);
    return found ? groupView(group, found) : missingView(group);
  }
  return words?.trim() ? searchView(outline, words.trim()) : overview(outline, troubles);
}

function factsOf({ phase, since, startedAt, roles }: ServiceDescription, override: Override | null): Markup {
  const underWay = html`has been
    <strong>${phase === "restarting" ? "restarting a component" : phase}</strong> ${since !== null && lasting(since)}`;
  return html`<p class="quiet">
    The service ${phase === "ready" ? html`is <strong>ready</strong>` : underWay}.
    ${startedAt !== null && phase !== "starting" && html`It started ${ago(startedAt)}.`}
    ${roles.length > 0 && html`Its roles: <strong>${roles.join(", ")}</strong>.`}
    ${override && html`The log level is <strong>${nameOfLevel(override.level)}</strong> until ${clockOf(override.until.toISOString())}.`}
    Seen at ${clockOf(new Date().toISOString())}, in process ${process.pid} on <span id="host">${hostname()}</span>.
  </p>`;
}

/** The query chooses a `component`, a `group`, or those that `find` matches. With none, it gives the overview. */
export async function renderPage(
  service: ServiceDescription,
  query: Record<string, unknown>,
  override: Override | null,
): Promise<string> {
  const outline = new Outline(service);
  const troubles = troublesOf(outline);
  const [tone, verdict] = verdictOf(service, troubles);
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${SIGNS[tone]} ${service.name}: ${verdict}</title>
        <link rel="icon" href="data:," />
        ${inline("style", STYLE)}
      </head>
      <body>
        <nav>
          <a href="?">Overview</a>
          <form role="search">
            <input
              type="search"
              name="find"
              aria-label="Find a component"
              placeholder="Find"
              value="${typeof query.find === "string" && query.find}"
            />
          </form>
          <label hidden><input type="checkbox" id="follow" checked /> Refresh</label>
        </nav>
        <p id="stale" role="alert" class="card bad" hidden></p>
        <main>
          <h1>${service.name} ${badge(tone, verdict)}</h1>
          ${factsOf(service, override)} ${await viewOf(outline, query, troubles)}
        </main>
        ${inline("script", SCRIPT)}
      </body>
    </html>`.text;
}
