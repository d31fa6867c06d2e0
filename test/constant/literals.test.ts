import fc from "fast-check";
import { DiagnosticError } from "../../src/diagnostics";
import { kindOf, parseNumber, textOf } from "../../src/constant";
import { faultOf, SEEDED } from "./support";

test.each([
  ["0", "integer", "0"],
  ["1_000", "integer", "1000"],
  ["0xFF", "integer", "255"],
  ["0X_1b", "integer", "27"],
  ["0x1B", "integer", "27"],
  ["0b101", "integer", "5"],
  ["0B1", "integer", "1"],
  ["0o17", "integer", "15"],
  ["017", "integer", "15"],
  ["0_7", "integer", "7"],
  ["18446744073709551616", "integer", "18446744073709551616"],
  [".5", "float", "0.5"],
  ["5.", "float", "5"],
  ["09.50", "float", "9.5"],
  ["1e-8", "float", "1e-08"],
  ["12E+2", "float", "1200"],
  ["0e999999999", "float", "0"],
  ["0x1p4", "float", "16"],
  ["0x.8p-1", "float", "0.25"],
  ["5%", "float", "0.05"],
  ["0B", "integer", "0"],
  ["1.5KiB", "integer", "1536"],
  ["010KB", "integer", "10000"],
  ["1e3B", "integer", "1000"],
  ["2TiB", "integer", "2199023255552"],
  ["1ns", "duration", "1ns"],
  ["1.5us", "duration", "1.5µs"],
  ["2\u00b5s", "duration", "2µs"],
  ["2\u03bcs", "duration", "2µs"],
  ["250ms", "duration", "250ms"],
  ["1.5m", "duration", "1m30s"],
  ["100min", "duration", "1h40m0s"],
  ["1d", "duration", "24h0m0s"],
  ["1w", "duration", "168h0m0s"],
  ["0s", "duration", "0s"],
])("%s is the %s %s", (raw, kind, text) => {
  const value = parseNumber(raw);
  expect([kindOf(value), textOf(value)]).toEqual([kind, text]);
});

test.each([
  ...["09", "1__0", "1_", "1_.5", "0x", "0b2", "0o8", "0x1.8", "0x1p", "1e+", ".", "", "1_s"].map((raw) => [
    raw,
    "invalid-number",
  ]),
  ["0.1KiB", "fractional-unit"],
  ["0.5ns", "fractional-unit"],
  ["5sec", "unknown-unit"],
  ["1e999999999", "number-too-large"],
  ["1e-999999999", "number-too-large"],
  ["1e2467", "number-too-large"],
  ["0x1p99999999999999999999", "number-too-large"],
])("%j is an error: %s", (raw, code) => {
  expect(faultOf(() => parseNumber(raw)).code).toBe(code);
});

test("millions of digits are an error, but zeros that change nothing are not", () => {
  expect(faultOf(() => parseNumber("7".repeat(8e6))).code).toBe("number-too-large");
  expect(textOf(parseNumber(`1.5${"0".repeat(1e6)}`))).toBe("1.5");
});

test("a unit in the wrong case gets the right one", () => {
  expect(faultOf(() => parseNumber("5mib")).hint).toBe("did you mean `MiB`?");
});

test("an integer reads back from each base", () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 1n << 200n), (value) => {
      const spellings = [`${value}`, `0x${value.toString(16)}`, `0${value.toString(8)}`, `0b${value.toString(2)}`];
      expect(spellings.map(parseNumber)).toEqual(spellings.map(() => value));
    }),
    SEEDED,
  );
});

test("any text is a value or a diagnostic", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0019_.eEpxXbBo+-%sf"), maxLength: 7 }), (raw) => {
      try {
        expect(["integer", "float", "duration"]).toContain(kindOf(parseNumber(raw)));
      } catch (error) {
        expect(error).toBeInstanceOf(DiagnosticError);
      }
    }),
    { ...SEEDED, numRuns: 5000 },
  );
});
