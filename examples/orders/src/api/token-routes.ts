import type { FastifyInstance } from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import { z } from "zod";
import { customerAddress } from "./access";

/** Gives anyone a token, in place of an identity provider. The config lists it only while there is no JWT_SECRET. */
export function tokenRoutes(app: FastifyInstance): void {
  app.withTypeProvider<ZodTypeProvider>().route({
    method: "POST",
    url: "/tokens",
    config: { public: true },
    schema: {
      tags: ["Development"],
      summary: "Get a token, to paste under Authorize",
      security: [],
      body: z.object({ email: customerAddress.meta({ examples: ["ada@example.com"] }) }),
      response: { 200: z.string().describe("The token, as plain text") },
    },
    handler: async ({ body }) => app.jwt.sign({ sub: body.email }, { expiresIn: "1d" }),
  });
}
