// The rows for open structs, results, generic unions, two levels of optional, and bounds. cases.ts says how to read them.
export const DECLARATIONS = `
@open struct Blank {}
@open struct Bag<T> { T item @1; }
@open struct Profile {
    string name @2; @next(default=7) uint8 rank @1; optional<Profile> parent @5; optional<optional<uint3>> patch @6;
    optional<optional<string>> note @7; @varint optional<uint32> tally @8;
    @next(json_name="far-off") optional<Unit> distant @536870911;
}
@open struct Preset {
    @next(default="x") string s @0; @next(default=Color.Blue) Color c @2; @next(default=[1, 2]) vector<int64> list @3;
    @next(default=5) optional<uint8> n @4; @next(default=1500ms) duration span @5;
}
struct Patch {
    bool a; optional<optional<bool>> flag; optional<optional<uint8>> n; @zigzag optional<optional<int32>> z; optional<Maybe> m;
}
struct Redo<T> { optional<optional<T>> item; }
struct Attempt<T, E> { bool a; result<T, E> outcome; }
struct Retry { result<Retry, void> again; }
@open union Answer<T> { T one @1; vector<T> many @2; nothing @3; }
union Nest<T> { T leaf; vector<Nest<T>> kids; }
union Phantom<T> { none; bool flag; }
type Outcome = result<uint3, string>;

@next(max=100) type Percent = uint8;
@next(max=5) type Pip = uint3;
@next(min=-2, max=2) type Lean = int3;
@next(min=1) type Positive = optional<uint8>;
@next(min_len=1, max_len=3) type Code = string;
@next(max_len=2) type Few = vector<Percent>;
@inline @next(min=1) type Ordinal = uint16;
union Graded { Percent score; Code code; }
`;

type Row = [type: string, json: string, bytes: string];

const SINGLE = "@next(min=-1.5, max=0.1) float32";
const NOT_NEGATIVE = "@next(min=0) float64";
const INNER = "@next(min=1, max=18446744073709551614) @varint uint64";
const DEEP = "@next(min=-9007199254740993) int64";
const SPAN = "@next(min=1ms, max=1s) duration";
const BLOB = "@next(max_len=1) bytes";
const SCORES = "@next(min_len=1, max_len=2) map<Percent, bool>";
const SOME = "@next(min_len=1) set<Lean>";
const HIGH = "@next(min=10) Percent";
const TWICE = "@next(max=5) optional<optional<uint3>>";

const unknown = (...fields: [number, string][]) =>
  `"$unknown":${JSON.stringify(fields.map(([number, data]) => ({ number, data })))}`;
const numbers = Array.from({ length: 128 }, (_, number) => number);

