import { Descriptor, type Locator } from "../refer/descriptor";
import { type CommandOptions, commandProvider } from "./command";
import { Factory, refuseToMake } from "./factory";
import { type Maker, markWithModule, moduleOf, type ModuleOutline } from "./outline";
import type { Needs } from "./provider";
import { Site } from "./site";

const isField = (text: unknown): text is string => typeof text === "string" && /^[^\s:*]+$/.test(text);

/** These say which entry is meant, or whether it runs, which only the config can. */
const NO_SETTINGS = ["descriptor", "type", "remove"];

/** What a module's `role` gives: its methods for registering, whose parts get those roles. */
export type RoleParts = Pick<Factory, "provide" | "provideClass" | "provideScoped" | "register" | "registerAsType">;

/** What a {@link RoleView} passes on to its module. */
interface RoleHost {
  descriptorFor(given: unknown, what: string): Descriptor;
  locatorFor(given: Locator): unknown;
  keep(maker: Maker): void;
}

/** A factory that keeps nothing itself. Its methods are inherited, so that each notes the line of its own caller. */
class RoleView extends Factory {
  readonly #host: RoleHost;

  constructor(host: RoleHost) {
    super();
    this.#host = host;
  }

  override decorate(): never {
    throw new TypeError(
      "A decorator has no role, and wraps in whichever role its component runs; call the module's own decorate",
    );
  }

  protected override descriptorFor(given: unknown, what: string): Descriptor {
    return this.#host.descriptorFor(given, what);
  }

  protected override locatorFor(given: Locator): unknown {
    return this.#host.locatorFor(given);
  }

  protected override keep(maker: Maker): void {
    this.#host.keep(maker);
  }
}

/**
 * A factory with a name, whose parts run with no entry in the config. In it, `"type"` or `"type:kind"` stands for
 * `<group>:<type>:<kind or default>:<name>:1.0`, so two instances of a module never meet.
 *
 * @example
 * export const orders = new Module("orders");
 * const ORDERS = orders.provideClass("service", Orders, [Need.scoped(TX)]);
 * service.use(orders);
 */
export class Module extends Factory {
  readonly #defaults = new Map<string, { settings: object; site: Site }[]>();
  readonly #outline: ModuleOutline;

  /** `name` tells apart the instances of a module that is used more than once. */
  constructor(
    readonly group: string,
    readonly name = "default",
  ) {
    super();
    for (const [what, text] of Object.entries({ group, name }))
      if (!isField(text))
        throw new TypeError(`A module's ${what} must be a word with no ":" or "*", but is ${JSON.stringify(text)}`);
    this.#outline = { group, name, site: new Site(new.target as never), defaults: this.#defaults };
  }

  /**
   * Gives one of its parts settings. A config's entry is merged over them, as an overlay's is.
   *
   * @example
   * parts.defaults(POOL, { max: 10, lifecycle: { retry_for: "30s" } });
   */
  defaults(part: Descriptor<unknown> | string, settings: object): void {
    const descriptor = this.descriptorFor(part, "The first argument of defaults");
    const name = descriptor.toString();
    const owner = moduleOf(Descriptor.from(part)) ?? this;
    if (owner !== this || !this.getAllLocators().some((one) => Descriptor.from(one)?.exactMatch(descriptor))) {
      const advice = "provide it first, or if it is another module's, give it settings with an entry or with addEntry";
      throw new TypeError(`The module "${this.group}:${this.name}" has no part "${name}" to give defaults; ${advice}`);
    }
    if (typeof settings !== "object" || settings === null || Array.isArray(settings))
      throw new TypeError(`The defaults of "${name}" must be an object of settings`);
    const misplaced = NO_SETTINGS.find((key) => key in settings);
    if (misplaced)
      throw new TypeError(`The defaults of "${name}" cannot have "${misplaced}", which belongs in a config's entry`);
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is not called
    const site = new Site(Module.prototype.defaults);
    this.#defaults.set(name, [...(this.#defaults.get(name) ?? []), { settings, site }]);
  }

  /**
   * A descriptor for whichever kind of a type runs, where the one that `provide` returns stands for its own kind alone.
   *
   * @example
   * const STORE = orders.anyKind<Store>("store"); // "store:memory", or "store:postgres" if the config lists that
   */
  anyKind<T>(type: string): Descriptor<T> {
    if (!isField(type)) throw new TypeError(`anyKind takes a type, such as "store", but got ${JSON.stringify(type)}`);
    return markWithModule(new Descriptor<T>(this.group, type, "*", this.name, "1.0"), this);
  }

  /**
   * For parts that run only in these roles, or when no role is chosen.
   *
   * @example
   * orders.role("worker").provideClass("consumer", Consumer, [ORDERS]);
   */
  role(...roles: [string, ...string[]]): RoleParts {
    if (roles.length === 0 || !roles.every((role) => isField(role) && !role.includes(",")))
      throw new TypeError(`role takes one or more words, such as "worker", but got ${JSON.stringify(roles)}`);
    return new RoleView({
      descriptorFor: (given, what) => this.descriptorFor(given, what),
      locatorFor: (given) => this.locatorFor(given),
      keep: (maker) => this.keep({ ...maker, module: this.#outline, roles }),
    });
  }

  /**
   * Adds a task that `node main.js <name>` and `container.runCommand(name)` run. It starts only what the task needs. The
   * descriptor that this returns is for `defaults`.
   *
   * @example
   * orders.command("migrate", { needs: { migrator: MIGRATOR }, run: ({ migrator }) => migrator.toLatest() });
   */
  command<N extends Needs = Record<never, never>>(name: string, options: CommandOptions<N>): Descriptor<unknown> {
    if (typeof name !== "string" || !/^[^\s*/-][^\s*/]*$/.test(name))
      throw new TypeError(
        `A command's name must be one word, such as "migrate" or "db:seed", but is ${JSON.stringify(name)}`,
      );
    const locator = this.descriptorFor(`command:${name.replaceAll(":", "/")}`, "A command");
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is not called
    const site = new Site(Module.prototype.command);
    const provider = commandProvider(locator, name, options);
    const command = { name, description: options.description ?? null };
    this.keep({ locator, make: refuseToMake, provider, site, module: this.#outline, command });
    return locator;
  }

  /** @internal */
  protected override get moduleOutline(): ModuleOutline {
    return this.#outline;
  }

  /** @internal A copy, since the caller's own may be given to other modules too. */
  protected override descriptorFor(given: unknown, what: string): Descriptor {
    const isShort = typeof given === "string" && given.split(":").length !== 5;
    const text = isShort ? this.#expand(given) : super.descriptorFor(given, what).toString();
    return markWithModule(Descriptor.fromString(text), this);
  }

  /** @internal */
  protected override locatorFor(given: Locator): unknown {
    return typeof given === "string" ? this.descriptorFor(given, "A locator") : given;
  }

  #expand(short: string): string {
    const [type, kind = "default", ...more] = short.split(":");
    if (isField(type) && isField(kind) && more.length === 0) return `${this.group}:${type}:${kind}:${this.name}:1.0`;
    const fault = short.includes("*")
      ? "has a wildcard"
      : more.length > 0
        ? "has too many parts"
        : "has an empty part, or a space";
    const advice = 'write "type" or "type:kind", or a whole descriptor of five fields';
    throw new TypeError(
      `The short name ${JSON.stringify(short)} in the module "${this.group}:${this.name}" ${fault}; ${advice}`,
    );
  }
}
