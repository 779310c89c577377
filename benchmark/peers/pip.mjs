import { located } from "./located.cjs";
import pip from "./pip-library.cjs";

const { containerFrom, partsOf, lookUps } = located(pip);
export { containerFrom };

/** Its Container takes no instances, so this uses the references inside one. */
export async function start(work) {
  const references = new pip.ManagedReferences();
  const { keys, parts } = partsOf(work);
  for (const part of parts) references.put(keys[part.id], part);
  await references.open(null);
  return { keys, ...lookUps((key) => references.getOneRequired(key)), stop: () => references.close(null) };
}
