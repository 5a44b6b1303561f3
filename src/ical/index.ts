export { Calendar, type CalendarOptions, type ListOptions } from "./calendar.js";
export type { CalendarOccurrence } from "./events/occurrence.js";
export type { CalendarProblem } from "./problem.js";
export type { Component, Property } from "./syntax/component.js";
export type { CalendarSource } from "./syntax/source-text.js";
