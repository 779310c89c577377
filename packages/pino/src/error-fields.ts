import { ErrorDescriptionFactory, type Redact } from "@mortise/commons";

/** An error with its secrets masked, under the names that pino's own serializer gives and its tools look for. */
export function errorFields(error: unknown, redact: Redact): { message: string; [field: string]: unknown } {
  const { type, message, stack_trace, cause, ...ofException } = ErrorDescriptionFactory.createMasked(error, redact);
  const fields = {
    type: type ?? (error instanceof Error ? error.name : undefined),
    message,
    stack: stack_trace ?? undefined,
    cause: cause ?? undefined,
  };
  // Any other error has only the defaults of these, and its own code is in its message.
  if (ofException.code === "UNKNOWN" && ofException.details === null) return fields;
  const { category, status, code } = ofException;
  return { ...fields, category, status, code, details: (ofException.details as unknown) ?? undefined };
}
