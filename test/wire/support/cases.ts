// Bytes and JSON worked out from the specification. They pin the formats: a row may be added, but never changed.
// The first cell is the type of a struct's one field, `v`, and JSON and paths are those of that field. With `=` before
// it, it names a whole struct or union.
import * as evolving from "./evolving-cases";

export const DECLARATIONS = `
struct RowA { uint2 a; bool b; uint5 c; uint16 d; }
struct RowB { bool on; optional<uint8> n; string s; }
struct RowC { @varint uint32 n; @zigzag int64 z; }
struct Inner { bool x; }
struct RowD { bool a; Inner i; bool b; }
struct RowF { optional<Inner> i; bool b; }
union Choice { none; uint16 n; }
struct RowE { Choice a; Choice b; }

enum Color { Red; Green; Blue; }
enum Twin { First = 5; Low = 1; Again = 5; }
enum Backed : uint8 { Off; On = 255; }
enum Signed { Minus = -2; Plus = 2; }
enum Narrow : int3 { Down = -4; Up = 3; }
enum Huge : uint64 { Least; Most = 18446744073709551615; }
enum Word : string { Zed = "z"; Ay = "a"; Same = "z"; @next(json_name="given") Named = "n"; }
enum Ratio { Half = 0.5; Tenth = 0.1; }
@open enum Level { Quiet; @next(json_name="LOUD") Loud; }
@open enum Vast : int64 { Origin; }
@flags enum Mode { Read = 1; Write = 2; }
@flags enum Tiny : uint3 { One = 1; }
@flags enum Full : int8 { Bit = 1; }
@flags enum Broad : uint64 { Lowest = 1; }

type Small = uint3;
type Maybe = optional<int5>;
struct Unit;
struct Hollow { Unit a; array<Unit, 2> b; }
struct Point(int8 @2, int64 @1);
struct Solo(optional<bool>);
struct Numbered { uint8 late @9; uint8 early @0; }
struct Named { @next(json_name="user-id") uint8 user_id; uint8 camelCase; }
struct Defaults {
    @next(default=7) uint8 n; @next(default="x") optional<string> s; @next(default=Color.Blue) Color c;
    @next(default=[1, 2]) vector<int64> list;
}
struct Loose { any a; optional<any> b; map<string, any> c; }
struct Wrap<T> { T item; }
struct Perhaps<T> { bool a; optional<T> item; }
struct Many<K, T> { K head; vector<Wrap<T>> rest; }
struct Chain { optional<Chain> link; }
union Tree { leaf; Tree branch; vector<Tree> forest; }
@open union Event { ping @0; bool flag @1; Unit unit @2; Maybe maybe @3; @next(json_name="T") string text @300; }
`;

type Row = [type: string, json: string, bytes: string];

export const EXAMPLES: Row[] = [
  ["=RowA", '{"a":3,"b":false,"c":17,"d":513}', "8b 01 02"],
  ["=RowB", '{"on":true,"n":9,"s":"é"}', "03 09 02 c3 a9"],
  ["=RowC", '{"n":1000,"z":"-3"}', "e8 07 05"],
  ["=RowD", '{"a":true,"i":{"x":true},"b":true}', "03 01"],
  ["=RowF", '{"i":{"x":true},"b":true}', "01 01 01"],
  ["=RowE", '{"a":{"none":{}},"b":{"n":7}}', "01 00 02 02 07 00"],
];

