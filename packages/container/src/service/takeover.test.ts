// A reload that comes while a restart keeps failing.
import { captureConsole } from "test-support/console";
import { containerOfProbes, failWith, probe, rejectionOf, until } from "test-support/probes";
import { Container } from "../index";

captureConsole();
const LOGGER = { descriptor: "pip-services:logger:console:default:1.0", level: "info" };

describe.each([false, true])("with rolling: %s", (rolling) => {
  /** Its database has changed its password from "old" to "new", and the restart has failed once. */
  async function failing(lifecycle) {
    const entriesWith = (password, own = lifecycle) => [
      LOGGER,
      probe("db", { password, lifecycle: { on_failure: "restart", ...own } }),
      probe("api", { uses: "db" }),
    ];
    const database = { password: "old", refused: [], fail: null };
    function logIn(context, { config }) {
      database.fail ??= context.fail;
      if (config.get("password") === database.password) return;
      database.refused.push(config.get("password"));
      failWith("login refused")();
    }
    const service = containerOfProbes(Container, entriesWith("old"), { "db.open": logIn }, { rolling });
    const restarts = [];
    service.container.subscribe(({ phase, error }) => phase === "restart" && restarts.push(error === null));
    await service.container.open(null);
    database.password = "new";
    database.fail(new Error("logged out"));
    await until(() => database.refused.length > 0);
    const isHealed = () =>
      service.container.ownSupervisor.service.phase === "ready" && service.get("api").uses[0].opened;
    return { ...service, database, entriesWith, restarts, isHealed };
  }

  test.each([
    ["within an attempt's retry_for", { retry_for: "2m" }],
    ["between attempts", { max_restarts: 100 }],
  ])("a reload takes over %s, and replaces the broken component", async (_name, lifecycle) => {
    const { container, entriesWith, restarts, isHealed } = await failing(lifecycle);
    const { added, removed, replaced } = await container.reload(null, entriesWith("new"));
    await until(() => restarts.includes(true));
    expect([added, removed, replaced.length, isHealed()]).toEqual([[], [], 2, true]);
  });

  test("a reload that does not touch the broken component replaces it too", async () => {
    const { container, entriesWith, database, isHealed } = await failing({ retry_for: "2m" });
    database.password = "old";
    const { added, replaced } = await container.reload(null, [...entriesWith("old"), probe("other")]);
    expect([added.length, replaced.length, isHealed()]).toEqual([1, 2, true]);
  });

  test.each([
    ["fails too", (entriesWith) => entriesWith("wrong", {}), "login refused"],
    ["has a mistake", (entriesWith) => [...entriesWith("new"), { descriptor: "no:such:thing:at:all" }], "no factory"],
  ])("if the reload %s, the restart goes on with the old settings", async (_name, next, message) => {
    const { container, entriesWith, database, isHealed } = await failing({ retry_for: "2m" });
    await expect(container.reload(null, next(entriesWith).with(0, { ...LOGGER, level: "debug" }))).rejects.toThrow(
      message,
    );
    database.password = "old";
    await until(isHealed);
    expect(container.get("*:logger:*:*:*").getLevel()).toBe(4);
  });

  test("a reload that keeps failing gives way to a newer one", async () => {
    const { container, entriesWith, database, isHealed } = await failing({ retry_for: "2m" });
    const first = rejectionOf(container.reload(null, entriesWith("wrong")));
    await until(() => database.refused.includes("wrong"));
    await container.reload(null, entriesWith("new"));
    expect([(await first).message, isHealed()]).toEqual(["the reload was cancelled by a newer reload", true]);
  });

  test("a stop cancels the reload that has taken over", async () => {
    const { container, entriesWith, database } = await failing({ retry_for: "2m" });
    const reload = rejectionOf(container.reload(null, entriesWith("wrong")));
    await until(() => database.refused.includes("wrong"));
    await container.close(null);
    expect((await reload).message).toBe("the reload was cancelled by a stop");
  });
});
