import * as mortise from "@mortise/container";
import { located } from "./located.cjs";

const { containerFrom, partsOf, lookUps } = located(mortise);
export { containerFrom };

export async function start(work) {
  const container = new mortise.Container("bench", null, { parallel: work.delay > 0 });
  const { keys, parts } = partsOf(work);
  for (const part of parts) container.add(keys[part.id], part);
  await container.open(null);
  return { keys, ...lookUps((key) => container.get(key)), stop: () => container.close(null) };
}
