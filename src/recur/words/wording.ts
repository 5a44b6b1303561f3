import type { CivilDate } from "../../civil/calendar.js";
import type { Duration } from "../../values/types/duration.js";
import type { Frequency, Skip } from "../rule/parts.js";

/**
 * The pieces from which descriptions are built. To translate them is to implement this. Months run from 1 to
 * 12 and weekdays from 1 (Monday) to 7, and a negative number counts from the end. The examples are English.
 */
export interface Wording {
  /** `a, b and c` */
  list(items: readonly string[], conjunction: "and" | "or"): string;
  /** `4 January 2027` */
  date(date: CivilDate): string;
  /** `09:00` */
  time(hour: number, minute: number, second: number): string;
  /** `4 January 2027 at 09:00`, and then the zone if it is not that of the series. */
  dateTime(date: string, time: string, zone: string | undefined): string;
  /** `1 hour and 30 minutes` */
  duration(duration: Duration): string;

  /** `every 2 weeks` */
  every(frequency: Frequency, interval: number): string;
  /** `in June and July`, or for all twelve `in every month` */
  inMonths(months: readonly number[]): string;
  /** `in week 20` */
  inWeeks(weeks: readonly number[]): string;
  /** `Monday` for the ordinal 0, or else `the last Friday`, or `the 20th Monday of the year` */
  weekday(weekday: number, ordinal: number, within: "month" | "year"): string;
  /** `the 15th` */
  monthDay(day: number): string;
  /** `the 100th day of the year` */
  yearDay(day: number): string;
  /** `2 days before Easter` */
  easterDay(offsetDays: number): string;
  /** `on Monday and Thursday` */
  onDays(days: readonly string[]): string;
  /** `if it is Friday`, for days that narrow down others */
  ifOneOf(days: readonly string[]): string;
  /** `at 09:00 and 17:00` */
  atTimes(times: readonly string[]): string;
  /** `at minutes 0 and 30`, where whole times cannot be given or would be too many */
  atClock(unit: "hour" | "minute" | "second", values: readonly number[]): string;
  /** `taking the last of each month` */
  positions(positions: readonly number[], frequency: Frequency): string;
  /** `with weeks starting on Sunday` */
  weekStart(weekday: number): string;
  /** `moving a day that does not exist to the day before` */
  skip(skip: Skip): string;
  /** `10 times` */
  count(count: number): string;
  /** `until 30 June 2027` */
  until(time: string): string;
  /** `starting 4 January 2027`, or `starting with …` if the start is included whatever the rule says */
  starting(time: string, isIncluded: boolean): string;
  /** `in Europe/Paris` */
  inZone(name: string): string;
  /** `lasting 1 hour` */
  lasting(duration: string): string;
  /** `4 January 2027 at 09:00 to 4 January 2027 at 11:00` */
  period(start: string, end: string): string;
  /** `12 more`, which ends a long list of dates */
  more(count: number): string;
  /** `leaving out times that clocks skip` */
  skippingGaps(): string;
  /** `stepping in elapsed time` */
  inElapsedTime(): string;

  /** Joins the phrases that say when, from the longest unit down, and the clauses that qualify them. */
  sentence(phrases: readonly string[], clauses: readonly string[]): string;
  /** Joins the sentences of a set: what it holds, what it leaves out, and what is true of all of it. */
  set(included: readonly string[], excluded: readonly string[], clauses: readonly string[]): string;
}
