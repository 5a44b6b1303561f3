// The fields of a time of day, from its milliseconds since midnight and its nanoseconds within the last of them.

import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "./units.js";

export function msOfClock(hour: number, minute: number, second: number, millisecond: number): number {
  return (((hour * 60 + minute) * 60 + second) * MS_PER_SECOND + millisecond) | 0;
}

export function hourOf(msOfDay: number): number {
  return (msOfDay / MS_PER_HOUR) | 0;
}

export function minuteOf(msOfDay: number): number {
  return ((msOfDay / MS_PER_MINUTE) | 0) % 60;
}

export function secondOf(msOfDay: number): number {
  return ((msOfDay / MS_PER_SECOND) | 0) % 60;
}

export function millisecondOf(msOfDay: number): number {
  return msOfDay % MS_PER_SECOND;
}

export function microsecondOf(ns: number): number {
  return (ns / 1000) | 0;
}

export function nanosecondOf(ns: number): number {
  return ns % 1000;
}
