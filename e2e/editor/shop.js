// A service whose parts have settings of each sort.
const { Module, Need, ProcessContainer, SettingRules } = require("@mortise/container");
const { DefaultHttpFactory } = require("@mortise/http");
const valibot = require("valibot");
const { z } = require("zod");

const shop = new Module("shop");
const reading = (schema, needs) => ({ needs: { ...needs, settings: Need.settings(schema) }, create: () => ({}) });

const max = SettingRules.described(SettingRules.count, "How many connections it holds");
const POOL = shop.provide(
  "pool",
  reading(SettingRules.schema({ max, url: SettingRules.text, password: SettingRules.text })),
);
shop.defaults(POOL, { max: 10, url: "postgres://shop:hunter2@db", password: "hunter2" });

const mail = z.strictObject({
  mode: z.enum(["smtp", "file"]).default("smtp").describe("Where the mail goes"),
  retry: z.object({ times: z.coerce.number().int().max(9) }).optional(),
  hosts: z.array(z.string()).optional(),
  tenants: z.record(z.string(), z.object({ secure: z.stringbool() })).optional(),
});
shop.provide("mailer", reading(mail, { pool: POOL }));
shop.provide("search", reading(valibot.object({ index: valibot.optional(valibot.string()) })));
const lowered = (schema) => z.preprocess((text) => String(text).toLowerCase(), schema);
const feed = z.strictObject({
  csv: z.preprocess((text) => String(text).split(","), z.array(z.string())).optional(),
  lvl: lowered(z.enum(["low", "high"])).default("low"),
  since: z.coerce.date().optional(),
  proxy: z.strictObject({ host: z.string(), port: z.coerce.number() }).nullish(),
  store: z
    .discriminatedUnion("kind", [
      z.strictObject({ kind: z.literal("disk"), folder: z.string() }),
      z.strictObject({ kind: z.literal("s3"), bucket: z.string() }),
    ])
    .optional(),
});
shop.provide("feed", reading(feed));
shop.provide("clock", { create: () => ({}) });

class Reports {
  static configSchema = SettingRules.schema({ every: SettingRules.milliseconds });
}

new ProcessContainer("shop", null, { modules: { reports: { Reports } } })
  .use(shop, new DefaultHttpFactory())
  .run(process.argv);
