const WARM_ROUNDS = 5;

export const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Milliseconds for one call, over `repeat` of them, and what the last one gave. */
export function timeRound(action, repeat = 1) {
  let result;
  const start = performance.now();
  for (let turn = 0; turn < repeat; turn++) result = action();
  return { milliseconds: (performance.now() - start) / repeat, result };
}

/** The first round includes compiling and warming up. `warm` is the median of the next five. */
export function timeRounds(action, repeat) {
  const { milliseconds: first, result } = timeRound(action, repeat);
  const warm = median(Array.from({ length: WARM_ROUNDS }, () => timeRound(action, repeat).milliseconds));
  return { first, warm, result };
}

/** The median for each action. They take turns, so that a slow spell of the machine meets all of them. */
export function timeInTurns(actions, { rounds, repeat }) {
  const times = Array.from({ length: rounds }, () => actions.map((action) => timeRound(action, repeat).milliseconds));
  return actions.map((_, index) => median(times.map((round) => round[index])));
}
