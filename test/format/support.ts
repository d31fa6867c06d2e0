import { Diagnostics, Source } from "../../src/diagnostics";
import { formatSource } from "../../src/format";

export function format(text: string): string {
  const diagnostics = new Diagnostics();
  const formatted = formatSource(new Source("a.next", text), diagnostics.report);
  expect(diagnostics.list).toEqual([]);
  return formatted;
}
