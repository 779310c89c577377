import { chromium } from "playwright-core";
import { chromiumPath, describeWithChromium } from "test-support/browser";
import { captureConsole } from "test-support/console";
import { running } from "./running";
import { entriesWith, POOL, TOKEN } from "./shop";

captureConsole();
jest.setTimeout(90_000);

describeWithChromium("the admin page in Chromium", () => {
  let browser;
  beforeAll(async () => {
    const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
    browser = await chromium.launch({ executablePath: chromiumPath, args });
  });
  afterAll(() => browser?.close());

  /** `complaints` has what the security policy refuses, and `requests` all that the page asks for. */
  async function visit(url, options = {}) {
    const page = await browser.newPage({ httpCredentials: { username: "me", password: TOKEN }, ...options });
    const [complaints, requests] = [[], []];
    page.on("console", (message) => complaints.push(message.text())).on("pageerror", (error) => complaints.push(error));
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(url);
    return { page, complaints, requests };
  }

  test("names, settings and errors stay text, in the page and in its drawing, and it loads nothing else", async () => {
    const markup = `"'></text></pre></title><img src=x>`;
    const name = `pip-services:cache:memory:${markup}:1.0`;
    const { url, ask, database, container } = await running({
      entries: [...entriesWith({ [markup]: markup }), { descriptor: name }],
    });
    database.error = markup;
    await ask("/readyz");
    await container.reload(null, entriesWith({ max: markup })).catch(() => {});
    const views = [
      {},
      { component: POOL },
      { component: name },
      { group: "pip-services" },
      { find: markup },
      { group: markup },
    ];
    for (const view of views) {
      const address = `${url}/admin?${new URLSearchParams(view)}`;
      const { page, complaints, requests } = await visit(address);
      expect(await page.textContent("main")).toContain(markup);
      expect([await page.locator("img").count(), complaints, [...new Set(requests)]]).toEqual([0, [], [address]]);
    }
  });

  test("it refreshes itself, keeps the focus and what is unfolded, and says when the service has gone", async () => {
    const { url, container, database } = await running();
    const { page } = await visit(`${url}/admin`);
    await page.focus("summary");
    await page.keyboard.press("Enter");
    database.error = "refused";
    container.get(POOL).fail(new Error("lost"));
    await page.waitForSelector("#troubles");
    expect([await page.title(), await page.locator("details[open] summary:focus").count()]).toEqual([
      "✕ shop: 1 problem",
      1,
    ]);

    await container.close();
    await page.waitForSelector("#stale:not([hidden])");
    expect(await page.textContent("article")).toContain(POOL);
  });

  test("a large service shows its modules, and the keyboard leads from there to one component's neighbours", async () => {
    const { url } = await running({ modules: 41 });
    const { page } = await visit(`${url}/admin`, { viewport: { width: 360, height: 700 }, colorScheme: "dark" });
    const fitsScreen = () => page.evaluate("document.documentElement.scrollWidth <= innerWidth");
    const follow = async (link) => (
      await page.focus(link),
      await Promise.all([page.waitForNavigation(), page.keyboard.press("Enter")])
    );
    expect([await page.locator(".tiles a").count(), await page.locator("tr").count(), await fitsScreen()]).toEqual([
      45,
      0,
      true,
    ]);
    await follow('.tiles a[href$="team7"]');
    await follow('svg a[href*="part3"]');
    expect([await page.textContent("h2"), await fitsScreen()]).toEqual([expect.stringContaining("team7:part3:"), true]);
    expect(await page.locator("svg a title").allTextContents()).toContain("team7:part4:default:default:1.0: ready");
  });
});
