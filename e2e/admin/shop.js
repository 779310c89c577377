// A service to look at, for the tests and for the manual's screenshot.
const { DefaultAdminFactory } = require("@mortise/admin");
const { Container, LOGGER, Module, Need, SettingRules } = require("@mortise/container");
const { controllerOf, DefaultHttpFactory } = require("@mortise/http");

const TOKEN = "0123456789abcdefghijklmnop";
const POOL = "postgres:pool:default:primary:1.0";
const ADMIN = { descriptor: "pip-services:admin-controller:http:default:1.0", token: TOKEN };

/** The pool comes before the endpoint, so that only the admin controller makes that open early. */
const entriesWith = (pool = {}, logger = {}, admin = {}) => [
  { descriptor: "pip-services:logger:console:default:1.0", ...logger },
  {
    descriptor: POOL,
    url: "postgres://shop:hunter2@db:5432/shop",
    lifecycle: { on_failure: "restart", retry_for: "5m" },
    ...pool,
  },
  { descriptor: "pip-services:endpoint:http:default:1.0", connection: { host: "127.0.0.1", port: 0 } },
  { descriptor: "pip-services:health-controller:http:default:1.0" },
  { ...ADMIN, ...admin },
];

/** `database.error` makes the pool's `open` and its health check fail. With `moduleCount`, it has that many more modules of 12 parts. */
function shop(options = {}, moduleCount = 0) {
  const database = { error: null, checks: 0 };
  const ask = async () => database.error && Promise.reject(new Error(database.error));
  const [postgres, orders, mail] = [new Module("postgres", "primary"), new Module("orders"), new Module("mail")];
  const rules = { url: SettingRules.text, max: SettingRules.withDefault(SettingRules.count, 10) };
  const pool = postgres.provide("pool", {
    needs: { settings: Need.settings(SettingRules.schema(rules)) },
    create: (_needs, { fail }) => ({ fail }),
    open: ask,
    health: () => (database.checks++, ask()),
  });
  const plain = (needs) => ({ needs: { ...needs, logger: LOGGER }, create: () => ({}) });
  const mailer = mail.provide("mailer:smtp", plain({}));
  const store = orders.provide("store:postgres", plain({ pool }));
  const service = orders.provide("service", plain({ store, mailer }));
  orders.role("worker").provide("worker", plain({ service }));
  orders.provideClass(
    "controller",
    controllerOf((app) => void app.get("/orders", async () => [])),
    [service],
  );

  const container = new Container("shop", null, options).use(
    orders,
    new DefaultHttpFactory(),
    new DefaultAdminFactory(),
  );
  const tops = [service];
  for (let index = 0; index < moduleCount; index++) {
    const [parts, made] = [new Module(`team${index}`), [tops[index >> 1], tops[Math.floor(index / 3)]]];
    for (let part = 0; part < 12; part++)
      made.push(parts.provide(`part${part}`, plain({ a: made.at(-1), b: made[part >> 1] })));
    tops.push(made.at(-1));
    container.use(parts);
  }
  return { container, database };
}

module.exports = { ADMIN, entriesWith, POOL, shop, TOKEN };
