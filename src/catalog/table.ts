/** The fields of each line of an embedded tab-separated table. */
export function rowsOf(table: string): string[][] {
  return table
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));
}
