import type { Source } from "../diagnostics";
import { linkSource } from "./compile";
import { RUNTIME, withRuntime } from "./compile/runtime";
import { quoted, Unit } from "./compile/unit";
import type { Engine } from "./engine";
import { readTemplate } from "./read";
import type { ParsedDefinition, Template } from "./tree";

/** Compiled templates by path, each with the text that it was made from. */
type Precompiled = Record<string, { text: string; template: Template } | undefined>;

/** A CommonJS module of built-in templates. The engine serves only to tell which helpers and globals there are. */
export function precompiledModule(engine: Engine, builtin: string, sources: Source[]): string {
  const entries = sources.map((source) => {
    const template = readTemplate(source);
    const file = { source, template, builtin };
    const compiled = (definition: ParsedDefinition): string => {
      const link = linkSource(new Unit(engine, { file, definition }), definition);
      const { name, at, doc, when } = definition;
      return `${quoted({ name, at, doc, when }).slice(0, -1)},link:${link}}`;
    };
    const { definitions, body, ...facts } = template;
    const parts = [
      ...Object.entries(facts).map(([name, value]) => `${name}:${quoted(value)}`),
      `definitions:[${definitions.map(compiled).join(",\n")}]`,
      `body:${body && compiled(body)}`,
    ];
    return `${quoted(source.path)}:{text:${quoted(source.text)},template:{${parts.join()}}}`;
  });
  return `module.exports=function(runtime){${withRuntime(`{${entries.join(",\n")}}`)}}`;
}

/** Takes the export of such a module. */
export function openPrecompiled(exported: unknown): Precompiled {
  return (exported as (runtime: typeof RUNTIME) => Precompiled)(RUNTIME);
}
