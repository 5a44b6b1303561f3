import { MONTH_NAMES, WEEKDAY_NAMES } from "../civil/calendar.js";
import { SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "../civil/units.js";
import type { AnnualMoment, DayRule } from "../zone/annual-rule.js";
import type { Era, Rule, Save, Source } from "./model.js";

const CLOCK_SUFFIXES = { wall: "", standard: "s", utc: "u" };
/** What the month, day and time of an UNTIL field are when left out. */
const UNTIL_DEFAULTS = ["Ja", "1", "0"];

/**
 * The rules, zones and links of a source in the compact form of `tzdata.zi`, which zic also reads.
 * Comments and leap seconds are left out.
 */
export function formatSource({ version = "unknown", rules, zones, links }: Source): string {
  const lines = [`# version ${version}`];
  for (const [name, set] of rules) {
    for (const rule of set) lines.push(lineOf(["R", name, ...ruleFields(rule)]));
  }
  for (const { name, eras } of zones.values()) {
    for (const era of eras) lines.push(lineOf([...(era === eras[0] ? ["Z", name] : []), ...eraFields(era)]));
  }
  for (const { name, target } of links.values()) lines.push(lineOf(["L", target, name]));
  return `${lines.join("\n")}\n`;
}

function lineOf(fields: readonly string[]): string {
  return fields.map((field) => (/^$|[\s#]/.test(field) ? `"${field}"` : field)).join(" ");
}

function ruleFields(rule: Rule): string[] {
  const to = rule.toYear === rule.fromYear ? "o" : yearField(rule.toYear);
  return [
    yearField(rule.fromYear),
    to,
    "-",
    ...momentFields(rule),
    saveField(rule.save),
    rule.letters || "-",
  ];
}

function eraFields({ standardOffset, ruleSet, save, format, until }: Era): string[] {
  const rules = ruleSet ?? (save.seconds === 0 && !save.isDst ? "-" : saveField(save));
  const fields = [amountField(standardOffset), rules, format];
  if (!until) return fields;
  const moment = momentFields(until);
  while (moment.length > 0 && moment.at(-1) === UNTIL_DEFAULTS[moment.length - 1]) moment.pop();
  return [...fields, String(until.year), ...moment];
}

function momentFields({ month, on, at }: AnnualMoment): string[] {
  return [shortest(MONTH_NAMES, month), dayField(on), amountField(at.seconds) + CLOCK_SUFFIXES[at.clock]];
}

function dayField(on: DayRule): string {
  if (on.kind === "fixed") return String(on.day);
  const weekday = shortest(WEEKDAY_NAMES, on.weekday);
  return on.kind === "last"
    ? `last${weekday}`
    : `${weekday}${on.kind === "onOrAfter" ? ">=" : "<="}${on.day}`;
}

function yearField(year: number): string {
  return year === Infinity ? "ma" : year === -Infinity ? "mi" : String(year);
}

function saveField({ seconds, isDst }: Save): string {
  return amountField(seconds) + (isDst === (seconds !== 0) ? "" : isDst ? "d" : "s");
}

function amountField(seconds: number): string {
  const size = Math.abs(seconds);
  const parts = [Math.floor(size / SECONDS_PER_HOUR), Math.floor(size / SECONDS_PER_MINUTE) % 60, size % 60];
  while (parts.length > 1 && parts.at(-1) === 0) parts.pop();
  return (seconds < 0 ? "-" : "") + parts.join(":");
}

/** The shortest start of a word, counted from 1, that no other word of the list shares. */
function shortest(words: readonly string[], ordinal: number): string {
  const word = words[ordinal - 1]!;
  let length = 1;
  while (words.some((other) => other !== word && other.startsWith(word.slice(0, length)))) length++;
  return word.slice(0, length);
}