export const GOLDEN: Row[] = [
  ["=RowP", '{"a":7,"b":true}', "02 01 01 07 03 01 01"],
  ["=RowP", `{"a":7,${unknown([0, ""], [300, "AQI="])}}`, "03 00 00 01 01 07 ac 02 02 01 02"],
  ["=RowP", `{"a":0,"s":"${"a".repeat(127)}"}`, `02 01 01 00 02 80 01 7f ${"61".repeat(127)}`],
  ["=Blank", "{}", "00"],
  [
    "=Blank",
    `{${unknown(...numbers.map((number): [number, string] => [number, ""]))}}`,
    `80 01 ${Buffer.from(numbers.flatMap((number) => [number, 0])).toString("hex")}`,
  ],
  ["=Profile", `{"name":"","rank":7,"patch":null,${unknown([3, "AQ=="])}}`, "04 01 01 07 02 01 00 03 01 01 06 01 00"],
  [
    "=Profile",
    '{"name":"","rank":0,"patch":5,"note":"a","tally":300,"far-off":{}}',
    "06 01 01 00 02 01 00 06 01 0b 07 03 01 01 61 08 02 ac 02 ff ff ff ff 01 00",
  ],
  ["=Profile", '{"name":"","rank":1,"parent":{"name":"","rank":2}}', "03 01 01 01 02 01 00 05 07 02 01 01 02 02 01 00"],
  ["Bag<Maybe>", "{}", "00"],
  ["Bag<Maybe>", '{"item":-1}', "01 01 01 1f"],
  ["Bag<Positive>", '{"item":1}', "01 01 01 01"],
  ["Bag<Code>", '{"item":"a"}', "01 01 02 01 61"],
  ["Bag<Unit>", '{"item":{}}', "01 01 00"],
  ["Perhaps<RowP>", '{"a":true,"item":{"a":1}}', "03 01 01 01 01"],
  ["vector<Blank>", "[{},{}]", "02 00 00"],

  ["Outcome", '{"ok":5}', "0b"],
  ["Outcome", '{"err":"a"}', "00 01 61"],
  ["vector<result<void, void>>", '[{"ok":{}},{"err":{}},{"ok":{}}]', "03 05"],
  ["result<Maybe, Inner>", '{"ok":null}', "01"],
  ["result<Maybe, Inner>", '{"ok":-1}', "7f"],
  ["result<Maybe, Inner>", '{"err":{"x":true}}', "00 01"],
  ["optional<result<bool, void>>", '{"ok":true}', "01 03"],
  ["result<result<bool, void>, void>", '{"ok":{"ok":true}}', "01 03"],
  ["Attempt<Pip, Maybe>", '{"a":true,"outcome":{"ok":5}}', "17"],
  ["Attempt<Pip, Maybe>", '{"a":true,"outcome":{"err":1}}', "0d"],
  ["Attempt<uint8, Unit>", '{"a":true,"outcome":{"ok":7}}', "03 07"],
  ["Attempt<uint8, Unit>", '{"a":true,"outcome":{"err":{}}}', "01"],
  ["=Retry", '{"again":{"ok":{"again":{"err":{}}}}}', "01 00"],

  ["Either<bool, int8>", '{"left":true}', "01 01 01"],
  ["Either<bool, int8>", '{"right":-1}', "02 01 ff"],
  ["Either<Maybe, Unit>", '{"left":null}', "01 01 00"],
  ["Either<Maybe, Unit>", '{"right":{}}', "02 00"],
  ["Either<Pip, bytes>", '{"right":"AQ=="}', "02 02 01 01"],
  ["Answer<Percent>", '{"many":[1,100]}', "02 03 02 01 64"],
  ["Answer<Percent>", '{"nothing":{}}', "03 00"],
  ["Answer<Percent>", '{"$unknown":{"number":9,"data":"AQ=="}}', "09 01 01"],
  ["Nest<bool>", '{"kids":[{"leaf":true}]}', "02 04 01 01 01 01"],
  ["Phantom<string>", '{"none":{}}', "01 00"],

  ["=Patch", '{"a":true}', "01"],
  ["=Patch", '{"a":true,"flag":null,"n":null,"z":null,"m":null}', "ab 00"],
  ["=Patch", '{"a":true,"flag":true,"n":7,"z":-1,"m":3}', "3f 07 03 01 0f"],
  ["Redo<Pip>", "{}", "00"],
  ["Redo<Pip>", '{"item":null}', "01"],
  ["Redo<Pip>", '{"item":5}', "17"],
  ["Redo<uint8>", '{"item":7}', "03 07"],

  [SINGLE, "0.1", "cd cc cc 3d"],
  [SINGLE, "-1.5", "00 00 c0 bf"],
  [NOT_NEGATIVE, '"Infinity"', "00 00 00 00 00 00 f0 7f"],
  [NOT_NEGATIVE, "-0.0", "00 00 00 00 00 00 00 80"],
  [INNER, '"18446744073709551614"', "fe ff ff ff ff ff ff ff ff 01"],
  [DEEP, '"-9007199254740993"', "ff ff ff ff ff ff df ff"],
  [SPAN, '"1s"', "00 ca 9a 3b 00 00 00 00"],
  [SPAN, '"0.001s"', "40 42 0f 00 00 00 00 00"],
  [BLOB, '"AQ=="', "01 01"],
  [SCORES, '{"0":true,"100":false}', "02 00 01 64 00"],
  [SOME, "[-2,2]", "02 16"],
  [HIGH, "10", "0a"],
  [TWICE, "5", "17"],
  ["Few", "[0,100]", "02 00 64"],
  ["vector<Pip>", "[5,0]", "02 05"],
  ["map<Code, Ordinal>", '{"aé":1}', "01 03 61 c3 a9 01 00"],
  ["Perhaps<Lean>", '{"a":true,"item":-2}', "1b"],
  ["Wrap<Percent>", '{"item":100}', "64"],
  ["Wrap<uint8>", '{"item":101}', "65"],
  ["=Graded", '{"score":100}', "01 01 64"],
];

export const LENIENT_BYTES: Row[] = [
  ["=RowP", "03 09 01 aa 03 01 01 01 01 07", "03 01 01 07 03 01 01 09 01 aa"],
  ["=RowP", "02 01 02 07 ee 03 02 ff ff ee", "02 01 01 07 03 01 01"],
  ["=Profile", "01 02 01 00", "02 01 01 07 02 01 00"],
  [
    "=Preset",
    "00",
    "04 00 02 01 78 02 01 02 03 11 02 01 00 00 00 00 00 00 00 02 00 00 00 00 00 00 00 05 08 00 2f 68 59 00 00 00 00",
  ],
  ["=Retry", `${"01".repeat(63)} fe`, `${"01".repeat(63)} 00`],
];

