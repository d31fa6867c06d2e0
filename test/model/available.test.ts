import { availabilityFault, isAvailable } from "../../src/model";

test.each([
  ["a", "a"],
  ["a|b", "ab"],
  ["!a & !b", "c"],
  ["a | b & c", "a"],
  ["!(a || b) && c", "c"],
  ["my-lang_2", ""],
])("%s holds for [%s]", (expression, targets) => {
  expect(["a", "b", "c"].filter((target) => isAvailable(expression, target)).join("")).toBe(targets);
});

test.each([
  ["", "expected a target's name, found its end"],
  ["a b", "expected `|` or `&`, found `b`"],
  ["(a", "expected `)`, found its end"],
  ["a | | b", "expected a target's name, found `|`"],
  ["(".repeat(10_000), "it nests deeper than 256 levels"],
])("a malformed expression, %#", (expression, fault) => {
  expect(availabilityFault(expression)).toBe(fault);
});
