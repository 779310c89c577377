import type { FastifyReply } from "fastify";
import { writeError } from "../requests/error-replies";
import type { Reporting } from "../requests/reporting";

export type ReplyHeaders = ReturnType<FastifyReply["getHeaders"]>;

/** Headers that speak of one answer. Hooks set others for every answer, such as those of CORS. */
const OF_THE_ANSWER =
  /^(set-cookie|location|refresh|link|etag|last-modified|expires|age|trailer|transfer-encoding|(.+-)?cache-control|surrogate-.+|content-(?!security-policy).+)$/;

export function headersOf(reply: FastifyReply): ReplyHeaders {
  const headers = reply.getHeaders();
  // Fastify appends each cookie to this very list.
  if (Array.isArray(headers["set-cookie"])) headers["set-cookie"] = [...headers["set-cookie"]];
  return headers;
}

/**
 * Answers with the failure of a commit, through the application's error handlers, in place of an answer that was held.
 * `before` are the headers from before the handler, or null if a hook has answered.
 */
export function answerFailedClose(
  reply: FastifyReply,
  failure: unknown,
  before: ReplyHeaders | null,
  reporting: Reporting,
): void {
  for (const name of Object.keys(reply.getHeaders())) if (before || OF_THE_ANSWER.test(name)) reply.removeHeader(name);
  void reply.headers(before ?? {}).code(500);
  reply.raw.statusMessage = "";
  // Fastify sends nothing for a reply that was hijacked.
  if (reply.sent) writeError(failure, reply, reporting);
  else
    void reply.send(
      failure instanceof Error ? failure : new Error("a scoped value failed to close", { cause: failure }),
    );
}
