import { describe, expect, it } from "vitest";
import { embeddedDatabase, intlDatabase } from "../../src/database/index.js";
import { seededRandom } from "../support/random.js";

/** By another way than the database's: the wall time that Intl shows. */
function offsetShown(timeZone, epochMs) {
  const wall = new Date(epochMs).toLocaleString("sv-SE", { timeZone });
  return (Date.parse(`${wall.replace(" ", "T")}Z`) - epochMs) / 1000;
}

describe("intlDatabase", () => {
  const database = intlDatabase();
  const zones = [
    "Europe/Dublin",
    "Pacific/Apia",
    "Australia/Lord_Howe",
    "Africa/Casablanca",
    "America/Recife",
    "Asia/Gaza",
    "America/Santiago",
    "America/Nuuk",
    "Africa/Cairo",
  ];

  it.each(zones)("gives the runtime's offsets for %s, in far years too", (name) => {
    const random = seededRandom(1);
    const zone = database.get(name);
    const instants = [...zone.transitions(-5e12, 0), ...zone.transitions(9e12, 9.3e12)].flatMap(
      ({ epochMs }) => [epochMs - 1000, epochMs],
    );
    for (let i = 0; i < 100; i++) instants.push(Math.floor(random() * 2e10 - 5e9) * 1000);
    expect(instants.map((ms) => zone.offsetAt(ms))).toEqual(instants.map((ms) => offsetShown(name, ms)));
  });

  it("finds a summer time that lasted under a week", () => {
    const found = [...database.get("America/Recife").transitions(Date.UTC(2000, 6), Date.UTC(2001, 0))];
    expect(found.map(({ epochMs }) => new Date(epochMs).toISOString())).toEqual([
      "2000-10-08T03:00:00.000Z",
      "2000-10-15T02:00:00.000Z",
    ]);
  });

  it("has IANA's names and links where the runtime knows them", () => {
    expect(database.version).toBe(process.versions.tz);
    expect(database.get("asia/calcutta").canonicalName).toBe("Asia/Kolkata");
    expect(["UTC", "Etc/GMT+5", "Factory", "PST"].map(database.has)).toEqual([true, true, false, false]);
  });

  it("looks only at the years that it is given", () => {
    const window = [Date.UTC(2020, 0), Date.UTC(2022, 0)];
    const instants = (zone, ...range) => [...zone.transitions(...range)].map(({ epochMs }) => epochMs);
    const paris = intlDatabase({ fromYear: 2020, toYear: 2022 }).get("Europe/Paris");
    expect(instants(paris)).toEqual(instants(embeddedDatabase().get("Europe/Paris"), ...window));
    expect(intlDatabase({ fromYear: 2500 }).get("Europe/Paris").offsetAt(Date.UTC(2500, 6))).toBe(7200);
    expect(() => intlDatabase({ fromYear: 2022, toYear: 2020 })).toThrow(/whole years in order/);
  });
});
