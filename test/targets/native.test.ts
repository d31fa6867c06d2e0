// In each language, a short program builds a value, compares it, prints it and puts it in a map.
import { delimiter, join } from "node:path";
import { fixture } from "../support/workspace";
import { generate, initFlags, KOTLIN_STDLIB, outputOf, pathsIn, testWith, toolchainOf } from "./support";
import { FLAGS as C } from "./toolchains/c";
import { FLAGS as CPP } from "./toolchains/cpp";
import { FLAGS as CSHARP } from "./toolchains/csharp";
import { FLAGS as JAVA } from "./toolchains/java";
import { FLAGS as KOTLIN } from "./toolchains/kotlin";
import { FLAGS as PHP } from "./toolchains/php";

const source = (name: string) => fixture("programs/native", name);
const sourcesIn = (cwd: string, ending: string) => pathsIn([join(cwd, "gen")], ending);

/** Runs commands in turn, and gives what the last one prints. */
const chain = (cwd: string, ...commands: string[][]) =>
  commands.map(([command, ...args]) => outputOf(command, args, { cwd })).at(-1);

function testProgram(lang: string, run: (cwd: string) => unknown, printed: string, underInit = printed) {
  const ways: [string, string[], string][] = [["the defaults", [], printed]];
  // Where `next init` sets nothing, its options are the defaults.
  if (initFlags(lang).length > 0 || underInit !== printed) ways.push(["init's options", initFlags(lang), underInit]);
  for (const [name, flags, expected] of ways) {
    testWith(toolchainOf(lang).tools, `${lang}, under ${name}`, () => {
      expect(run(generate(lang, { name: "shop", sources: [source("shop.next")] }, flags).home)).toBe(expected);
    });
  }
}

const runCpp = (cwd: string) =>
  ["17", "20", "23"]
    .map((year) => chain(cwd, ["g++", ...CPP, `-std=c++${year}`, "-I.", source("main.cpp")], ["./a.out"]))
    .filter((printed, index, all) => all.indexOf(printed) === index)
    .join("");
const CPP_LINES = "1001\n10 Eur 9 11 Signed|Express GiftWrap GiftWrap|4 0\n1011 fr\n5\n";
const FIVE = "Money{minor: 5, currency: Eur, taxed: true, note: null}";
const CPP_VALUES = `Voucher{${FIVE}} Money{minor: 6, currency: Usd, taxed: false, note: "a"}
Cash ${FIVE}
Order{lines: ["a": [${FIVE.replace("5", "6")}]], tags: [1], gift: Slot{item: 0}, payment: Voucher{${FIVE}}} \
Shelf{title: "top", parent: Shelf{title: "floor", parent: null}} 1
`;
testProgram("cpp", runCpp, `${CPP_LINES}11 cellar\n`, `${CPP_LINES}${CPP_VALUES}10 floor\n`);

testProgram("c", (cwd) => chain(cwd, ["gcc", ...C, "-I.", source("main.c")], ["./a.out"]), "101 Eur\nFrench Paid 1\n");

testProgram(
  "csharp",
  (cwd) => chain(cwd, ["mcs", ...CSHARP, "-out:a.exe", source("main.cs"), ...sourcesIn(cwd, ".cs")], ["mono", "a.exe"]),
  "False False False\nShop.Order\n0 2 Dictionary`2\nFalse True False True False True\nFalse False\n\n",
  `True False False
Order { Lines = {a: [Money { Minor = 5, Currency = Usd, Taxed = True, Note = null }]}, Tags = [1], Gift = Slot { Item = 0 }, Payment = Card { Value = visa } }
null 2 IReadOnlyDictionary\`2
True True True True False True
False True
fr
`,
);

testProgram(
  "java",
  (cwd) => chain(cwd, ["javac", ...JAVA, "-d", ".", source("Main.java"), ...sourcesIn(cwd, ".java")], ["java", "Main"]),
  `Money[minor=5, currency=EUR, taxed=true, note=null] false SHIPPED Status[value=9]
true true
SIGNED|EXPRESS GIFT_WRAP|4 0
`,
);

const KOTLIN_LINES = `Money(minor=5, currency=EUR, taxed=true, note=null) false SHIPPED Status(value=9)
SIGNED|EXPRESS GIFT_WRAP|4 0 Unrecognized(number=9, payload=[1])
`;
testProgram(
  "kotlin",
  (cwd) =>
    chain(
      cwd,
      ["kotlinc", ...KOTLIN, "-d", "classes", source("main.kt"), "gen"],
      ["java", "-cp", ["classes", KOTLIN_STDLIB].join(delimiter), "MainKt"],
    ),
  `${KOTLIN_LINES}[]\n`,
  `${KOTLIN_LINES}[Continuation]\n`,
);

testProgram(
  "php",
  (cwd) => chain(cwd, ["php", ...PHP, source("main.php")]),
  '[true,false,{"Eur":{"minor":5,"currency":978,"taxed":true,"note":null},"named":{"minor":6,"currency":840,"taxed":false,"note":"a"}}]\n',
);

testProgram("lua", (cwd) => chain(cwd, ["lua5.4", source("main.lua")]), "true\t978\ttrue\tnil\n840\tfalse\ta\n");
