import { Descriptor } from "../refer/descriptor";
import { Factory } from "./factory";

/** A factory of standard components, which config files name under any of several groups. */
export class StandardFactory extends Factory {
  static readonly GROUPS: readonly string[] = [
    "pip-services",
    "mortise",
    "pip-services3",
    "pip-services-commons",
    "pip-services3-commons",
  ];

  /** @internal */
  protected override get notesSites(): boolean {
    return false;
  }

  /** Registers each class as `<group>:<type>:<kind>:*:1.0`. A look-up of any kind gets the first. */
  protected registerKinds(type: string, classByKind: Record<string, new () => unknown>): void {
    for (const group of StandardFactory.GROUPS) {
      for (const [kind, component] of Object.entries(classByKind)) {
        this.register(new Descriptor(group, type, kind, "*", "1.0"), () => new component());
      }
    }
  }
}
