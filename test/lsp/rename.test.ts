import { withEditor, type Editor } from "./editor";

const PROJECT = { "a.nextproj": "sources: [schema]\n" };
const PORT = "type Po‸rt = uint16;\n";
const unmarked = (text: string) => text.replace("‸", "");

/** The texts that change, and a file that moves as `from -> to`. */
async function renamed(editor: Editor, name: string, marked: string, newName: string) {
  const { changes, documentChanges = [] } = await editor.ask("rename", name, marked, { newName });
  const edits = documentChanges.filter((change) => change.edits).map((one) => [one.textDocument.uri, one.edits]);
  const moves = documentChanges.filter(({ kind }) => kind === "rename");
  return {
    ...editor.applied(changes ?? Object.fromEntries(edits)),
    ...Object.fromEntries(moves.map(({ oldUri, newUri }) => [editor.nameOf(oldUri), `-> ${editor.nameOf(newUri)}`])),
  };
}

test.each([
  [
    "a syntax error hides a use",
    "use types.Port;\nstruct S { int = Port a; }",
    /`Port` at schema\/user\.next:2 .*mend/,
  ],
  ["an unknown name hides a use", "struct S { typos.Port a; }", /`Port` at schema\/user\.next:1/],
  [
    "the new name is taken in a user",
    "use types.Port;\nstruct Gate { Port a; }",
    /With `Gate`, there would be an error/,
  ],
])("a rename is refused where %s", (_, user, reason) =>
  withEditor({ ...PROJECT, "schema/types.next": unmarked(PORT), "schema/user.next": user }, async (editor) => {
    await expect(renamed(editor, "schema/types.next", PORT, "Gate")).rejects.toThrow(reason);
  }),
);

test("what is declared outside the sources is not renamed", () =>
  withEditor(
    { "a.nextproj": "sources: [schema]\ninclude: [lib]\n", "lib/types.next": unmarked(PORT) },
    async (editor) => {
      const asked = renamed(editor, "schema/a.next", "use types.Po‸rt;", "Gate");
      await expect(asked).rejects.toThrow("declared in lib/types.next, outside the sources");
    },
  ));

test.each([
  ["above the editor's folder", "net", {}, "app/main.next", "import net.types;"],
  [
    "in another project",
    "",
    { "net/a.nextproj": "sources: [.]", "app/b.nextproj": "sources: [.]" },
    "app/main.next",
    'import "../net/types.next";',
  ],
])("a rename reaches a user %s, and no namesake", (_, folder, projects, user, head) => {
  const text = `${head}\nstruct S { types.Port a; }\n`;
  const files = { ...projects, "net/types.next": unmarked(PORT), [user]: text, "other/own.next": "struct Port;" };
  return withEditor(
    files,
    async (editor) => {
      expect(await renamed(editor, "net/types.next", PORT, "Gate")).toEqual({
        "net/types.next": "type Gate = uint16;\n",
        [user]: text.replace("Port", "Gate"),
      });
    },
    { folder },
  );
});

describe("a package", () => {
  const USER = `import net.limits;
import "./net/limits.next" as lim;
use net.limits.{Port};
struct S { limits.Port a; lim.Port b; net.limits.inner.Deep c; net.limits.apart.Far d; }
`;
  const BODY = "type Port = uint16;\nmod inner { struct Deep; }\n";
  const filesWith = (head: string) => ({
    ...PROJECT,
    "schema/net/limits.next": head + BODY,
    "schema/far.next": "package net.limits.apart;\nstruct Far;\n",
    "schema/user.next": USER,
  });
  const atImport = USER.replace("net.limits;", "net.lim‸its;");
  const userAfter = (whole: string) =>
    USER.replace(/net\.limits(?!\.apart)/g, whole).replace("{ limits.", `{ ${whole.split(".").at(-1)}.`);

  test("is renamed in its line, in imports and in full names, with its mods and without other packages", () =>
    withEditor(filesWith("package net.limits;\n"), async (editor) => {
      expect(await renamed(editor, "schema/net/limits.next", `package net.lim‸its;\n${BODY}`, "core.quotas")).toEqual({
        "schema/net/limits.next": `package core.quotas;\n${BODY}`,
        "schema/user.next": userAfter("core.quotas"),
      });
      expect(
        await renamed(
          editor,
          "schema/net/limits.next",
          `package net.limits;\n${BODY.replace("inner", "in‸ner")}`,
          "core",
        ),
      ).toEqual({
        "schema/net/limits.next": `package net.limits;\n${BODY.replace("inner", "core")}`,
        "schema/user.next": USER.replace("inner", "core"),
      });
      for (const name of ["user", "a b", "net..x"])
        await expect(renamed(editor, "schema/net/limits.next", `package net.lim‸its;\n${BODY}`, name)).rejects.toThrow(
          name,
        );
    }));

  test("that its path names has its file moved", () =>
    withEditor(filesWith(""), async (editor) => {
      expect(await renamed(editor, "schema/user.next", atImport, "quotas")).toEqual({
        "schema/net/limits.next": "-> schema/net/quotas.next",
        "schema/user.next": userAfter("net.quotas").replace("limits.next", "quotas.next"),
      });
    }));

  test("gets a package line from an editor that moves no files", () =>
    withEditor(
      filesWith(""),
      async (editor) => {
        expect(await renamed(editor, "schema/user.next", atImport, "quotas")).toEqual({
          "schema/net/limits.next": `package net.quotas;\n\n${BODY}`,
          "schema/user.next": userAfter("net.quotas"),
        });
      },
      { capabilities: {} },
    ));
});
