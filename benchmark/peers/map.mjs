import { Part } from "../parts.cjs";

/** No container at all: the floor for a look-up by name. */
export async function start({ ids }) {
  const parts = new Map(ids.map((id) => [`part${id}`, new Part(id)]));
  for (const part of parts.values()) await part.open();
  return { keys: [...parts.keys()], find: (key) => parts.get(key) };
}
