// Writes the manual's picture of the admin page. With a folder as its argument, it writes every state there, to look at.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { ConfigParams } from "@mortise/container";
import { chromium } from "playwright-core";
import { entriesWith, POOL, shop, TOKEN } from "./shop.js";

const REFUSED = "connect ECONNREFUSED 10.0.3.7:5432";
const SCREENS = {
  desktop: { viewport: { width: 1100, height: 800 } },
  phone: { viewport: { width: 390, height: 800 }, colorScheme: "dark" },
};
const quietly = (pool) => entriesWith(pool, { level: "fatal" });

const breakPool = async ({ container, database }) => {
  await container.open();
  await container.reload(null, quietly({ max: 20 }));
  database.error = REFUSED;
  container.get(POOL).fail(new Error("Connection terminated unexpectedly"));
};

const STATES = {
  restarting: { prepare: breakPool },
  component: { prepare: breakPool, query: `?component=${POOL}` },
  healthy: { prepare: ({ container }) => container.open() },
  retrying: {
    prepare: ({ container, database }) => ((database.error = REFUSED), void container.open().catch(() => {})),
  },
  refused: {
    prepare: ({ container }) =>
      container.open().then(() => container.reload(null, quietly({ max: "many" })).catch(() => {})),
  },
  large: { modules: 41, prepare: breakPool },
  modules: { modules: 12, prepare: breakPool },
};

async function shoot(browser, { prepare, modules, query = "" }, screen, path) {
  const service = shop({ rolling: true }, modules);
  service.container.configure(ConfigParams.fromValue(quietly()));
  await prepare(service);
  await sleep(2000);
  const page = await browser.newPage({ ...screen, httpCredentials: { username: "me", password: TOKEN } });
  await page.goto(`${service.container.get("*:endpoint:*:*:*").getAddress().url}/admin${query}`);
  // The picture should not name the machine that took it.
  await page.locator("#host").evaluate((element) => (element.textContent = "shop-7d9c4"));
  await page.screenshot({ path, fullPage: true });
  await Promise.all([page.close(), service.container.close()]);
}

const [folder] = process.argv.slice(2);
const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium", args });
if (!folder)
  await shoot(
    browser,
    STATES.restarting,
    SCREENS.desktop,
    fileURLToPath(new URL("../../docs/admin.png", import.meta.url)),
  );
for (const [name, state] of folder ? Object.entries(STATES) : [])
  for (const [kind, screen] of Object.entries(SCREENS))
    await shoot(browser, state, screen, join(folder, `${name}-${kind}.png`));
await browser.close();
