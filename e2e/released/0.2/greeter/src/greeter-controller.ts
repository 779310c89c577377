import { type FastifyInstance, RestController } from "@mortise/http";
import type { Greeter } from "./greeter.js";

export class GreeterController extends RestController {
  constructor(private readonly greeter: Greeter) {
    super();
  }

  register(routes: FastifyInstance) {
    routes.get<{ Params: { name: string } }>("/hello/:name", async ({ params }) => this.greeter.greet(params.name));
  }
}
