import type { IReferences } from "@mortise/components";
import { Service } from "../lifecycle/service";

const services = new WeakMap<IReferences, Service>();

/** Decorators with the same top are doors to one service. `store` is what the first of them decorates. */
export function serviceOf(top: IReferences, store?: IReferences): Service {
  const service = services.get(top) ?? new Service(top, store);
  services.set(top, service);
  return service;
}
