import { CERTAIN, KIND_BITS, LIKELY, SEA_LABEL } from "../format.js";
import type { Cell } from "./cell.js";
import type { Labels } from "./labels.js";
import { NO_POLYGON } from "./shared-edges.js";
import type { Tree } from "./write.js";

/** The smallest cells are 7 km high where two zones meet. */
const BORDER_BITS = 16;
/** They are 15 km high where one zone meets the sea, since zones reach 22 km out from the shore. */
const COAST_BITS = 17;
const SAMPLES_PER_SIDE = 4;
/** People ask about land far more often than about the sea beside it. */
const SEA_WEIGHT = 0.25;

/** A tree without borders: a cell that one passes through names its likeliest zone. */
export function buildCoarseTree(world: Cell, labels: Labels, onDone: (cell: Cell) => void): Tree {
  const build = (cell: Cell): Tree => {
    if (cell.runs.length === 0) return (labels.ofFirst(cell.base.keys()) << KIND_BITS) | CERTAIN;
    if (cell.bits <= BORDER_BITS || (cell.bits <= COAST_BITS && isCoast(cell))) {
      onDone(cell);
      return (likeliestLabel(cell, labels) << KIND_BITS) | LIKELY;
    }
    const quarters = cell.quarters().map(build);
    return quarters.every((quarter) => quarter === quarters[0]) ? quarters[0]! : quarters;
  };
  return build(world);
}

function isCoast({ runs, base }: Cell): boolean {
  const polygon = runs[0]!.left;
  return (
    runs.every(({ left, right }) => left === polygon && right === NO_POLYGON) &&
    base.size === (base.has(polygon) ? 1 : 0)
  );
}

function likeliestLabel(cell: Cell, labels: Labels): number {
  const step = 2 ** cell.bits / SAMPLES_PER_SIDE;
  const votes = new Map<number, number>();
  for (let row = 0.5; row < SAMPLES_PER_SIDE; row++) {
    for (let column = 0.5; column < SAMPLES_PER_SIDE; column++) {
      const label = labels.ofFirst(cell.windingsAt(cell.x + column * step, cell.y + row * step).keys());
      votes.set(label, (votes.get(label) ?? 0) + (label === SEA_LABEL ? SEA_WEIGHT : 1));
    }
  }
  return [...votes].reduce((best, vote) => (vote[1] > best[1] ? vote : best))[0];
}
