import { join } from "node:path";
import { next, workspace, writeFiles } from "../support/workspace";
import { generate, initFlags, outputOf, testWith } from "./support";

const SHOP = {
  name: "a shop",
  files: {
    "shop.next": `package shop;
      enum Currency { Eur = 978; @next(json_name="pound") Gbp = 826; }
      @open enum Level { Low; }
      @flags enum Extras { Wrap = 1; Sign = 2; }
      enum Lang { English = "en"; }
      struct Money { int64 minor; @next(default=Currency.Eur) Currency currency; }
      struct Order { uint64 id; string imageUrls; string utf8Text; string idea; }
      @open union Payment { Money voucher; cash; }
      interface Till { pay(Payment payment, string userId) bool; close(); }`,
  },
};
const CODECS = ["-M", "go.codec=binary,json"];

function run(home: string, imports: string[], body: string, rest = "") {
  const specs = [...imports, "fmt", "example.com/check/case/gen/shop"].map((path) => `import "${path}"\n`).join("");
  writeFiles(home, { "main.go": `package main\n${specs}func main() {\n${body}\n}\n${rest}` });
  return outputOf("go", ["run", "main.go"], { cwd: home, env: { GOWORK: "off" } })
    .trimEnd()
    .split("\n");
}

for (const [name, flags] of [
  ["the defaults", []],
  ["a new project's options", initFlags("go")],
] as const) {
  testWith(["go"], `under ${name}, a value is built, compared, printed and put in a map`, () => {
    const program = `price := shop.NewMoney(5)
      paid := shop.Payment{Variant: shop.PaymentVoucher{Value: price}}
      counts := map[shop.Payment]int{paid: 1}
      counts[shop.Payment{Variant: shop.PaymentVoucher{Value: shop.NewMoney(5)}}]++
      fmt.Println(price == shop.Money{Minor: 5, Currency: shop.CurrencyEur}, counts)
      fmt.Println(shop.Payment{Variant: &shop.PaymentCash{}}, shop.Payment{}, shop.ExtrasWrap|shop.ExtrasSign)
      fmt.Println(shop.Payment{Variant: shop.PaymentUnknownVariant{Number: 9, Data: []byte{1}}})`;
    expect(run(generate("go", SHOP, [...flags]).home, [], program)).toEqual([
      "true map[voucher({5 Eur}):2]",
      "cash <nil> Wrap|Sign",
      "unknown 9(01)",
    ]);
  });
}

testWith(["go"], "a new project has initialisms in capitals, and a context in each method", () => {
  const program = `var _ shop.Till = till{}\nfmt.Printf("%+v", shop.NewOrder(1, "a", "b", "c"))`;
  const till = `type till struct{}
    func (till) Pay(context.Context, shop.Payment, string) bool { return true }
    func (till) Close(context.Context) {}`;
  const { home } = generate("go", SHOP, initFlags("go"));
  expect(run(home, ["context"], program, till)).toEqual(["{ID:1 ImageURLs:a UTF8Text:b Idea:c}"]);
});

testWith(["go"], "in a new project a constant without a type is untyped, and exact", () => {
  const schema = `package shop; const Size = 32; const Twice = Size * 2; const Most = 18446744073709551615; const int8 Small = 1;
    const Whole = 16777216.0; const Fine = 1.0 / 1048576; const Tenth = 0.1; const Huge = 1.0 * (1 << 100); const Wait = 1s; const Same = Small;`;
  const { home } = generate("go", { name: "constants", files: { "shop.next": schema } }, initFlags("go"));
  const program = `fmt.Println(len("") < shop.Size, uint8(1)+shop.Twice, uint64(shop.Most), shop.Fine == 1.0/(1<<20), float64(shop.Huge) == 1<<100)
    fmt.Printf("%T %T %T %T %v %v", shop.Small, shop.Same, shop.Whole, shop.Wait, shop.Whole, shop.Tenth)`;
  expect(run(home, [], program)).toEqual([
    "true 65 18446744073709551615 true true",
    "int8 int float64 time.Duration 1.6777216e+07 0.1",
  ]);
});

testWith(["go"], "in a new project a union has Equal, unless the user's code gives it one", () => {
  const program = `later := func(data ...byte) shop.Payment { return shop.Payment{Variant: shop.PaymentUnknownVariant{Data: data}} }
    fmt.Println(later(1).Equal(later(1)), later(1).Equal(later(2)), later(1).Equal(shop.Payment{}))`;
  expect(run(generate("go", SHOP, initFlags("go")).home, [], program)).toEqual(["true false false"]);
  const template = '{{#define "go/union"}}{{super}}\nfunc ({{ident}}) Equal({{ident}}) int { return 7 }{{/define}}';
  const flags = ["-T", `go=${join(workspace({ "own.tpl": template }), "own.tpl")}`, ...initFlags("go")];
  expect(run(generate("go", SHOP, flags).home, [], program)).toEqual(["7 7 7"]);
});

