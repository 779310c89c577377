import { readFileSync } from "node:fs";
import type { Supervisor } from "../calls/supervisor";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import type { Failure } from "../problems/failures";

type FilesRead = ReadonlyMap<string, string>;

const readersIn = ({ members }: Composition) =>
  [...members].filter((member) => member.isOpen && member.has("rereadFiles") && member.has("getFilesRead"));

/** A component that cannot say is taken to have read none. */
function filesReadBy(member: Member): FilesRead {
  try {
    return new Map(member.call("getFilesRead") as FilesRead);
  } catch {
    return new Map();
  }
}

function hasChanged([path, text]: [string, string]): boolean {
  try {
    return readFileSync(path, "utf8") !== text;
  } catch {
    return true;
  }
}

/** The files that the components themselves have read, by path, each with its text. */
export const filesReadIn = (composition: Composition): FilesRead =>
  new Map(readersIn(composition).flatMap((member) => [...filesReadBy(member)]));

/** How the members whose files had changed have fared: with null if they have taken up the new ones. */
export type Rereads = ReadonlyMap<Member, Failure | null>;

/** Null if no file has changed. */
export function rereadChangedFiles(composition: Composition, supervisor: Supervisor): Promise<Rereads> | null {
  const due = readersIn(composition).filter((member) => [...filesReadBy(member)].some(hasChanged));
  const reread = async (member: Member) =>
    [member, await supervisor.attemptQuietly(member, "reconfigure", "rereadFiles")] as const;
  return due.length === 0 ? null : Promise.all(due.map(reread)).then((outcomes) => new Map(outcomes));
}

/** For the end of a reload. A member that it has replaced may have failed only because its old files are gone. */
export function reportFailedRereads(rereads: Rereads, inForce: Composition, supervisor: Supervisor): void {
  const hint = "It goes on with the files as it read them before.";
  for (const [member, failure] of rereads)
    if (failure && !failure.interrupted && inForce.has(member))
      supervisor.report({ ...supervisor.problemOf(failure), hint });
}
