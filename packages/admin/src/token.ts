import { createHash, timingSafeEqual } from "node:crypto";
import type { SettingRule } from "@mortise/commons";

const MIN_LENGTH = 20;

/** Anything else would not reach the server unchanged in a header. */
export const tokenRule: SettingRule<string> = {
  expected: `a token of at least ${MIN_LENGTH} visible ASCII characters, as "openssl rand -hex 20" prints`,
  json: { type: ["string", "number"], pattern: `^[!-~]{${MIN_LENGTH},}$` },
  parse: (text) => (text.length >= MIN_LENGTH && /^[!-~]+$/.test(text) ? text : null),
};

/** Digests have one length, so their comparison tells nothing of the token's. */
const digestOf = (text: string) => createHash("sha256").update(text).digest();

/** The bearer token of an `Authorization` header, or its Basic password, whatever the name. */
function offeredIn(header: string): string {
  const [, scheme = "", value = ""] = /^(\w+) +(\S+)$/.exec(header) ?? [];
  if (scheme.toLowerCase() === "bearer") return value;
  const pair = scheme.toLowerCase() === "basic" ? Buffer.from(value, "base64").toString() : "";
  return pair.includes(":") ? pair.slice(pair.indexOf(":") + 1) : "";
}

export const carriesToken = (header: string | undefined, token: string) =>
  timingSafeEqual(digestOf(offeredIn(header ?? "")), digestOf(token));
