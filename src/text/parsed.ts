/** What the text said. A date that it leaves out, in whole or in part, is filled from 1972-01-01. */
export interface ParsedDateTime {
  year: number;
  month: number;
  day: number;
  /** Undefined without a time. A second of 60 is read as 59, and 24:00 as a whole day. */
  msOfDay: number | undefined;
  /** Nanoseconds within the millisecond. */
  ns: number;
  /** 0 for `Z`. */
  offsetNs: number | undefined;
  offsetForm: "Z" | "minutes" | "seconds" | undefined;
  zone: string | undefined;
  calendar: string | undefined;
}
