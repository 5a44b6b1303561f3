// Seeded calls on anything shaped like Temporal. Two implementations agree if their lists are equal.
// Plain JavaScript with no dependencies, so that a browser can run it against its own Temporal.

import { createInputs } from "./inputs.js";

const DATE = ["year", "month", "day"];
const TIME = ["hour", "minute", "second", "millisecond", "microsecond", "nanosecond"];
const DURATION = ["year", "month", "week", "day", ...TIME].map((unit) => `${unit}s`);
const GETTERS = [
  ...DATE,
  ...TIME,
  ...DURATION,
  ...`calendarId era eraYear monthCode dayOfWeek dayOfYear weekOfYear yearOfWeek daysInWeek daysInMonth daysInYear
    monthsInYear inLeapYear epochMilliseconds epochNanoseconds timeZoneId offset offsetNanoseconds hoursInDay
    sign blank`.split(/\s+/),
];

/** Each type's sample values, the fields of its `with`, and the ranks of its largest and smallest unit. */
const TYPES = {
  Instant: { sample: (any) => any.dateTime() + any.pick(["Z", any.offset()]), units: [4, 9] },
  PlainDate: { sample: (any) => any.date(), names: DATE, units: [0, 3] },
  PlainTime: { sample: (any) => any.time(), names: TIME, units: [4, 9] },
  PlainDateTime: { sample: (any) => any.dateTime(), names: [...DATE, ...TIME], units: [0, 9] },
  PlainYearMonth: { sample: (any) => any.date().slice(0, -3), names: ["year", "month"], units: [0, 1] },
  PlainMonthDay: { sample: (any) => any.date().slice(-5), names: DATE },
  ZonedDateTime: { sample: (_, scene) => scene.zoned(), names: [...DATE, ...TIME], units: [0, 9] },
  Duration: { sample: (any) => any.duration({ largest: any.pick([0, 3, 3]), huge: 0.15 }) },
};

/**
 * Runs `count` operations. Gives `[description, outcome]` for each, where the outcome is the result as text,
 * or `RangeError` or `TypeError`.
 */
export function runOperations(Temporal, seed, count = 1000) {
  const any = createInputs(Temporal, seed);
  const names = [
    ...Object.keys(TYPES),
    "ZonedDateTime",
    "ZonedDateTime",
    "ZonedDateTime",
    "Duration",
    "Duration",
  ];
  return Array.from({ length: count }, () => {
    const type = any.pick(names);
    const call = any.pick(callsOf(type, any, any.scene()))();
    return [describe(type, call), outcomeOf(Temporal, type, call)];
  });
}

/** A call is `{ on, method, args }`. Without `on` the method is static; without `method` every getter is read. */
function callsOf(type, any, scene) {
  const { sample, names, units } = TYPES[type];
  const value = () => sample(any, scene);
  const method =
    (name, args = () => []) =>
    () => ({ on: value(), method: name, args: args() });
  const statics = (name, args) => () => ({ method: name, args: args() });
  const context = { any, scene, value, method, statics };
  const calls = [() => ({ on: value() }), method("toJSON"), ...OWN_CALLS[type](context)];
  if (type === "Duration") return calls;

  calls.push(
    statics("from", () => [any.mangle(value())]),
    statics("from", () => [any.mangle(TYPES[any.pick(Object.keys(TYPES).slice(0, -1))].sample(any, scene))]),
    method("equals", () => [value()]),
    method("toString", () => [any.spoil({ ...any.precision(), calendarName: any.calendarName() })]),
  );
  if (names) calls.push(method("with", () => [any.fields(names, 0.3), any.overflow()]));
  if (names) calls.push(statics("from", () => [any.fields(names, 0.95), any.overflow()]));
  if (type.includes("Date")) {
    calls.push(method("withCalendar", () => [any.pick(["iso8601", "ISO8601", any.date(), "nonsense", 1])]));
  }
  if (!units) return calls;

  const [largest, smallest] = any.chance(0.9) ? units : [0, 9];
  const duration = () => any.duration({ largest, smallest, huge: type === "ZonedDateTime" ? 0 : 0.1 });
  const difference = () => [value(), any.spoil(any.difference(...units))];
  calls.push(
    statics("compare", () => [value(), value()]),
    method("add", () => [duration(), any.overflow()]),
    method("subtract", () => [duration(), any.overflow()]),
    ...["until", "until", "since", "since"].map((name) => method(name, difference)),
  );
  if (units[1] === 9) calls.push(method("round", () => [any.spoil(any.rounding(Math.max(3, units[0])))]));
  return calls;
}

