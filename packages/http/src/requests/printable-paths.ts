import { type Redact, Secrets } from "@mortise/commons";
import type { FastifyInstance } from "fastify";
import { pathOfTarget } from "./reporting";

const PARAMETER = /:(\w+)[^/]*/g;

/** The paths of an endpoint's requests, as a log line or a span may show them. */
export class PrintablePaths {
  readonly #redact: Redact;
  /**
   * The routes that have a parameter such as `:token`, each with what matches a path up to that parameter. The request's
   * own route would not do: a preflight, a wrong method and a refusal have the secret in their path too.
   */
  readonly #secretRoutes = new Map<string, RegExp>();

  constructor(redact: Redact) {
    this.#redact = redact;
  }

  follow(app: FastifyInstance): void {
    app.addHook("onRoute", ({ url }) => {
      const secret = [...url.matchAll(PARAMETER)].find(([, name = ""]) => Secrets.isSecretKey(name));
      if (!secret) return;
      const literals = url.slice(0, secret.index).split(/:\w+[^/]*/);
      const start = literals.map((text) => text.replace(/[^\w/]/g, "\\$&").replaceAll("/", "/+")).join("[^/]+");
      this.#secretRoutes.set(url, new RegExp(`^${start}[^/]`, "i"));
    });
  }

  /** `route` is the pattern that the request has matched, if that is known. */
  of(url: string | undefined, route: string | null): string {
    return this.#redact(this.#withoutSecretParameters(pathOfTarget(url), route));
  }

  #withoutSecretParameters(path: string, route: string | null): string {
    if (route !== null && this.#secretRoutes.has(route)) return route;
    if (route !== null && !route.includes("*")) return path;
    return [...this.#secretRoutes].find(([, start]) => start.test(path))?.[0] ?? path;
  }
}
