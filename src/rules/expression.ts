import { DiagnosticError, fail, Source, type Diagnostic, type Span } from "../diagnostics";
import { createOpenRecord } from "../model";
import { badArgument, Engine, Layers, readTemplate, type Host } from "../template";
import type { Validator } from "./types";

/** Compiles a validator's `.npl` template, which has no target. Its faults are shown at `pos`, where it is written. */
export function compileExpression(text: string, pos: Span, env: Record<string, string>): Validator["run"] {
  const source = new Source("validator.npl", text);
  const isVerbatim = pos.source.text.startsWith(text, pos.start);

  function relocate({ span, ...rest }: Diagnostic): Diagnostic {
    if (span && span.source !== source) return { ...rest, span };
    return { ...rest, span: span && isVerbatim ? pos.source.span(pos.start + span.start, pos.start + span.end) : pos };
  }

  const values = Object.assign(createOpenRecord<string>(), env);
  const host: Host = {
    helpers: {},
    userHelpers: {},
    globals: { env: () => values },
    intercept: () => undefined,
    wrap: () => undefined,
    indentChange: () => undefined,
    nextOfPlain: (value) => badArgument("next", "a target, and a rule has none", value),
    report(diagnostic) {
      throw new DiagnosticError(relocate(diagnostic));
    },
  };

  try {
    const template = readTemplate(source);
    const definition = template.body ?? fail("bad-rule", pos, { key: "expression", expected: "a template" });
    const file = { source, template };
    return new Engine(new Layers("a rule", [file]), host).compile({ file, definition });
  } catch (error) {
    throw error instanceof DiagnosticError ? new DiagnosticError(relocate(error.diagnostic)) : error;
  }
}
