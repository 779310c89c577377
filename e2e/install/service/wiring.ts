import { Descriptor, Factory } from "@mortise/container";
import { DefaultHttpFactory, RestController } from "@mortise/http";
import { Store } from "./store.ts";

class Api extends RestController {
  store: unknown;

  constructor(store: unknown) {
    super();
    this.store = store;
  }

  register(routes) {
    routes.get("/", async () => ({ isSameClass: this.store instanceof Store }));
  }
}

export function wire(container) {
  const factory = new Factory();
  factory.provideClass(Descriptor.fromString("app:api:*:*:1.0"), Api, [Descriptor.fromString("app:store:*:*:*")]);
  for (const one of [factory, new DefaultHttpFactory()]) container.addFactory(one);
  return container;
}