/** Each gives the other. */
export const GOLDEN: Row[] = [
  ["array<int5, 2>", "[-16,15]", "f0 01"],
  ["array<int33, 2>", '["-1","1"]', "ff ff ff ff 03 00 00 00 00"],
  ["uint64", '"18446744073709551615"', "ff ff ff ff ff ff ff ff"],
  ["int64", '"-9223372036854775808"', "00 00 00 00 00 00 00 80"],
  ["uint32", "4294967295", "ff ff ff ff"],
  ["@varint uint16", "65535", "ff ff 03"],
  ["@varint uint64", '"18446744073709551615"', "ff ff ff ff ff ff ff ff ff 01"],
  ["@zigzag int32", "-2147483648", "ff ff ff ff 0f"],
  ["@zigzag optional<int16>", "-1", "01 01"],
  ["float32", "0.1", "cd cc cc 3d"],
  ["float32", '"NaN"', "00 00 c0 7f"],
  ["float32", "3.4028235e38", "ff ff 7f 7f"],
  ["float32", "7.0385307e-26", "fd 43 ae 15"],
  ["float32", "1776432.2", "82 d9 d8 49"],
  ["float64", "-0.0", "00 00 00 00 00 00 00 80"],
  ["float64", '"-Infinity"', "00 00 00 00 00 00 f0 ff"],
  ["float64", "5e-324", "01 00 00 00 00 00 00 00"],
  ["time", '"1970-01-01T00:00:01Z"', "40 42 0f 00 00 00 00 00"],
  ["time", '"1969-12-31T23:59:59.990Z"', "f0 d8 ff ff ff ff ff ff"],
  ["duration", '"1.5s"', "00 2f 68 59 00 00 00 00"],
  ["duration", '"0s"', "00 00 00 00 00 00 00 00"],
  ["string", '"\\ufeff\\u0000😀"', "08 ef bb bf 00 f0 9f 98 80"],
  ["bytes", '"+/8="', "02 fb ff"],
  ["vector<uint8>", "[251,255]", "02 fb ff"],
  ["vector<optional<bool>>", "[null,true,false]", "03 0e"],
  ["vector<Unit>", "[{},{}]", "02"],
  ["set<int8>", "[-1,2,10]", "03 ff 02 0a"],
  ["set<string>", '["\\uffff","😀"]', "02 03 ef bf bf 04 f0 9f 98 80"],
  ["set<Word>", '["a","given","z"]', "03 0d"],
  ["set<Ratio>", '["Tenth","Half"]', "02 01"],
  ["set<Full>", "[1,128]", "02 01 80"],
  ["map<bool, uint3>", '{"false":1,"true":7}', "02 f2"],
  ["map<int64, bool>", '{"-1":true}', "01 ff ff ff ff ff ff ff ff 01"],
  ["map<Level, bool>", '{"LOUD":true,"9":false}', "02 01 13 00"],
  ["map<string, uint8>", '{"__proto__":1}', "01 09 5f 5f 70 72 6f 74 6f 5f 5f 01"],
  ["optional<Small>", "5", "0b"],
  ["optional<Color>", '"Blue"', "05"],
  ["optional<Backed>", '"On"', "01 ff"],
  ["optional<array<bool, 1>>", "[true]", "01 01"],
  ["optional<Tiny>", "5", "01 05"],
  ["Many<bool, Backed>", '{"head":true,"rest":[{"item":"On"}]}', "01 01 ff"],
  ["Many<Wrap<bool>, int64>", '{"head":{"item":true},"rest":[]}', "01 00"],
  ["Wrap<Maybe>", "{}", "00"],
  ["Wrap<bytes>", '{"item":"AQ=="}', "01 01"],
  ["Perhaps<uint3>", '{"a":true,"item":7}', "1f"],
  ["Perhaps<uint8>", '{"a":true,"item":7}', "03 07"],
  ["Twin", '"First"', "05"],
  ["Signed", '"Minus"', "fe ff ff ff"],
  ["array<Narrow, 2>", '["Down","Up"]', "1c"],
  ["Huge", '"Most"', "ff ff ff ff ff ff ff ff"],
  ["Level", "200", "c8"],
  ["Vast", "-9007199254740991", "01 00 00 00 00 00 e0 ff"],
  ["Mode", "131", "83"],
  ["Broad", '"9007199254740992"', "00 00 00 00 00 00 20 00"],
  ["=Unit", "{}", "00"],
  ["=Hollow", '{"a":{},"b":[{},{}]}', "00"],
  ["=Point", '[-1,"2"]', "02 00 00 00 00 00 00 00 ff"],
  ["=Solo", "[null]", "00"],
  ["=Numbered", '{"late":1,"early":2}', "02 01"],
  ["=Named", '{"user-id":1,"camelCase":2}', "01 02"],
  ["=Event", '{"ping":{}}', "00 00"],
  ["=Event", '{"flag":true}', "01 01 01"],
  ["=Event", '{"unit":{}}', "02 00"],
  ["=Event", '{"maybe":null}', "03 01 00"],
  ["=Event", '{"T":"a"}', "ac 02 02 01 61"],
  ["=Event", `{"T":"${"a".repeat(127)}"}`, `ac 02 80 01 7f ${"61".repeat(127)}`],
  ["=Event", '{"$unknown":{"number":9,"data":"AQI="}}', "09 02 01 02"],
  ["=Chain", `${'{"link":'.repeat(63)}{}${"}".repeat(63)}`, `${"01".repeat(63)} 00`],
  ...evolving.GOLDEN,
];

