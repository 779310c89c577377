import { appendFileSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createCertificate, testWithOpenssl } from "test-support/certificates";
import { temporaryFolder } from "test-support/files";
import { request } from "test-support/http";
import { MORTISE, start } from "test-support/processes";
import { LOGGER, mortise, part, steps, typed, yamlOf } from "./fixtures/configs";

const withPart = (name) => yamlOf([LOGGER, part("kept"), part(name)]);

async function watching(text = withPart("a")) {
  const run = mortise(text, ["--watch"]);
  await run.printed("Started");
  return run;
}

test("a save in place, a save by rename, a broken file and SIGHUP are all followed", async () => {
  const run = await watching();
  writeFileSync(run.path, withPart("b"));
  await run.printed("Reloaded: added test:part:default:b:1.0; removed test:part:default:a:1.0");
  writeFileSync(`${run.path}~`, withPart("c"));
  renameSync(`${run.path}~`, run.path);
  await run.printed("opened c");
  appendFileSync(run.path, "- [\n");
  await run.printed("The reload was refused");
  writeFileSync(run.path, withPart("c"));
  await run.printed("Reloaded: nothing changed");
  writeFileSync(run.path, withPart("d"));
  await run.printed("Reloaded: added test:part:default:d:1.0");
  run.child.kill("SIGHUP");
  await run.printed("Reloaded: nothing changed", 2);
  const { code, stdout } = await run.stop();
  expect([code, steps(stdout, "opened"), steps(stdout, "closed")]).toEqual([0, "kept,a,b,c,d", "a,b,c,d,kept"]);
});

test("a ConfigMap's swap of symbolic links is followed, time after time", async () => {
  const folder = temporaryFolder(
    Object.fromEntries([..."abc"].map((name) => [`..${name}/config.yml`, withPart(name)])),
  );
  symlinkSync("..a", join(folder, "..data"));
  symlinkSync("..data/config.yml", join(folder, "config.yml"));
  const run = start([MORTISE, "--watch", "-c", join(folder, "config.yml")]);
  await run.printed("Started");
  for (const [old, name] of ["ab", "bc"]) {
    symlinkSync(`..${name}`, join(folder, "..data_tmp"));
    renameSync(join(folder, "..data_tmp"), join(folder, "..data"));
    rmSync(join(folder, `..${old}`), { recursive: true });
    await run.printed(`opened ${name}`);
  }
  expect(steps((await run.stop()).stdout, "opened")).toBe("kept,a,b,c");
});

test("a file that a rename has put in place is applied, though it seems to stop in mid-line", async () => {
  const text = (end) =>
    `${withPart("a")}- descriptor: pip-services:cache:memory:default:1.0\n  options.max_size: ${end}`;
  const run = await watching(text("1000\n"));
  writeFileSync(`${run.path}~`, text("100"));
  renameSync(`${run.path}~`, run.path);
  await run.printed("Reloaded: replaced pip-services:cache:memory:default:1.0");
  expect(run.stderr).toBe("");
});

describe.each([[[]], [["--rolling"]]])("a secret that changes before its database does, with the flags %j", (flags) => {
  async function refusedOnce() {
    const folder = temporaryFolder({ secret: "first-word\n", accepted: "first-word" });
    const [secret, accepted] = ["secret", "accepted"].map((name) => join(folder, name));
    const entry = typed("Login", {
      accepted,
      word: "{{secret WORD}}",
      lifecycle: { on_failure: "restart", retry_for: 300 },
    });
    const run = mortise([LOGGER, entry], ["--watch", ...flags], { env: { WORD_FILE: secret } });
    await run.printed("Started");
    writeFileSync(secret, "second-word\n");
    await run.printed("The reload is tried again in 1 s");
    return { run, accepted };
  }

  test("is tried again", async () => {
    const { run, accepted } = await refusedOnce();
    writeFileSync(accepted, "second-word");
    await run.printed("Reloaded: replaced");
    expect([(await run.stop()).code, run.count("-word")]).toEqual([0, 0]);
  });

  test("rescues the component that the database's change breaks", async () => {
    const { run, accepted } = await refusedOnce();
    await run.printed("The reload is tried again in 4 s");
    writeFileSync(accepted, "second-word");
    run.child.kill("SIGUSR2");
    await Promise.all([run.printed("Reloaded: replaced"), run.printed("Restarted")]);
    expect([run.count("Restarted"), (await run.stop()).code]).toEqual([1, 0]);
  });
});

