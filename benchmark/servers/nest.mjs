// The decorators are applied by hand, as the compiler's output would, so that no build is needed.
import "reflect-metadata";
import { Body, Controller, Get, HttpCode, Inject, Module, Post, Scope } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { FastifyAdapter, RouteSchema } from "@nestjs/platform-fastify";
import { Unit, orderSchema, serve } from "./routes.cjs";

async function listening(Routes, method, decorators, providers = []) {
  const descriptor = Object.getOwnPropertyDescriptor(Routes.prototype, method);
  for (const decorate of decorators) decorate(Routes.prototype, method, descriptor);
  Controller()(Routes);
  class Root {}
  Module({ controllers: [Routes], providers })(Root);
  const app = await NestFactory.create(Root, new FastifyAdapter(), { logger: false });
  await app.listen(0, "127.0.0.1");
  return app.getUrl();
}

serve({
  hello() {
    class Hello {
      hello() {
        return { hello: "world" };
      }
    }
    return listening(Hello, "hello", [Get("hello")]);
  },

  scoped() {
    class Orders {
      constructor(unit) {
        this.unit = unit;
      }
      place(body) {
        return this.unit.place(body);
      }
    }
    Inject(Unit)(Orders, undefined, 0);
    Body()(Orders.prototype, "place", 0);
    const decorators = [Post("orders"), HttpCode(200), RouteSchema(orderSchema)];
    return listening(Orders, "place", decorators, [{ provide: Unit, useClass: Unit, scope: Scope.REQUEST }]);
  },
});
