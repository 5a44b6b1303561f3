/** Rules to start from, each of which meets a clock change or another snag in `year`. */
export function examplesFor(year: number): Map<string, string> {
  const rule = (start: string, parts: string) => `DTSTART${start}\nRRULE:${parts}`;
  return new Map([
    [
      "A time that is skipped",
      rule(`;TZID=America/New_York:${year}0301T023000`, "FREQ=WEEKLY;BYDAY=TU,TH,SU"),
    ],
    ["A time that comes twice", rule(`;TZID=Europe/Paris:${year}1001T023000`, "FREQ=DAILY;COUNT=40")],
    [
      "The last working day",
      rule(`;TZID=Europe/London:${year}0101T170000`, "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1"),
    ],
    ["Friday the 13th", rule(`;VALUE=DATE:${year}0101`, "FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13")],
  ]);
}
