import { ConfigException } from "@mortise/commons";
import type { IRouteSource } from "../application/route-source";

// The controllers and endpoints of Pip.Services' HTTP add-on have our descriptors and a `register` method too, so a mixed
// pair would link, and fail only in the start. Both of theirs have a `registerRoute`, and neither of ours does.

const hasRegisterRoute = (component: object) => "registerRoute" in component;

/** One whose `register` takes the routes has been rewritten for Fastify, and works. */
export function refusePipController(endpoint: object, source: IRouteSource): void {
  if (!hasRegisterRoute(source) || hasRegisterRoute(endpoint) || source.register.length > 0) return;
  throw new ConfigException(
    null,
    "WRONG_ENDPOINT",
    "it is a Pip.Services controller, which a Mortise endpoint cannot serve; keep DefaultRpcFactory in place of " +
      "DefaultHttpFactory, or rewrite it as a RestController of @mortise/http",
  );
}

export function refusePipEndpoint(endpoint: object): void {
  if (!hasRegisterRoute(endpoint) || "openSource" in endpoint) return;
  throw new ConfigException(
    null,
    "WRONG_ENDPOINT",
    "its endpoint is one of Pip.Services, which cannot serve Mortise's routes; create the endpoint with DefaultHttpFactory",
  );
}
