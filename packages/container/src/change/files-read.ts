import { readFileSync } from "node:fs";
import type { Supervisor } from "../calls/supervisor";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";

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

/** Gives the members that have taken up new files. One that fails to keeps what it had, which is reported. */
export async function rereadChangedFiles(composition: Composition, supervisor: Supervisor): Promise<Member[]> {
  const reread: Member[] = [];
  for (const member of readersIn(composition)) {
    if (supervisor.stopping || ![...filesReadBy(member)].some(hasChanged)) continue;
    const failure = await supervisor.attemptQuietly(member, "reconfigure", "rereadFiles");
    if (failure === null) reread.push(member);
    else if (!failure.interrupted)
      supervisor.report({
        ...supervisor.problemOf(failure),
        hint: "It goes on with the files as it read them before.",
      });
  }
  return reread;
}
