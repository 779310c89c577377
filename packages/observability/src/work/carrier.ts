/** What a message takes along from its sender to its run: `trace_id`, and a tracer's fields, such as `traceparent`. */
export type Carrier = Record<string, string>;

const MAX_FIELDS = 32;

/** A field may become a header of an outgoing request. The length is what W3C allows its largest, `baggage`. */
const isField = (field: [string, unknown]): field is [string, string] =>
  /^[a-z][\w-]{0,63}$/i.test(field[0]) && typeof field[1] === "string" && /^[ -~]{1,8192}$/.test(field[1]);

/** The plain fields of what came with a message, which may be anything at all. */
export function readCarrier(given: unknown): Carrier {
  if (typeof given !== "object" || given === null || ArrayBuffer.isView(given)) return {};
  try {
    return Object.fromEntries(Object.entries(given).filter(isField).slice(0, MAX_FIELDS));
  } catch {
    // A getter or a proxy has thrown, and the message matters more than its trace.
    return {};
  }
}

/** Null unless it is short and has no spaces, since it goes into every log line. */
export function traceIdIn({ trace_id = "", traceparent = "" }: Carrier): string | null {
  if (/^\S{1,128}$/.test(trace_id)) return trace_id;
  return /^[\da-f]{2}-(?!0{32})([\da-f]{32})-[\da-f]{16}-[\da-f]{2}/.exec(traceparent)?.[1] ?? null;
}