/** The first bytes are read, and written as the second. */
export const LENIENT_BYTES: Row[] = [
  ["=Unit", "", "00"],
  ["=RowF", "ff ff ff ff", "01 01 01"],
  ["float32", "01 00 c0 ff", "00 00 c0 7f"],
  ["float64", "01 00 00 00 00 00 f8 ff", "00 00 00 00 00 00 f8 7f"],
  ["set<int8>", "03 0a ff 02", "03 ff 02 0a"],
  ["map<bool, uint3>", "02 2f", "02 f2"],
  ["Word", "02", "00"],
  ["=RowE", "01 02 aa bb 02 03 07 00 cc", "01 00 02 02 07 00"],
  ...evolving.LENIENT_BYTES,
];

/** The first JSON is read, and written as the second. */
export const LENIENT_JSON: Row[] = [
  ["int64", "-9007199254740991", '"-9007199254740991"'],
  ["float32", "16777217", "16777216"],
  ["time", '"2024-02-29T01:00:00.5+02:00"', '"2024-02-28T23:00:00.500Z"'],
  ["time", '"0001-01-01T00:00:00.000000000Z"', '"0001-01-01T00:00:00Z"'],
  ["time", '"0000-12-31T23:30:00-01:00"', '"0001-01-01T00:30:00Z"'],
  ["float32", "16777217.000000000001", "16777216"],
  ["float64", "9007199254740993", "9007199254740992"],
  ["duration", '"1.500000000s"', '"1.5s"'],
  ["Twin", '"Again"', '"First"'],
  ["Level", "1", '"LOUD"'],
  ["Mode", '"3"', "3"],
  ["set<int8>", "[10,-1,2]", "[-1,2,10]"],
  ["Wrap<Maybe>", '{"item":null}', "{}"],
  ["=Choice", ' { "none" : {"later":1} } ', '{"none":{}}'],
  ["=RowB", '{"s":"","n":null,"other":[{"on":1}],"on":false}', '{"on":false,"s":""}'],
  ["=Event", '{"$unknown":{"data":"AQ==","number":1}}', '{"$unknown":{"number":1,"data":"AQ=="}}'],
  ["=Defaults", "{}", '{"n":7,"c":"Blue","list":["1","2"]}'],
  ["=Loose", '{"a":null,"b":null,"c":{"k":[1.5,{"x":"y"},true]}}', '{"a":null,"c":{"k":[1.5,{"x":"y"},true]}}'],
  ...evolving.LENIENT_JSON,
];

