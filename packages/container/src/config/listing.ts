import type { ComponentConfig } from "./component-config";
import { readingOf } from "./container-config";
import { applyChanges, removes } from "./overlay";
import type { RenderedText } from "./rendered-text";

/** All that a container is to create. */
export interface Listing {
  entries: ComponentConfig[];
  files: readonly RenderedText[];
  /** The overlays' entries whose descriptor no earlier entry has. */
  unmet: { change: ComponentConfig; removes: boolean }[];
}

/** The entries of `addEntry` and then the config's. The overlays' changes apply to the former as well. */
export function withEntriesFromCode(own: readonly ComponentConfig[], config: readonly ComponentConfig[]): Listing {
  const { listed, changes, files } = readingOf(config);
  if (!listed) return { entries: [...own, ...config], files, unmet: [] };
  const nameOf = ({ descriptor }: ComponentConfig) => descriptor?.toString();
  const ownNames = new Set(own.map(nameOf).filter((name) => !listed.has(name)));
  const unlisted = changes.filter((change) => change.descriptor && !listed.has(nameOf(change)));
  const changed = applyChanges(
    own,
    unlisted.filter((change) => ownNames.has(nameOf(change))),
  ).entries;
  return {
    entries: [...changed, ...config.filter((entry) => !ownNames.has(nameOf(entry)))],
    files,
    unmet: applyChanges(own, unlisted).unmet.map((change) => ({ change, removes: removes(change) === true })),
  };
}
