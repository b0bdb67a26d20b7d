export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * Runs the contenders in turn, round after round, so that a slow moment of the machine hits all
 * alike. Each returns its own milliseconds. Gives the first one's median time, and for each of
 * the others the median of its ratios to the first within a round.
 */
export async function race(contenders, rounds) {
  const names = Object.keys(contenders);
  const times = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 ? names.toReversed() : names)
      times[name].push(await contenders[name]());
  }
  const base = times[names[0]];
  const ratio = (name) => median(times[name].map((time, round) => time / base[round]));
  return Object.fromEntries(
    names.map((name, index) => [
      name,
      index ? `${ratio(name).toFixed(2)}x` : `${median(base).toFixed(0)} ms`,
    ]),
  );
}
