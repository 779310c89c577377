import type { IReferences } from "@mortise/components";
import { Service } from "../service/service";
import type { ServiceSetup } from "../service/setup";
import { CurrentStore } from "./current-store";
import { ReferencesDecorator } from "./references-decorator";

const services = new WeakMap<IReferences, Service>();

/** Decorators with the same top are doors to one service. The first to ask for it may give it its setup. */
export function serviceOf(top: IReferences, setup?: ServiceSetup): Service {
  const service = services.get(top) ?? new Service(top, setup);
  services.set(top, service);
  return service;
}

/** A decorator's service, on the store that is now at the bottom of its chain, which a subclass may have replaced. */
export function serviceBehind(decorator: ReferencesDecorator, service = serviceOf(decorator.topReferences)): Service {
  const chain = new Set([decorator.nextReferences]);
  for (const link of chain) {
    if (link instanceof ReferencesDecorator) chain.add(link.nextReferences);
    else if (!(link instanceof CurrentStore)) service.composition.useStore(link);
  }
  return service;
}
