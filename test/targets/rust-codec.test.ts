// What only this runtime has; test/wire holds it to the formats.
import { next, workspace, writeFiles } from "../support/workspace";
import { generate, outputOf, testWith } from "./support";
import { lint, serdeFlags } from "./toolchains/rust";

const SCHEMA = `package p;
struct Row { array<int64, 32> c; }
struct Rows { vector<optional<Row>> r; }
struct Table { map<uint32, optional<array<Row, 64>>> r; }
struct Frame { array<uint8, 6220800> pixels; array<array<time, 100>, 100> stamps; }
const duration Back = -1500ms;
struct Span { @next(default=Back) duration d; }
struct Loose { float64 f; any a; }`;

let home: string | undefined;

/** Runs one part of the program, in 200 MB. */
function resultOf(part: string) {
  if (!home) {
    const flags = ["codec=binary,json", "durationStyle=nanoseconds", "map=BTreeMap<%K%, %V%>"];
    ({ home } = generate(
      "rust",
      { name: "p", files: { "p.next": SCHEMA } },
      flags.flatMap((flag) => ["-M", `rust.${flag}`]),
    ));
    writeFiles(home, { "main.rs": PROGRAM });
    expect(lint(home, [...serdeFlags(), "main.rs"])).toBe("");
  }
  return outputOf("sh", ["-c", `ulimit -d 200000 && exec ./main ${part}`], { cwd: home });
}

const PROGRAM = `#[path = "gen/mod.rs"] pub mod model;
use model::codec::{Of, Pack, Unpack};
use model::p::*;

fn main() {
    match std::env::args().nth(1).unwrap().as_str() {
        "memory" => {
            let rows = [vec![0x80, 0x80, 0x80, 4], vec![0; 1 << 20]].concat();
            let entries = (0..1u32 << 16).flat_map(|key| [&key.to_le_bytes()[..], &[0]].concat());
            let table: Vec<_> = [0x80, 0x80, 4].into_iter().chain(entries).collect();
            print!("{:?} {:?}", Rows::from_bytes(&rows).unwrap_err().kind, Table::from_bytes(&table).unwrap_err().kind);
        }
        "stack" => {
            let mut frame = Frame::default();
            frame.pixels[6220799] = 7;
            let read = Frame::from_bytes(&frame.clone().to_bytes().unwrap()).unwrap();
            print!("{} {}", read == frame, read.pixels[6220799]);
        }
        "any" => {
            let text = |a: &str| format!(r#"{{"f": 36893488147419103233, "a": {a}}}"#);
            let wide = "18446744073709551617";
            for a in [wide, r#"["\\\\", {"k": -9223372036854775809}]"#, "18446744073709551615", "123456789012345670000", r#"["\\" 18446744073709551617 ", 1.8446744073709552e19]"#] {
                let read = Of::<Loose>::from_json(&text(a));
                println!("{}", read.map_or_else(|error| format!("{:?} {}", error.kind, error.path), |_| "kept".into()));
            }
            print!("{:?}", serde_json::from_str::<Loose>(&text(wide)).unwrap().a.as_f64());
        }
        _ => {
            let span = Span::from_bytes(&serde_json::from_str::<Span>("{}").unwrap().to_bytes().unwrap()).unwrap();
            print!("{} {}", span.d, serde_json::to_string(&span).unwrap());
        }
    }
}`;

test.each([
  ["struct S { array<uint8, 100000> a; }", 0, /^(?!.*warning)/s],
  ["struct P<T> { array<T, 2> a; } struct S { P<P<P<array<uint8, 100000>>>> a; }", 1, /`S` takes 800000 bytes/],
  ["struct S { array<uint8, 100000> a; vector<S> more; }", 0, /warning.*`S` may need 61 MiB of stack/],
])("the stack that %s needs is judged when generating", (schema, status, message) => {
  const cwd = workspace({ "p.next": schema });
  const result = next(["-O", "rust=gen", "-M", "rust.codec=binary", "p.next"], { cwd });
  expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

for (const [name, part, printed] of [
  ["a failed allocation is an error", "memory", "Limit Limit"],
  ["a large array is on the heap", "stack", "true 7"],
  [
    "from_json refuses an integer that an `any` would round, which serde alone cannot",
    "any",
    "Range a\nRange a\nkept\nkept\nkept\nSome(1.8446744073709552e19)",
  ],
  ["a duration in nanoseconds has a sign", "sign", '-1500000000 {"d":"-1.5s"}'],
])
  testWith(["clippy-driver", "cargo"], name, () => expect(resultOf(part)).toBe(printed));
