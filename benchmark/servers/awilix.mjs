import { diContainer, fastifyAwilixPlugin } from "@fastify/awilix";
import { asFunction } from "awilix";
import Fastify from "fastify";
import { Unit, addOrders, serve } from "./routes.cjs";

serve({
  async scoped() {
    const app = Fastify();
    // The unit has nothing to close, so it is spared the hook that would.
    await app.register(fastifyAwilixPlugin, { disposeOnResponse: false });
    diContainer.register({ unit: asFunction(() => new Unit()).scoped() });
    addOrders(app, async ({ body, diScope }) => diScope.resolve("unit").place(body));
    return app.listen({ host: "127.0.0.1", port: 0 });
  },
});
