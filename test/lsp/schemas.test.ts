import { startEditor, type Editor } from "./editor";

const TYPES = `/// Where a service listens.
type Port = uint16;
enum Level { Low = 1 << iota; High; Fixed = 9; }
const duration MaxWait = 1m + 30s;
@message(id=1) struct User { optional<int64> lastSeen; }
`;
const FILES = {
  "a.nextproj": "sources: [schema]\noutput: { ts: gen/ts, rust: gen/rust }\n",
  "schema/core/types.next": TYPES,
  "schema/other.next": "use core.types.Port as Door;\nimport core.types;\nstruct Other { Door a; types.Port b; }\n",
  "schema/main.next": "",
};
const [MAIN, CORE] = ["schema/main.next", "schema/core/types.next"];

// Every request stands after an emoji on its line, in a file that ends half typed.
const EMOJI = "/* 😀 */ ";
const HALF_TYPED = "\nstruct Half {\n    vector<";

describe.each([
  ["LF", "\n"],
  ["CRLF", "\r\n"],
])("with %s", (_, lineEnd) => {
  let editor: Editor;
  beforeAll(async () => (editor = await startEditor(FILES, lineEnd)));
  afterAll(() => editor.stop());
  const main = (line: string, tail = HALF_TYPED) => `use core.types.{Port, Level, MaxWait};\n${EMOJI}${line}${tail}`;
  const ask = (method: string, line: string, extra?: object) => editor.ask(method, MAIN, main(line), extra);

  test("diagnostics follow unsaved text into other files, and go when it is mended", async () => {
    await editor.type(MAIN, main("struct S { Prot p; }"));
    expect(editor.problems[MAIN]).toHaveLength(2);
    expect(editor.problems[MAIN]).toContainEqual(
      expect.objectContaining({
        code: "unknown-type",
        range: { start: { line: 1, character: 20 }, end: { line: 1, character: 24 } },
      }),
    );
    await editor.type(MAIN, "");
    await editor.type(CORE, TYPES.replace("Port", "Gate"));
    expect(editor.problems["schema/other.next"]).not.toEqual([]);
    await editor.type(CORE, TYPES);
    expect(Object.values(editor.problems).flat()).toEqual([]);
  });

  test("hover has the doc, the value, and each target's name and type", async () => {
    expect((await ask("hover", "struct S { Po‸rt p; }")).contents.value).toContain(
      "type Port = uint16\n```\n\nWhere a service listens.",
    );
    const { value } = (await ask("hover", "const A = Max‸Wait;")).contents;
    expect(value).toContain("const duration MaxWait = 90s");
    expect(value).toContain("| ts | `maxWait` | `number` |");
    expect(value).toMatch(/\| rust \| `MAX_WAIT` \| `[\w:]*Duration` \|/);
    expect((await editor.ask("hover", CORE, TYPES.replace("lastSeen", "last‸Seen"))).contents.value).toContain(
      "| rust | `last_seen` | `Option<i64>` |",
    );
    expect(await ask("hover", "‸ ")).toBeNull();
  });

  test("hover shows a generic union, that a struct is open, and all the bounds of a field", async () => {
    const shown = async (text) => (await ask("hover", text)).contents.value;
    expect(await shown("union Eit‸her<A, B> { A a; }")).toContain("union Either<A, B>\n");
    expect(await shown("@open struct Sto‸red;")).toContain("@open struct Stored\n");
    expect(await shown("@next(min=1s) type W = duration; struct S { @next(max=60s) W wa‸it; }")).toContain(
      "@next(min=1s, max=1m) ",
    );
    expect((await ask("definition", "union U<Elem> { El‸em a; }")).map(editor.show)).toEqual([
      expect.stringMatching(/:Elem$/),
    ]);
  });

  test("definition and references go through use, as and import", async () => {
    expect((await ask("definition", "struct S { Po‸rt p; }")).map(editor.show)).toEqual([`${CORE}:2:Port`]);
    expect((await ask("definition", "const A = Level.Hi‸gh;")).map(editor.show)).toEqual([`${CORE}:3:High`]);
    const found = (await ask("references", "struct S { Po‸rt p; }")).map(editor.show);
    expect(found).toEqual(
      expect.arrayContaining([
        `${CORE}:2:Port`,
        `${MAIN}:1:Port`,
        `${MAIN}:2:Port`,
        "schema/other.next:3:Door",
        "schema/other.next:3:Port",
      ]),
    );
  });

  test("rename changes every file, keeps a name that `as` gave, and refuses a bad name", async () => {
    const line = "struct S { Po‸rt p; }";
    expect(editor.applied((await ask("rename", line, { newName: "Gate" })).changes)).toEqual({
      [CORE]: TYPES.replace("Port", "Gate"),
      [MAIN]: main(line).replace("‸", "").replaceAll("Port", "Gate"),
      "schema/other.next": FILES["schema/other.next"].replaceAll("Port", "Gate"),
    });
    for (const newName of ["struct", "a b", "1a", "Level"])
      await expect(ask("rename", line, { newName })).rejects.toThrow(newName);
    await expect(ask("prepareRename", "const A = co‸re.types.MaxWait;")).rejects.toThrow();
  });

  test.each([
    ["struct S { ‸ }", ["Port", "vector", "core"], ["MaxWait", "struct"]],
    ["struct S { map<string, Le‸", ["Level"], ["MaxWait"]],
    ["struct S<T> { int a; ‸ }", ["T"], []],
    ["struct S { core.types.‸", ["User", "Port"], ["MaxWait", "int"]],
    ["interface I { get(int a) ‸", ["Port"], ["MaxWait"]],
    ["const A = ‸", ["MaxWait", "Level", "len"], ["Port", "int32"]],
    ["const A = Level.‸", ["Low", "High"], ["Port"]],
    ["const A = 30‸", ["ms", "MiB"], ["Level"]],
    ["import ‸", ["core.types", "other"], ["main"]],
    ["use core.types.{User, ‸", ["MaxWait", "Port"], []],
    ["@‸", ["next", "deprecated"], ["Port"]],
    ["@next(‸) enum E { A }", ["flags", "type", "ts_name"], ["default", "go_name"]],
    ["struct S { @next(optional, ‸", ["default", "rust_tag"], ["flags"]],
    ["interface I { get(@next(‸", ["mut", "optional"], ["error"]],
    ["‸", ["struct", "assert"], ["Port"]],
  ])("completion in %s", async (line, wanted, unwanted) => {
    const labels = (await ask("completion", line)).map(({ label }) => label);
    expect(wanted.filter((label) => !labels.includes(label))).toEqual([]);
    expect(unwanted.filter((label) => labels.includes(label))).toEqual([]);
  });

  test.each(["// a.‸", 'const A = "x‸', "struct S { int ‸", "struct ‸"])("no completion in %s", async (line) => {
    expect(await ask("completion", line)).toEqual([]);
  });

  test("symbols", async () => {
    const symbols = await ask("documentSymbol", "mod m { struct S { int a; } }");
    expect(symbols[0]).toMatchObject({
      name: "m",
      children: [{ name: "S", children: [{ name: "a", selectionRange: { start: { line: 1, character: 32 } } }] }],
    });
    expect(await editor.connection.sendRequest("workspace/symbol", { query: "wait" })).toMatchObject([
      { name: "MaxWait", containerName: "core.types" },
    ]);
  });

  test("inlay hints give the values that are not spelt out", async () => {
    const range = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };
    const hints = await ask("inlayHint", "enum E { A = 1 << iota; B; C = 9; D = -1; }", { range });
    expect(hints.map(({ label, position }) => [label, position.character])).toEqual([
      ["= 1", 31],
      ["= 2", 34],
    ]);
  });

  test("formatting keeps the line ends, and leaves a half-typed file alone", async () => {
    const edits = await editor.ask("formatting", MAIN, `${EMOJI}struct S{int a;}\n`);
    expect(edits[0].newText).toContain(`{${lineEnd}    int a;${lineEnd}}`);
    expect(await ask("formatting", "struct S{int a;}")).toEqual([]);
  });

  test.each([
    ["struct S { Pr‸ot p; }", "Change to `Port`"],
    ["struct S { Us‸er u; }", "Add `use core.types.User;`"],
    ["struct S { ty‸pes.User u; }", "Add `use core.types;`"],
  ])("the quick fix for %s mends it", async (line, title) => {
    const action = (await ask("codeAction", line)).find((one) => one.title === title);
    await editor.type(MAIN, editor.applied(action.edit.changes)[MAIN].replace(HALF_TYPED, ""));
    expect(editor.problems[MAIN]).toEqual([]);
  });
});

