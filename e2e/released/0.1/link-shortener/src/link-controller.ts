import type { IReferences } from "@mortise/container";
import { type FastifyInstance, RestController } from "@mortise/http";
import { LINK_SERVICE, type LinkService } from "./link-service";

export class LinkController extends RestController {
  #links!: LinkService;

  override setReferences(references: IReferences): void {
    super.setReferences(references);
    this.#links = references.getOneRequired(LINK_SERVICE);
  }

  register(routes: FastifyInstance): void {
    const body = { type: "object", required: ["url"], properties: { url: { type: "string", maxLength: 2048 } } };

    routes.post<{ Body: { url: string } }>("/links", { schema: { body } }, async (request, reply) =>
      reply.code(201).send(await this.#links.shorten(request.context, request.body.url)),
    );
    routes.get<{ Params: { code: string } }>("/links/:code", (request) =>
      this.#links.describe(request.context, request.params.code),
    );
    routes.get<{ Params: { code: string } }>("/go/:code", async (request, reply) =>
      reply.redirect(await this.#links.visit(request.context, request.params.code)),
    );
  }
}
