import { MS_PER_DAY, MS_PER_SECOND } from "../civil/units.js";
import { type Change, effectiveChanges } from "./change.js";
import type { LocalTimeType, Period } from "./period.js";

// The years that programs mostly ask about, 1900 to 2104, are cut into buckets of 25 days. A bucket knows
// the period in which it starts, and few buckets hold a change, so a lookup is a read and a comparison.
const BUCKET_MS = 2 ** 31;
const BUCKET_COUNT = 3000;
const BUCKETS_START_MS = -1029 * BUCKET_MS;
/** About a year at each end, where the rules that a timeline was written out from may go on without it. */
const MARGIN_BUCKETS = 15;

/** The buckets of every timeline that has one period. */
let zeroBuckets: Int32Array | undefined;

/** A finite run of periods that covers all time, in typed arrays. */
export class Timeline {
  /** Period `i` is `[starts[i], starts[i + 1])`. The first entry is -Infinity, and the last Infinity. */
  readonly starts: Float64Array;
  readonly offsets: Int32Array;
  readonly #types: readonly LocalTimeType[];
  readonly #buckets: Int32Array;

  constructor(initial: LocalTimeType, changes: readonly Change[]) {
    const effective = effectiveChanges(initial, changes);
    this.#types = [initial, ...effective.map((change) => change.type)];
    this.starts = new Float64Array([-Infinity, ...effective.map((change) => change.epochMs), Infinity]);
    this.offsets = new Int32Array(this.#types.map((type) => type.offset));
    this.#buckets = bucketsOf(this.starts);
  }

  /** The index of the period that holds a finite instant. */
  indexAt(epochMs: number): number {
    const bucket = (epochMs - BUCKETS_START_MS) / BUCKET_MS;
    if (!(bucket >= 0 && bucket < BUCKET_COUNT)) return this.#search(epochMs);
    // Rounding can push a fraction of a millisecond into the next bucket, so buckets start one early.
    let index = this.#buckets[bucket | 0]!;
    while (epochMs >= this.starts[index + 1]!) index++;
    return index;
  }

  /** The offset with which clocks first show a wall time from 1901 to 2102. Undefined in a gap. */
  firstOffsetAt(wallMs: number): number | undefined {
    // The search starts two days early, which is more than any offset.
    const bucket = (wallMs - 2 * MS_PER_DAY - BUCKETS_START_MS) / BUCKET_MS;
    if (!(bucket >= MARGIN_BUCKETS && bucket < BUCKET_COUNT - MARGIN_BUCKETS)) return undefined;
    const { starts, offsets } = this;
    for (let index = this.#buckets[bucket | 0]!; ; index++) {
      const offset = offsets[index]!;
      const epochMs = wallMs - offset * MS_PER_SECOND;
      if (epochMs < starts[index + 1]!) return epochMs >= starts[index]! ? offset : undefined;
    }
  }

  /** The period that holds an instant, on this timeline moved later by `shiftMs`. */
  periodAt(epochMs: number, shiftMs = 0): Period {
    const index = this.indexAt(epochMs - shiftMs);
    const { offset, standardOffset, isDst, abbreviation } = this.#types[index]!;
    const start = this.starts[index]! + shiftMs;
    const end = this.starts[index + 1]! + shiftMs;
    return { offset, standardOffset, saving: offset - standardOffset, isDst, abbreviation, start, end };
  }

  #search(epochMs: number): number {
    let low = 0;
    let high = this.offsets.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= epochMs) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

function bucketsOf(starts: Float64Array): Int32Array {
  if (starts.length === 2) {
    zeroBuckets ??= new Int32Array(BUCKET_COUNT);
    return zeroBuckets;
  }
  const firstBucketAfter = (epochMs: number) =>
    Math.max(0, Math.ceil((epochMs + 1 - BUCKETS_START_MS) / BUCKET_MS));
  const buckets = new Int32Array(BUCKET_COUNT);
  for (let index = 1; index < starts.length - 1; index++) {
    buckets.fill(index, firstBucketAfter(starts[index]!), firstBucketAfter(starts[index + 1]!));
  }
  return buckets;
}
