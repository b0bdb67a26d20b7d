export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * Runs the contenders in turn, round after round, so that a slow moment of the machine hits all
 * alike. Each returns its own milliseconds. Gives the first one's mean time, and the others'
 * ratios to it. Means, because garbage collection is half the cost and strikes only some rounds.
 */
export async function race(contenders, rounds, warmUps = 2) {
  const names = Object.keys(contenders);
  const times = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = -warmUps; round < rounds; round++) {
    for (const name of round % 2 ? names.toReversed() : names) {
      const time = await contenders[name]();
      if (round >= 0) times[name].push(time);
    }
  }
  const means = names.map((name) => times[name].reduce((sum, time) => sum + time) / rounds);
  return Object.fromEntries(
    names.map((name, index) => [
      name,
      index ? `${(means[index] / means[0]).toFixed(2)}x` : `${means[0].toFixed(0)} ms`,
    ]),
  );
}

export function timed(work) {
  return () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  };
}