/** The last cell is the kinds that will do, and the path, in which `*` is any text. */
export const BAD_BYTES: Row[] = [
  ["uint32", "01 02 03", "truncated"],
  ["=RowB", "03 09 02 c3", "truncated s"],
  ["=RowE", "01 00 02 01 07 00", "truncated b.n"],
  ["=RowE", "01 00 02 03 07 00", "truncated b"],
  ["=RowE", "01 00 03 00", "unknown b"],
  ["=Event", "80 80 04 00", "range "],
  ["=Event", "09 81 80 80 20", "limit "],
  ["string", "81 80 80 20", "limit"],
  ["bytes", "80 80 80 20", "truncated"],
  ["string", "01 ff", "invalid"],
  ["string", "02 c0 80", "invalid"],
  ["string", "03 ed a0 80", "invalid"],
  ["string", "80 00", "invalid"],
  ["string", "ff ff ff ff ff 01", "range"],
  ["@varint uint16", "81 00", "invalid"],
  ["@varint uint16", "80 80 04", "range"],
  ["@varint uint64", "ff ff ff ff ff ff ff ff ff 02", "range"],
  ["@varint uint64", "ff".repeat(40), "range"],
  ["@zigzag int32", "80 80 80 80 10", "range"],
  ["vector<Color>", "03 34", "unknown [2]"],
  ["Many<bool, Backed>", "01 02 00 07", "unknown .rest[1].item"],
  ["set<int8>", "03 01 02 01", "duplicate [2]"],
  ["set<Word>", "02 08", "duplicate [1]"],
  ["map<bool, uint3>", "02 11", "duplicate [1]"],
  ["map<bool, string>", "03 01 00 01 01 ff", "duplicate [1]"],
  ["set<string>", "05 01 ff", "truncated"],
  ["Many<bool, Backed>", "01 03 00 00", "truncated .rest"],
  ["=Choice", "02 80 00", "invalid "],
  ["vector<uint8>", "81 80 80 08", "limit"],
  ["vector<Unit>", "81 80 80 08", "limit"],
  ["vector<vector<Unit>>", "02 01 80 80 80 08", "limit [1]"],
  ["Many<vector<Unit>, Unit>", "01 80 80 80 08", "limit .rest"],
  ["=Chain", `${"01".repeat(64)} 00`, "limit *"],
  ["=Chain", "01".repeat(100_000), "limit *"],
  ...evolving.BAD_BYTES,
];

export const BAD_JSON: Row[] = [
  ["=RowB", "", "invalid "],
  ["=RowB", '{"on":true,"s":""} x', "invalid "],
  ["=RowB", '[true,1,""]', "invalid "],
  ["=RowB", '{"on":true}', "missing s"],
  ["=RowB", '{"ON":true,"s":""}', "missing on"],
  ["=RowB", '{"on":null,"s":""}', "invalid on"],
  ["=RowB", '{"on":1,"s":""}', "invalid on"],
  ["=RowD", '{"a":true,"i":{},"b":true}', "missing i.x"],
  ["=Named", '{"user_id":1,"camelCase":2}', "missing user-id"],
  ["=Defaults", '{"n":null}', "invalid n"],
  ["=Loose", '{"c":{}}', "missing a"],
  ["=Point", "[1]", "invalid "],
  ["=Choice", "{}", "invalid "],
  ["=Choice", '"none"', "invalid "],
  ["=Choice", '{"none":{},"n":1}', "invalid "],
  ["=Choice", '{"n":65536}', "range n"],
  ["=Choice", '{"$unknown":{"number":9,"data":""}}', "unknown *"],
  ["=Event", '{"constructor":{}}', "unknown *"],
  ["=Event", '{"$unknown":{"number":65536,"data":""}}', "range $unknown.number"],
  ["uint32", "-1", "range"],
  ["uint32", "1.5", "invalid"],
  ["uint32", '"1"', "invalid"],
  ["uint32", "true", "invalid"],
  ["optional<Small>", "8", "range"],
  ["int64", "9007199254740993", "range"],
  ["int64", '"9223372036854775808"', "range"],
  ...['""', '"01"', '"+1"', '" 1"', '"0x1"', '"1_0"', '"١"'].map((json): Row => ["int64", json, "invalid"]),
  ["float32", "1e39", "range"],
  ["float64", '"1"', "invalid"],
  ["string", "1", "invalid"],
  ...['"AQ"', '"-_8="', '"A Q=="', "[1]"].map((json): Row => ["bytes", json, "invalid"]),
  ["time", '"2023-02-29T00:00:00Z"', "invalid"],
  ["time", '"2024-01-01T24:00:00Z"', "invalid"],
  ["time", '"2024-01-01T00:00:00"', "invalid"],
  ["time", '"0000-12-31T23:59:59Z"', "range"],
  ...['"1"', '"1ms"', '".5s"', '"1e3s"', "1"].map((json): Row => ["duration", json, "invalid"]),
  ["duration", '"9223372037s"', "range"],
  ["Twin", '"first"', "unknown"],
  ["Twin", '"toString"', "unknown"],
  ["Twin", "5", "invalid"],
  ["Word", '"Zed"', "unknown"],
  ["Level", '"Loud"', "unknown"],
  ["Level", "256", "range"],
  ["Mode", "256", "range"],
  ["array<int5, 2>", "[1,2,3]", "invalid"],
  ["vector<uint8>", "[1,256]", "range [1]"],
  ["vector<uint8>", "null", "invalid"],
  ["Perhaps<uint3>", '{"a":true,"item":8}', "range .item"],
  ["set<int8>", "[1,1,null]", "duplicate [1]"],
  ["map<Level, bool>", '{"LOUD":true,"1":true}', "duplicate [LOUD]"],
  ["map<bool, uint3>", '{"yes":1}', "invalid [yes]"],
  ["map<int64, bool>", '{"1.5":true}', "invalid [1.5]"],
  ["map<string, uint8>", '{"b":null,"a":null}', "invalid [a]"],
  ["=Point", "[null,null]", "invalid [1]"],
  ["=Numbered", "{}", "missing early"],
  ["int64", "1".repeat(30), "range"],
  ["uint32", "9007199254740993", "range"],
  ...evolving.BAD_JSON,
];

