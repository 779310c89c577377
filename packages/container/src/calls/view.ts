import { ContextResolver, type IReferences, type IServiceState, Referencer } from "@mortise/components";
import type { Member } from "../composition/member";
import type { Attribution } from "./attribution";
import { WorkKeeper } from "./work-keeper";

/** What a view needs of its supervisor. */
interface ViewHost {
  readonly attribution: Attribution;
  readonly service: IServiceState;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;
type ViewClass = new (top: IReferences, host: ViewHost, member: Member) => object;

const METHODS: readonly (keyof IReferences)[] = [
  "put",
  "remove",
  "removeAll",
  "getAllLocators",
  "getAll",
  "getOptional",
  "getRequired",
  "getOneOptional",
  "getOneRequired",
  "find",
];

const viewClasses = new WeakMap<object, ViewClass>();

/** A class whose objects pass for references with this prototype, down to `instanceof` and a subclass's own members. */
function viewClassOf(prototype: object): ViewClass {
  class View {
    readonly #top: Record<PropertyKey, unknown>;
    readonly #host: ViewHost;
    readonly #member: Member;

    constructor(top: object, host: ViewHost, member: Member) {
      this.#top = top as Record<PropertyKey, unknown>;
      this.#host = host;
      this.#member = member;
    }

    get [ContextResolver.SERVICE_KEY](): IServiceState {
      return this.#host.service;
    }

    get [Referencer.WORK_KEEPER_KEY](): WorkKeeper {
      return WorkKeeper.of(this.#member);
    }

    /** A proxy, so that a class that a subclass keeps in a field is still a class. */
    #forward(method: Method): Method {
      const apply = (_method: Method, _self: unknown, args: unknown[]) =>
        this.#host.attribution.actFor(this.#member, () => method.apply(this.#top, args));
      return new Proxy(method, { apply });
    }

    static {
      // The usual methods are real ones, because a look-up through the proxy would be several times slower.
      for (const name of METHODS) {
        (this.prototype as unknown as Record<string, Method>)[name] = function (first, second) {
          const view = this as View;
          // eslint-disable-next-line prefer-rest-params -- a rest parameter would cost each look-up an array
          if (arguments.length > 2) return view.#forward(view.#top[name] as Method)(...arguments);
          return view.#host.attribution.actFor(view.#member, view.#top[name] as Method, view.#top, first, second);
        };
      }
      Object.defineProperty(this.prototype, "constructor", { value: prototype.constructor });
      const rest = new Proxy(Object.create(prototype) as object, {
        get(target, name, view: object) {
          if (!(#top in view)) return Reflect.get(target, name) as unknown;
          const value = view.#top[name];
          return typeof value === "function" ? view.#forward(value as Method) : value;
        },
        set: (target, name, value, view: object) => Reflect.set(#top in view ? view.#top : target, name, value),
      });
      Object.setPrototypeOf(this.prototype, rest);
    }
  }
  viewClasses.set(prototype, View);
  return View;
}

/** Makes the references that each component gets: the top of the chain, with each call attributed to that component. */
export function viewsOf(top: IReferences, host: ViewHost): (member: Member) => IReferences {
  const prototype = (Object.getPrototypeOf(top) ?? Object.prototype) as object;
  const View = viewClasses.get(prototype) ?? viewClassOf(prototype);
  return (member) => new View(top, host, member) as IReferences;
}
