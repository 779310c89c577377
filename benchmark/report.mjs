// Compares contestants, and prints and keeps how the results stand to the targets.
export const ROUNDS = Number(process.env.ROUNDS ?? 5);
export const format = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The comparisons that were marked for the chart. */
export const charted = [];

/**
 * Takes the contestants in turn, round after round, so that a slow spell of the machine falls on them all.
 * One that gives `{ cannot }`, with the reason, is left out of the results.
 */
export async function compare(title, unit, contestants, rounds = ROUNDS) {
  const samples = Object.fromEntries(Object.keys(contestants).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(contestants)) samples[name].push(await measure());
  }
  console.log(`\n${title}`);
  const results = {};
  for (const [name, runs] of Object.entries(samples)) {
    const cannot = runs.find((run) => run.cannot)?.cannot;
    if (cannot) {
      console.log(`  ${name.padEnd(22)}cannot: ${cannot}`);
      continue;
    }
    const [main, memory] = [runs.map(({ time, rate }) => time ?? rate), median(runs.map((run) => run.memory))];
    const spread = `(${format(Math.min(...main))} to ${format(Math.max(...main))})`;
    console.log(
      `  ${name.padEnd(22)}${format(median(main)).padStart(9)} ${unit} ${spread}${memory ? `, ${format(memory)} MiB` : ""}`,
    );
    results[name] = { value: median(main), memory, unit };
  }
  return results;
}

export function target(what, figure, relation, limit) {
  const isMet = relation === "at most" ? figure <= limit : figure >= limit;
  console.log(`  ${isMet ? "met   " : "MISSED"} ${what}: ${format(figure)}, target ${relation} ${format(limit)}`);
}

/** Gives these results a panel of the chart. */
export function chart(title, results, names = Object.keys(results)) {
  charted.push({ title, bars: names.filter((name) => name in results).map((name) => ({ name, ...results[name] })) });
}

export const each = (peers, measure) => Object.fromEntries(peers.map((peer) => [peer, () => measure(peer)]));

/** One result to the least of some others. */
export const ratio = (results, name, ...others) =>
  results[name].value / Math.min(...others.filter((other) => other in results).map((other) => results[other].value));
