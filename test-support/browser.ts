import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The Chromium on the path, or the browser that CHROMIUM names. */
export const chromiumPath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find((path) => existsSync(path));

/** Skips, with the reason, where there is no Chromium. With REQUIRE_CHROMIUM set, that is a failure instead. */
export function describeWithChromium(name, tests) {
  if (chromiumPath) return describe(name, tests);
  if (process.env.REQUIRE_CHROMIUM) throw new Error("REQUIRE_CHROMIUM is set, but chromium is not installed");
  process.stderr.write(`Skipped "${name}": chromium is not installed\n`);
  describe.skip(`${name} (chromium is not installed)`, tests);
}
