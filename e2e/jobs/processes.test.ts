import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { temporaryFile, temporaryFolder } from "test-support/files";
import { until } from "test-support/probes";
import { MORTISE, start } from "test-support/processes";
import { describeWithRedis, startRedis } from "test-support/redis";
import { projectOf } from "../fixtures/pages";

const JOB = `- type: Noting,${join(__dirname, "replica.js")}`;

function serviceOf(config) {
  const folder = temporaryFolder({ "config.yml": config, journal: "" });
  const env = { JOURNAL: join(folder, "journal"), HOLD: join(folder, "hold") };
  return {
    holdFile: env.HOLD,
    launch: (SKEW = "0") => start([MORTISE, "-c", join(folder, "config.yml")], { env: { ...env, SKEW } }),
    records: () =>
      readFileSync(env.JOURNAL, "utf8")
        .split("\n")
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
  };
}

test("the manual's job runs, keeps its process alive, and ends on SIGTERM", async () => {
  const run = start([MORTISE, "-c", "config.yml"], { cwd: projectOf("docs/jobs.md") });
  await run.printed("Cleaning up for 2");
  expect(await run.stop()).toMatchObject({ code: 0, stderr: "" });
});

test("--check gives each mistake its line", async () => {
  const lines = [
    [JOB, '  cron: "0 25 * * *"'],
    [JOB, '  cron: "@daily"', "  time_zone: Europe/Berln"],
    [JOB, "  every: 5 moons"],
    [JOB, "  every: 5m", "  exclusive: true"],
  ];
  const config = temporaryFile("config.yml", lines.flat().join("\n"));
  const { code, stderr } = await start([MORTISE, "-c", config, "--check"]).ended;
  expect(code).toBe(1);
  for (const line of [/:2: cron .*hour: 25/, /:5: time_zone /, /:7: every /, /:8: .*it finds no lock/])
    expect(stderr).toMatch(line);
});

test("a process that is suspended past several times makes no burst of runs", async () => {
  const { launch, records } = serviceOf(`${JOB}\n  every: 100ms`);
  const { child } = launch();
  await until(() => records().length > 0);
  child.kill("SIGSTOP");
  await sleep(1000);
  const woken = Date.now();
  child.kill("SIGCONT");
  const since = () => records().filter(({ step, at }) => step === "start" && at >= woken);
  await until(() => since().length >= 3);
  // The signal may have stopped it just as it began a run.
  expect(since().filter(({ time }) => time <= woken - 100).length).toBeLessThanOrEqual(1);
});

describeWithRedis("an exclusive job", () => {
  test("runs each time once on three replicas with different clocks, and goes on when one is killed in a run", async () => {
    const redis = await startRedis();
    const { launch, records, holdFile } = serviceOf(
      [
        "- descriptor: pip-services:logger:console:default:1.0",
        `- type: DefaultRedisFactory,${require.resolve("@mortise/redis")}`,
        `- { descriptor: "pip-services:lock:redis:default:1.0", connection: { uri: "${redis.uri}" } }`,
        `${JOB}\n  every: 100ms\n  exclusive: true\n  options: { lock_ttl: 2s }`,
      ].join("\n"),
    );
    const replicas = ["0", "-30", "40"].map(launch);
    await Promise.all(replicas.map((replica) => replica.printed("Started ")));
    const runsMore = (count, known = records().length) => until(() => records().length >= known + 2 * count);
    await runsMore(8);

    writeFileSync(holdFile, "");
    await until(() => records().some(({ step }) => step === "held"));
    // The other replicas go on claiming times, and must run none of them.
    const countClaims = () => redis.command("keys", "lock:job:Noting@*").split("\n").length;
    const claimed = countClaims();
    await until(() => countClaims() >= claimed + 5);
    const held = records().at(-1);
    expect(held.step).toBe("held");
    expect(redis.command("exists", "lock:job:Noting")).toBe("1");
    const victim = replicas.find(({ child }) => child.pid === held.pid);
    await victim.stop("SIGKILL");
    rmSync(holdFile);
    await runsMore(8);
    for (const survivor of replicas.filter((replica) => replica !== victim))
      expect(await survivor.stop()).toMatchObject({ code: 0 });

    const steps = records().map(({ step }) => step);
    const times = records().flatMap(({ step, time }) => (step === "end" ? [] : time));
    expect(steps.join(" ")).toMatch(/^(start end )+held( start end)+$/);
    expect(new Set(times).size).toBe(times.length);
    expect(redis.command("exists", "lock:job:Noting")).toBe("0");
  });
});
