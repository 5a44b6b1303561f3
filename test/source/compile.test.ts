import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parseSource, sourceDatabase } from "../../src/compiler.js";
import {
  hasReference,
  readingsOfDump,
  readingsOfZone,
  referenceBuild,
  referenceDumps,
} from "../support/reference.js";
import { scratchFolder } from "../support/scratch.js";

/** Corners of the language that the embedded data does not reach. Each defines the zone Test. */
const CORNERS = {
  "days that leave their month": `
    Rule X 1990 2020 - Mar Sun<=2 2:00 1:00 D
    Rule X 1990 2020 - Oct Sun>=30 2:00 0 S
    Zone Test -5 X E%sT`,
  "times past 24:00, and before 00:00": `
    Rule X 1990 2020 - Apr lastSat 49:30s 1:00 D
    Rule X 1990 2020 - Sep Sun>=8 -2:00g 0 S
    Zone Test 9 X J%sT`,
  "negative saving, and the s and d suffixes": `
    Rule X 1990 1999 - Oct lastSun 1:00z -1:00 -
    Rule X 1990 2010 - Mar lastSun 1:00u 0 -
    Rule X 2000 2004 - Oct lastSun 1:00w 0:30s -
    Rule X 2005 2009 - Oct lastSun 1:00 0d -
    Zone Test 1 X IST/GMT`,
  "fractional seconds, %z and a fixed saving": `
    Zone Test 0:19:32.13 - %z 1937 Jul 1 0:00:00.5
      0:29:45.50 0:20 %z 1940 May Sun>=15 2:00s
      -3:30 - %z`,
  "rules from the indefinite past": `
    RULE X MINIMUM 1950 - APRIL LASTSUNDAY 2:00 1:00 D
    rule X mi 1950 - o lastsu 2:00 0 S
    zone Test -6 X C%sT`,
  "a change of standard time just as DST starts": `
    Rule X 1970 max - Apr lastSun 2:00 1:00 D
    Rule X 1970 max - Oct lastSun 2:00 0 S
    Zone Test -5 - EST 1973 Apr 29 2:00
      -6 X C%sT`,
  "an era that starts in the middle of DST, long after its rules began": `
    Rule X 1970 max - Oct Sun>=1 2:00s 1:00 D
    Rule X 1970 max - Apr Sun>=1 2:00s 0 S
    Zone Test 8 - AWST 2050 Dec 31 24:00
      10 X AE%sT`,
  "endless rules that no POSIX string can hold": `
    Rule X 2000 max - Mar lastSun 1:00u 1:00 S
    Rule X 2000 max - Jun 1 2:00 2:00 M
    Rule X 2000 max - Aug 1 2:00 1:00 S
    Rule X 2000 max - Oct lastSun 1:00u 0 -
    Zone Test 1 X CE%sT`,
  "one endless rule": `
    Rule X 2000 2010 - Oct 1 2:00 0 S
    Rule X 2000 max - Apr 1 2:00 1:00 D
    Zone Test -5 X E%sT`,
};

describe.skipIf(!hasReference)("the compiler agrees with zic on", () => {
  it.each(Object.entries(CORNERS))("%s", async (_, corner) => {
    const file = join(scratchFolder(), "source");
    const text = `${corner}\n`;
    writeFileSync(file, text);
    const dumps = await referenceDumps(referenceBuild([file]), ["Test"], ["-V", "-c", "1901,2200"]);
    const expected = readingsOfDump(dumps.get("Test"));
    expect(expected.length).toBeGreaterThan(0);
    expect(
      readingsOfZone(sourceDatabase(parseSource([{ name: file, text }])).get("Test"), 1901, 2200),
    ).toEqual(expected);
  });
});
