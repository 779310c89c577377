import { fastifyCors } from "@fastify/cors";
import type { FastifyInstance } from "fastify";
import { TRACE_HEADERS } from "../requests/trace-ids";

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];
const ALWAYS_ALLOWED = ["content-type", "accept", ...TRACE_HEADERS];

export function addCors(app: FastifyInstance, origins: (string | RegExp)[], headers: readonly string[]): void {
  const allowsAnyHeader = headers.includes("*");
  void app.register(fastifyCors, {
    origin: origins,
    methods: METHODS,
    // Without a list, the plugin allows the headers that the browser asks for. An undefined list would allow none.
    ...(allowsAnyHeader ? {} : { allowedHeaders: [...new Set([...headers, ...ALWAYS_ALLOWED])] }),
  });
}
