import type { Server } from "node:http";
import type { ServerOptions as TlsOptions } from "node:https";
import { ConfigException } from "@mortise/commons";
import type { FastifyHttpOptions } from "fastify";

/** The options of Fastify's that cannot work here, each with what to do instead. */
const REFUSED = {
  http2: "the endpoint serves HTTP/1.1",
  serverFactory: "the endpoint owns its server; pass Node's options as fastify.http",
  pluginTimeout: "set lifecycle.open_timeout in the entry of the controller or the plugin",
  return503OnClosing: "the endpoint serves every request that it has accepted",
  forceCloseConnections: "the endpoint closes connections itself, when its close time-out is over",
};

/** Fastify's server options. `https` adds to the TLS options of an endpoint whose protocol is https. */
export type ServerOptions = Omit<FastifyHttpOptions<Server>, keyof typeof REFUSED> & { https?: TlsOptions };

/** What only code can give to an endpoint. */
export interface HttpOptions {
  /** A key of the endpoint's entry wins over the option here that it stands for. */
  fastify?: ServerOptions;
}

export function serverOptionsOf(options: HttpOptions | null): ServerOptions {
  const given = options?.fastify ?? {};
  for (const [name, advice] of Object.entries(REFUSED)) {
    if ((given as Record<string, unknown>)[name] !== undefined)
      throw new ConfigException(null, "BAD_OPTION", `the option fastify.${name} is not supported: ${advice}`);
  }
  return given;
}
