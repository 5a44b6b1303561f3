import { dateOfEpochDay, weekdayOf } from "../../civil/calendar.js";
import { type NumberedWeekday, type RuleParts, WEEKDAYS } from "../rule/parts.js";

/** The parts of a rule that choose days. */
export interface DayParts {
  readonly byMonth?: readonly number[] | undefined;
  readonly byMonthDay?: readonly number[] | undefined;
  readonly byYearDay?: readonly number[] | undefined;
  readonly byEaster?: readonly number[] | undefined;
  readonly byDay?: readonly NumberedWeekday[] | undefined;
  /** Whether `20MO` counts the Mondays of the year, and not of the month. */
  readonly numbersInYear?: boolean;
}

/** A WEEKLY, MONTHLY or YEARLY rule that names no day takes that of its start, if it has one. */
export function dayPartsOf(rule: RuleParts, startDay: number | undefined): DayParts {
  const { frequency, byYearDay, byEaster } = rule;
  let { byMonth, byMonthDay, byDay } = rule;
  if (startDay !== undefined && !byDay && !byMonthDay && !byYearDay && !byEaster) {
    if (frequency === "weekly" || rule.byWeekNo) byDay = [WEEKDAYS[weekdayOf(startDay) - 1]!];
    else if (frequency === "monthly" || frequency === "yearly") {
      const { month, day } = dateOfEpochDay(startDay);
      byMonthDay = [day];
      if (frequency === "yearly") byMonth ??= [month];
    }
  }
  return {
    byMonth,
    byMonthDay,
    byYearDay,
    byEaster,
    byDay,
    numbersInYear: frequency === "yearly" && !byMonth,
  };
}
