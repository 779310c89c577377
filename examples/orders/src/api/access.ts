import { randomBytes } from "node:crypto";
import jwt from "@fastify/jwt";
import rateLimit from "@fastify/rate-limit";
import type { FastifyInstance } from "fastify";
import type { Redis } from "ioredis";
import { z } from "zod";

declare module "fastify" {
  interface FastifyContextConfig {
    /** Opens a route to callers who have no token. */
    public?: boolean;
  }
}

declare module "@fastify/jwt" {
  interface FastifyJWT {
    /** The subject is the customer's e-mail address. */
    payload: { sub: string };
  }
}

/** SMTP allows 254 characters. */
export const customerAddress = z.email().max(254);

export const accessSettings = z.object({
  // The default is new in each process, so there is no development secret that could reach production.
  jwt_secret: z.string().min(32).default(randomBytes(32).toString("hex")),
  requests_per_minute: z.coerce.number().int().min(1),
});

/** Every route needs a token unless it says otherwise, and each customer has a rate limit, which Redis shares among replicas. */
export async function access(app: FastifyInstance, settings: z.output<typeof accessSettings>, redis: Redis | null) {
  await app.register(jwt, {
    secret: settings.jwt_secret,
    verify: { algorithms: ["HS256"], requiredClaims: ["sub", "exp"] },
    // The subject is stored with each order, and its receipt is mailed there.
    trusted: (_request, { sub }) => customerAddress.safeParse(sub).success,
  });
  app.addHook("onRequest", async (request) => {
    if (!request.routeOptions.config.public) await request.jwtVerify();
  });
  await app.register(rateLimit, {
    max: settings.requests_per_minute,
    timeWindow: "1 minute",
    keyGenerator: (request) => (request.routeOptions.config.public ? request.ip : request.user.sub),
    redis,
    nameSpace: "orders:rate:",
    // Orders can still be read while Redis is away.
    skipOnError: true,
  });
}
