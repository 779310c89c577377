import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "test-support/files";
import { ROOT } from "test-support/processes";

export const PACKAGES = readdirSync(join(ROOT, "packages"));
export const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
export const { version } = manifestOf("packages/container");
export const tarballOf = (name) => join(ROOT, `tarballs/mortise-${name}-${version}.tgz`);

// The settings that pnpm hands to a script are no part of a user's shell.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([key]) => !/^npm_(?!config_(registry|cafile)$)|^NODE_PATH$/.test(key)),
);

export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export function install(...specs) {
  const folder = temporaryFolder({ "package.json": '{"private": true}' });
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...specs);
  return folder;
}
