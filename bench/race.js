import { isDeepStrictEqual } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { isChosen, options } from "./options.js";
import { comparison } from "./report.js";

export { isChosen } from "./options.js";
export { comparison, figure, note, table } from "./report.js";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

const WARM_UP_ROUNDS = 4;
const ROUNDS = 7;
/** Long enough that the start of a round, when the processor's caches hold another contender's data, counts little. */
const ROUND_MS = 60;
/** For the hundreds of rows that each call one method on a few values. */
export const SHORT_ROUND_MS = 10;
/** A peer that takes this many times as long as another, even in its best warm-up round, is out of the race. */
const HOPELESS = 4;
/** A call this long warms up by itself, so one round is enough to see whether its peer is out. */
const SELF_WARMING_NS = 200e6;

/**
 * Races zonekit against its peers, and prints our time and our ratio to the fastest of them.
 *
 * A contender is a function that does all `operations` and returns its answers. It holds its own loop, so
 * that no call site is shared between libraries. Answers are compared first: a peer that differs fails
 * the run, unless it is named in `lossy`, and then it is shown but not counted as the one to beat.
 * Rounds alternate between contenders, and each one's median after the warm-up counts.
 *
 * `native` is a contender that uses the runtime's own Temporal. It is raced in a pass of its own, under the
 * newest Node, against zonekit in that same process.
 */
export function race({
  title,
  operations = 1,
  roundMs = ROUND_MS,
  zonekit,
  native,
  lossy = [],
  agree = isDeepStrictEqual,
  ...row
}) {
  if (!isChosen(title) || (options.native && !native)) return;
  const peers = options.native ? { Temporal: native } : (row.peers ?? {});
  const ours = zonekit();
  for (const [name, peer] of Object.entries(peers)) {
    if (lossy.includes(name) || agree(ours, peer())) continue;
    console.error(`${title}: ${name} gives other answers`);
    process.exitCode = 1;
  }

  const [us, ...others] = Object.entries({ zonekit, ...peers }).map(([name, run]) => ({
    name,
    run,
    times: [],
  }));
  const runRound = (contenders) => {
    for (const { run, times } of contenders) times.push(nanosecondsOf(run, roundMs));
  };
  const bestOf = ({ times }) => Math.min(...times);
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    runRound([us, ...others].filter((each) => round === 0 || bestOf(each) < SELF_WARMING_NS));
  }
  const toBeatNs = Math.min(...others.filter(({ name }) => !lossy.includes(name)).map(bestOf));
  const finalists = [us, ...others.filter((peer) => bestOf(peer) < HOPELESS * toBeatNs)];
  for (let round = 0; round < ROUNDS; round++) runRound(finalists);

  const nsOf = (each) =>
    (finalists.includes(each) ? typical(each.times.slice(-ROUNDS)) : bestOf(each)) / operations;
  comparison({
    title,
    ns: nsOf(us),
    peers: Object.fromEntries(others.map((peer) => [peer.name, nsOf(peer)])),
    lossy,
  });
}

/** On a busy machine, the best round is the one that was disturbed least. */
export function typical(times) {
  return options.cpu ? Math.min(...times) : median(times);
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function nanosecondsOf(run, roundMs) {
  // Nobody is to pay for the garbage of the contender before.
  collectGarbage({ type: "minor" });
  const startUsage = process.cpuUsage();
  const startMs = performance.now();
  let calls = 0;
  do {
    run();
    calls++;
  } while (performance.now() - startMs < roundMs);
  const elapsedMs = performance.now() - startMs;
  const { user, system } = process.cpuUsage(startUsage);
  return (options.cpu ? (user + system) * 1e3 : elapsedMs * 1e6) / calls;
}
