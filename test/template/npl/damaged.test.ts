import fc from "fast-check";
import { DiagnosticError, Source } from "../../../src/diagnostics";
import { readTemplate } from "../../../src/template";
import { randomTemplate } from "./random";

function read(text: string) {
  try {
    readTemplate(new Source("t.npl", text));
    return undefined;
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    return error.diagnostic;
  }
}

test("a damaged template is read, or refused at a place in it", () => {
  const damage = fc.tuple(fc.nat(), fc.nat(), fc.nat(6), fc.constantFrom(..."{}()\"`'|$.:=,\\-0e"));
  fc.assert(
    fc.property(damage, ([seed, offset, length, character]) => {
      const whole = randomTemplate(seed);
      const at = offset % whole.length;
      const text = whole.slice(0, at) + character + whole.slice(at + length);
      const fault = read(text);
      if (fault) expect(fault.span!.end).toBeLessThanOrEqual(text.length);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([`{{${"(".repeat(20000)}1${")".repeat(20000)}}}`, "{{if 1}}".repeat(20000) + "{{end}}".repeat(20000)])(
  "nesting without measure is refused (%#)",
  (text) => expect(read(text)).toMatchObject({ code: "template-too-deep" }),
);
