import { join } from "node:path";
import { checkProject } from "../../src/check";
import { Diagnostics, diagnosticToJson, formatDiagnostic } from "../../src/diagnostics";
import { DEFAULT_HEAD, generateTarget, type TargetOptions } from "../../src/generate";
import { loadSources } from "../../src/load";
import { workspace } from "./workspace";

/** Generates in this process. Files that end in `.next` are the sources, and the others go to `-T` in order. */
export function generateFrom(files: Record<string, string | Uint8Array>, options: Partial<TargetOptions> = {}) {
  const cwd = workspace(files);
  const diagnostics = new Diagnostics();
  const names = Object.keys(files);
  const loaded = loadSources({ sources: names.filter((name) => name.endsWith(".next")), cwd }, diagnostics.report);
  const project = checkProject(loaded, { env: options.env ?? {} }, diagnostics.report);
  if (diagnostics.errorCount > 0) throw new Error(diagnostics.list.map((one) => formatDiagnostic(one)).join("\n"));

  const given = options.templates ?? names.filter((name) => !name.endsWith(".next"));
  const templates = given.map((name) => (name === "builtin" ? name : join(cwd, name)));
  const defaults = {
    lang: "cpp",
    mapping: {},
    env: {},
    head: DEFAULT_HEAD,
    helpers: {},
    explain: false,
    skipImported: false,
  };
  const generated = generateTarget(
    project,
    { ...defaults, output: join(cwd, "gen"), cwd, ...options, templates },
    diagnostics.report,
  );
  return {
    project,
    generated: generated.files,
    files: Object.fromEntries(generated.files.map(({ path, content }) => [path, content])),
    problems: diagnostics.list.map(diagnosticToJson),
  };
}

/** A test's template prints a fragment, so it may name a type that nothing declares. */
export const isOfTheText = ({ code }: { code: string }) => code !== "undeclared-type";

/** The one file that an entry makes of a schema in package `p`. */
export function render(template: string, schema = "", options: Partial<TargetOptions> = {}) {
  const { files, problems } = generateFrom({ "p.next": `package p;\n${schema}`, "t.tpl": template }, options);
  expect(problems.filter(isOfTheText)).toEqual([]);
  return Object.values(files).join("");
}

export function problemsOf(template: string, schema = "", options: Partial<TargetOptions> = {}) {
  return generateFrom({ "p.next": `package p;\n${schema}`, "t.tpl": template }, options).problems;
}
