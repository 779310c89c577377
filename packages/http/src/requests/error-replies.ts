import {
  type IncomingMessage,
  type OutgoingHttpHeaders,
  type ServerResponse,
  STATUS_CODES,
  validateHeaderName,
  validateHeaderValue,
} from "node:http";
import type { Duplex } from "node:stream";
import { ContextResolver } from "@mortise/components";
import type { FastifyReply } from "fastify";
import { Pipeline } from "../endpoint/pipeline";
import { Exchange } from "../work/exchange";
import { answerOf, answerTo, type ErrorAnswer } from "./error-answer";
import type { Refusal } from "./refusals";
import { asOneLine, redactedError, type Reporting } from "./reporting";
import { contextOf } from "./request-context";
import { givenTraceIdOf, newTraceId } from "./trace-ids";

/** These describe the body, and the body is the error's description. */
const BODY_HEADER = /^(content-(type|length|encoding)|transfer-encoding)$/i;

/** These belong in a request, so an error that has them has them by accident. */
const CREDENTIAL_HEADER = /^((proxy-)?authorization|cookie|x-api-key)$/i;

const CLIENT_ERROR_STATUSES: Record<string, number> = {
  ERR_HTTP_REQUEST_TIMEOUT: 408,
  HPE_CHUNK_EXTENSIONS_OVERFLOW: 413,
  HPE_HEADER_OVERFLOW: 431,
};

export function sendError(reply: FastifyReply, answer: ErrorAnswer): void {
  const trace_id = ContextResolver.getTraceId(contextOf(reply.request.raw));
  void reply
    .code(answer.status)
    .type("application/json")
    .send(JSON.stringify({ ...answer, trace_id }));
}

export function sendRefusal(reply: FastifyReply, { code, message, retryAfter }: Refusal): void {
  sendError(reply.header("retry-after", retryAfter), answerOf(503, code, message));
}

/** Past Fastify and its hooks. */
function writeAnswer(
  response: ServerResponse,
  answer: ErrorAnswer,
  traceId: string | null,
  headers: OutgoingHttpHeaders,
): void {
  const body = JSON.stringify({ ...answer, trace_id: traceId });
  const ofBody = { "content-type": "application/json; charset=utf-8", "content-length": Buffer.byteLength(body) };
  response.writeHead(answer.status, STATUS_CODES[answer.status], { ...headers, ...ofBody });
  response.end(body);
}

export function writeRefusal(request: IncomingMessage, response: ServerResponse, refusal: Refusal): void {
  const answer = answerOf(503, refusal.code, refusal.message);
  writeAnswer(response, answer, givenTraceIdOf(request) ?? newTraceId(), { "retry-after": `${refusal.retryAfter}` });
}

/** For a connection that has no response object, and that cannot go on. */
export function closeWithError(socket: Duplex, answer: ErrorAnswer): void {
  const body = JSON.stringify({ ...answer, trace_id: newTraceId() });
  const head = [
    `HTTP/1.1 ${answer.status} ${STATUS_CODES[answer.status]}`,
    "content-type: application/json; charset=utf-8",
    `content-length: ${Buffer.byteLength(body)}`,
    "connection: close",
  ];
  if (socket.writable) socket.write(`${head.join("\r\n")}\r\n\r\n${body}`);
  socket.destroy();
}

/** For a request that Node could not parse, or that came too slowly. */
export function replyToClientError(error: NodeJS.ErrnoException, socket: Duplex): void {
  // In the middle of an earlier answer, the description would pass for a part of that answer.
  const isAnswering = Pipeline.of(socket)?.unanswered()[0]?.isStreaming;
  if (isAnswering || error.code === "ECONNRESET") socket.destroy();
  else closeWithError(socket, answerOf(CLIENT_ERROR_STATUSES[error.code ?? ""] ?? 400));
}

function isValidHeader(name: string, value: unknown): boolean {
  try {
    validateHeaderName(name);
    validateHeaderValue(name, value as string);
    return true;
  } catch {
    return false;
  }
}

function addHeaders(reply: FastifyReply, headers: unknown, reporting: Reporting): void {
  const warning = 'An error\'s header "%s" was left out, since it is not valid HTTP';
  for (const [name, value] of Object.entries(typeof headers === "object" ? (headers ?? {}) : {})) {
    if (!isValidHeader(name, value)) reporting.logger().warn(contextOf(reply.request.raw), warning, asOneLine(name));
    else if (!BODY_HEADER.test(name) && !CREDENTIAL_HEADER.test(name)) void reply.header(name, value);
  }
}

/** Logs the error if it is the server's, gives the reply its headers, and gives what the client is to be told. */
function prepareAnswer(error: unknown, reply: FastifyReply, reporting: Reporting): ErrorAnswer {
  const [answer, headers] = answerTo(error, reply.statusCode, reporting.redact);
  if (answer.status >= 500) {
    const { raw, method, routeOptions } = reply.request;
    Exchange.of(raw)?.watch?.noteError(error);
    // The route's pattern, since the URL may hold a token.
    const route = routeOptions.url ?? "(no route)";
    reporting.logger().error(contextOf(raw), redactedError(error, reporting.redact), "%s %s failed", method, route);
  }
  // One of these may be what the error is about, and would keep this answer from being sent as well.
  for (const [name, value] of Object.entries(reply.getHeaders()))
    if (!isValidHeader(name, value)) reply.removeHeader(name);
  if (!reply.raw.headersSent) reply.raw.statusMessage = "";
  addHeaders(reply, headers, reporting);
  return answer;
}

export function replyToError(error: unknown, reply: FastifyReply, reporting: Reporting): void {
  sendError(reply, prepareAnswer(error, reply, reporting));
}

/** The same with no hook and no serializer, for a reply that Fastify cannot send. */
export function writeError(error: unknown, reply: FastifyReply, reporting: Reporting): void {
  const answer = prepareAnswer(error, reply, reporting);
  const traceId = ContextResolver.getTraceId(contextOf(reply.request.raw));
  try {
    for (const name of Object.keys(reply.getHeaders())) if (BODY_HEADER.test(name)) reply.removeHeader(name);
    writeAnswer(reply.raw, answer, traceId, reply.getHeaders() as OutgoingHttpHeaders);
  } catch {
    // A part of another answer has gone out.
    reply.raw.destroy();
  }
}
