import type { FastifyInstance } from "fastify";
import { HttpPlugin } from "./http-plugin";
import { RestController } from "./rest-controller";

type Register<Needs extends unknown[]> = (app: FastifyInstance, ...needs: Needs) => Promise<void> | void;

function checkFunction(register: unknown, caller: string): void {
  if (typeof register !== "function") throw new TypeError(`The argument of ${caller} must be a function`);
}

/** A {@link RestController} for `provideClass`. The function is its `register`, and gets the needs after the routes. */
export function controllerOf<Needs extends unknown[]>(
  register: Register<Needs>,
): new (...needs: Needs) => RestController {
  checkFunction(register, "controllerOf");
  return class FunctionController extends RestController {
    readonly #needs: Needs;

    constructor(...needs: Needs) {
      super();
      this.#needs = needs;
    }

    register(routes: FastifyInstance): Promise<void> | void {
      return register(routes, ...this.#needs);
    }
  };
}

/** An {@link HttpPlugin} for `provideClass`. The function is its `register`, and gets the needs after the instance. */
export function pluginOf<Needs extends unknown[]>(register: Register<Needs>): new (...needs: Needs) => HttpPlugin {
  checkFunction(register, "pluginOf");
  return class FunctionPlugin extends HttpPlugin {
    readonly #needs: Needs;

    constructor(...needs: Needs) {
      super();
      this.#needs = needs;
    }

    register(app: FastifyInstance): Promise<void> | void {
      return register(app, ...this.#needs);
    }
  };
}
