import { join } from "node:path";
import { fixture, next, ROOT, workspace, writeFiles } from "../support/workspace";
import { checkCases, complaintsOf, fixedCases, generate, initFlags, outputOf, randomCases, testWith } from "./support";

const NEW_PROJECT = initFlags("python");
const CODECS = ["-M", "python.codec=binary,json"];
const SHOP = {
  name: "a shop",
  files: {
    "shop.next": `package shop;
      const vector<int> Sizes = [1];
      const map<string, map<int, set<int>>> Stock = {"a": {1: [2]}};
      enum Currency { Eur = 978; }
      @open enum Level { Low; }
      @flags enum Extras { Wrap = 1; }
      struct Money { int64 minor; @next(default=Currency.Eur) Currency currency; }
      struct Page<T> { vector<T> items; }
      struct Basket {
        array<Money, 1> prices; set<string> tags; map<string, int> counts; Page<map<int, int>> page;
        @next(default=[1s]) vector<duration> tuple; @next(default=[]) set<int> frozenset;
      }
      union Payment { Money voucher; map<string, int> split; }
      interface Till { count(@next(mut) vector<int> coins) int; }`,
  },
};

/** What a program prints, which has to pass mypy too. */
function run(flags: string[], program: string) {
  const { home } = generate("python", SHOP, flags);
  writeFiles(home, { "main.py": `from gen.shop import *\n${program}\n` });
  expect(complaintsOf("mypy", ["--strict", "--no-error-summary", "main.py"], { cwd: home })).toBe("");
  return outputOf("python3", ["-B", "-W", "error", "main.py"], { cwd: home }).trimEnd().split("\n");
}

const BUILD = `price = Money(5)
paid: Payment = PaymentVoucher(price)
print(paid == PaymentVoucher(Money(5, currency=Currency.EUR)), paid)`;
const PRINTED = "True PaymentVoucher(value=Money(minor=5, currency=<Currency.EUR: 978>))";

testWith(["python3", "mypy"], "under the defaults, a value is built, compared, printed and put in a map", () => {
  const program = `${BUILD}\nby_currency = {price.currency: price}\nprice.minor += 1\nprint(by_currency[Currency.EUR].minor, SIZES)`;
  expect(run([], program)).toEqual([PRINTED, "6 [1]"]);
});

testWith(["python3", "mypy"], "under a new project's options it is a key too, and nothing can be changed", () => {
  const program = `import asyncio, copy
${BUILD}
basket = Basket((price,), frozenset({"a"}), {"a": 1}, Page(({1: 2},)))
again = [Basket.from_bytes(basket.to_bytes()), Basket.from_json(basket.to_json()), copy.deepcopy(basket)]
print({paid: 1}[PaymentVoucher(Money(5))], len({basket, *again}), len({PaymentSplit({"a": 1}), PaymentSplit({})}))
print(SIZES, basket.tuple, basket.frozenset)
for change in ["price.minor = 6", "SIZES.append(2)", "STOCK['b'] = {}", "STOCK['a'][1] = 0", "STOCK['a'][1].add(3)"]:
    try:
        exec(change)
        print("changed by", change)
    except (AttributeError, TypeError):
        pass
class Drawer:
    async def count(self, coins: list[int]) -> int:
        return coins.pop()
till: Till = Drawer()
print(asyncio.run(till.count([7])))`;
  expect(run([...NEW_PROJECT, ...CODECS], program)).toEqual([
    PRINTED,
    "1 1 2",
    "(1,) (datetime.timedelta(seconds=1),) frozenset()",
    "7",
  ]);
});

testWith(["python3", "mypy"], "a value that the schema does not name is copied and pickled", () => {
  const program = `import copy, pickle
values = [Level(7), Level.LOW, Extras(5)]
print(copy.deepcopy(values) == values, repr(pickle.loads(pickle.dumps(values))) == repr(values))
print(copy.deepcopy(Level.LOW) is Level.LOW)`;
  expect(run([], program)).toEqual(["True True", "True"]);
});

const evolving = { name: "evolving", sources: [fixture("evolving.next")] };
checkCases(
  "python",
  [...fixedCases(), evolving, ...randomCases("python", { codecs: true }, 2)],
  [...NEW_PROJECT, ...CODECS],
);

testWith(["ruff"], "ruff format leaves the output of ordinary schemas as it is", () => {
  const cwd = workspace();
  const sources = [fixture("ordinary.next"), fixture("tour"), join(ROOT, "examples/demo")];
  for (const [index, flags] of [[], CODECS, [...NEW_PROJECT, ...CODECS]].entries()) {
    expect(next(["-O", `python=gen${index}`, ...flags, ...sources], { cwd }).status).toBe(0);
  }
  expect(complaintsOf("ruff", ["format", "--quiet", "--diff", "."], { cwd })).toBe("");
});