export const LENIENT_JSON: Row[] = [
  ["=RowP", '{"a":1,"s":null,"other":1,"$unknown":[]}', '{"a":1}'],
  ["=RowP", '{"a":1,"$unknown":null}', '{"a":1}'],
  ["=RowP", `{"a":1,${unknown([9, ""], [2, "AWE="])}}`, `{"a":1,${unknown([2, "AWE="], [9, ""])}}`],
  ["=Preset", "{}", '{"s":"x","c":"Blue","list":["1","2"],"span":"1.5s"}'],
  ["=Inner", `{"x":true,${unknown([9, ""])}}`, '{"x":true}'],
  ["Bag<Maybe>", '{"item":null}', "{}"],
  ["=Retry", '{"again":{"err":{"later":1}}}', '{"again":{"err":{}}}'],
  [SINGLE, "0.100000003", "0.1"],
];

/** The JSON is read, and written as the bytes. */
export const ONE_WAY: Row[] = [
  ["=RowP", `{"a":1,"b":true,${unknown([2, "AWE="])}}`, "03 01 01 01 02 02 01 61 03 01 01"],
];

export const BAD_BYTES: Row[] = [
  ["=RowP", "00", "missing a"],
  ["=RowP", "01 03 01 01", "missing a"],
  ["=RowP", "01 01 00", "truncated a"],
  ["=RowP", "01 01 02 07", "truncated "],
  ["=RowP", "02 01 00", "truncated "],
  ["=RowP", "01 02 01 01 61", "truncated s"],
  ["=RowP", "02 01 01 07 01 00", "duplicate a"],
  ["=RowP", "02 01 01 07 01 02 07", "truncated "],
  ["=RowP", "02 03 01 01 03 01 01", "duplicate b"],
  ["=RowP", "02 09 00 09 00", "duplicate "],
  ["=RowP", "01 80 80 80 80 02 00", "range "],
  ["=RowP", "01 81 00 00", "invalid "],
  ["=RowP", "01 01 81 80 80 20", "limit "],
  ["=RowP", "81 80 80 08", "limit "],
  ["=Profile", "02 06 01 00 06 01 00", "duplicate patch"],
  ["=Profile", "02 ff ff ff ff 01 00 ff ff ff ff 01 00", "duplicate distant"],
  ["=Profile", "01 05 01 00", "missing parent.name"],
  ["=Profile", "01 06 00", "truncated patch"],
  ["=Ledger", "00", "missing count"],
  ["Bag<Unit>", "00", "missing .item"],
  ["Bag<Positive>", "01 01 01 00", "range .item"],
  ["vector<Blank>", "03 00 80", "truncated"],
  ["vector<Blank>", "02 00 80", "truncated [1]"],

  ["Outcome", "", "truncated"],
  ["Outcome", "00 01 ff", "invalid .err"],
  ["vector<result<void, void>>", "09 00", "truncated"],
  ["Attempt<uint8, Unit>", "03", "truncated .outcome.ok"],
  ["Attempt<Pip, Maybe>", "1b", "range .outcome.ok"],
  ["=Retry", `${"01".repeat(64)} 00`, "limit *"],
  ["Either<bool, int8>", "03 00", "unknown"],
  ["Either<Pip, bytes>", "01 01 06", "range .left"],
  ["Answer<Percent>", "02 03 02 01 65", "range .many[1]"],
  ["Answer<Percent>", "02 03 03 01 65", "truncated .many"],
  ["=Patch", "3f", "truncated n"],
  ["Redo<Pip>", "1b", "range .item"],

  [SINGLE, "ce cc cc 3d", "range"],
  [SINGLE, "00 00 c0 7f", "range"],
  [NOT_NEGATIVE, "01 00 00 00 00 00 00 80", "range"],
  [NOT_NEGATIVE, "00 00 00 00 00 00 f8 7f", "range"],
  [INNER, "00", "range"],
  [INNER, "ff ff ff ff ff ff ff ff ff 01", "range"],
  [DEEP, "fe ff ff ff ff ff df ff", "range"],
  [SPAN, "01 ca 9a 3b 00 00 00 00", "range"],
  [SPAN, "3f 42 0f 00 00 00 00 00", "range"],
  [BLOB, "02", "range"],
  [BLOB, "81 80 80 20", "range"],
  [BLOB, "82 00", "invalid"],
  [SCORES, "00", "range"],
  [SCORES, "81 80 80 08", "range"],
  [SCORES, "01 65 00", "range [0]"],
  [SOME, "00", "range"],
  [SOME, "81 80 80 08", "limit"],
  [SOME, "02 1e", "range [1]"],
  [HIGH, "09", "range"],
  [HIGH, "65", "range"],
  [TWICE, "1b", "range"],
  ["Few", "03 00 00 00", "range"],
  ["Few", "02 00 65", "range [1]"],
  ["vector<Pip>", "02 35", "range [1]"],
  ["map<Code, Ordinal>", "01 04 c3 a9 c3 a9 01 00", "range [0]"],
  ["map<Code, Ordinal>", "01 01 61 00 00", "range [0]"],
  ["Perhaps<Lean>", "17", "range .item"],
  ["Wrap<Percent>", "65", "range .item"],
  ["=Graded", "02 01 00", "range code"],
];

