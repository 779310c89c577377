// Packs every built package into tarballs/.
import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";

const folder = resolve("tarballs");
rmSync(folder, { recursive: true, force: true });
// pnpm, which runs this script, turns each workspace: range into a version and adds the root's licence.
const pack = ["--filter", "./packages/*", "pack", "--pack-destination", folder];
execFileSync("pnpm", pack, { stdio: ["ignore", "ignore", "inherit"], shell: process.platform === "win32" });
for (const name of readdirSync(folder)) console.log(`tarballs/${name}`);
