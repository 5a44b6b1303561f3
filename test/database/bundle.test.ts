import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { bundleSource, formatSource, parseSource, sourceDatabase } from "../../src/compiler.js";
import { chainDatabases, embeddedDatabase } from "../../src/database/index.js";
import { namesThatDiffer } from "../support/history.js";
import { EMBEDDED_SOURCE, hasReference, referenceBuild } from "../support/reference.js";
import { scratchFolder } from "../support/scratch.js";

const embedded = embeddedDatabase();
const zones = embedded.names({ links: "exclude" });
const parse = (text) => parseSource([{ name: "bundle", text }]);
const open = (text) => sourceDatabase(parse(text));

describe("formatSource", () => {
  it("keeps what tzdata does not use: quotes, suffixes, min and times outside the day", () => {
    const text =
      'Rule X minimum 1950 - April Sun<=25 -2:30g 0d ""\nRule X 1940 only - May 3 25:00:01s 1:00s "a #b"\nZone "A B" -0:44:30 X %sT 1960 January 1 1:00\n 0 0:20 "x y"';
    expect(formatSource(parse(text)).split("\n")).toEqual([
      "# version unknown",
      "R X mi 1950 - Ap Su<=25 -2:30u 0d -",
      'R X 1940 o - May 3 25:0:1s 1s "a #b"',
      'Z "A B" -0:44:30 X %sT 1960 Ja 1 1',
      '0 0:20 "x y"',
      "",
    ]);
  });

  it.skipIf(!hasReference)("prints text from which zic makes the same files", () => {
    const path = join(scratchFolder(), "printed.zi");
    writeFileSync(path, formatSource(parse(readFileSync(EMBEDDED_SOURCE, "utf8"))));
    const [original, printed] = [referenceBuild(), referenceBuild([path])];
    const differs = (name) => !readFileSync(join(original, name)).equals(readFileSync(join(printed, name)));
    expect(embedded.names().filter(differs)).toEqual([]);
  });
});

describe("bundleSource", () => {
  it.each([1946, 1970, 1992, 2012, 2027])("is right for every zone from %i on", (fromYear) => {
    expect(
      namesThatDiffer(embedded, open(bundleSource(embedded, { fromYear })), zones, fromYear, fromYear + 40),
    ).toEqual([]);
  });

  it("leaves out the rules and eras that have ended", () => {
    const lines = bundleSource(embedded, { zones: ["Europe/Paris"], fromYear: 2020 }).match(/^[RZ].*/gm);
    expect(lines).toEqual([
      "R E 1981 ma - Mar lastSu 1u 1 S",
      "R E 1996 ma - O lastSu 1u 0 -",
      "Z Etc/UTC 0 - UTC",
      "Z Europe/Paris 1 E CE%sT",
    ]);
  });

  it("takes zones, links and regions, and brings their other names and UTC", () => {
    const database = open(
      bundleSource(embedded, { zones: ["asia/calcutta", "America/North_Dakota/*", "Arctic"] }),
    );
    expect(database.version).toBe(embedded.version);
    expect(database.names({ links: "exclude" })).toEqual([
      "America/North_Dakota/Beulah",
      "America/North_Dakota/Center",
      "America/North_Dakota/New_Salem",
      "Asia/Kolkata",
      "Etc/UTC",
      embedded.linkTarget("Arctic/Longyearbyen"),
    ]);
    expect(["Asia/Calcutta", "UTC", "Japan"].map(database.has)).toEqual([true, true, false]);
  });

  it("writes source for a database that has none", () => {
    const text = bundleSource(chainDatabases([embedded]));
    expect(namesThatDiffer(embedded, open(text), zones, 1800, 2110)).toEqual([]);
  });

  it.each([
    ["Eurpe", "did you mean Europe?"],
    ["Eurpe/*", "did you mean Europe?"],
    ["Europe/Pari", "did you mean Europe/Paris?"],
    ["__proto__", "unknown time zone"],
  ])("refuses %s", (choice, message) => {
    expect(() => bundleSource(embedded, { zones: [choice] })).toThrow(message);
  });
});
