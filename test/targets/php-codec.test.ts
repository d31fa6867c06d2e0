// What only this codec has; test/wire holds it to the formats.
import { fixture, writeFiles } from "../support/workspace";
import { checkCases, fixedCases, generate, outputOf, randomCases, testWith } from "./support";
import { FLAGS } from "./toolchains/php";

const BOTH = ["-M", "php.codec=binary,json"];
const evolving = { name: "evolving", sources: [fixture("evolving.next")] };

checkCases("php", [...fixedCases(), evolving, ...randomCases("php", { codecs: true }, 2)], BOTH);
for (const codec of ["binary", "json"]) checkCases("php", [evolving], ["-M", `php.codec=${codec}`]);

const SCHEMA = `enum Size { Small; @next(json_name="L") Large; }
struct Codecs { @next(php_default="7") optional<uint8> n; }
struct Tick { @next(delta) uint8 n; }
struct TICKEncoder;
struct Page<T> { vector<T> items; }
struct Keys { set<string> words; map<string, bool> names; any held; }
@open union Event { toBytes; }`;

const PROGRAM = String.raw`<?php namespace P;
spl_autoload_register(fn ($class) => require "gen/" . strtr($class, "\\", "/") . ".php");
foreach ([
  fn () => json_encode(["size" => Size::Large, "tick" => new Tick(1)]),
  fn () => json_encode(Codecs_::fromJson("{}")),
  fn () => bin2hex((new TickEncoder_())->encode(new Tick(5))),
  fn () => json_encode(new Page([1])),
  fn () => Codecs::ofPage(\NextIdl\Codec::integer(64, false))->toJson(new Page([-1])),
  fn () => json_encode(new Keys(["10", "9", "1e1"], [0 => true], null)),
  fn () => json_encode(new Keys(["a", "a"], [], null)),
  fn () => json_encode(new Keys([1 => "a"], [], null)),
  fn () => json_encode(Keys::fromJson('{"words":[],"names":{},"held":[{"\u0000":{},"\u0001":"\u0000"},{"0":[]}]}')->held),
  fn () => json_encode([Event::fromBytes("\x09\x01a")->kind, Event::fromBytes("\x09\x01a")->value, Event::toBytes_()]),
] as $work) {
  try { echo $work(), "\n"; } catch (\Exception $error) { echo $error::class, " ", $error->path ?? "", "\n"; }
}`;

testWith(["php"], "the types nest in a user's own JSON, and PHP's ways with keys and names change nothing", () => {
  const { home } = generate("php", { name: "p", files: { "p.next": SCHEMA } }, BOTH);
  writeFiles(home, { "main.php": PROGRAM });
  expect(outputOf("php", [...FLAGS, "main.php"], { cwd: home }).split("\n")).toEqual([
    '{"size":"L","tick":{"n":1}}',
    "{}",
    "05",
    "LogicException ",
    '{"items":["18446744073709551615"]}',
    '{"words":["10","1e1","9"],"names":{"0":true},"held":null}',
    "NextIdl\\CodecError words[1]",
    "NextIdl\\CodecError words",
    String.raw`[{"\u0000":{},"\u0001":"\u0000"},{"0":[]}]`,
    '["$unknown",{"number":9,"data":"a"},{"toBytes":{}}]',
    "",
  ]);
});
