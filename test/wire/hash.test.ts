import { readFileSync } from "node:fs";
import { join } from "node:path";
import { SchemaHashes } from "../../src/wire";
import { CHANGES, sideOf } from "../compat/changes";
import { ROOT } from "../support/workspace";
import { modelOf } from "./support/model";

function hashed(files: Record<string, string>, name = "p") {
  const project = modelOf(files);
  const [hashes, owner] = [new SchemaHashes(project), project.packages.find((one) => one.name === name)!];
  return { form: hashes.canonicalForm(owner), hash: Buffer.from(hashes.of(owner)).toString("hex") };
}

const hashOf = (schema: string) => hashed({ "p.next": schema }).hash;

test("the manual's canonical form and its hash are fixed for good", () => {
  const schema = `
    const Unused = 1;
    interface Till { ring(); }
    struct Order { map<string, array<int, 3>> counts @2; @varint Id id @1; Box<Color> color @3; }
    struct Box<T>(optional<T>);
    @open enum Color { @next(json_name="green") Green = 1; Red = 0; }
    @open union Event { closed; Order placed; }
    type Id = uint64;
    enum Size { Small = "s"; Large = "l"; }`;
  const { form, hash } = hashed({ "shop.next": schema }, "shop");
  expect(readFileSync(join(ROOT, "docs/wire.md"), "utf8")).toContain(`\`\`\`text\n${form}\`\`\``);
  expect(hash).toBe("50b868d134132872a09f4e6151b6eb635502a0b614eb541d88d16f4d3e5fd1c5");
});

test("comments, layout, order, files, defaults and targets leave it alone", () => {
  const split = {
    "a.next": 'package p;\n/// Doc\n@next(go_name="Bee", available="go")\nstruct B {\n  A a; // Why\n}',
    "b.next": "package p; const C = 2; struct A { @deprecated @next(default=C) int32 n; }",
  };
  expect(hashed(split).hash).toBe(hashOf("struct A { int n; } struct B { A a; }"));
});

test("it follows what a package reaches, and only that", () => {
  const withLibrary = (library: string) => hashed({ "p.next": "struct M { lib.A a; }", "lib.next": library }).hash;
  const hash = withLibrary("struct A { B b; } struct B { int n; }");
  expect(withLibrary("struct A { B b; } struct B { int n; } struct Other;")).toBe(hash);
  expect(withLibrary("struct A { B b; } struct B { int8 n; }")).not.toBe(hash);
});

test("every change that breaks a format changes it, except one of bounds", () => {
  const breaking = Object.values(CHANGES).filter(([, changes]) => / s?[jb]+(,|$)/.test(changes));
  const [bounded, others] = [true, false].map((wanted) =>
    breaking.filter(([, changes]) => /^bounds/.test(changes) === wanted),
  );
  const keepsHash = ([schema]) => hashOf(sideOf(schema, "old")) === hashOf(sideOf(schema, "new"));
  expect(bounded.map(keepsHash)).toEqual([true, true, true]);
  expect(others.length).toBeGreaterThan(40);
  expect(others.filter(keepsHash)).toEqual([]);
});
