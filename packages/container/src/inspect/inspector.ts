import type { Blueprint } from "../build/blueprint";
import type { LifecycleOptions } from "../calls/options";
import type { Composition } from "../composition/composition";
import { addTo } from "../composition/graphs";
import { planOf } from "../composition/plan";
import type { ComponentConfig } from "../config/component-config";
import { missingIn } from "../config/overlay";
import type { Assembly } from "../modules/assembly";
import { isWhole, type Way, WHOLE } from "../modules/ways";
import { byLine, formatProblem, type Problem, throwIfAny } from "../problems/problem";
import { DryRun } from "./dry-run";
import { formatGraph, type GraphFormat } from "./graph";
import { type Creatable, creatableBy } from "./list-components";
import { formatConfig } from "./print-config";
import type { Review } from "./review";
import { schemaOf, type ServiceSchema } from "./schema/config-schema";

/** Whether a warning says of a setting only what its refusal has said. */
function repeatsRefusal({ code, component, key }: Problem, errors: readonly Problem[]): boolean {
  if (code !== "UNKNOWN_KEY" && code !== "DOUBTFUL_VALUE") return false;
  const overlaps = (other: string) => `${key}.`.startsWith(`${other}.`) || other.startsWith(`${key}.`);
  return errors.some((error) => error.component === component && error.key !== null && overlaps(error.key));
}

/** What an {@link Inspector} needs of its container. */
interface Inspected {
  readonly options: LifecycleOptions;
  readonly review: Review;
  /** The composition in force, or null. */
  running(): Composition | null;
  blueprintFor(way: Way): Blueprint;
}

/** A role or a command. */
export interface NamedWay {
  readonly kind: "role" | "command";
  readonly name: string;
  readonly way: Way;
}

/** A command that the config removes is none. */
export function namedWaysOf(assembly: Assembly): NamedWay[] {
  const [{ roles }, commands] = [assembly, assembly.commands.filter(({ locator }) => !assembly.isRemoved(locator))];
  return [
    ...roles.map((name): NamedWay => ({ kind: "role", name, way: { ...WHOLE, roles: [name] } })),
    ...commands.map(({ command: { name } }): NamedWay => ({ kind: "command", name, way: { ...WHOLE, command: name } })),
  ];
}

const keyOf = ({ code, message, file, line }: Problem) => JSON.stringify([code, message, file, line]);

/** Answers questions about a container's wiring by dry runs, which open nothing. */
export class Inspector {
  readonly #inspected: Inspected;

  constructor(inspected: Inspected) {
    this.#inspected = inspected;
  }

  /** For the whole, it checks each role and command too. A problem that shows only in some of those names them. */
  async check(way: Way): Promise<Problem[]> {
    const blueprint = this.#inspected.blueprintFor(way);
    const problems = await this.#problemsOf(blueprint);
    const { assembly } = blueprint;
    const known = new Set(problems.map(keyOf));
    const others = new Map<string, { found: Problem; where: string }[]>();
    for (const { kind, name, way: other } of isWhole(way) && !assembly.reading.isTotal ? namedWaysOf(assembly) : []) {
      for (const found of await this.#problemsOf(this.#inspected.blueprintFor(other)))
        if (!known.has(keyOf(found))) addTo(others, keyOf(found), { found, where: `the ${kind} "${name}"` });
    }
    for (const sightings of others.values()) {
      const { found } = sightings[0] as { found: Problem };
      const where = [...new Set(sightings.map((one) => one.where))].join(" and ");
      // A copy, since a problem of the reading belongs to the config.
      problems.push({ ...found, message: `in ${where}: ${found.message}` });
    }
    return byLine(problems);
  }

  graph(way: Way, format: GraphFormat): Promise<string> {
    return this.#run(this.#inspected.blueprintFor(way), (composition, problems) => {
      throwIfAny(byLine(problems));
      return formatGraph(planOf(composition).opening, format);
    });
  }

  /** The entries that would run, whatever is wrong with them. In a slice, only the linking shows which those are. */
  entriesOf(way: Way): Promise<ComponentConfig[]> {
    const blueprint = this.#inspected.blueprintFor(way);
    return this.#run(blueprint, ({ entries }) => blueprint.assembly.listingWith((entry) => entries.has(entry)).entries);
  }

  async printSlice(way: Way, format: "yaml" | "json"): Promise<string> {
    const entries = await this.entriesOf(way);
    const { problems } = this.#inspected.blueprintFor(way).assembly;
    throwIfAny(byLine([...new Set([...problems, ...missingIn(entries)])]));
    return formatConfig(entries, format);
  }

  /** What the container's factories can create, and those that the config lists. */
  creatable(): Promise<Creatable[]> {
    const blueprint = this.#inspected.blueprintFor(WHOLE);
    return this.#run(blueprint, ({ factories }) => creatableBy(new Set([blueprint.factories, ...factories])));
  }

  schema(): Promise<ServiceSchema> {
    const blueprint = this.#inspected.blueprintFor(WHOLE);
    return this.#run(blueprint, ({ entries, factories }, problems) => {
      const { schema, warnings } = schemaOf(
        entries,
        [...new Set([...factories, blueprint.factories])],
        blueprint.assembly,
      );
      const unloaded = problems
        .filter(({ code }) => code === "CANNOT_CREATE")
        .map((found) => formatProblem({ ...found, excerpt: null, hint: null }));
      return { schema, warnings: [...unloaded, ...warnings] };
    });
  }

  #problemsOf(blueprint: Blueprint): Promise<Problem[]> {
    return this.#run(blueprint, (composition, problems) => [
      ...problems,
      ...this.#inspected.review.all(composition, blueprint).filter((found) => !repeatsRefusal(found, problems)),
    ]);
  }

  #run<T>(blueprint: Blueprint, look: (composition: Composition, problems: Problem[]) => T): Promise<T> {
    return new DryRun(blueprint, this.#inspected.options, this.#inspected.running()).run(look);
  }
}
