import type { ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { types } from "node:util";
import { checkHead, declaredLengthOf, type HeadArguments, pretend, SavedHead } from "./response-head";

type Method = "writeHead" | "flushHeaders" | "write" | "end";
type Call = [method: Method, args: unknown[]];
type Methods = Record<Method, (this: ServerResponse, ...args: unknown[]) => unknown>;

/** What a {@link HeldAnswer} asks of the request's scope. */
export interface AnswerHost {
  /** Whether closing could still fail, so that the answer might have to be replaced. */
  readonly hasValues: boolean;
  /** Whether Fastify is sending a payload, which is complete as far as the handler is concerned. */
  readonly isSending: boolean;
  /** The answer is decided. True if it may go out at once; otherwise it is held until `release` or `discard`. */
  onDecided(status: number, isUnsent: boolean): boolean;
  /** The response has been ended once more, after its answer. */
  onAnsweredAgain(): void;
}

/** Whether it is a valid first argument of `write` or `end`. */
const isWritable = (chunk: unknown) =>
  !chunk || typeof chunk === "string" || typeof chunk === "function" || types.isUint8Array(chunk);

const HELD = Symbol("mortise.answer");
type Marked = ServerResponse & { [HELD]: HeldAnswer };

/**
 * Stands between the application and Node's response, which is the one place that every answer passes: Fastify's, a
 * hijacked one, and that of a mounted Express. It holds back the call that would complete the answer. Meanwhile the
 * response looks sent, so the application behaves as it does without a scope.
 */
export class HeldAnswer {
  /** Nothing has gone out; the head and a part of the body have; all is decided and waits; or all may go out. */
  #state: "unsent" | "streaming" | "held" | "passing" = "unsent";
  /** A call of `writeHead`, which is put off since Node could not take it back. */
  #head: HeadArguments | null = null;
  #hold: { calls: Call[]; saved: SavedHead | null; afterwards: (() => void)[] } | null = null;
  #endPretending: (() => void)[] | null = null;
  /** How much of a declared `content-length` has yet to be written. NaN if none was declared, and null until that is known. */
  #bytesLeft: number | null = null;
  #source: Readable | null = null;

  readonly #response: ServerResponse;
  readonly #host: AnswerHost;
  readonly #original: Methods;

  constructor(response: ServerResponse, host: AnswerHost) {
    const methods = response as unknown as Methods;
    const { writeHead, flushHeaders, write, end } = methods;
    this.#response = response;
    this.#host = host;
    this.#original = { writeHead, flushHeaders, write, end };
    (response as Marked)[HELD] = this;
    methods.writeHead = HeldAnswer.#writeHead;
    methods.flushHeaders = HeldAnswer.#flushHeaders;
    methods.write = HeldAnswer.#write;
    methods.end = HeldAnswer.#end;
    response.on("pipe", HeldAnswer.#notePipe);
  }

  get isHeld(): boolean {
    return this.#hold !== null;
  }

  /** Whether the call that is held has a callback, which the caller may be waiting for. */
  get hasCallback(): boolean {
    return this.#hold?.calls.some(([, args]) => typeof args.at(-1) === "function") ?? false;
  }

  /** Whether a stream has been piped into the response. */
  get isPiped(): boolean {
    return this.#source !== null;
  }

  /** Runs a function once the answer is no longer held. */
  afterwards(work: () => void): void {
    if (this.#hold) this.#hold.afterwards.push(work);
    else work();
  }

  /** Forgets a head that has not gone out, so that an error can be answered. False if it is too late for that. */
  beginAfresh(): boolean {
    if (this.#state !== "unsent") return false;
    this.#head = null;
    this.#stopPretending();
    return true;
  }

  /** Sends what was held. */
  release(): void {
    const hold = this.#endHold();
    if (hold === null) return;
    try {
      if (hold.saved) this.#head = hold.saved.restore();
      const results = hold.calls.map(([method, args]) => this.#forward(method, args));
      // The writer was told to wait, and Node does not know that.
      if (hold.calls.at(-1)?.[0] === "write" && results.at(-1) !== false) this.#response.emit("drain");
    } finally {
      for (const work of hold.afterwards) work();
    }
  }

  /** Drops what was held. `replace` is called if nothing has gone out, and otherwise the connection is cut. */
  discard(replace: () => void): void {
    const hold = this.#endHold();
    if (hold === null) return;
    this.#head = null;
    this.#source?.unpipe(this.#response);
    if (hold.saved) replace();
    else this.#response.destroy();
    for (const [, args] of hold.calls)
      if (typeof args.at(-1) === "function") hold.afterwards.push(args.at(-1) as never);
    for (const work of hold.afterwards) work();
  }

  // These are shared by all responses, since four closures for each would cost a request more than all the rest.

  static #writeHead(this: ServerResponse, ...args: unknown[]): unknown {
    return (this as Marked)[HELD].#onHead(args as HeadArguments);
  }

  static #flushHeaders(this: ServerResponse): unknown {
    return (this as Marked)[HELD].#onBody("flushHeaders", []);
  }

  static #write(this: ServerResponse, ...args: unknown[]): unknown {
    return (this as Marked)[HELD].#onBody("write", args);
  }

  static #end(this: ServerResponse, ...args: unknown[]): unknown {
    return (this as Marked)[HELD].#onBody("end", args);
  }

  static #notePipe(this: ServerResponse, source: Readable): void {
    (this as Marked)[HELD].#source = source;
  }

  #onHead(head: HeadArguments): unknown {
    const response = this.#response;
    if (this.#head !== null || this.#state === "held")
      throw Object.assign(new Error("Cannot write headers after they are sent"), { code: "ERR_HTTP_HEADERS_SENT" });
    if (this.#state !== "unsent") return this.#original.writeHead.apply(response, head);
    checkHead(head);
    this.#head = head;
    response.statusCode = head[0];
    // Fastify goes on to the body at once, so nobody could see the difference.
    if (this.#host.isSending) return response;
    if (this.#host.hasValues) this.#endPretending = [pretend(response, "headersSent")];
    else this.#beginStreaming();
    return response;
  }

  #onBody(method: Exclude<Method, "writeHead">, args: unknown[]): unknown {
    if (method === "end" && (this.#state === "passing" || this.#state === "held")) this.#host.onAnsweredAgain();
    if (this.#state === "passing") return this.#forward(method, args);
    if (this.#hold) {
      const hasEnded = this.#hold.calls.some(([held]) => held === "end");
      if (!hasEnded) this.#hold.calls.push([method, args]);
      return method === "end" ? this.#response : false;
    }
    if (method === "end" || this.#host.isSending || this.#completesBody(args)) return this.#decide(method, args);
    if (this.#state === "unsent") this.#beginStreaming();
    return this.#forward(method, args);
  }

  /** A client that knows the length has its whole answer with the last byte, and does not wait for the end. */
  #completesBody([chunk, encoding]: unknown[]): boolean {
    this.#bytesLeft ??= declaredLengthOf(this.#response, this.#head);
    if (typeof chunk === "string" || types.isUint8Array(chunk))
      this.#bytesLeft -= Buffer.byteLength(chunk, typeof encoding === "string" ? (encoding as BufferEncoding) : "utf8");
    return this.#bytesLeft <= 0;
  }

  #beginStreaming(): void {
    this.#bytesLeft ??= declaredLengthOf(this.#response, this.#head);
    this.#state = "streaming";
    this.#writePendingHead();
  }

  #decide(method: Method, args: unknown[]): unknown {
    const [response, isUnsent] = [this.#response, this.#state === "unsent"];
    // Node throws for these, and must do so before anything is committed.
    if (!isWritable(args[0])) return this.#original[method].apply(response, args);
    if (isUnsent && (this.#head === null || response.statusMessage)) this.#checkStatus();
    if (this.#host.onDecided(response.statusCode, isUnsent)) {
      this.#state = "passing";
      return this.#forward(method, args);
    }
    this.#stopPretending();
    this.#state = "held";
    this.#hold = {
      calls: [[method, args]],
      saved: isUnsent ? new SavedHead(response, this.#head) : null,
      afterwards: [],
    };
    this.#endPretending = [pretend(response, "headersSent"), pretend(response, "writableEnded")];
    return method === "end" ? response : false;
  }

  #checkStatus(): void {
    const { statusCode, statusMessage } = this.#response;
    const head = this.#head;
    this.#head = null;
    checkHead([statusCode, statusMessage]);
    this.#head = head;
  }

  #endHold() {
    const hold = this.#hold;
    if (hold === null) return null;
    this.#hold = null;
    this.#state = "passing";
    this.#stopPretending();
    return hold;
  }

  #forward(method: Method, args: unknown[]): unknown {
    this.#writePendingHead();
    return this.#original[method].apply(this.#response, args);
  }

  #writePendingHead(): void {
    const head = this.#head;
    if (head === null) return;
    this.#head = null;
    this.#stopPretending();
    this.#original.writeHead.apply(this.#response, head);
  }

  #stopPretending(): void {
    if (this.#endPretending === null) return;
    for (const end of this.#endPretending) end();
    this.#endPretending = null;
  }
}
