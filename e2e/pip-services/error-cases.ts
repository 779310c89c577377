import { leaf, oneOf, text } from "./inputs";

export const ERROR_CASES = [
  {
    name: "exceptions",
    differences: { "No message": ({ ours }) => ours[4] === "Unknown error" },
    inputs: [
      oneOf(
        ...[
          "Application",
          "BadRequest",
          "Unauthorized",
          "NotFound",
          "Conflict",
          "Unknown",
          "Internal",
          "InvalidState",
          "Unsupported",
          "Config",
          "Connection",
          "Invocation",
          "File",
        ],
      ),
      text,
      text,
      text,
      leaf,
    ],
    run: (library, kind, traceId, code, message, detail) => {
      const error = new library[`${kind}Exception`](traceId, code, message).withDetails("id", detail);
      return [error.category, error.status, error.code, error.name, error.message, error.trace_id, error.details];
    },
  },
  {
    name: "causes",
    differences: { Causes: ({ ours, theirs }) => ours[0] === "object" && ours[1] === theirs[1] },
    inputs: [oneOf(null, "disk full")],
    run: ({ FileException }, reason) => {
      const error = new FileException().withCause(reason && new Error(reason));
      return [typeof (error.cause ?? null), error.getCauseString()];
    },
  },
  {
    name: "ApplicationExceptionFactory",
    differences: {
      "No message": ({ ours }) => ours[3] === "Unknown error",
      "Rebuilt errors": ({ ours, theirs }, category, status) =>
        !["NotFound", "Misconfiguration"].includes(category) || (ours[1] === status && theirs[1] !== status),
      "Plain details": (_, category, status, word, kind) => kind === "plain",
    },
    inputs: [
      oneOf(null, "", "NotFound", "Misconfiguration", "Other"),
      oneOf(null, 404, 418),
      text,
      oneOf("none", "map", "plain"),
    ],
    run: ({ ApplicationExceptionFactory, StringValueMap }, category, status, word, kind) => {
      const details = { none: null, map: StringValueMap.fromTuples("id", 7), plain: { id: "7" } }[kind];
      const error = ApplicationExceptionFactory.create({
        category,
        status,
        code: word,
        message: word,
        trace_id: word,
        details,
      });
      return [
        error.category,
        error.status,
        error.code,
        error.message,
        error.trace_id,
        error.details,
        error.details === details,
      ];
    },
  },
];
