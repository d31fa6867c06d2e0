import { join } from "node:path";
import { References } from "../../src/check";
import { workspace } from "../support/workspace";
import { checkFolder, declOf } from "./support";

const MAIN = `use net.lib.{Color};
import net.lib as l;
const Color Best = Red;
struct S<T> { T a; Color b; Color c; l . Color d; Nope e; }
mod inner { enum E { A; B = A + net.lib.Color.Red; } }`;

function checked() {
  const folder = workspace({ "main.next": MAIN, "net/lib.next": "enum Color { Red; } const Max = 1;" });
  const references = new References();
  const { project, errors } = checkFolder(folder, ["."], { references });
  expect(errors).toMatchObject([{ text: "Nope" }]);
  return { project, references, main: join(folder, "main.next") };
}

test("each name that refers to something is recorded, despite errors", () => {
  const { references, main } = checked();
  const uses = references.inFile(main).filter((reference) => !reference.isDeclaration);
  expect(uses.map(({ span, target }) => `${MAIN.slice(span.start, span.end)}:${target.block}`)).toEqual([
    ...["lib:package", "Color:enum", "lib:package", "l:package", "Color:enum", "Red:enum.member"],
    ...["T:struct.typeParam", "Color:enum", "Color:enum", "l:package", "Color:enum"],
    ...["A:enum.member", "lib:package", "Color:enum", "Red:enum.member"],
  ]);
});

test("from an offset to a target, and from a target to all its names", () => {
  const { project, references, main } = checked();
  const { target } = references.at(main, MAIN.indexOf("Red") + 3);
  expect(target).toBe(declOf(project, "Color").members[0]);
  expect(references.to(target).map(({ span, isDeclaration }) => `${span} ${isDeclaration}`)).toEqual([
    ...["main.next:3:20 false", "main.next:5:47 false", "net/lib.next:1:14 true"],
  ]);
});

test("what is visible depends on the place", () => {
  const { project, references, main } = checked();
  const names = (list: { name: string }[]) => list.map((each) => each.name).sort();
  const everywhere = ["Best", "Color", "S", "inner", "l", "main", "net"];
  expect(names(references.visibleAt(main, 0))).toEqual(everywhere);
  expect(names(references.visibleAt(main, MAIN.indexOf("Nope")))).toEqual([...everywhere, "T"].sort());
  expect(names(references.visibleAt(main, MAIN.indexOf("A +")))).toEqual([...everywhere, "A", "B", "E"].sort());
  expect(names(references.membersOf(main, 0, "net"))).toEqual(["lib"]);
  expect(names(references.membersOf(main, 0, "l"))).toEqual(["Color", "Max"]);
  expect(names(references.membersOf(main, 0, "l.Color"))).toEqual(["Red"]);
  expect(references.resolve(main, 0, "inner.E")).toBe(declOf(project, "E"));
  expect(references.resolve(main, 0, "E")).toBeUndefined();
});
