import * as commons from "../index";

const { ApplicationException, ApplicationExceptionFactory, ErrorDescriptionFactory, NotFoundException } = commons;

test.each([
  ["BadRequest", "BadRequest", 400],
  ["Unauthorized", "Unauthorized", 401],
  ["NotFound", "NotFound", 404],
  ["Conflict", "Conflict", 409],
  ["Unknown", "Unknown", 500],
  ["Internal", "Internal", 500],
  ["InvalidState", "InvalidState", 500],
  ["Unsupported", "Unsupported", 500],
  ["Config", "Misconfiguration", 500],
  ["Connection", "NoResponse", 500],
  ["Invocation", "FailedInvocation", 500],
  ["File", "FileError", 500],
])("%sException keeps its class and content through JSON", (name, category, status) => {
  const Exception = commons[`${name}Exception`];
  const error = new Exception("t1", "CODE", "went wrong").withDetails("id", 7).withCause(new Error("why"));
  const copy = ApplicationExceptionFactory.create(JSON.parse(JSON.stringify(ErrorDescriptionFactory.create(error))));

  for (const one of [error, copy]) {
    expect(one).toBeInstanceOf(Exception);
    expect(one).toMatchObject({ category, status, code: "CODE", message: "went wrong", trace_id: "t1" });
    expect([one.details.get("id"), one.getCauseString(), one.getStackTraceString()]).toEqual(["7", "why", error.stack]);
  }
});

test("an exception has defaults, and setters that chain", () => {
  expect(new ApplicationException()).toMatchObject({ category: "Unknown", code: "UNKNOWN", status: 500 });
  const error = new ApplicationException().withCode("X").withStatus(418).withTraceId("t").withStackTrace("there");
  expect(error).toMatchObject({ name: "X", code: "X", status: 418, trace_id: "t", stack_trace: "there" });
});

test("wrapping keeps the original error, and passes an application error through", () => {
  const [plain, known] = [new Error("plain"), new NotFoundException()];
  expect(new ApplicationException().wrap(plain).cause).toBe(plain);
  expect(new ApplicationException().wrap(known)).toBe(known);
  expect(ApplicationException.unwrapError({ code: "act_execute", orig: plain })).toBe(plain);
});

test("a cause with a cycle does not break JSON.stringify", () => {
  const cause = {};
  cause.self = cause;
  expect(JSON.parse(JSON.stringify(new NotFoundException().withCause(cause))).status).toBe(404);
});

test("anything thrown can be described", () => {
  expect(ErrorDescriptionFactory.create(new TypeError("bad"))).toMatchObject({ type: "TypeError", code: "UNKNOWN" });
  expect(ErrorDescriptionFactory.create("text")).toMatchObject({ message: "text", status: 500 });
});

test("an unknown category keeps its name and status", () => {
  const description = { category: "Teapot", status: 418 };
  expect(ApplicationExceptionFactory.create(description)).toMatchObject(description);
});

test("a rebuilt error shares a map of details, and reads the trace id of Pip.Services 3", () => {
  const { details } = new NotFoundException().withDetails("id", 7);
  const error = ApplicationExceptionFactory.create({ details, correlation_id: "t1" });
  expect(error.details).toBe(details);
  expect(error.trace_id).toBe("t1");
});