test("with no project file the folder is the source, and a new file need not be saved", async () => {
  const editor = await startEditor({ "core/types.next": TYPES });
  expect((await editor.ask("definition", "new.next", "struct S { core.types.Us‸er u; }")).map(editor.show)).toEqual([
    "core/types.next:5:User",
  ]);
  expect(editor.problems["new.next"]).toEqual([]);
  await editor.stop();
});

test("a broken project file is reported, and its schemas still work", async () => {
  const editor = await startEditor({ "a.nextproj": "sorces: [.]\n", "a.next": "const A = B;" });
  await editor.type("a.next");
  expect(editor.problems["a.nextproj"][0].message).toContain("sources");
  expect(editor.problems["a.next"]).toMatchObject([{ code: "unknown-name" }]);
  await editor.stop();
});

test("every request gets an answer at every point of typing a schema", async () => {
  const editor = await startEditor(FILES);
  const text = `use core.types.Level;\nconst Level A = B;\nenum E { X = A; Y }\ntype T = Q;\nstruct S<K> { @next(default=Z) T a; }\nunion U { S<E> s; }\ninterface I { m(W w) U; }`;
  for (const { index } of text.matchAll(/\b/g)) {
    for (const marked of [`${text.slice(0, index)}‸`, `${text.slice(0, index)}‸${text.slice(index)}`]) {
      const at = await editor.type(MAIN, marked);
      const range = { start: { line: 0, character: 0 }, end: at.position };
      for (const method of ["hover", "completion", "definition", "inlayHint", "codeAction"]) {
        await expect(
          editor.connection.sendRequest(`textDocument/${method}`, { ...at, range, context: { diagnostics: [] } }),
        ).resolves.not.toBeUndefined();
      }
    }
  }
  await editor.stop();
});
