import fc from "fast-check";
import { Duration, Fraction, fromScalar, quote, sprint, sprintf } from "../../src/constant";
import { primitiveType } from "../../src/model";
import { workspace } from "../support/workspace";
import { outputOf, testWith } from "../targets/support";
import { SEEDED } from "./support";

const GO_PROGRAM = `package main

import ("encoding/json"; "fmt"; "os"; "strconv"; "time")

func main() {
	var calls [][3]string
	json.NewDecoder(os.Stdin).Decode(&calls)
	results := []string{}
	for _, call := range calls {
		var value any = call[2]
		integer, _ := strconv.ParseInt(call[2], 10, 64)
		switch call[1] {
		case "bigint": value = integer
		case "object": value = time.Duration(integer)
		case "number": value, _ = strconv.ParseFloat(call[2], 64)
		case "boolean": value = call[2] == "true"
		}
		results = append(results, fmt.Sprintf(call[0], value))
	}
	json.NewEncoder(os.Stdout).Encode(results)
}
`;

const format = (verbs: string, flags = "+-# 0") =>
  fc
    .tuple(
      fc.subarray([...flags]).map((chosen) => chosen.join("")),
      fc.constantFrom("", "", "1", "7", "24"),
      fc.constantFrom("", "", "", ".", ".0", ".1", ".3", ".8", ".30"),
      fc.constantFrom(...verbs),
    )
    .map((parts) => `<%${parts.join("")}>`);

const int64 = fc.oneof(fc.bigInt(-3n, 300n), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n));
const float = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => !Object.is(value, -0)),
  fc
    .tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -9, max: 22 }))
    .map(([m, e]) => Number(`${m}e${e}`)),
  fc.constantFrom(0, 0.5, 1.5, 2.5, 0.125, 999999.5, 1e5, 1e6, 1e20, 1e21),
);
const text = fc.string({ unit: fc.constantFrom(..."aZ \"'`\\\n\t\0\x7fé€😀\u00a0\u2028\ufeff\u{e0001}") });

const call = fc.oneof(
  fc.tuple(format("vdboOxX"), int64),
  fc.tuple(format("cqU"), fc.constantFrom(0n, 10n, 34n, 39n, 97n, 0xe9n, 0x2028n, 0x1f600n)),
  fc.tuple(format("veEfFgG"), float),
  fc.tuple(format("vsqxX"), text),
  fc.tuple(format("vt"), fc.boolean()),
  fc.tuple(
    format("vsd", "-0"),
    fc.tuple(int64, fc.bigInt(0n, 60n)).map(([value, shift]) => new Duration(Fraction.of(value >> shift))),
  ),
);

const exact = (value: unknown) => (typeof value === "number" ? fromScalar(value, primitiveType("float64")) : value);

testWith(["go"], "formats give what Go gives", () => {
  const calls = fc.sample(call, { ...SEEDED, numRuns: 20_000 });
  const rows = calls.map(([format, value]) => [format, typeof value, String(value.nanoseconds?.numerator ?? value)]);
  const cwd = workspace({ "main.go": GO_PROGRAM });
  const expected = JSON.parse(outputOf("go", ["run", "main.go"], { cwd, input: JSON.stringify(rows) }));
  const results = calls.map(([format, value], index) => [
    ...rows[index],
    sprintf(format, [exact(value)]),
    expected[index],
  ]);
  expect(results.filter(([, , , ours, theirs]) => ours !== theirs).slice(0, 12)).toEqual([]);
});

test("integers and whole floats suit each other's verbs, and %s suits everything", () => {
  expect(sprintf("%d %.1f %s %s %03d%%", [2, 3n, 1.5, true, 7])).toBe("2 3.0 1.5 true 007%");
});

test("widths and values can be picked from the arguments", () => {
  expect(sprintf("%*d|%*d|%.*f", [3n, 1n, -3n, 2n, 1n, 2.25])).toBe("  1|2  |2.2");
  expect(sprintf("%[2]s %[1]s", ["a", "b"])).toBe("b a");
});

test("a template's whole number prints as an integer", () => {
  expect([sprint([1234567, 0.5, "a"]), sprintf("%v", [1234567])]).toEqual(["1234567 0.5a", "1234567"]);
});

test("quote escapes only what cannot be seen", () => {
  expect(quote('é"\n\0\u2028')).toBe('"é\\"\\n\\x00\\u2028"');
});
