// Schemas and refusals that Java and Kotlin share, since most come from the limits of a class file.
import { generateFrom } from "../support/render";
import type { Case } from "./support";

const times = (count: number, write: (index: number) => string, separator = " ") =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);

const fields = (count: number, type: string) => times(count, (index) => `${type} f${index};`);
const method = (count: number) => `interface Calls { call(${times(count, (index) => `int64 p${index}`, ", ")}); }`;
const members = (count: number) => `enum Many : string { ${times(count, (index) => `M${index};`)} }`;
const table = (count: number) => `const map<int64, int64> Table = {${times(count, (n) => `${n + 999}: ${n}`, ", ")}};`;

export const LONG_TEXT = 'é\0"\\u€😀x'.repeat(9000);

/** All that is close to a limit, and the shapes that hold arrays. A program has to load these to see them fit. */
export const limitsSchema = (mostMembers: number) => `package limits;
const LongText = "${LONG_TEXT.replace(/["\\]/g, "\\$&").replaceAll("\0", "\\x00")}";
${table(2490)}
${members(mostMembers)}
${method(127)}
struct Part { int n; }
struct Fullest { ${fields(244, "int")} @next(default=1) int last; }
struct Widest { ${fields(600, "int64")} Part part; duration span; vector<bytes> blobs; bool open; bool isOpen; }
struct Blobs { bytes one; optional<bytes> maybe; map<string, vector<bytes>> many; float64 ratio; }
union Blob { bytes one; vector<bytes> many; }`;

export const codecNamesCase: Case = {
  name: "names that the codecs use",
  files: {
    "a.next": "package value;\nstruct Reader { int n; }\nstruct Open;\nenum Kind { A; }\nstruct Handshake;",
    "b.next": `package fields;
      import "./a.next" as a;
      struct Codec { a.Reader reader; a.Open writer; a.Kind codec; Reader it; @next(default=A) a.Kind kind; }
      struct Reader;
      struct Forms;
      struct Jackson;
      struct JsonSerialize;
      struct Serializable;
      struct KSerializer;
      struct Field;
      struct 名前 { optional<名前> 名前; }
      @open enum Table { Table; Codec; }
      @open struct Kept<Writer, StructCodec> { Writer one @1; optional<StructCodec> two @2; }
      @next(delta) struct Streams { int64 encoder; }
      @open union Variant { Codec codec; Reader reader; unionCodec; a.Kind kind; Forms forms; Field field; }`,
  },
};

export const shadowingCase: Case = {
  name: "names that hide each other",
  files: {
    "a.next": "package first.kinds;\nenum Kind { A; }\nstruct Item {}\ntype Sort = Kind;",
    "b.next": "package second.kinds;\nenum Kind { B; }\nstruct Item {}",
    "c.next": `package hiding;
      import "./a.next" as a;
      import "./b.next" as b;
      const a.Kind KIND_A = A;
      const vector<array<array<int8, 1>, 1>> Grids = [[[-128]]];
      enum B { B; }
      @flags enum Small : int8 { Small = 1; }
      struct Item { a.Item one; b.Item two; }
      struct Unrecognized {}
      struct HashSet {}
      interface Filler { fill(@next(mut) vector<HashSet> items, array<HashSet, 2> pair); }
      struct Sort {
        @next(default=a.Kind.A) a.Sort first;
        @next(default=b.Kind.B) b.Kind second;
        a.Kind hiding; bytes other; bool open; bool isOpen; int class;
        array<vector<Item>, 2> rows; array<bytes, 2> keys; array<optional<int>, 2> gaps;
      }
      @open union Value { Item item; vector<Item> list; string string; Unrecognized unrecognized; Sort value; }`,
  },
};

export function generated(lang: string, schema: string, mapping = {}) {
  return generateFrom({ "p.next": `package p;\n${schema}` }, { lang, mapping });
}

export function testRefusals(lang: string, mostMembers: number) {
  test.each([
    ["too many parameters", method(128), /more parameters than the JVM allows/],
    ["too many members", members(mostMembers + 1), /members, and a \w+ class has room/],
    ["too many fields", `struct S { ${fields(mostMembers + 1, "int")} }`, /fields, and a \w+ class has room/],
    ["too many values", table(2500), /hold 5001 values/],
  ])(`${lang} refuses %s`, (_, schema, message) => {
    expect(generated(lang, schema).problems).toMatchObject([
      { code: "refused", line: 2, message: expect.stringMatching(message) },
    ]);
  });
}
