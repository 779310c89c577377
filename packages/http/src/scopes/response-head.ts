import { type OutgoingHttpHeader, type ServerResponse, validateHeaderName, validateHeaderValue } from "node:http";

/** The arguments of `writeHead`: a status, perhaps a phrase, and perhaps headers. */
export type HeadArguments = [status: number, ...rest: unknown[]];

type Header = [name: string, value: OutgoingHttpHeader];

/** `writeHead` takes an object, a list of pairs, or a flat list of names and values. */
function eachHeader(head: HeadArguments, take: (name: string, value: unknown) => void): void {
  const given = (typeof head[1] === "string" ? head[2] : (head[2] ?? head[1])) as Record<string, unknown> | unknown[];
  if (!Array.isArray(given)) for (const name in given) take(name, given[name]);
  else if (Array.isArray(given[0])) for (const [name, value] of given as Header[]) take(name, value);
  else for (let index = 0; index < given.length; index += 2) take(given[index] as string, given[index + 1]);
}

function checkHeader(name: string, value: unknown): void {
  validateHeaderName(name);
  validateHeaderValue(name, value as string);
}

/** Throws what `writeHead` would, so that an answer which cannot be sent fails before anything is committed. */
export function checkHead(head: HeadArguments): void {
  const [status, phrase] = head;
  if (!(status >= 100 && status <= 999))
    throw Object.assign(new RangeError(`Invalid status code: ${status}`), { code: "ERR_HTTP_INVALID_STATUS_CODE" });
  if (typeof phrase === "string") validateHeaderValue("statusMessage", phrase);
  eachHeader(head, checkHeader);
}

/** The `content-length` that a response has or is about to get, or NaN. */
export function declaredLengthOf(response: ServerResponse, head: HeadArguments | null): number {
  let length: unknown = response.getHeader("content-length");
  if (head) eachHeader(head, (name, value) => name.toLowerCase() === "content-length" && (length = value));
  return Number(length);
}

/** A response's status and headers as they are now, since Node lets them change until they have been written. */
export class SavedHead {
  readonly #response: ServerResponse;
  readonly #status: [code: number, phrase: string];
  readonly #headers: Header[];
  readonly #head: HeadArguments | null;

  /** `head` is a call of `writeHead` that has been put off. */
  constructor(response: ServerResponse, head: HeadArguments | null) {
    this.#response = response;
    this.#status = [response.statusCode, response.statusMessage];
    this.#headers = namesOf(response).map((name) => [name, copyOf(response.getHeader(name) ?? "")]);
    this.#head = head && (head.map(copyOf) as HeadArguments);
  }

  /** Puts them back, and gives the call of `writeHead` to make. */
  restore(): HeadArguments | null {
    const response = this.#response;
    [response.statusCode, response.statusMessage] = this.#status;
    const saved = new Set(this.#headers.map(([name]) => name.toLowerCase()));
    for (const name of response.getHeaderNames()) if (!saved.has(name)) response.removeHeader(name);
    for (const [name, value] of this.#headers) response.setHeader(name, value);
    return this.#head;
  }
}

/** As they were written. Node's types know this method only on a client's request. */
const namesOf = (response: ServerResponse) =>
  (response as ServerResponse & { getRawHeaderNames(): string[] }).getRawHeaderNames();

/** Down to the values of a header that is repeated, to which Fastify appends in place. */
function copyOf<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyOf) as T;
  if (typeof value !== "object" || value === null) return value;
  const copy = { ...value } as Record<string, unknown>;
  for (const name in copy) if (Array.isArray(copy[name])) copy[name] = copyOf(copy[name]);
  return copy as T;
}

/** Makes a property of an object true for a while. It gives the function that puts back what was there. */
export function pretend(object: object, name: "headersSent" | "writableEnded"): () => void {
  const own = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { value: true, configurable: true });
  return () => void (own ? Object.defineProperty(object, name, own) : Reflect.deleteProperty(object, name));
}
