import { Descriptor } from "@mortise/components";

/** The share of characters to change, from 0 to 1. Two swapped neighbours count as one change. */
function difference(left: string, right: string): number {
  if (left === right) return 0;
  const [a, b] = [left.toLowerCase().slice(0, 64), right.toLowerCase().slice(0, 64)];
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  const at = (row: number, column: number) => rows[row]?.[column] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swapped));
    }
  }
  return Math.max(at(a.length, b.length), 0.5) / Math.max(a.length, b.length);
}

export const fieldsOf = (one: Descriptor) => [
  one.getGroup(),
  one.getType(),
  one.getKind(),
  one.getName(),
  one.getVersion(),
];

/** The type says what a component is, so a different one counts for most. */
const WEIGHTS = [1, 2, 1, 1, 1];
const FURTHEST = 1.2;

function distance(wanted: Descriptor, candidate: Descriptor): number {
  const theirs = fieldsOf(candidate);
  return fieldsOf(wanted).reduce((sum, field, index) => {
    const other = theirs[index];
    if (sum > FURTHEST || field === null || other == null) return sum;
    return sum + difference(field, other) * (WEIGHTS[index] ?? 1);
  }, 0);
}

/** The descriptors that are close to the wanted one without matching it, closest first. */
export function nearest(wanted: unknown, candidates: readonly unknown[], count: number): Descriptor[] {
  const descriptor = Descriptor.from(wanted);
  if (descriptor === null) return [];
  const scored = candidates
    .flatMap((candidate) => Descriptor.from(candidate) ?? [])
    .map((candidate) => ({ candidate, score: distance(descriptor, candidate) }))
    .filter(({ score }) => score > 0 && score <= FURTHEST)
    .sort((a, b) => a.score - b.score);
  return [...new Map(scored.map(({ candidate }) => [candidate.toString(), candidate])).values()].slice(0, count);
}

/** Whether the two differ by no more than a slip of the hand. */
export const isTypo = (wanted: Descriptor, candidate: Descriptor) => distance(wanted, candidate) <= 0.5;

export function didYouMean(choices: readonly { toString(): string }[]): string | null {
  return choices.length === 0
    ? null
    : `Did you mean ${choices.map((one) => JSON.stringify(one.toString())).join(" or ")}?`;
}

export function nearestWords(wanted: string, words: readonly string[]): string[] {
  return words.filter((word) => difference(wanted, word) <= 0.4).slice(0, 3);
}

const plain = (name: string) => name.toLowerCase().replace(/[\s_-]/g, "");
const withoutDigits = (name: string) => name.replace(/\d/g, "");

/**
 * Whether a name is another but for its case and separators, or for one letter that is missing, extra, wrong or
 * swapped. It is strict, since a key that a component reads only in `open` must not be taken for a slip.
 */
export function isSlip(written: string, meant: string): boolean {
  const [a, b] = [plain(written), plain(meant)];
  if (a === b) return true;
  if (b.length < 3 || a.length < 3 || withoutDigits(a) === withoutDigits(b)) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  // Another first letter usually makes another word: "sort" and "port", "rate" and "date".
  if (at === 0 && b.length < 7) return isSwap;
  return isSwap || [a.slice(at), a.slice(at + 1)].includes(b.slice(at + 1)) || a.slice(at + 1) === b.slice(at);
}
