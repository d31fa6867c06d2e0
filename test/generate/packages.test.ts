import { join } from "node:path";
import { next, readFiles, workspace } from "../support/workspace";

const PACKAGE = {
  "node_modules/@house/toy/package.json": '{ "name": "@house/toy", "exports": {} }',
  "node_modules/@house/toy/toy.map": "ext=.toy\nint=Int\ncase.field=snake",
  "node_modules/@house/toy/blocks.tpl": '{{#define "toy/struct"}}rec {{ident}}: {{next fields}}{{/define}}',
  "node_modules/@house/toy/entry.tpl":
    '{{#define "struct.field"}}{{ident}} {{next type}}{{/define}}{{head}} {{next decls}}',
};

function run(args: string[], files = {}) {
  const cwd = join(workspace({ ...PACKAGE, "app/p.next": "struct S { int itemId; }", ...files }), "app");
  const { status, stderr } = next([...args, "--head", "DO NOT EDIT"], { cwd });
  const made = Object.entries(readFiles(join(cwd, "gen"))).filter(([path]) => !path.startsWith("."));
  return {
    status,
    stderr,
    ...Object.fromEntries(made.map(([path, text]) => [path, text.replace("// DO NOT EDIT ", "")])),
  };
}

const made = (files: object) => ({ status: 0, stderr: "", ...files });
const FIELD = '{{#define "struct.field"}}[{{super}}]{{/define}}';

test.each(["toy", "other"])("a package above the folder serves as the target %s", (lang) => {
  expect(run(["-T", `${lang}=npm:@house/toy`, "-O", `${lang}=gen`, "p.next"])).toEqual(
    made({ "p.toy": "rec S: item_id Int" }),
  );
});

test("the project file names one too, and a library overrides even its entry's blocks", () => {
  const project = "sources: [p.next]\noutput: {toy: gen}\ntemplates: {toy: [field.tpl, 'npm:@house/toy']}";
  expect(run(["build"], { "app/a.nextproj": project, "app/field.tpl": FIELD })).toEqual(
    made({ "p.toy": "rec S: [item_id Int]" }),
  );
});

describe("a map that extends a package", () => {
  const dialect = { "app/mine/mine.map": "int=Whole\nextends=npm:@house/toy", "app/mine/field.tpl": FIELD };
  const flags = ["-T", "mine=mine", "-O", "mine=gen", "p.next"];
  const withEntry = {
    ...dialect,
    "app/mine/own.tpl": '{{#define "meta/path"}}own.txt{{/define}}{{head}} own {{next decls}}',
  };

  test("inherits its map, blocks and entries", () => {
    expect(run(flags, dialect)).toEqual(made({ "p.toy": "rec S: [item_id Whole]" }));
  });

  test("replaces its entries, unless `builtin` keeps them", () => {
    expect(run(flags, withEntry)).toEqual(made({ "own.txt": "own rec S: [item_id Whole]" }));
    expect(run([...flags, "-T", "mine=builtin"], withEntry)).toEqual(
      made({ "own.txt": "own rec S: [item_id Whole]", "p.toy": "rec S: [item_id Whole]" }),
    );
  });
});

test("a package that is not installed is an error, and is not fetched", () => {
  expect(run(["-T", "toy=npm:absent/sub", "-O", "toy=gen", "p.next"])).toEqual({
    status: 1,
    stderr: expect.stringContaining("npm install --save-dev absent`"),
  });
});
