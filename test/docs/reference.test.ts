import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Diagnostics } from "../../src/diagnostics";
import { traitsIn } from "../../src/generate";
import { builtinChain } from "../../src/generate/builtins";
import { Renderer, type Run } from "../../src/generate/renderer";
import { createSetup } from "../../src/generate/setup";
import { UserFiles } from "../../src/generate/user-files";
import { defaultOptions, optionsForTarget } from "../../src/project";
import { generalKeys, NAME_KINDS, TargetMap } from "../../src/target";
import { isPrivate } from "../../src/template";
import { LATER_HELPERS } from "../../src/template/helpers/later";
import { propertyNames } from "../../src/template/values";
import { generateFrom, problemsOf, render } from "../support/render";
import { fixture, readFiles, ROOT } from "../support/workspace";

const page = (name: string) => readFileSync(join(ROOT, "docs", name), "utf8");
const sorted = (names: Iterable<string>) => [...new Set(names)].sort();
const codeIn = (text: string) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

/** The cells of the tables in a section, or in a whole page. */
function rowsOf(name: string, heading?: string) {
  const text = heading ? page(name).split(`\n## ${heading}\n`)[1].split("\n## ")[0] : page(name);
  const rows = text
    .split("\n")
    .filter((line, index, all) => line.startsWith("| ") && !all[index + 1]?.startsWith("|-"));
  return rows.map((row) =>
    row
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

const listedIn = (name: string, heading?: string) => rowsOf(name, heading).flatMap(([first]) => codeIn(first));
const firstWords = (codes: string[]) => sorted(codes.map((code) => code.split(" ")[0]));

const options = optionsForTarget(defaultOptions(ROOT), "cpp");
const setup = createSetup(options, new UserFiles(options, new Diagnostics()));
const { engine } = new Renderer({ setup } as Run, setup.shared);

/** Every kind of declaration, type and value. */
const SCHEMAS = {
  "a.next": "package a.inner; struct Pair<K> { K key; }",
  "b.next": `package b;
    import "./a.next";
    // Doc.
    const A = "\\x01\\u2028\\U000e0001"; // Comment.
    const float32 B = 1; const C = true; const D = false; const vector<int> E = []; const uint64 U = 1;
    const T = 1s; const map<string, int> M = {"a": 1}; const F Both = 3; const F One = F.G;
    @flags enum F { G = 1; H = 2; }
    type Id = uint16;
    struct S {
      a.inner.Pair<Id> pair; F f; bytes b; any a; byte c; int16 d; int8 e; float64 g; int64 i; uint32 j; time t;
      vector<vector<int>> h; set<bool> s; array<int, 2> r; @optional I o; V v; duration u; Id id; int end;
    }
    union V { S s; none; }
    interface I { m(int a) int; }`,
};

test("the helpers are those of the reference", () => {
  expect(firstWords(listedIn("template-reference.md", "Helpers"))).toEqual(sorted([...engine.helperNames, "load"]));
});

test("a helper that the first release lacked leaves its name to an annotation's parameter", () => {
  const released = /^helpers: (.*)/m.exec(readFileSync(fixture("released.txt"), "utf8"))![1].split(" ");
  const later = engine.helperNames.filter((name) => !released.includes(name));
  expect(sorted([...released, ...LATER_HELPERS])).toEqual(sorted([...engine.helperNames, "load"]));
  for (const name of later) {
    const uses = `{{#with annotations.a}}{{#${name}}}<{{.}}>{{/${name}}}{{#if ${name}}}y{{else}}n{{/if}}{{/with}}`;
    expect(render(`{{#each decls.structs}}${uses}{{/each}}`, `@a(${name}=3) struct S {} @a struct T {}`)).toBe("<3>yn");
  }
});

test("the functions that only .npl has are those of its page", () => {
  const own = [...engine.npl.helpers.keys()].filter(
    (name) => !name.startsWith("%") && !engine.helperNames.includes(name),
  );
  const listed = firstWords(listedIn("npl.md", "Functions"));
  const lowered = ["this", "meta", "env", "lang", "load"];
  expect(listed.filter((name) => !engine.helperNames.includes(name))).toEqual(sorted([...own, ...lowered]));
});

test("the blocks are those of the reference", () => {
  const base = builtinChain("none", []).flatMap(({ files }) => files.flatMap(({ template }) => template.definitions));
  const names = base.map(({ name }) => name).filter((name) => !name.startsWith("meta/") && !isPrivate(name));
  expect(sorted(listedIn("template-reference.md", "Blocks"))).toEqual(sorted([...names, ...Object.keys(NAME_KINDS)]));
});

test("the meta keys are those of the reference", () => {
  const [{ hint }] = problemsOf('{{#define "meta/unheard-of"}}{{/define}}x');
  const known = /the keys are (.*);/.exec(hint!)![1].split(", ");
  expect(sorted(listedIn("template-reference.md", "Entries"))).toEqual(
    sorted([...known, "_name"].map((key) => `meta/${key}`)),
  );
});

test("the model's properties are those of the reference", () => {
  const found = new Map<string, string[]>();
  const seen = new Set<unknown>();
  function walk(value) {
    if (typeof value !== "object" || value === null || seen.has(value)) return;
    seen.add(value);
    if (Array.isArray(value)) value.forEach(walk);
    if (typeof value.block !== "string" || (Array.isArray(value) && value.block !== "imports")) return;
    const names = propertyNames(value).filter((name) => name !== "block" && name !== "length");
    found.set(value.block, sorted([...(found.get(value.block) ?? []), ...names]));
    for (const name of names) walk(value[name]);
  }
  const note = function (this: unknown) {
    walk(this);
    return "";
  };
  const entry = '{{#define "imports"}}{{note}}{{/define}}{{#with @project}}{{note}}{{/with}}{{next this}}';
  expect(generateFrom({ ...SCHEMAS, "t.tpl": entry }, { helpers: { note } }).problems).toEqual([]);

  const rows = new Map(
    rowsOf("template-reference.md", "Model").map(([name, cell]) => [name, codeIn(cell.replace(/\(.*?\)/g, ""))]),
  );
  rows.get("imports")!.splice(rows.get("imports")!.indexOf("import"), 1);
  const common = rows.get("named")!;
  const named = [...Object.keys(NAME_KINDS), "package", "file"];
  for (const [block, names] of found) {
    const isMember = block.includes(".");
    const absent = block === "package" || block === "file" ? ["decl", "fullName"] : [isMember ? "fullName" : "decl"];
    const inherited = named.includes(block) ? common.filter((name) => !absent.includes(name)) : [];
    const listed = [...(rows.get(block === "comment" ? "doc" : block) ?? []), ...inherited];
    expect({ block, names: sorted(listed) }).toEqual({ block, names });
  }
  expect([...rows.keys()].filter((block) => !found.has(block))).toEqual(["named"]);
});

/** The keys that a key of the page stands for. */
function patternOf(key: string) {
  const pattern = key
    .replace(/^u?int\d+$/, "(u?int\\d*|byte)")
    .replace(/KIND|UNIT|TRAIT|label|vector(?=\.empty)/g, "\\w+")
    .replace(/^(literal|zero)$/, "$&(.\\w+)?")
    .replace(/^doc(?=\.)/, "(doc|comment)");
  return new RegExp(`^${pattern.replaceAll(".", "\\.")}$`);
}

test("the general map keys are those of the page on maps", () => {
  // Ruby's templates read no keys, so whatever is asked for is what the code itself reads.
  const ruby = readFiles(join(ROOT, "examples/house-language/ruby"));
  const more = `{{#define "alias"}}{{ident}}{{/define}}
    {{#define "struct"}}{{derived "label"}}{{#each fields}}{{next type}}{{render "type:zero" type}}{{lookup (footprint type) "bytes"}}{{#with (wire)}}{{element.element}}{{/with}}{{/each}}{{/define}}`;
  const evolving =
    "union U<T> { T a; } @open struct O { result<void, int> r @1; @next(max=1) optional<optional<int>> n @2; }";
  const entry = '{{#define "meta/this"}}folder{{/define}}{{name}}';
  const common = {
    ...{ "derived.struct.label": "New%T%", "generic.argument": "box(%T%)", "reserved.field": "id" },
    ...{ "open.field": "unknown", "codec.bounds": "true" },
    ...{ "literal.duration.s": "", "literal.duration.ms": "", "literal.duration.ns": "" },
  };
  const mappings = [
    { inlineAliases: "false", "literal.duration.h": "%T%", "literal.duration.fractions": "true" },
    { "copy.struct": "%T%Of%A%", "copy.vector": "%T%List" },
    { "result.union": "", result: "Try<%A%>" },
  ];
  const spies = (["get", "rules", "lookup"] as const).map((method) => jest.spyOn(TargetMap.prototype, method));
  for (const own of mappings) {
    const { problems, project } = generateFrom(
      { ...SCHEMAS, ...ruby, "evolving.next": evolving, "more.tpl": more, "entry.tpl": entry },
      { lang: "ruby", mapping: { ...common, ...own } },
    );
    expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
    traitsIn(project, optionsForTarget(defaultOptions(ROOT), "rust"));
  }
  const asked = sorted(["extends", "yields", ...spies.flatMap((spy) => spy.mock.calls.map(([key]) => key))]);
  jest.restoreAllMocks();

  const general = generalKeys();
  const listed = sorted(listedIn("maps.md").map((key) => key.replace(/\(.*/, "")));
  expect({
    unlisted: asked.filter((key) => !listed.some((one) => patternOf(one).test(key))),
    neverRead: listed.filter((one) => !asked.some((key) => patternOf(one).test(key))),
    warnedOf: asked.filter((key) => ![key, `${key}()`, key.replace(/\w+$/, "")].some((one) => general.has(one))),
  }).toEqual({ unlisted: [], neverRead: [], warnedOf: [] });
});
