// What a Rust programmer expects of the output.
import { join } from "node:path";
import { fixture, ROOT, writeFiles } from "../support/workspace";
import { complaintsOf, generate, initFlags, outputOf, testWith } from "./support";
import { lint, serdeFlags } from "./toolchains/rust";

const DEMO = join(ROOT, "examples/demo");
const ORDINARY = {
  name: "ordinary schemas",
  sources: [join(DEMO, "shop.next"), fixture("tour"), fixture("programs/rust-layout.next")],
};
const CODECS = ["-M", "rust.codec=binary,json"];

function run(sources: string[], flags: string[], program: string) {
  const { home } = generate("rust", { name: "native", sources }, flags);
  writeFiles(home, { "main.rs": `#[path = "gen/mod.rs"]\npub mod model;\n${program}` });
  expect(lint(home, [...serdeFlags(), "main.rs"])).toBe("");
  return outputOf(join(home, "main"), []);
}

describe.each([
  ["the defaults", []],
  ["the options of a new project", initFlags("rust")],
])("under %s", (_, flags) => {
  testWith(["clippy-driver", "cargo"], "a value is built, compared, printed and put in a map", () => {
    const program = `use model::money::{Currency, Price};
fn main() {
    let price = Price { amount: 5, currency: Currency::Euro };
    let names = std::collections::HashMap::from([(price, "five")]);
    println!("{price:?} {} {}", price == Price::default(), names[&Price { amount: 5, ..Default::default() }]);
}`;
    expect(run([join(DEMO, "shop.next")], flags, program)).toBe("Price { amount: 5, currency: Euro } false five\n");
  });

  testWith(["rustfmt"], "rustfmt leaves ordinary schemas as they are, in both editions", () => {
    const { home } = generate("rust", ORDINARY, [...flags, ...CODECS]);
    for (const edition of ["2021", "2024"])
      expect(complaintsOf("rustfmt", ["--check", "--edition", edition, "gen/mod.rs"], { cwd: home })).toBe("");
  });
});

testWith(["clippy-driver", "cargo"], "async methods take an `async fn`, and those behind `dyn` a boxed future", () => {
  const program = `use model::layout::*;
use std::future::Future;
use std::pin::{pin, Pin};
use std::task::{Context, Waker};

type Outcome<T> = Result<T, Box<dyn std::error::Error + Send + Sync>>;

struct Mine;

impl Listener for Mine {
    fn changed<'a>(&'a self, event: &'a Event, why: Option<&'a str>) -> Pin<Box<dyn Future<Output = Outcome<()>> + Send + 'a>> {
        Box::pin(async move { Err(format!("{event:?} {why:?}").into()) })
    }
}

impl Watcher for Mine {
    async fn watch(&mut self, listener: &dyn Listener) -> Outcome<()> {
        listener.changed(&Event::Opened, Some("now")).await
    }
}

fn main() {
    println!("{:?}", pin!(Mine.watch(&Mine)).poll(&mut Context::from_waker(Waker::noop())));
}`;
  const printed = run([fixture("programs/rust-layout.next")], ["-M", "rust.async=true"], program);
  expect(printed).toBe('Ready(Err("Opened Some(\\"now\\")"))\n');
});
