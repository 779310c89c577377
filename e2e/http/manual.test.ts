import { createHmac } from "node:crypto";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "test-support/files";
import { request } from "test-support/http";
import { ROOT, start } from "test-support/processes";

const SECRET = "a secret of the shop";

function tokenOf(claims) {
  const signed = [{ alg: "HS256", typ: "JWT" }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
    .join(".");
  return `${signed}.${createHmac("sha256", SECRET).update(signed).digest("base64url")}`;
}

test("the manual's authenticated API does what the manual says", async () => {
  const page = readFileSync(join(ROOT, "docs/http.md"), "utf8");
  const files = [...page.matchAll(/^```\w+\n(?:\/\/|#) (\S+\.\w+)\n([^]*?)^```$/gm)].map(([, ...file]) => file);
  const cwd = temporaryFolder(Object.fromEntries(files));
  symlinkSync(join(ROOT, "e2e/node_modules"), join(cwd, "node_modules"));
  const run = start(["main.js"], { cwd, env: { HTTP_PORT: "0", JWT_SECRET: SECRET } });
  const url = await run.url();

  const token = tokenOf({ sub: "ada" });
  const order = (headers) => request(`${url}/v1/orders`, { body: { item: "tea" }, headers });
  const answers = [await order(), await request(`${url}/v1/menu`), await request(`${url}/readyz`)];
  expect(answers.map(({ status }) => status)).toEqual([401, 200, 200]);
  expect((await order({ authorization: `Bearer ${token}` })).body).toEqual({ item: "tea", by: "ada" });
  const { code, stdout, stderr } = await run.stop();
  expect([code, stderr, stdout.includes(token)]).toEqual([0, "", false]);
  expect(stdout).toMatch(
    /^\[(\w+):INFO:\S+\] ada ordered tea\n\[\1:INFO:\S+\] POST \/v1\/orders 200 [\d.]+ ms from 127/m,
  );
});
