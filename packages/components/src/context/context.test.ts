import { ConfigParams, Context, ContextInfo, ContextResolver, DefaultContextFactory, Descriptor } from "../index";

test("a context prints as its trace id", () => {
  expect([`${Context.fromTraceId("t1")}`, JSON.stringify(Context.fromTuples("trace_id", 5))]).toEqual(["t1", '"5"']);
});

test("the trace id is read from a context, a string or nothing", () => {
  const contexts = [Context.fromConfig(ConfigParams.fromString("trace_id=a")), "b", null, new Context()];
  expect(contexts.map(ContextResolver.getTraceId)).toEqual(["a", "b", null, null]);
});

test("the client and the user are read from a context", () => {
  const context = Context.fromValue({ client: "web", user: { id: 1 } });
  expect([ContextResolver.getClient(context), ContextResolver.getUser(context)]).toEqual(["web", { id: 1 }]);
  expect(ContextResolver.getUser("t1")).toBeNull();
});

test("context info is configured, and counts its uptime", () => {
  const info = ContextInfo.fromConfig(ConfigParams.fromString("name=shop;description=sells;properties.zone=eu"));
  info.startTime = new Date(Date.now() - 5000);
  expect(info).toMatchObject({ name: "shop", description: "sells", properties: { zone: "eu" } });
  expect(info.uptime).toBeGreaterThanOrEqual(5000);
});

test.each(["pip-services", "pip-services3", "pip-services-commons", "pip-services3-commons", "mortise"])(
  "a standard component is known in the group %s",
  (group) => {
    const descriptor = new Descriptor(group, "container-info", "default", "any", "1.0");
    expect(new DefaultContextFactory().create(descriptor)).toBeInstanceOf(ContextInfo);
  },
);
