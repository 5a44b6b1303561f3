import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const REFUSED = "LIMIT_EXCEEDED";

/** Each call, and its result as text or its error's code. */
const OUTCOMES = {
  "ZonedDateTime.from('2026-01-01T00:00:00[A' + huge + ']')": REFUSED,
  "new ZonedDateTime(0n, huge + 'a')": REFUSED,
  "time.withTimeZone('T1/' + huge + 'a')": REFUSED,
  "ZonedDateTime.from('2026-01-01[UTC][x='.padEnd(4095, 'y') + ']').year": "2026",
  "Duration.from(huge)": REFUSED,
  "Duration.from('P'.padEnd(4094, '0') + '7D')": "P7D",
  "strftime(time, huge)": REFUSED,
  "strftime(time, '%100Y'.repeat(819)).length": "81900",
  "strptime(huge, '%F')": REFUSED,
  "strptime('2026-01-01'.padEnd(4096), '%F ')": "2026-01-01",
  "parseLeapSeconds(huge)": REFUSED,
  "parseLeapSeconds('Leap 2016 Dec 31 23:59:60 + S'.padEnd(1e6, '\\n')).entries.length": "1",
  "searchZones(huge)": REFUSED,
  "searchZones('paris'.padEnd(1000))[0].name": "Europe/Paris",
};

it("refuses what is past a limit and reads what is just within it, in a heap of 256 MB", () => {
  const script = `
    import { Duration, parseLeapSeconds, strftime, strptime, ZonedDateTime } from "zonekit";
    import { searchZones } from "zonekit/catalog";
    const huge = "a/".repeat(1e7);
    const time = ZonedDateTime.from("2026-01-01[UTC]");
    const outcomeOf = (call) => {
      try {
        return String(eval(call));
      } catch (error) {
        return error.code ?? error.message;
      }
    };
    const calls = ${JSON.stringify(Object.keys(OUTCOMES))};
    console.log(JSON.stringify(Object.fromEntries(calls.map((call) => [call, outcomeOf(call)]))));`;
  const args = ["--max-old-space-size=256", "--input-type=module", "--eval", script];
  expect(JSON.parse(execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" }))).toEqual(OUTCOMES);
});
