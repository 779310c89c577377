import { ConfigException } from "@mortise/commons";
import type { RouteOptions } from "fastify";
import type { IRouteSource } from "./route-source";

interface Claim {
  method: string;
  url: string;
  source: IRouteSource;
}

/** The names of parameters make no difference to the router. */
const keyOf = ({ method, url }: Claim) => `${method} ${url.replace(/:\w+/g, ":")}`;
/** Nor, with some of its options, do case and slashes. */
const looseKeyOf = (claim: Claim) => keyOf(claim).toLowerCase().replaceAll("/", "");

/** Which source added which route, so that a clash can name both. */
export class RouteOwners {
  readonly #claims: Claim[] = [];
  readonly #nameOf: (source: IRouteSource) => string;
  /** Where the claims of the route that was added last begin. */
  #lastRoute = 0;

  constructor(nameOf: (source: IRouteSource) => string) {
    this.#nameOf = nameOf;
  }

  note({ method, url }: RouteOptions, source: IRouteSource): void {
    this.#lastRoute = this.#claims.length;
    for (const one of [method].flat()) this.#claims.push({ method: one, url, source });
  }

  /** An error that names both sources, if Fastify's is about a repeated route. Otherwise the error itself. */
  explain(error: unknown): unknown {
    if ((error as NodeJS.ErrnoException | null)?.code !== "FST_ERR_DUPLICATED_ROUTE") return error;
    const [earlier, last] = [this.#claims.slice(0, this.#lastRoute), this.#claims.slice(this.#lastRoute)];
    const clash = this.#clashOf(earlier, last, keyOf) ?? this.#clashOf(earlier, last, looseKeyOf);
    return (clash ?? duplicate((error as Error).message)).withCause(error);
  }

  /** Throws if another application on the same socket has one of these routes. */
  refuseClashWith(other: RouteOwners): void {
    // Fastify adds a HEAD route to each GET route, and gives way to one that was written.
    const claims = this.#claims.filter(({ method }) => method !== "HEAD");
    const clash = this.#clashOf(other.#claims, claims, keyOf);
    if (clash) throw clash;
  }

  #clashOf(earlier: readonly Claim[], later: readonly Claim[], key: typeof keyOf): ConfigException | null {
    const known = new Map(earlier.map((claim) => [key(claim), claim]));
    for (const claim of later) {
      const first = known.get(key(claim));
      if (!first) continue;
      const [one, other] = [first, claim].map(({ source }) => JSON.stringify(this.#nameOf(source)));
      return duplicate(`${claim.method} ${claim.url} is in ${one} and in ${other}`);
    }
    return null;
  }
}

const duplicate = (which: string) =>
  new ConfigException(null, "DUPLICATE_ROUTE", `two controllers have the same route: ${which}`);
