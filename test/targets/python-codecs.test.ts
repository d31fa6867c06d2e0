import { fixture, next, workspace, writeFiles } from "../support/workspace";
import { checkCases, fixedCases, generate, outputOf, randomCases, reservedCases, testWith, tourCase } from "./support";

const BOTH = ["-M", "python.codec=binary,json"];

const ONE_NAME = {
  name: "one name in several packages",
  files: {
    "p.next": `package p;
      mod a { struct Item {} type Count = uint32; } mod b { struct Item {} }
      struct Item { a.Item x; b.Item y; @varint a.Count n; bytes bytes; string str; int to_json; }`,
  },
};

const evolving = { name: "evolving", sources: [fixture("evolving.next")] };

const STREAM_NAMES = {
  name: "types named as a stream's ends",
  files: {
    "p.next": `package p;
      mod a { struct TickDecoder {} }
      struct TickEncoder {} struct Tick { @next(delta) int n; TickEncoder e; a.TickDecoder d; }`,
  },
};

checkCases(
  "python",
  [
    ...fixedCases(),
    evolving,
    ONE_NAME,
    STREAM_NAMES,
    reservedCases("python")[0],
    ...randomCases("python", { codecs: true }, 3),
  ],
  BOTH,
);

for (const codec of ["binary", "json"]) checkCases("python", [tourCase()], ["-M", `python.codec=${codec}`]);

testWith(["python3"], "unions and aliases of generics have codecs, and wrong values are typed errors", () => {
  const text = `package p;
    struct Box<T> { T item; }
    type Small = Box<uint3>;
    union U { none; time at; }
    struct S { @next(default=1, python_default="2") int n; }`;
  const { home } = generate("python", { name: "a schema", files: { "p.next": text } }, BOTH);
  writeFiles(home, {
    "main.py": `from datetime import datetime
from gen import nextwire, p
print(p.codec_of_small().to_bytes(p.Box(5)).hex(), p.codec_of_u().from_bytes(bytearray(p.UNone().to_bytes())))
print(p.S().n, p.S.from_json("{}").n)
for value in [p.UAt(datetime(2024, 1, 2)), p.S(n="1")]:
    try:
        value.to_bytes()
    except nextwire.CodecError as error:
        print(error.kind, error)`,
  });
  expect(outputOf("python3", ["-B", "main.py"], { cwd: home }).trimEnd().split("\n")).toEqual([
    "05 UNone()",
    "2 1",
    "invalid at: a datetime has no time zone",
    "invalid n: expected an integer, found str",
  ]);
});

test("a mapping that the codecs do not build is refused", () => {
  const cwd = workspace({ "p.next": "package p;\nstruct S { vector<int> all; }" });
  const { status, stderr } = next(["-O", "python=gen", ...BOTH, "-M", "python.vector=tuple[%T%, ...]", "p.next"], {
    cwd,
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/p\.next:2:.*cannot hold `vector`[^]*python\.codec=none/);
});
