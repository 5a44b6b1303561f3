import { isDeepStrictEqual } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

const WARM_UP_ROUNDS = 3;
const ROUNDS = 9;
const MIN_ROUND_MS = 60;

/**
 * Races zonekit against its peers and prints the time of each, and our ratio to the fastest.
 *
 * A contender is a function that does all `operations` and returns its answers. It holds its own loop, so
 * that no call site is shared between libraries. Answers are compared first: a peer that differs fails
 * the run, unless it is named in `lossy`, and then it is shown but not counted as the one to beat.
 * Rounds alternate between contenders, and each one's median after the warm-up counts.
 */
export function race({
  title,
  operations = 1,
  target,
  zonekit,
  peers,
  lossy = [],
  agree = isDeepStrictEqual,
}) {
  const ours = zonekit();
  for (const [name, peer] of Object.entries(peers)) {
    if (lossy.includes(name) || agree(ours, peer())) continue;
    console.log(`\n${title}: ${name} gives other answers`);
    process.exitCode = 1;
  }

  const contenders = Object.entries({ zonekit, ...peers }).map(([name, run]) => ({ name, run, rounds: [] }));
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const { run, rounds } of contenders) rounds.push(nanosecondsPerCall(run) / operations);
  }
  const [us, ...others] = contenders.map(({ name, rounds }) => ({
    name,
    ns: median(rounds.slice(WARM_UP_ROUNDS)),
  }));

  console.log(`\n${title}`);
  for (const { name, ns } of [us, ...others]) {
    const ratio = name === us.name ? "" : `${(ns / us.ns).toFixed(2)}x`;
    const note = lossy.includes(name) ? "  (lossy)" : "";
    console.log(`  ${name.padEnd(28)}${formatTime(ns).padStart(10)}${ratio.padStart(12)}${note}`);
  }
  const fastest = Math.min(...others.filter(({ name }) => !lossy.includes(name)).map(({ ns }) => ns));
  if (target) figure("against the fastest peer", fastest / us.ns, "x", { atLeast: target });
}

/** Prints a measured figure, beside its target if it has one. */
export function figure(title, value, unit, { atLeast, atMost } = {}) {
  const isMet = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const bound = atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`;
  const verdict = (atLeast ?? atMost) === undefined ? "" : ` (${bound}${unit}: ${isMet ? "met" : "MISSED"})`;
  console.log(`  ${title}: ${value.toFixed(1)}${unit}${verdict}`);
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function nanosecondsPerCall(run) {
  // Nobody is to pay for the garbage of the contender before.
  collectGarbage({ type: "minor" });
  const start = performance.now();
  let calls = 0;
  do {
    run();
    calls++;
  } while (performance.now() - start < MIN_ROUND_MS);
  return ((performance.now() - start) * 1e6) / calls;
}

function formatTime(ns) {
  if (ns < 1e4) return `${ns.toFixed(1)} ns`;
  return ns < 1e7 ? `${(ns / 1e3).toFixed(1)} µs` : `${(ns / 1e6).toFixed(1)} ms`;
}