test("a file that is written again with the text that is being applied brings no second reload", async () => {
  const run = await watching();
  const next = yamlOf([LOGGER, part("kept"), ...[..."bcdef"].map((name) => part(name, { open: "slow" }))]);
  writeFileSync(run.path, next);
  await run.printed("opening b");
  writeFileSync(run.path, next);
  await run.printed("Reloaded");
  writeFileSync(run.path, withPart("g") + next.split("\n").slice(2).join("\n"));
  await run.printed("Reloaded: added test:part:default:g:1.0");
  expect(run.count("Reloaded")).toBe(2);
});

test("a config that is at fault is not tried again", async () => {
  const run = await watching();
  writeFileSync(run.path, `${withPart("a")}- descriptor: no:such:thing:at:all\n`);
  await run.printed("The reload was refused");
  expect((await run.stop()).stderr).not.toContain("tried again");
});

testWithOpenssl("a certificate that is renewed is served", async () => {
  const { folder, credential } = createCertificate();
  const connection = { protocol: "https", host: "127.0.0.1", port: 0 };
  const run = await watching(
    yamlOf([
      LOGGER,
      { type: `DefaultHttpFactory,${require.resolve("@mortise/http")}` },
      { descriptor: "pip-services:endpoint:http:default:1.0", connection, credential },
    ]),
  );
  const { ca } = createCertificate(folder);
  await run.printed("Reloaded: reconfigured pip-services:endpoint");
  expect((await request(await run.url(), { ca })).status).toBe(404);
});

test("a file that is emptied and then written slowly closes nothing on the way", async () => {
  const run = await watching();
  writeFileSync(run.path, "");
  for (const entry of [{ ...LOGGER, level: "debug" }, part("kept"), part("a")]) {
    await sleep(400);
    appendFileSync(run.path, yamlOf([entry]));
  }
  await run.printed("Reloaded: reconfigured");
  expect([run.count("closing"), run.count("Reloaded"), run.stderr]).toEqual([0, 1, ""]);
});

test.each([
  ["stays empty", (path) => writeFileSync(path, ""), "the config has no entries"],
  ["is deleted", (path) => rmSync(path), "does not exist"],
  [
    "stays cut in the middle of a line",
    (path) => writeFileSync(path, readFileSync(path, "utf8").replace("kept", "new").slice(0, -20)),
    "cut off",
  ],
])("a file that %s changes nothing", async (_name, damage, message) => {
  const run = await watching();
  damage(run.path);
  await run.printed(message);
  expect([run.count("closing"), (await run.stop()).code]).toEqual([0, 0]);
});

test("a last entry that stays away is removed", async () => {
  const run = await watching();
  writeFileSync(run.path, yamlOf([LOGGER, part("kept")]));
  await run.printed("Reloaded: removed test:part:default:a:1.0");
  expect(steps(run.stdout, "closed")).toBe("a");
});

test("a signal in the middle of a reload stops cleanly", async () => {
  const run = await watching();
  writeFileSync(run.path, yamlOf([LOGGER, part("kept"), part("b", { open: "abortable" })]));
  await run.printed("opening b");
  const { code, stdout, stderr } = await run.stop();
  expect([code, stderr, steps(stdout, "closed")]).toEqual([0, "", "a,kept"]);
});

test("a reload that cannot be undone exits 1", async () => {
  const run = await watching(yamlOf([LOGGER, part("kept"), typed("Fragile")]));
  writeFileSync(run.path, yamlOf([LOGGER, part("kept"), typed("Fragile", { fails: true })]));
  const { code, stdout, stderr } = await run.ended;
  expect([code, steps(stdout, "closed")]).toEqual([1, "kept"]);
  expect(stderr).toContain("the reload failed, and so did restoring");
});
