export type { ContentLine } from "../recur/content-line.js";
export { Calendar, type CalendarOptions, type CalendarSeries, type ListOptions } from "./calendar.js";
export type { CalendarOccurrence } from "./events/occurrence.js";
export { parseVTimezone } from "./parse-vtimezone.js";
export type { CalendarProblem } from "./problem.js";
export type { Component } from "./syntax/component.js";
export type { Property } from "./syntax/raw-property.js";
export type { CalendarSource } from "./syntax/source-text.js";
export {
  type FormatCalendarOptions,
  type FormatVTimezoneOptions,
  formatCalendar,
  formatVTimezone,
} from "./write/calendar.js";
export type { EventFields, PropertyFields } from "./write/event.js";