const OWN_CALLS = {
  Instant: ({ any, scene, method, statics }) => [
    statics("fromEpochMilliseconds", () => [any.pick([any.integer(-9e15, 9e15), 8.64e15, -8.64e15, 0.5])]),
    statics("fromEpochNanoseconds", () => [BigInt(any.integer(-9e15, 9e15)) * 1_000_003n]),
    method("toZonedDateTimeISO", () => [
      any.pick(["utc", "+01", "-0330", any.mangle(any.dateTime() + any.offset())]),
    ]),
    () => ({ on: scene.zoned(), method: "toString", args: [{ ...any.precision(), timeZone: any.zone() }] }),
  ],
  PlainDate: ({ any, scene, method, statics }) => [
    statics("new", () => Object.values(any.fields(DATE, 0.95))),
    method("toPlainDateTime", () => [any.sometimes(any.time())]),
    method("toPlainYearMonth"),
    method("toPlainMonthDay"),
    () => ({
      on: scene.wall(),
      method: "toZonedDateTime",
      args: [any.pick([scene.zone, { timeZone: scene.zone, plainTime: any.sometimes(scene.wall()) }])],
    }),
  ],
  PlainTime: ({ any, statics }) => [statics("new", () => Object.values(any.fields(TIME, 0.9)))],
  PlainDateTime: ({ any, scene, method, statics }) => [
    statics("new", () => Object.values(any.fields([...DATE, ...TIME], 1))),
    method("withPlainTime", () => [any.sometimes(any.time())]),
    method("toPlainDate"),
    method("toPlainTime"),
    () => ({
      on: scene.wall(),
      method: "toZonedDateTime",
      args: [scene.zone, { disambiguation: any.disambiguation() }],
    }),
  ],
  PlainYearMonth: ({ any, method, statics }) => [
    statics("new", () => Object.values(any.fields(["year", "month"], 0.95))),
    method("toPlainDate", () => [any.fields(["day"], 0.95)]),
  ],
  PlainMonthDay: ({ any, method, statics }) => [
    statics("new", () => Object.values(any.fields(["month", "day"], 0.95))),
    method("toPlainDate", () => [any.fields(["year"], 0.95)]),
  ],
  ZonedDateTime: ({ any, scene, method, statics }) => {
    const options = () =>
      any.spoil({
        disambiguation: any.disambiguation(),
        offset: any.sometimes(any.pick(["use", "ignore", "prefer", "reject"])),
      });
    const offset = () => any.sometimes(any.offset(), 0.4);
    return [
      statics("from", () => [`${scene.wall()}${offset() ?? ""}[${scene.zone}]`, options()]),
      statics("from", () => [
        `${any.dateTime()}${offset() ?? ""}[${any.pick(["UTC", "+23:59", "-05:00"])}]`,
        options(),
      ]),
      statics("from", () => [
        { ...fieldsOf(scene.wall()), offset: offset(), timeZone: scene.zone },
        options(),
      ]),
      statics("from", () => [any.spoil({ ...fieldsOf(scene.wall()), timeZone: scene.zone })]),
      statics("from", () => [{ ...any.fields([...DATE, ...TIME.slice(0, 4)], 0.97), timeZone: scene.zone }]),
      statics("new", () => [
        BigInt(any.integer(0, 1.7e12)) * 1_000_003n,
        any.pick([scene.zone, "+01:00:30", scene.zoned()]),
      ]),
      method("with", () => [{ ...any.fields(TIME, 0.4), offset: offset() }, options()]),
      method("withPlainTime", () => [any.sometimes(scene.wall())]),
      method("withTimeZone", () => [any.zone()]),
      method("round", () => [any.rounding(3, 5)]),
      method("until", () => [any.scene().zoned(), any.difference(2)]),
      method("toString", () => [
        { offset: any.pick(["auto", "never"]), timeZoneName: any.pick(["auto", "never", "critical"]) },
      ]),
      () => ({
        on: `${any.integer(1995, 2005)}-06-01[${any.pick(["UTC", "Europe/London", "Pacific/Chatham"])}]`,
        method: "getTimeZoneTransition",
        args: [any.pick(["next", { direction: "previous" }, "up"])],
      }),
      ...["startOfDay", "toInstant", "toPlainDate", "toPlainTime", "toPlainDateTime"].map((name) =>
        method(name),
      ),
    ];
  },
  Duration: ({ any, scene, value, method, statics }) => {
    const relative = (name, options) => () => {
      const relativeTo = any.pick([
        undefined,
        any.date(),
        any.date(),
        scene.zoned(),
        scene.zoned(),
        scene.zoned(),
      ]);
      const duration = () =>
        relativeTo?.endsWith("]") ? any.duration({ largest: any.pick([0, 1, 3]) }) : value();
      if (name === "compare") return { method: name, args: [duration(), duration(), { relativeTo }] };
      return { on: duration(), method: name, args: [{ ...options(), relativeTo }] };
    };
    const text = () =>
      any.pick([
        "P1Y2M3W4DT5H6M7.008009S",
        "-PT1.5H",
        "PT0.000000001M",
        "+P1DT2,25M",
        "pt36h",
        "PT9007199254740991.999999999S",
      ]);
    return [
      statics("from", () => [any.mangle(text())]),
      statics("from", () => [any.spoil(value())]),
      statics("new", () => Object.values(value())),
      method("with", () => [value()]),
      method("add", () => [value()]),
      method("subtract", () => [value()]),
      method("negated"),
      method("abs"),
      method("toString", () => [any.precision()]),
      relative("compare"),
      ...[1, 2, 3, 4].map(() => relative("round", () => any.difference())),
      ...[1, 2].map(() => relative("total", () => ({ unit: any.unit() }))),
    ];
  },
};

function fieldsOf(wallText) {
  const [year, month, day, hour, minute, second] = wallText.match(/\d+/g).map(Number);
  return { year, month, day, hour, minute, second };
}

function describe(type, { on, method, args }) {
  const write = (value) =>
    JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}n` : item)) ?? "undefined";
  const receiver = on === undefined ? type : `${type}.from(${write(on)})`;
  return method === undefined ? receiver : `${receiver}.${method}(${args.map(write).join(", ")})`;
}

function outcomeOf(Temporal, type, { on, method, args }) {
  try {
    const receiver = on === undefined ? Temporal[type] : Temporal[type].from(on);
    if (method === undefined) return GETTERS.map((name) => textOf(receiver[name])).join();
    const result = method === "new" ? new receiver(...args) : receiver[method](...args);
    return result instanceof Temporal.Duration
      ? DURATION.map((name) => textOf(result[name])).join()
      : textOf(result);
  } catch (error) {
    if (error instanceof RangeError) return "RangeError";
    if (error instanceof TypeError) return "TypeError";
    throw error;
  }
}

function textOf(value) {
  return Object.is(value, -0) ? "-0" : String(value);
}
