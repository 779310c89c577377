import type { ServerResponse } from "node:http";
import type { Exchange } from "./exchange";

const ENDLESS_TYPE = /\r\ncontent-type: *(text\/event-stream|multipart\/x-mixed-replace)/i;

/** `getHeader` does not know the headers that were passed to `writeHead`, so this reads the text that was sent. */
const sentHeadersOf = (response: ServerResponse) => (response as { _header?: string | null })._header ?? "";

export const isEventStream = (response: ServerResponse) => ENDLESS_TYPE.test(sentHeadersOf(response));

/** Whether it is a WebSocket or an event stream: one that does not end by itself, and whose client reconnects. */
export function isEndless({ request, response }: Exchange): boolean {
  if (response === null) return true;
  // A browser asks for an event stream by GET. One that answers a POST has an end, and could not be asked for again.
  if (request.method !== "GET") return false;
  if (response.headersSent) return isEventStream(response);
  // Some event streams send their headers only with the first event.
  return request.headers.accept === "text/event-stream";
}

/** Ends an event stream as its own code would. A WebSocket is closed by its plugin, which knows the protocol. */
export function endCleanly({ response }: Exchange): void {
  if (!response?.headersSent || response.writableEnded) return;
  // Whatever feeds the stream may write once more, and that error would be an uncaught exception.
  response.on("error", () => {});
  response.end();
}
