// RFC 5545 section 3.3.10 done the slow way: look at every day, and ask each part about it. It shares no code
// with src/recur. Wall times are milliseconds on a UTC clock.

const DAY = 86_400_000;
const CODES = ["SU", "MO", "TU", "WE", "TH", "FR", "SA"];
const CLOCK_MS = { hourly: 3_600_000, minutely: 60_000, secondly: 1000 };

/** Every wall time of the rule in `[startMs, endMs)`, whatever its COUNT and UNTIL. */
export function expandDayByDay(rule, startMs, endMs) {
  const periods = CLOCK_MS[rule.frequency]
    ? clockPeriods(rule, startMs, endMs)
    : dayPeriods(rule, startMs, endMs);
  const picked = periods.flatMap((times) =>
    rule.bySetPos ? times.filter((_, index) => isAt(rule.bySetPos, index + 1, times.length)) : times,
  );
  return ascending(picked).filter((ms) => ms >= startMs && ms < endMs);
}

export function ascending(numbers) {
  return [...new Set(numbers)].sort((a, b) => a - b);
}

function dayPeriods(given, startMs, endMs) {
  const start = new Date(startMs);
  const rule = withDayOfStart(given, start);
  const times = (rule.byHour ?? [start.getUTCHours()]).flatMap((hour) =>
    withinHour(rule, start).map((ms) => hour * 3_600_000 + ms),
  );
  const firstPeriod = periodOf(rule, midnightOf(startMs));
  const marginMs = { yearly: 380, monthly: 33, weekly: 7, daily: 0 }[rule.frequency] * DAY;
  const periods = new Map();
  for (let day = midnightOf(startMs) - marginMs; day < endMs + marginMs; day += DAY) {
    const period = periodOf(rule, day) - firstPeriod;
    if (period < 0 || period % (rule.interval ?? 1) !== 0) continue;
    const days = [...(passes(rule, day) ? [day] : []), ...standIns(rule, day)];
    if (!periods.has(period)) periods.set(period, []);
    periods.get(period).push(...days.flatMap((midnight) => times.map((ms) => midnight + ms)));
  }
  return [...periods.values()].map(ascending);
}

function clockPeriods(rule, startMs, endMs) {
  const unit = CLOCK_MS[rule.frequency];
  const start = new Date(startMs);
  const seconds = (rule.bySecond ?? [start.getUTCSeconds()]).map((second) => second * 1000);
  const within = ascending(
    { hourly: withinHour(rule, start), minutely: seconds, secondly: [0] }[rule.frequency],
  );
  const periods = [];
  for (let ms = Math.floor(startMs / unit) * unit; ms < endMs; ms += unit * (rule.interval ?? 1)) {
    const time = new Date(ms);
    if (rule.byHour && !rule.byHour.includes(time.getUTCHours())) continue;
    if (unit <= 60_000 && rule.byMinute && !rule.byMinute.includes(time.getUTCMinutes())) continue;
    if (unit === 1000 && rule.bySecond && !rule.bySecond.includes(time.getUTCSeconds())) continue;
    if (passes(rule, midnightOf(ms))) periods.push(within.map((offset) => ms + offset));
  }
  return periods;
}

function withinHour(rule, start) {
  return (rule.byMinute ?? [start.getUTCMinutes()]).flatMap((minute) =>
    (rule.bySecond ?? [start.getUTCSeconds()]).map((second) => minute * 60_000 + second * 1000),
  );
}

function withDayOfStart(rule, start) {
  if (rule.byDay || rule.byMonthDay || rule.byYearDay || rule.byEaster || rule.frequency === "daily")
    return rule;
  if (rule.frequency === "weekly" || rule.byWeekNo) return { ...rule, byDay: [CODES[start.getUTCDay()]] };
  const byMonth = rule.byMonth ?? (rule.frequency === "yearly" ? [start.getUTCMonth() + 1] : undefined);
  return { ...rule, byMonth, byMonthDay: [start.getUTCDate()] };
}

