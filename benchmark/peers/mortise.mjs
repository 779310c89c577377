import * as mortise from "@mortise/container";
import { Part } from "../parts.cjs";
import { located } from "./located.cjs";

const { containerFrom, descriptorOf, partsOf, lookUps } = located(mortise);
export { containerFrom };

export async function start(work) {
  const container = new mortise.Container("bench", null, { parallel: work.delay > 0 });
  const { keys, parts } = partsOf(work);
  for (const part of parts) container.add(keys[part.id], part);
  await container.open(null);
  return { keys, ...lookUps((key) => container.get(key)), stop: () => container.close(null) };
}

export async function provide({ ids, needsOf }) {
  // They are created in the order of their ids. If they were not, the check of the wiring would fail.
  let next = 0;
  class ProvidedPart extends Part {
    constructor(...uses) {
      super(next++, uses);
    }
  }
  const [container, factory] = [new mortise.Container("bench"), new mortise.Factory()];
  const keys = ids.map(descriptorOf);
  for (const id of ids) {
    factory.provideClass(
      keys[id],
      ProvidedPart,
      needsOf(id).map((need) => keys[need]),
    );
    container.addEntry(keys[id]);
  }
  container.addFactory(factory);
  await container.open(null);
  return { keys, find: (key) => container.get(key), stop: () => container.close(null) };
}

export const read = (path) => mortise.ContainerConfigReader.readFromFile(null, path, { LEVEL: "high" });
