import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "test-support/files";
import { ROOT, start, TSC } from "test-support/processes";

export const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

/** The SHA-256 of the names and contents of a release's files. */
export function hashOf(release) {
  const [folder, hash] = [join(__dirname, release), createHash("sha256")];
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  for (const name of names.sort()) {
    const content = readFileSync(join(folder, name));
    hash.update(`${name}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}

/** Compiles a copy of a frozen project, such as "0.1/subclasses", against the built packages. Gives the copy's folder. */
export async function compile(project) {
  const cwd = temporaryFolder();
  cpSync(join(__dirname, project), cwd, { recursive: true });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(join(ROOT, "e2e/node_modules/@mortise"), join(cwd, "node_modules/@mortise"));
  symlinkSync(join(ROOT, "node_modules/@types"), join(cwd, "node_modules/@types"));
  const compiled = await start(TSC, { cwd }).ended;
  expect(compiled).toEqual({ code: 0, stdout: "", stderr: "" });
  return cwd;
}

/** A record is { key, text, ttl }: the key and its string as UTF-8, and the lifetime that it was given, or null. */
export const capturedFrom = (release) => JSON.parse(readFileSync(join(__dirname, release, "redis.json"), "utf8"));

export async function load(client, records) {
  for (const { key, text, ttl } of records) await client.set(key, text, ...(ttl === null ? [] : ["PX", ttl]));
}

/** Redis holds these records, byte for byte, and nothing else. */
export async function expectStored(client, records) {
  const bytesOf = (text) => Buffer.from(text).toString("latin1");
  expect((await client.keysBuffer("*")).map(bytesOf).sort()).toEqual(records.map(({ key }) => bytesOf(key)).sort());
  for (const { key, text, ttl } of records) {
    expect([key, bytesOf(await client.getBuffer(key))]).toEqual([key, bytesOf(text)]);
    const left = await client.pttl(key);
    if (ttl === null) expect(left).toBe(-1);
    else {
      expect(left).toBeGreaterThan(Math.max(ttl - 30_000, ttl / 2));
      expect(left).toBeLessThanOrEqual(ttl);
    }
  }
}
