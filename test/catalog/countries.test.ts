import { describe, expect, it } from "vitest";
import { countries, countriesOfZone, getCountry, zoneInfo, zonesOfCountry } from "../../src/catalog/index.js";
import { setClock } from "../../src/index.js";

const HOUR = 3600;
const codesOf = (zone) => countriesOfZone(zone).map((country) => country.code);

describe("countries", () => {
  it("are the 249 of ISO 3166-1, and all have a zone but two uninhabited ones", () => {
    expect(countries()).toHaveLength(249);
    expect(countries().flatMap(({ code, zones }) => (zones.length === 0 ? code : []))).toEqual(["BV", "HM"]);
  });

  it("list their zones in IANA's order", () => {
    expect(getCountry("es")).toEqual({
      code: "ES",
      name: "Spain",
      zones: ["Europe/Madrid", "Africa/Ceuta", "Atlantic/Canary"],
    });
  });

  it("suggest the code for a name", () => {
    expect(() => getCountry("UK")).toThrow('unknown country code "UK"; did you mean GB?');
    expect(() => getCountry("Germny")).toThrow("did you mean DE?");
  });

  it.each(["ZZ", "", "ß", "__proto__"])("do not include %j", (code) => {
    expect(() => getCountry(code)).toThrow(expect.objectContaining({ code: "UNKNOWN_COUNTRY" }));
  });
});

describe("a zone's countries", () => {
  it("start with its own", () => {
    expect(codesOf("Europe/Zurich")).toEqual(["CH", "DE", "LI"]);
    expect(codesOf("Europe/Simferopol")).toEqual(["UA", "RU"]);
  });

  it("are those of the place that a link names, not of its target", () => {
    expect(["Europe/Vatican", "Iceland", "Asia/Calcutta"].map(codesOf)).toEqual([["VA"], ["IS"], ["IN"]]);
  });

  it("are none for a zone that is no place", () => {
    expect(["UTC", "+02:00", "CET"].flatMap(codesOf)).toEqual([]);
  });
});

describe("zoneInfo", () => {
  const offsetsOf = (zone, at) => {
    const info = zoneInfo(zone, { at });
    return [info.standardOffsetSeconds / HOUR, info.dstOffsetSeconds && info.dstOffsetSeconds / HOUR];
  };

  it("describes a zone", () => {
    expect(zoneInfo("america/new_york", { at: "2024-01-15T00:00Z" })).toEqual({
      name: "America/New_York",
      class: "civil",
      aliases: ["US/Eastern"],
      city: "New York",
      country: { code: "US", name: "United States" },
      coordinates: { lat: 40.7142, lng: -74.0064 }, // +404251-0740023
      comment: "Eastern (most areas)",
      offsetSeconds: -5 * HOUR,
      abbreviation: "EST",
      isDst: false,
      standardOffsetSeconds: -5 * HOUR,
      dstOffsetSeconds: -4 * HOUR,
    });
  });

  it("keeps the sign of a coordinate under one degree", () => {
    expect(zoneInfo("Europe/London").coordinates).toEqual({ lat: 51.5083, lng: -0.1253 }); // +513030-0000731
  });

  it("has a DST offset only while DST is in force or to come", () => {
    expect(offsetsOf("America/Mexico_City", "2022-07-01T00:00Z")).toEqual([-6, -5]);
    expect(offsetsOf("America/Mexico_City", "2022-12-01T00:00Z")).toEqual([-6, undefined]);
    expect(offsetsOf("Australia/Lord_Howe", Date.UTC(2024, 6))).toEqual([10.5, 11]);
    expect(offsetsOf("Europe/Dublin", new Date("2024-07-01"))).toEqual([1, 0]);
    expect(offsetsOf("Asia/Tokyo", 8.64e15)).toEqual([9, undefined]);
  });

  it("reads the replaceable clock", () => {
    const restore = setClock(() => "2024-07-01T00:00Z");
    expect(zonesOfCountry("PT").map((zone) => zone.abbreviation)).toEqual(["WEST", "WEST", "+00"]);
    restore();
  });
});
