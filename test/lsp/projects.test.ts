// The editor shows what `next check` would, and nothing else.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withEditor } from "./editor";

const TREE = {
  "schema/net/limits.next": "type Port = uint16;\n",
  "schema/app/main.next": "import net.limits;\nstruct S { limits.Port a; net.limits.Port b; }\n",
};

test.each(["schema/app", "schema", ""])("with no project file, imports are found from the folder %j", (folder) =>
  withEditor(
    TREE,
    async (editor) => {
      await editor.type("schema/net/limits.next");
      await editor.type("schema/app/main.next");
      expect(editor.codes()).toEqual({});
      await editor.type("schema/app/main.next", "import net.nothing;");
      expect(editor.codes()).toEqual({ "schema/app/main.next": ["import-not-found"] });
    },
    { folder },
  ),
);

test.each([
  "sorces: [schema]",
  "sources: [shcema]",
  "sources: [schema",
  "sources: [schema]\nstrict: perhaps",
  "sources: [schema/app]\ninclud: [schema]",
  "sources: [schema]\noutput: { rsut: gen }",
])("the slip in %j is shown in the project file alone", (project) =>
  withEditor({ ...TREE, "a.nextproj": project }, async (editor) => {
    await editor.type("schema/app/main.next");
    expect(Object.keys(editor.codes())).toEqual(["a.nextproj"]);
  }),
);

test("a misspelt source does not make its packages unknown", () =>
  withEditor({ ...TREE, "a.nextproj": "sources: [a.next, shcema]" }, async (editor) => {
    await editor.type("a.next", "use net.limits.Port;\nstruct S { net.limits.Port a; Port b; Nothing c; }");
    expect(editor.problems["a.next"].map(({ message }) => message)).toEqual([expect.stringContaining("`Nothing`")]);
  }));

test("a slip keeps the settings from before it", () =>
  withEditor(
    { "a.nextproj": "sources: [a.next]\ninclude: [schema]", "a.next": "use net.limits.Port;", ...TREE },
    async (editor) => {
      await editor.type("a.next");
      writeFileSync(join(editor.root, "a.nextproj"), "sources: [");
      expect((await editor.ask("definition", "a.next", "use net.limits.Po‸rt;")).map(editor.show)).toEqual([
        "schema/net/limits.next:1:Port",
      ]);
    },
  ));

const RULES = `enum: { member: { zero_required: true } }
struct: { annotations: [{ name: message, parameters: [{ name: id, types: [int], required: true }] }] }`;

test("house rules, targets and maps are checked, and none of the project's programs is run", () => {
  const files = {
    "a.nextproj": `sources: [a.next]\ngrammar: rules.yaml\noutput: { protobuf: gen, ts: ts, mine: mine }\ntemplates: { ts: [ts.map] }
solvers: { message: touch ran }\nplugins: { mine: touch ran }\nformatter: { ts: touch ran }`,
    "rules.yaml": RULES,
    "ts.map": "",
    "a.next": "",
  };
  return withEditor(files, async (editor) => {
    await editor.type("a.next", "enum E { A = 1; }");
    expect(editor.codes()).toEqual({ "a.next": ["zero-required"] });
    await editor.type("a.next", "@message struct S { int a @19000; }");
    expect(editor.problems["a.next"]).toMatchObject([{ severity: 1, message: expect.stringContaining("19000") }]);
    await editor.type("a.next", "@message struct S { int a; }");
    expect(editor.codes()).toEqual({});
    await editor.type("ts.map", "codec=xml");
    expect(editor.codes()).toEqual({ "ts.map": ["bad-map-value"] });
    expect(["ran", "gen"].filter((name) => existsSync(join(editor.root, name)))).toEqual([]);
  });
});

test("in a large project they follow a pause", () => {
  const many = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`p${index}.next`, "struct S;"]));
  return withEditor(
    { ...many, "a.nextproj": "sources: [.]\ngrammar: rules.yaml", "rules.yaml": RULES },
    async (editor) => {
      await editor.type("p0.next", "@message struct S;");
      while (!editor.codes()["p0.next"]) await new Promise((resolve) => setTimeout(resolve, 50));
      expect(editor.codes()).toEqual({ "p0.next": ["parameter-required"] });
    },
  );
});
