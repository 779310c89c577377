import { join } from "node:path";
import { start } from "test-support/processes";

const run = (...texts) => start([join(__dirname, "../dist/main.js"), ...texts]).ended;

test("the text decides how the downloader behaves", async () => {
  const results = (await run()).stdout.split("\n").filter((line) => line.startsWith("  "));
  expect(results).toEqual(["  503 try again", "  200 a plain page", "  200 a compressed page"]);
});

test("a text with an unknown handler is refused", async () => {
  expect(await run("Downloader?handlers=|Zip|")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("column 22"),
  });
});
