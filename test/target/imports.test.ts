import { Source } from "../../src/diagnostics";
import { parseMap, TargetMap } from "../../src/target";
import { Formats } from "../../src/target/format";

const MAP = "import(List)=list\nimport(time.)=time\nimport(a+b)=sum; more";

test.each([
  ["List", ["list"]],
  ["Map<K, List<V>>", ["list"]],
  ["ArrayList<List>", ["list"]],
  ["ArrayList", []],
  ["Lists", []],
  ["own.List", []],
  ["time.Duration", ["time"]],
  ["runtime.Duration", []],
  ["(a+b)", ["sum", "more"]],
  ["aab", []],
])("an import rule finds its name in %s only as a whole word", (code, needs) => {
  const formats = new Formats(new TargetMap("x", parseMap(new Source("x.map", MAP))));
  expect(formats.needsOf(code)).toEqual(needs);
});
