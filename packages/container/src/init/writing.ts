import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Plan } from "./plan";

export function carryOut({ folder, created, manifest }: Plan): void {
  // With "wx" the write fails if a file has appeared since the plan was made.
  for (const [path, content] of created) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { flag: "wx" });
  }
  // package.json comes last, so that it never names a tarball that could not be copied.
  if (manifest.text !== null)
    writeFileSync(join(folder, "package.json"), manifest.text, { flag: manifest.before === null ? "wx" : "w" });
}
