import { type FastifyReply, type FastifyRequest, LogController } from "fastify";
import { Exchange } from "../work/exchange";
import type { PrintablePaths } from "./printable-paths";

/**
 * Leaves out Fastify's routine lines, which print whole URLs, and which the endpoint has its own for. The class is made
 * here, since its base would otherwise load Fastify as this package is imported.
 */
export function quietLogController(
  onArrival: (request: FastifyRequest, reply: FastifyReply) => void,
  paths: PrintablePaths,
): LogController {
  class QuietLogController extends LogController {
    override incomingRequest(request: FastifyRequest, reply: FastifyReply): void {
      onArrival(request, reply);
    }

    override requestCompleted(error: Error | null | undefined, request: FastifyRequest): void {
      if (error) request.log.error(error, "Finishing the answer failed");
    }

    /** A client that leaves a stream is routine. */
    override streamError(error: NodeJS.ErrnoException, request: FastifyRequest): void {
      if (error.code === "ERR_STREAM_PREMATURE_CLOSE") return;
      // A web stream is not piped, so the watch cannot hear of its failure itself.
      Exchange.of(request.raw)?.watch?.noteError(error);
      request.log.warn(error, "A stream failed after its headers were sent");
    }

    override replyAlreadySent(_error: Error, request: FastifyRequest): void {
      const path = paths.of(request.url, request.routeOptions.url ?? null);
      request.log.warn(
        'Reply was already sent for %s %s. It timed out, or "return reply" is missing',
        request.method,
        path,
      );
    }

    override headersAlreadySent(error: Error, request: FastifyRequest): void {
      this.replyAlreadySent(error, request);
    }

    override routeNotFound(): void {}

    override serverListening(): void {}
  }
  return new QuietLogController();
}
