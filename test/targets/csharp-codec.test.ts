// What only this codec has; test/wire holds it to the formats.
import { generateFrom } from "../support/render";
import { fixture, next, workspace } from "../support/workspace";
import { checkCases, fixedCases, initFlags, outputOf, pathsIn, randomCases, testWith } from "./support";
import { DOTNET_FLAGS, RUNTIME_CONFIG } from "./toolchains/csharp";

const evolving = { name: "evolving", sources: [fixture("evolving.next")] };

const NAMES = {
  name: "names that the codecs use",
  files: {
    "taken.next": `package taken;
      enum OfTick { One; } struct Codecs; struct Wire; struct Form; struct ToBytes; struct TickEncoder; struct Unknown;
      struct Tick { @next(delta) int n; @next(default=One) OfTick codecs; int to_bytes; int from_bytes; Wire wire; }
      @open union Event { Unknown unknown; toBytes; }
      mod tick_decoder { struct Inner; }`,
    "left.next": '@next(csharp_package="Both") package left; struct A;',
    "right.next": '@next(csharp_package="Both") package right; struct B;',
  },
};

const cases = [...fixedCases(), evolving, NAMES, ...randomCases("csharp", { codecs: true }, 2)];
checkCases("csharp", cases, ["-M", "csharp.codec=binary"]);
checkCases("csharp", cases, [...initFlags("csharp"), "-M", "csharp.codec=binary,json"]);

const SHOP = `enum Size { Small; @next(json_name="L") Large; }
struct Item { uint64 id; }
struct Page<T> { vector<T> items; }
union Payment { string card; cash; }`;

const PROGRAM = `using System; using System.Collections.Generic; using System.Text.Json;
class Own { public Shop.Item Item { get; set; } public Dictionary<Shop.Size, Shop.Payment.Card> Cards { get; set; } }
class Program {
  static void Try(Func<object> work) {
    try { Console.WriteLine(work()); } catch (Exception error) { Console.WriteLine(error.GetType().Name + " " + error.InnerException?.Message); }
  }
  static void Main() {
    Try(() => JsonSerializer.Serialize(JsonSerializer.Deserialize<Own>(@"{""Item"":{""id"":7},""Cards"":{""L"":{""card"":""x""}}}")));
    Try(() => JsonSerializer.Deserialize<Own>(@"{""Item"":{""id"":-1}}"));
    Try(() => JsonSerializer.Deserialize<Shop.Payment.Card>(@"{""cash"":{}}"));
    var page = new Shop.Page<Shop.Item> { Items = { new Shop.Item { Id = 1 } } };
    Try(() => JsonSerializer.Serialize(page));
    Try(() => JsonSerializer.Serialize(page, new JsonSerializerOptions { Converters = { Shop.Codecs.OfPage(Shop.Codecs.OfItem()).Converter } }));
    Try(() => Other.Item.FromBytes(page.Items[0].ToBytes()).Id);
    Try(() => new Shop.Page<byte> { Items = null } is var empty ? Shop.Codecs.OfPage(NextIdl.Form.Unsigned<byte>(3)).ToBytes(empty) : null);
  }
}`;

testWith(["dotnet", "dotnet-csc"], "the types nest in a user's own, and two outputs live in one program", () => {
  const schemas = { "shop.next": SHOP, "other.next": SHOP };
  const cwd = workspace({ ...schemas, "main.cs": PROGRAM, "main.runtimeconfig.json": RUNTIME_CONFIG });
  const codecs = ["-M", "csharp.codec=binary,json"];
  next(["-O", "csharp=a", ...codecs, "shop.next"], { cwd });
  next(["-O", "csharp=b", ...codecs, "-M", "csharp.runtime=Other.Runtime", "other.next"], { cwd });
  outputOf("dotnet-csc", [...DOTNET_FLAGS, "-out:main.exe", ...pathsIn([cwd], ".cs")], { cwd });
  expect(
    outputOf("dotnet", ["main.exe"], { cwd })
      .split("\n")
      .map((line) => line.trim()),
  ).toEqual([
    '{"Item":{"id":"7"},"Cards":{"L":{"card":"x"}}}',
    "JsonException id: a number is outside 0..18446744073709551615",
    "JsonException",
    "NotSupportedException",
    '{"items":[{"id":"1"}]}',
    "1",
    "CodecError",
    "",
  ]);
});

test("a mapping that the codecs cannot hold is refused", () => {
  const { problems } = generateFrom(
    { "p.next": "struct S;" },
    { lang: "csharp", mapping: { codec: "binary", time: "DateTime" } },
  );
  expect(problems).toMatchObject([{ code: "refused", message: expect.stringContaining("`time` as `DateTime`") }]);
});
