import { describe, expect, it } from "vitest";
import { civilZoneSchema, countryCodeSchema, zoneSchema } from "../../src/catalog/index.js";

const validate = (schema, value) => schema["~standard"].validate(value);
const refusal = (text) => ({ issues: [{ message: expect.stringContaining(text) }] });

describe("the validators", () => {
  it("follow version 1 of Standard Schema, and report a wrong type as an issue", () => {
    for (const schema of [zoneSchema(), civilZoneSchema(), countryCodeSchema()]) {
      expect(schema["~standard"]).toMatchObject({ version: 1, vendor: "zonekit" });
      for (const value of [undefined, 5, {}, Symbol()]) {
        expect(validate(schema, value)).toEqual(refusal("must be a string"));
      }
    }
  });

  it("take any zone name, and put its letter case right", () => {
    expect(validate(zoneSchema(), "us/eastern")).toEqual({ value: "US/Eastern" });
    expect(validate(zoneSchema(), "Europe/Pari")).toEqual(refusal("did you mean Europe/Paris?"));
  });

  it("take as civil only the names of places", () => {
    expect(validate(civilZoneSchema(), "europe/bratislava")).toEqual({ value: "Europe/Bratislava" });
    expect(validate(civilZoneSchema(), "UTC")).toEqual(refusal("not the time zone of a place"));
    expect(validate(civilZoneSchema(), "Asia/Calcutta")).toEqual(refusal("use Asia/Kolkata"));
  });

  it("turn an alias into the civil name on request", () => {
    const schema = civilZoneSchema({ acceptAliases: true });
    expect(validate(schema, "Asia/Calcutta")).toEqual({ value: "Asia/Kolkata" });
    expect(validate(schema, "Zulu")).toEqual(refusal("not the time zone of a place"));
  });

  it("take a country code in either case", () => {
    expect(validate(countryCodeSchema(), "fr")).toEqual({ value: "FR" });
    expect(validate(countryCodeSchema(), "UK")).toEqual(refusal("did you mean GB?"));
  });
});
