// Small random edits of valid input, of the kinds that damage and careless programs make.

const NUMBERS =
  "0 1 -1 00 7 13 24 29 31 32 53 60 61 99 167 255 366 9999 65536 275760 2147483648 -2147483649 1e9 0.5 9007199254740993 99999999999999999999".split(
    " ",
  );
const WORDS = [
  "__proto__",
  "constructor",
  "NaN",
  "\0",
  "\u001b[2J",
  "\ud800",
  "é",
  "−",
  "\ufeff",
  "\r",
  "\n",
  " ",
  ...`"\\%,;:=<>[]/+-.#`,
];
const BYTES = [0, 1, 2, 0x0a, 0x7f, 0x80, 0xfe, 0xff];

/** A copy of one of the seeds with a few edits. `below(n)` gives a random whole number under n. */
export function mutate(seeds, below) {
  const pick = (items) => items[below(items.length)];
  let input = pick(seeds);
  const isText = typeof input === "string";
  const others = seeds.filter((seed) => (typeof seed === "string") === isText);
  const splice = (start, length, piece) => {
    const parts = [input.slice(0, start), piece, input.slice(start + length)];
    return isText ? parts.join("") : new Uint8Array(Buffer.concat(parts));
  };
  const pieceOf = (source) => {
    const start = below(source.length + 1);
    return source.slice(start, start + 1 + below(pick([4, 16, 128])));
  };
  // Binary formats keep their counts and offsets at the front.
  const place = () => below(Math.min(input.length, isText ? Infinity : pick([128, Infinity])) + 1);
  const replaceMatch = (pattern, replacement) => {
    const match = pick([...input.matchAll(pattern)]);
    return match ? splice(match.index, match[0].length, replacement(match[0])) : input;
  };

  const edits = [
    () => input.slice(0, below(input.length + 1)),
    () => splice(place(), 1 + below(8), input.slice(0, 0)),
    () => splice(place(), 0, pieceOf(input)),
    () => splice(place(), below(8), pieceOf(pick(others))),
    ...(isText
      ? [
          () => replaceMatch(/\d+/g, () => pick(NUMBERS)),
          () => replaceMatch(/\d/g, () => String(below(10))),
          () => replaceMatch(/\w+/g, () => pick(pick(others).match(/\w+/g) ?? WORDS)),
          () =>
            replaceMatch(/.*\n/g, (line) =>
              pick(["", line + line, pick(pick(others).match(/.*\n/g) ?? WORDS)]),
            ),
          () => splice(place(), below(2), pick(WORDS)),
        ]
      : [
          () => splice(place(), 1, Uint8Array.of(below(256))),
          () => splice(place(), 1, Uint8Array.of(pick(BYTES))),
          () => splice(place(), 4, Uint8Array.of(pick(BYTES), pick(BYTES), pick(BYTES), pick(BYTES))),
        ]),
  ];
  for (let count = pick([1, 1, 1, 2, 2, 3, 6]); count > 0; count--) input = pick(edits)();
  return input;
}
