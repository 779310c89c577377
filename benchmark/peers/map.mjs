import { Part } from "../parts.cjs";
import { openInTurn } from "./by-hand.mjs";

/** No container at all, only a Map: what the parts themselves cost. */
export function start({ ids, needsOf }) {
  const parts = new Map();
  const keys = ids.map((id) => `part${id}`);
  for (const id of ids)
    parts.set(
      keys[id],
      new Part(
        id,
        needsOf(id).map((need) => parts.get(keys[need])),
      ),
    );
  return openInTurn(keys, (key) => parts.get(key));
}