testWith(["go"], "encoding/json takes enums as keys, passes over null, and follows a pointer to a variant", () => {
  const program = `show(json.Marshal(map[shop.Currency]int{shop.CurrencyEur: 1, shop.CurrencyGbp: 2}))
    show(json.Marshal([]any{map[shop.Level]int{0: 1, 7: 2}, map[shop.Extras]int{3: 1}, map[shop.Lang]int{"en": 1}}))
    keys[shop.Currency](\`{"pound": 1, "978": 2}\`)
    keys[shop.Currency](\`{"5": 1}\`)
    keys[shop.Level](\`{"Low": 1, "7": 2}\`)
    keys[shop.Extras](\`{"3": 1}\`)
    keys[shop.Lang](\`{"en": 1}\`)
    held := struct{ M shop.Money; C shop.Currency; P shop.Payment }{M: shop.NewMoney(5), C: shop.CurrencyGbp}
    fmt.Println(json.Unmarshal([]byte(\`{"M": null, "C": null, "P": null}\`), &held), held)
    fmt.Println(json.Unmarshal([]byte(\`{"minor": "1", "currency": "978"}\`), &held.M) != nil, held.C.UnmarshalText([]byte("978")), held.C)
    show(json.Marshal(shop.Payment{Variant: &shop.PaymentVoucher{Value: held.M}}))
    fmt.Println(shop.Payment{Variant: &shop.PaymentCash{}}.MarshalBinary())
    fmt.Println(shop.Payment{Variant: (*shop.PaymentCash)(nil)}.MarshalBinary())`;
  const helpers = `func show(data []byte, err error) { fmt.Println(string(data), err) }
    func keys[K comparable](text string) { var m map[K]int; err := json.Unmarshal([]byte(text), &m); fmt.Println(m, err != nil) }`;
  expect(run(generate("go", SHOP, CODECS).home, ["encoding/json"], program, helpers)).toEqual([
    '{"Eur":1,"pound":2} <nil>',
    '[{"7":2,"Low":1},{"3":1},{"en":1}] <nil>',
    "map[Gbp:1 Eur:2] false",
    "map[] true",
    "map[Low:1 Level(7):2] false",
    "map[Wrap|Sign:1] false",
    "map[en:1] false",
    "<nil> {{5 Eur} Gbp <nil>}",
    "true <nil> Eur",
    '{"voucher":{"minor":"5","currency":"Eur"}} <nil>',
    "[2 0] <nil>",
    "[] shop.Payment holds none of its variants",
  ]);
});

describe("a method of the user's own is not declared again", () => {
  const program = "text, _ := shop.CurrencyEur.MarshalText()\nfmt.Println(shop.Payment{}, string(text))";

  testWith(["go"], "from a template", () => {
    const template = `{{#define "go/union"}}{{super}}\nfunc (u {{ident}}) String() string { return "mine" }{{/define}}
      {{#define "go/enum"}}{{super}}\nfunc ({{ ident }}) MarshalText() ([]byte, error) { return []byte("too"), nil }{{/define}}`;
    const flags = ["-T", `go=${join(workspace({ "own.tpl": template }), "own.tpl")}`, ...CODECS];
    expect(run(generate("go", SHOP, flags).home, [], program)).toEqual(["mine too"]);
  });

  testWith(["go"], "and one for a struct takes nothing from a union", () => {
    const template = '{{#define "go/struct"}}{{super}}\nfunc ({{ident}}) String() string { return "mine" }{{/define}}';
    const { home } = generate("go", SHOP, ["-T", `go=${join(workspace({ "own.tpl": template }), "own.tpl")}`]);
    expect(run(home, [], "fmt.Println(shop.Payment{Variant: shop.PaymentVoucher{}})")).toEqual(["voucher(mine)"]);
  });

  testWith(["go"], "from a file in the package's folder", () => {
    const { home, folder } = generate("go", SHOP, CODECS);
    writeFiles(folder, {
      "shop/mine.go": `package shop
        func (p Payment) String() string { return "mine" }
        func (Currency) MarshalText() ([]byte, error) { return []byte("too"), nil }`,
    });
    expect(next(["-O", "go=gen", ...CODECS, "schema"], { cwd: home }).status).toBe(0);
    expect(run(home, [], `${program}\n_ = shop.LevelLow.MarshalText`)).toEqual(["mine too"]);
  });
});
