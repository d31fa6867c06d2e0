import { join } from "node:path";
import { checkProject } from "../../src/check";
import { Diagnostics } from "../../src/diagnostics";
import { builtinTargets, generateTarget } from "../../src/generate";
import { subjectsOf } from "../../src/generate/block-kinds";
import { BlockCatalog } from "../../src/generate/blocks";
import { loadSources } from "../../src/load";
import { defaultOptions, optionsForTarget } from "../../src/project";
import { fixture, ROOT, workspace, writeFiles } from "../support/workspace";

const cwd = workspace({ "go.mod": "module example.com/m\n" });
const quiet = new Diagnostics().report;
const sources = [fixture("tour"), fixture("hard/shapes.next"), fixture("blocks.next"), join(ROOT, "examples/demo")];
const project = checkProject(loadSources({ sources, cwd }, quiet), { env: {} }, quiet);

/** Rendered where the output has a use for them, which no model tells. */
const ON_DEMAND = ["package:name", "type:zero", "type", "file", "package"];

/** With a file for each type there are no lists of types. */
const LISTS = ["decls", "enums", "structs", "unions", "interfaces"];

/** What a language has no place for. An override of one of these gets a warning. */
const ABSENT: Record<string, string[]> = {
  java: LISTS,
  php: [...LISTS, "struct.typeParams", "struct.typeParam"],
};

const isLoneMessage = ({ decl, type }) => decl.params.length === 1 && type.resolved.kind === "struct";

/** What a language writes in another way, so that the block of its kind has no turn. */
const OTHERWISE: Record<string, Record<string, (subject) => boolean>> = {
  // The members of a `@typedef` are lines of one comment.
  js: {
    comment: (text) => /^After a (variant|method)/.test(text),
    doc: (text) => /^(On a (variant|method)|Fails if)/.test(text),
  },
  // An annotation has its description on its own line, after a `#`.
  lua: { comment: (text) => text === "After an alias.", doc: (text) => text === "On a field." },
  // A method whose one parameter is a message has no request of its own.
  protobuf: { "interface.method.parameter": isLoneMessage, "interface.method.parameters": isLoneMessage },
};

/**
 * A list counts by its items, since a target may render it in runs; a doc by its text, since tags may join it; and a
 * file as its package, since they share a frame.
 */
function partsOf(subject): unknown[] {
  if (subject?.block === "decls") return subject.list;
  if (subject?.block === "file") return [subject.package];
  if (Array.isArray(subject)) return subject;
  return typeof subject?.text === "string" && subject.block !== "type" ? subject.text.split("\n") : [subject];
}

const label = (part) => (part.decl?.name ? `${part.decl.name}.${part}` : String(part));

function renderAll(lang: string) {
  const options = { ...optionsForTarget(defaultOptions(cwd), lang), output: join(cwd, "gen") };
  const catalog = new BlockCatalog(options);
  const blocks = catalog.names.filter((name) => catalog.describe(name));
  const due = new Map<string, unknown[]>();
  const reached = new Map(blocks.map((name) => [name, new Set<unknown>()]));
  const framed = new Set<string>();
  function note(name: string, { data }) {
    // Only while rendering is the model as the target sees it.
    for (const block of due.size === 0 ? blocks : [])
      due.set(block, subjectsOf(data.project, block, catalog.describe(block)!.when).flatMap(partsOf));
    for (const part of partsOf(this)) reached.get(name)!.add(part);
    if (name === "frame") framed.add(data.meta.path);
    return "";
  }
  const overrides = blocks.map((name) => `{{#define "${name}"}}{{note "${name}"}}{{super}}{{/define}}`);
  writeFiles(cwd, { "all.tpl": overrides.join("\n") });
  const diagnostics = new Diagnostics();
  const templates = [join(cwd, "all.tpl")];
  const { files } = generateTarget(project, { ...options, templates, helpers: { note } }, diagnostics.report);
  expect(diagnostics.errorCount).toBe(0);
  const warned = diagnostics.list.filter(({ code }) => code === "unrendered-block");
  return { blocks, due, reached, framed, files, warned: warned.map(({ message }) => /`(.*?)`/.exec(message)![1]) };
}

// JSON Schema describes only data, by JSON's names, so most blocks for code have no turn there.
describe.each(builtinTargets().filter((lang) => lang !== "jsonschema"))("%s", (lang) => {
  let run: ReturnType<typeof renderAll>;
  beforeAll(() => void (run = renderAll(lang)));

  test("each block for users is rendered for everything of its kind", () => {
    const missed = run.blocks
      .filter((block) => !ON_DEMAND.includes(block) && !ABSENT[lang]?.includes(block))
      .flatMap((block) =>
        run.due
          .get(block)!
          .filter((part) => !run.reached.get(block)!.has(part) && !OTHERWISE[lang]?.[block]?.(part))
          // A wrapper is the target's own, and no struct of the schema.
          .filter((part) => !(part.decl ?? part).copyOf?.elemType)
          .map((part) => `${block}: ${label(part)}`),
      );
    expect(missed).toEqual([]);
  });

  test("each file that declares something goes through frame", () => {
    // The site's script lists names to search for.
    const declaring = run.files.filter(
      ({ content, path }) => path !== "site.js" && /\b(Record|record|Limit|LIMIT|Store|Choice|Plain)\b/.test(content),
    );
    expect(declaring.length).toBeGreaterThan(0);
    expect(declaring.map(({ path }) => path).filter((path) => !run.framed.has(path))).toEqual([]);
  });

  test("an override that is never rendered gets a warning", () => {
    const idle = run.blocks.filter((block) => run.reached.get(block)!.size === 0 && run.due.get(block)!.length > 0);
    const hasTwin = (block: string) =>
      ["file", "package"].includes(block) && !["file", "package"].every((one) => idle.includes(one));
    expect(run.warned).toEqual(idle.filter((block) => !hasTwin(block)));
    expect(idle).toEqual(expect.arrayContaining(ABSENT[lang] ?? []));
  });
});

test("jsonschema renders the blocks of data, and warns of an override of any other", () => {
  const { blocks, reached, due, warned } = renderAll("jsonschema");
  const idle = blocks.filter((block) => reached.get(block)!.size === 0 && due.get(block)!.length > 0);
  expect(
    idle.filter((block) => /^(enum|alias|struct|union)(e?s|\.(member|field|variant)s?|:name)?$/.test(block)),
  ).toEqual([]);
  expect(warned).toEqual(idle.filter((block) => block !== "file"));
});
