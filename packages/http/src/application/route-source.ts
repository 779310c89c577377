import type { FastifyInstance } from "fastify";

/**
 * When a source's routes answer. A `probe` always does. `info` does unless the endpoint is in maintenance.
 * `work` also needs the whole service to be ready, and waits during a reload. A `plugin` is `work` whose hooks and
 * decorators reach all other `work`.
 */
export type RouteKind = "probe" | "info" | "work" | "plugin";

/** A set of routes, as a controller or a plugin gives it to an endpoint. */
export interface IRouteSource {
  readonly kind: RouteKind;
  readonly prefix: string;
  /**
   * The component that it belongs to, which gives it its name in errors and its place in the file order. A rolling
   * replacement of that component needs it, to tell the old routes from the new.
   */
  readonly owner?: object;
  register(routes: FastifyInstance): Promise<void> | void;
}

/** Whether it answers whatever the state of the other components, and so must pass no plugin. */
export const isProbe = ({ kind }: IRouteSource) => kind === "probe" || kind === "info";
