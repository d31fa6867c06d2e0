// What only this codec has; test/wire holds it to the formats.
import { fixture, writeFiles } from "../support/workspace";
import { checkCases, fixedCases, generate, outputOf, randomCases, testWith } from "./support";

const BINARY = ["-M", "lua.codec=binary"];
const evolving = { name: "evolving", sources: [fixture("evolving.next")] };

checkCases("lua", [...fixedCases(), evolving, ...randomCases("lua", { codecs: true }, 2)], BINARY);

const FILES = {
  "wire.next": "enum Size { Small; Large; }",
  "p.next": `struct Holes { vector<optional<wire.Size>> list; map<bool, optional<bool>> map; optional<bool> to_bytes; }
    struct Tick { @next(delta) uint8 n; time at; }
    struct TickEncoder;`,
};

const PROGRAM = String.raw`local p, none = require("gen.p"), require("gen.next-wire").none
local holes = p.Holes.from_bytes(p.Holes.new({ none, 1 }, { [false] = none }):to_bytes())
print(#holes.list, holes.list[1], holes.list[2], holes.map[false], holes.to_bytes_)
print(select(2, pcall(p.Holes.to_bytes, { list = { [2] = 1 }, map = {} })))
print(p.Tick.from_bytes(p.TickEncoder_.new():encode({ n = 2.0, at = -1 })).at)
print(select(2, pcall(p.Tick.to_bytes, { n = "2", at = 0 })))`;

testWith(["lua5.4"], "no absent element is lost, and wrong values are errors with a path", () => {
  const { home } = generate("lua", { name: "p", files: FILES }, BINARY);
  writeFiles(home, { "main.lua": PROGRAM });
  expect(outputOf("lua5.4", ["-W", "main.lua"], { cwd: home }).split("\n")).toEqual([
    "2\tnone\t1\tnone\tnil",
    "list: expected a list with no holes",
    "-1000",
    "n: expected a number, not string",
    "",
  ]);
});
