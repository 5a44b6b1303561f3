/** Lays out a TZif file field by field from RFC 9636, apart from the writer, and checks nothing. */
export function tzifBytes({
  version = 2,
  times = [],
  indices = times.map(() => 1),
  types = [
    [3600, 0, 0],
    [7200, 1, 4],
  ],
  letters = "CET\0CEST\0",
  leaps = [],
  standard = [],
  utc = [],
  footer = "",
} = {}) {
  const integer = (size) => (value) =>
    Buffer.from(
      BigInt.asUintN(8 * size, BigInt(value))
        .toString(16)
        .padStart(2 * size, "0"),
      "hex",
    );
  const header = (...counts) => [
    Buffer.from(`TZif${version === 1 ? "\0" : version}`.padEnd(20, "\0")),
    ...counts.map(integer(4)),
  ];
  const block = (time) => [
    ...header(utc.length, standard.length, leaps.length, times.length, types.length, letters.length),
    ...times.map(time),
    Buffer.from(indices),
    ...types.flatMap(([offset, ...rest]) => [integer(4)(offset), Buffer.from(rest)]),
    Buffer.from(letters),
    ...leaps.flatMap(([seconds, correction]) => [time(seconds), integer(4)(correction)]),
    Buffer.from([...standard, ...utc]),
  ];
  if (version === 1) return Buffer.concat(block(integer(4)));
  return Buffer.concat([
    ...header(0, 0, 0, 0, 1, 1),
    Buffer.alloc(7),
    ...block(integer(8)),
    Buffer.from(`\n${footer}\n`),
  ]);
}
