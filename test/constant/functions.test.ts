import { callFunction, describe as show, kindOf, parseNumber as number } from "../../src/constant";
import { faultOf } from "./support";

const env = { N: "-0x10", RATE: "2", WAIT: "1.5s", ON: "true", OFF: "0", BARE: "", V: "1.10" };

test.each([
  ["len", ["né"], "integer 3"],
  ["min", [3n, 1n, 2n], "integer 1"],
  ["max", [1n, number("2.5"), 3n], "float 3"],
  ["max", ["a", "b"], 'string "b"'],
  ["min", [number("1m"), number("5s")], "duration 5s"],
  ["abs", [-3n], "integer 3"],
  ["int", [number("3.9")], "integer 3"],
  ["int", ["-3.9"], "integer -3"],
  ["int", [true], "integer 1"],
  ["int", [number("1us")], "integer 1000"],
  ["float", [2n], "float 2"],
  ["bool", ["false"], "bool true"],
  ["bool", [""], "bool false"],
  ["bool", [number("0.0")], "bool false"],
  ["sprint", [1n, 2n, "x", 3n], 'string "1 2x3"'],
  ["sprintln", ["a", "b", true], 'string "a b true\\n"'],
  ["sprintf", ["%s|%d|%8v", number("90s"), number("1us"), number("1ms")], 'string "1m30s|1000|     1ms"'],
  ["getenv", ["V"], 'string "1.10"'],
  ["getenv", ["constructor"], 'string ""'],
  ["getenv", ["PATH", 8n], "integer 8"],
  ["getenv", ["N", 0n], "integer -16"],
  ["getenv", ["RATE", number("0.5")], "float 2"],
  ["getenv", ["WAIT", number("1s")], "duration 1.5s"],
  ["getenv", ["ON", false], "bool true"],
  ["getenv", ["BARE", false], "bool true"],
  ["getenv", ["OFF", true], "bool false"],
])("call %#: %s", (name, args, expected) => {
  const value = callFunction(name, args, env);
  expect(`${kindOf(value)} ${show(value)}`).toBe(expected);
});

test.each([
  ["lenn", [""], "unknown-function"],
  ["toString", [], "unknown-function"],
  ["len", [], "argument-count"],
  ["min", [], "argument-count"],
  ["len", [1n], "invalid-argument"],
  ["abs", ["1"], "invalid-argument"],
  ["int", ["many"], "invalid-argument"],
  ["min", [1n, "a"], "invalid-operands"],
  ["sprint", [number("1e400")], "out-of-range"],
  ["getenv", ["V", 1n], "invalid-env-value"],
  ["getenv", ["V", true], "invalid-env-value"],
  ["getenv", ["RATE", number("1s")], "invalid-env-value"],
  ["sprintf", ["%d"], "invalid-format"],
  ["sprintf", ["%d", "a"], "invalid-format"],
  ["sprintf", ["%d", 1n, 2n], "invalid-format"],
  ["sprintf", ["%z", 1n], "invalid-format"],
  ["sprintf", ["100%"], "invalid-format"],
  ["sprintf", ["%999999999999d", 1n], "constant-too-large"],
  ["sprintf", ["%.999999999f", 1n], "constant-too-large"],
  ["sprintf", ["%*d", 1n << 80n, 1n], "constant-too-large"],
  ["sprintf", ["%9000000[1]d".repeat(1000), 1n], "constant-too-large"],
])("fault %#: %s", (name, args, code) => {
  expect(faultOf(() => callFunction(name, args, env)).code).toBe(code);
});
