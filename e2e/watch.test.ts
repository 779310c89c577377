import { appendFileSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { temporaryFolder } from "test-support/files";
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
