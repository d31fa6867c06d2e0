import { DiagnosticError, Source } from "../../src/diagnostics";
import { Engine, Layers, readTemplate } from "../../src/template";

/** Renders a template with no target and no model. Null for one that is refused. */
export function renderAlone(path: string, text: string, context: unknown, userHelpers = {}) {
  let failed = false;
  try {
    const source = new Source(path, text);
    const file = { source, template: readTemplate(source) };
    const nothing = () => undefined;
    const engine = new Engine(new Layers("", [file]), {
      ...{ helpers: {}, userHelpers, globals: { root: () => context } },
      ...{ intercept: nothing, wrap: nothing, indentChange: nothing },
      nextOfPlain: String,
      report: () => (failed = true),
    });
    const result = engine.compile({ file, definition: file.template.body! })(context);
    return failed ? null : result;
  } catch (error) {
    if (error instanceof DiagnosticError) return null;
    throw error;
  }
}
