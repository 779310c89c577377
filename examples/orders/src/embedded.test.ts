import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { chromium } from "playwright-core";
import { chromiumPath, describeWithChromium } from "test-support/browser";
import { request } from "test-support/http";
import { until } from "test-support/probes";
import { FOR_PGLITE, start } from "test-support/processes";

async function serve(env = {}) {
  const run = start([FOR_PGLITE, join(__dirname, "../dist/main.js"), "--strict"], { env: { HTTP_PORT: "0", ...env } });
  // PGlite has to compile its WebAssembly and create a database, which takes long on a busy machine.
  await until(() => run.count("Started orders") > 0 || run.child.exitCode !== null, 50_000);
  await run.printed("Started orders");
  return { run, url: await run.url() };
}

test("with no server, the README's order is placed, mailed by the job, counted and traced", async () => {
  const exported = [];
  const collector = createServer(async (request, response) => (exported.push(await text(request)), response.end("{}")));
  await once(collector.listen(0, "127.0.0.1").unref(), "listening");
  const { run, url } = await serve({
    NIGHTLY_CRON: "* * * * * *",
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${collector.address().port}`,
  });

  const [, commands] = /```sh\n([^]*?)```/.exec(readFileSync(join(__dirname, "../README.md"), "utf8"));
  const shell = start(["-ec", commands.replaceAll("http://127.0.0.1:8080", url)], { command: "sh" });
  const order = JSON.parse((await shell.ended).stdout);
  expect(order).toMatchObject({ product: "tea", quantity: 2, total_cents: 900 });
  await run.printed(`Mail to ada@example.com: Receipt for order ${order.id}: 2 x tea, EUR 9.00`);
  const metrics = (await request(`${url}/metrics`)).body;
  expect(metrics).toContain("receipts_sent_total 1");
  expect(metrics).toContain('http_request_duration_seconds_count{method="POST",route="/v1/orders",status="201"} 1');

  await until(() => exported.join().includes('"name":"POST /v1/orders"'));
  const { code, stdout, stderr } = await run.stop("SIGINT");
  collector.close();
  expect([code, stderr]).toEqual([0, ""]);
  const lines = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(exported.join()).toContain(
    `"traceId":"${lines.find(({ msg }) => msg.startsWith("POST /v1/orders")).trace_id}"`,
  );
}, 120_000);

describeWithChromium("the OpenAPI page", () => {
  test("lists the routes, and gets a token and places an order", async () => {
    const { url } = await serve();
    // It may resolve no name, so the page must load nothing from elsewhere.
    const args = ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
    await using browser = await chromium.launch({ executablePath: chromiumPath, args });
    const page = await browser.newPage();
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("requestfailed", (request) => problems.push(request.url()));
    await page.goto(`${url}/docs`);

    async function execute(summary, fill = async () => {}) {
      const operation = page.locator(".opblock", { hasText: summary });
      await operation.getByText(summary).click();
      await operation.getByRole("button", { name: "Try it out" }).click();
      await fill(operation);
      await operation.getByRole("button", { name: "Execute" }).click();
      return operation.locator(".live-responses-table .highlight-code pre").innerText();
    }

    const token = await execute("Get a token");
    await page.locator(".auth-wrapper").getByRole("button", { name: "Authorize" }).click();
    await page.locator(".modal-ux input").fill(token);
    await page.locator(".modal-ux button[type=submit]").click();
    await page.locator(".modal-ux .btn-done").click();
    const order = await execute("Place an order", (operation) =>
      operation.getByPlaceholder("idempotency-key").fill("a"),
    );

    expect(JSON.parse(order)).toMatchObject({ product: "tea", quantity: 2 });
    const paths = await page.locator(".opblock-summary-path").allInnerTexts();
    expect([paths, problems]).toEqual([["/v1/products", "/v1/orders", "/v1/orders/{id}", "/tokens"], []]);
  }, 120_000);
});