/** Read and written again, each gives the second bytes (as it is, or cut to 100 ns, 1 µs or 1 ms) or `range`. */
export const CUT_TIMES: [type: string, bytes: string, results: string[]][] = [
  ["time", "e9 03 00 00 00 00 00 00", ["e8 03 00 00 00 00 00 00"]],
  ["time", "ff ff ff ff ff ff ff ff", ["18 fc ff ff ff ff ff ff"]],
  ["time", "ff ff ff ff ff ff ff 7f", ["range"]],
  ["time", "00 00 00 00 00 00 00 80", ["range"]],
  [
    "duration",
    "cf 07 00 00 00 00 00 00",
    ["6c 07 00 00 00 00 00 00", "e8 03 00 00 00 00 00 00", "00 00 00 00 00 00 00 00"],
  ],
  [
    "duration",
    "31 f8 ff ff ff ff ff ff",
    ["94 f8 ff ff ff ff ff ff", "18 fc ff ff ff ff ff ff", "00 00 00 00 00 00 00 00", "range"],
  ],
];

/** Ten bytes that claim 2^24 elements are too short for any of these. */
export const GREEDY_TYPES = [
  "vector<uint64>",
  "vector<string>",
  "vector<array<uint64, 64>>",
  "vector<Tree>",
  "vector<optional<bool>>",
  "vector<Wrap<int64>>",
  "set<string>",
  "map<string, uint8>",
  "Many<Unit, int64>",
];

const many = (item: (index: number) => unknown) => Array.from({ length: 1100 }, (_, index) => item(index));

/** Each takes more than a thousand bytes in every language, and less than a million. */
export const COSTLY: [type: string, json: string][] = [
  ["vector<optional<bool>>", JSON.stringify(many(() => null))],
  ["vector<uint3>", JSON.stringify(many(() => 1))],
  ["string", JSON.stringify("a".repeat(1100))],
  ["bytes", JSON.stringify("AAAA".repeat(400))],
  ["set<string>", JSON.stringify(many(String))],
  ["map<string, uint8>", JSON.stringify(Object.fromEntries(many((index) => [index, 1]) as []))],
  ["=Event", JSON.stringify({ $unknown: { number: 9, data: "AAAA".repeat(400) } })],
  ...evolving.COSTLY,
];

const ROWS = [...GOLDEN, ...LENIENT_BYTES, ...LENIENT_JSON, ...BAD_BYTES, ...BAD_JSON, ...COSTLY];
export const FIELD_TYPES = [...new Set([...ROWS.map(([type]) => type), ...GREEDY_TYPES])].filter(
  (one) => one[0] !== "=",
);
