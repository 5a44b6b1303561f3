import { ZonekitRangeError } from "../../errors.js";

// The whole world has 8 million vertices, 19 MB of leaves and 500,000 coarse cells.
export const MAX_VERTICES = 20_000_000;
export const MAX_LEAF_BYTES = 200_000_000;
export const MAX_COARSE_CELLS = 4_000_000;

export function limitExceeded(problem: string): ZonekitRangeError {
  return new ZonekitRangeError("LIMIT_EXCEEDED", `${problem}; build an index of a part of them`);
}
