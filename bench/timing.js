// Times several pieces of work against each other.

/** Long enough that a batch pays for its own garbage. */
const BATCH_MS = 60;
const WARM_UP_MS = 150;

/** Keeps results alive, so that no work can be optimised away. */
export const sink = { last: undefined };

function millisecondsPerCall(work, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) sink.last = work();
  return (performance.now() - start) / calls;
}

/** Runs the work until the engine has optimised it. Gives the number of calls that fill a batch. */
export function warmUp(work) {
  let milliseconds = millisecondsPerCall(work, 1);
  const end = performance.now() + WARM_UP_MS;
  for (let calls = 2; performance.now() < end; calls = Math.min(calls * 2, Math.ceil(BATCH_MS / 4 / milliseconds)))
    milliseconds = millisecondsPerCall(work, calls);
  return Math.ceil(BATCH_MS / milliseconds);
}

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)];
}

export const geometricMean = (values) => values.reduce((product, value) => product * value) ** (1 / values.length);

/**
 * Each round runs a batch of every piece, in a new order, so that a slow moment or another's garbage hits all alike.
 * Gives, by name, the median time, and the median and quartiles of its ratio to the first piece within a round.
 */
export function race(pieces, rounds) {
  const runners = Array.from(pieces, ([name, work]) => ({ name, work, calls: warmUp(work), times: [] }));
  for (let round = 0; round < rounds; round++) {
    const order = runners.map((runner) => [Math.random(), runner]).sort(([a], [b]) => a - b);
    for (const [, { work, calls, times }] of order) times.push(millisecondsPerCall(work, calls));
  }
  return new Map(
    runners.map(({ name, times }) => {
      const ratios = times.map((time, round) => time / runners[0].times[round]);
      const [low, ratio, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share));
      return [name, { milliseconds: quantile(times, 0.5), ratio, spread: (high - low) / 2 / ratio }];
    }),
  );
}

export function printTable(header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`${lines.join("\n")}\n`);
}

export const formatRatio = ({ ratio, spread }) => `${ratio.toFixed(2)} ±${Math.round(spread * 100)}%`;