export const BAD_JSON: Row[] = [
  ["=RowP", `{${unknown([1, "Bw=="])}}`, "missing a"],
  ["=RowP", `{"a":1,${unknown([1, "Bw=="])}}`, "duplicate a"],
  ["=RowP", `{"a":1,${unknown([9, ""], [9, ""])}}`, "duplicate $unknown"],
  ["=RowP", `{"a":1,${unknown([1, ""], [2 ** 29, ""])}}`, "range $unknown"],
  ["=RowP", `{"a":1,${unknown([9, "A"])}}`, "invalid $unknown"],
  ["=RowP", '{"a":1,"$unknown":{"9":""}}', "invalid $unknown"],
  ["=RowP", '{"a":1,"$unknown":[null]}', "invalid $unknown"],
  ["=RowP", '{"a":1,"$unknown":[{"number":9}]}', "missing $unknown"],
  ["=RowP", '{"a":256,"$unknown":0}', "range a"],
  ["=Profile", `{"name":"",${unknown([1, "AQ=="])}}`, "duplicate rank"],
  ["=Profile", `{"name":"","patch":null,${unknown([6, "AA=="])}}`, "duplicate patch"],
  ["=Profile", `{"name":"","far-off":{},${unknown([2 ** 29 - 1, ""])}}`, "duplicate far-off"],
  ["=Profile", '{"name":"","parent":{"name":"","$unknown":0}}', "invalid parent.$unknown"],
  ["Bag<Unit>", "{}", "missing .item"],
  ["Bag<Maybe>", `{"item":1,${unknown([1, "AQ=="])}}`, "duplicate .item"],

  ...["{}", "null", '"ok"', '{"ok":1,"err":""}'].map((json): Row => ["Outcome", json, "invalid"]),
  ["Outcome", '{"fine":1}', "unknown"],
  ["Outcome", '{"ok":8}', "range .ok"],
  ["Outcome", '{"err":null}', "invalid .err"],
  ["=Retry", '{"again":{"err":null}}', "invalid again.err"],
  ["=Retry", "{}", "missing again"],
  ["Either<Pip, bytes>", '{"left":6}', "range .left"],
  ["Either<Pip, bytes>", '{"middle":6}', "unknown"],
  ["=Patch", '{"a":true,"n":256}', "range n"],
  ["=Patch", '{"a":true,"n":{"value":1}}', "invalid n"],

  [SINGLE, "0.10000001", "range"],
  [SINGLE, '"NaN"', "range"],
  [NOT_NEGATIVE, '"-Infinity"', "range"],
  [INNER, '"18446744073709551615"', "range"],
  [INNER, "0", "range"],
  [DEEP, '"-9007199254740994"', "range"],
  [SPAN, '"1.000000001s"', "range"],
  [SPAN, '"0.000999999s"', "range"],
  [BLOB, '"AQI="', "range"],
  [BLOB, '"AQI"', "invalid"],
  [SCORES, "{}", "range"],
  [SCORES, "[]", "invalid"],
  [SCORES, '{"a":1,"b":1,"c":1}', "range"],
  [SCORES, '{"101":true}', "range [101]"],
  [SOME, "[]", "range"],
  [SOME, "[3]", "range [0]"],
  [HIGH, "9", "range"],
  [HIGH, "101", "range"],
  [TWICE, "6", "range"],
  ["Few", "[null,null,null]", "range"],
  ["Few", '"abc"', "invalid"],
  ["Few", "[0,101]", "range [1]"],
  ["map<Code, Ordinal>", '{"éé":1}', "range [éé]"],
  ["map<Code, Ordinal>", '{"a":0}', "range [a]"],
  ["Wrap<Percent>", '{"item":101}', "range .item"],
  ["Bag<Code>", '{"item":""}', "range .item"],
];

export const COSTLY: [type: string, json: string][] = [["=Blank", `{${unknown([9, "AAAA".repeat(400)])}}`]];