function periodOf(rule, day) {
  const { year, month } = factsOf(day);
  if (rule.frequency === "yearly") return rule.byWeekNo ? weekOf(rule, day).year : year;
  if (rule.frequency === "monthly") return year * 12 + month;
  return rule.frequency === "weekly" ? Math.floor(startOfWeek(rule, day) / DAY / 7) : day / DAY;
}

function passes(rule, day) {
  const { year, month, monthDay, monthLength, yearDay, yearLength, code } = factsOf(day);
  if (rule.byMonth && !rule.byMonth.includes(month)) return false;
  if (rule.byMonthDay && !isAt(rule.byMonthDay, monthDay, monthLength)) return false;
  if (rule.byYearDay && !isAt(rule.byYearDay, yearDay, yearLength)) return false;
  if (rule.byWeekNo) {
    const { week, weeks } = weekOf(rule, day);
    if (!isAt(rule.byWeekNo, week, weeks)) return false;
  }
  if (rule.byEaster && ![-1, 0, 1].some((by) => rule.byEaster.includes((day - easter(year + by)) / DAY)))
    return false;
  const [place, length] =
    rule.frequency === "yearly" && !rule.byMonth ? [yearDay, yearLength] : [monthDay, monthLength];
  const names = [code, `${Math.ceil(place / 7)}${code}`, `-${Math.ceil((length - place + 1) / 7)}${code}`];
  return rule.byDay?.some((name) => names.includes(name)) ?? true;
}

/** RFC 7529: at either end of a month, the real days that stand in for those it lacks. */
function standIns(rule, day) {
  if (!rule.skip || rule.skip === "omit") return [];
  const { month, monthDay, monthLength } = factsOf(day);
  if (rule.byMonth && !rule.byMonth.includes(month)) return [];
  const isForward = rule.skip === "forward";
  const days = [];
  if (monthDay === monthLength && rule.byMonthDay.some((n) => n > monthLength))
    days.push(isForward ? day + DAY : day);
  if (monthDay === 1 && rule.byMonthDay.some((n) => -n > monthLength)) days.push(isForward ? day : day - DAY);
  return days;
}

function factsOf(day) {
  const date = new Date(day);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + 1];
  return {
    year,
    month,
    monthDay: date.getUTCDate(),
    monthLength: (Date.UTC(year, month) - Date.UTC(year, month - 1)) / DAY,
    yearDay: (day - Date.UTC(year, 0, 0)) / DAY,
    yearLength: (Date.UTC(year + 1, 0) - Date.UTC(year, 0)) / DAY,
    code: CODES[date.getUTCDay()],
  };
}

/** A week is in the year that has at least four of its days. */
function weekOf(rule, day) {
  const { year, yearDay, yearLength } = factsOf(startOfWeek(rule, day) + 3 * DAY);
  const week = Math.ceil(yearDay / 7);
  return { year, week, weeks: week + Math.floor((yearLength - yearDay) / 7) };
}

function startOfWeek(rule, day) {
  return day - ((new Date(day).getUTCDay() - CODES.indexOf(rule.weekStart ?? "MO") + 7) % 7) * DAY;
}

/** The anonymous Gregorian algorithm of 1876. */
function easter(year) {
  const [a, b, c] = [year % 19, Math.floor(year / 100), year % 100];
  const g = Math.floor((b - Math.floor((b + 8) / 25) + 1) / 3);
  const h = (19 * a + b - Math.floor(b / 4) - g + 15) % 30;
  const l = (32 + 2 * (b % 4) + 2 * Math.floor(c / 4) - h - (c % 4)) % 7;
  return Date.UTC(year, 2, 22 + h + l - 7 * Math.floor((a + 11 * h + 22 * l) / 451));
}

function isAt(positions, place, length) {
  return positions.includes(place) || positions.includes(place - length - 1);
}

function midnightOf(ms) {
  return Math.floor(ms / DAY) * DAY;
}
