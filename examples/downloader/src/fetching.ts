import { get, type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";

interface Request {
  url: string;
  headers: Record<string, string>;
}

interface Response {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

type Send = (request: Request) => Promise<Response>;

/** May change the request, the response, or how often the request is sent. */
interface IHandler {
  handle(request: Request, next: Send): Promise<Response>;
}

async function send({ url, headers }: Request): Promise<Response> {
  const message = await new Promise<IncomingMessage>((resolve, reject) =>
    get(url, { headers }, resolve).on("error", reject),
  );
  return { status: message.statusCode ?? 0, headers: message.headers, body: await buffer(message) };
}

export class Downloader {
  readonly #send: Send;

  /** The first handler is the outermost. */
  constructor({ handlers = [] }: { handlers?: IHandler | IHandler[] }) {
    this.#send = [handlers]
      .flat()
      .reduceRight<Send>((next, handler) => (request) => handler.handle(request, next), send);
  }

  download(url: string): Promise<Response> {
    return this.#send({ url, headers: {} });
  }
}

export class Gzip implements IHandler {
  async handle(request: Request, next: Send): Promise<Response> {
    const response = await next({ ...request, headers: { ...request.headers, "accept-encoding": "gzip" } });
    return response.headers["content-encoding"] === "gzip"
      ? { ...response, body: gunzipSync(response.body) }
      : response;
  }
}

export class Retry implements IHandler {
  readonly #times: number;

  constructor({ times = "1" }: { times?: string }) {
    this.#times = Number(times);
  }

  async handle(request: Request, next: Send): Promise<Response> {
    let response = await next(request);
    for (let retry = 0; retry < this.#times && response.status >= 500; retry++) response = await next(request);
    return response;
  }
}
