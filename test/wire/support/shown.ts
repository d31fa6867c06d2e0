// Reading and writing again would hide a fault that both ways share. Where no JSON tells what was read, `show` does:
// it prints each field of one of these structs in order, with a space between words.
//
//   bool                  0 or 1
//   integer, flags        in decimal
//   float                 four times the value, as an integer
//   string, bytes         `x`, then the bytes in hexadecimal
//   enum                  1 if it is the first member (`Minus`, `Zed`), or else 0
//   time, duration        milliseconds
//   optional              `none`, or the value; of two levels `none`, `null`, or the value
//   vector, map           the count, then each element, or each key (ascending) and its value
//   struct                its fields; then, if it is open, its unknown ones as a map (0 for none)
//   union, result         the variant's name, then its value if it has one
export const SHOWN = `
struct Shown {
    bool on; int5 tiny; uint16 port; int64 wide; @varint uint32 tally; @zigzag int32 swing; float32 narrow; float64 broad;
    string text; bytes blob; Signed sign; Word word; Mode mode; time at; duration span; optional<uint3> maybe;
    vector<int16> items; map<int8, bool> pairs; Choice choice;
}`;

export const SHOWN_ROWS: [type: string, json: string, words: string][] = [
  [
    "Shown",
    `{"on":true,"tiny":-16,"port":258,"wide":"-9007199254740993","tally":4294967295,"swing":-65,"narrow":-1.25,
      "broad":1e12,"text":"é","blob":"AP8=","sign":"Minus","word":"a","mode":130,"at":"1969-12-31T23:59:58Z",
      "span":"1.5s","maybe":5,"items":[-2,513],"pairs":{"-1":true,"3":false},"choice":{"n":770}}`,
    "1 -16 258 -9007199254740993 4294967295 -65 -5 4000000000000 xc3a9 x00ff 1 0 130 -2000 1500 5 2 -2 513 2 -1 1 3 0 n 770",
  ],
  [
    "Shown",
    `{"on":false,"tiny":6,"port":65535,"wide":"4294967296","tally":128,"swing":2147483647,"narrow":0.25,"broad":-0.5,
      "text":"","blob":"","sign":"Plus","word":"z","mode":1,"at":"2001-09-09T01:46:40.001Z","span":"0s","items":[],
      "pairs":{},"choice":{"none":{}}}`,
    "0 6 65535 4294967296 128 2147483647 1 -2 x x 0 1 1 1000000000001 0 none 0 0 none",
  ],
];

export const EVOLVED = `
union Either<A, B> { A left; B right; }
@open struct RowP { uint8 a @1; optional<string> s @2; optional<bool> b @3; }
struct Evolved { RowP row; result<uint8, void> outcome; optional<optional<uint8>> patch; Either<bool, int8> either; }`;

export const EVOLVED_ROWS: typeof SHOWN_ROWS = [
  [
    "Evolved",
    '{"row":{"a":7,"b":true,"$unknown":[{"number":9,"data":"AQI="}]},"outcome":{"ok":3},"patch":4,"either":{"right":-1}}',
    "7 none 1 1 9 x0102 ok 3 4 right -1",
  ],
  [
    "Evolved",
    '{"row":{"a":0,"s":"a"},"outcome":{"err":{}},"patch":null,"either":{"left":true}}',
    "0 x61 none 0 err null left 1",
  ],
  ["Evolved", '{"row":{"a":1},"outcome":{"ok":0},"either":{"left":false}}', "1 none none 0 ok 0 none left 0"],
];
