import { check } from "../../src";
import { next, workspace } from "../support/workspace";

/** Each problem as `code path:line:column`. */
async function problems(rules: string, schema: string, options = {}) {
  const cwd = workspace({ "r.yaml": rules, "p.next": schema, "q.next": "package q;" });
  const { diagnostics } = await check({ cwd, sources: ["p.next"], grammar: "r.yaml", ...options });
  return diagnostics.map(({ code, path, line, column }) => `${code} ${path}:${line}:${column}`);
}

const validator = (expression: string) => `validators: [{name: V, message: no, expression: '${expression}'}]`;
const MESSAGE = `struct: {annotations: [{name: message, parameters: [
  {name: type, types: [int], required: true, ${validator("{{gt . 0}}")}}, {name: ".+_id|value"}]}]}`;

test.each([
  ["const: {disabled: true}", "const A = 1;", "disabled-by-rule p.next:1:7"],
  ["import: {disabled: true}", 'import "./q.next";', "disabled-by-rule p.next:1:1"],
  ["alias: {disabled: true}", "@inline type A = int;", "disabled-by-rule p.next:1:14"],
  ["union: {variant: {disabled: true}}", "union U { a; }", "disabled-by-rule p.next:1:11"],
  ["const: {types: [int, string]}", 'const A = 1; const B = "";\nconst C = 1.0;', "type-not-allowed p.next:2:7"],
  ["const: {types: [int]}", "const A = 1s;", "type-not-allowed p.next:1:7"],
  ["enum: {member: {types: [int]}}", 'enum A { X; }\nenum B { X = "x"; }', "type-not-allowed p.next:2:6"],
  ["enum: {member: {value_required: true}}", "enum A { X = 1; Y; }", "value-required p.next:1:17"],
  [
    "enum: {member: {zero_required: true}}",
    'enum A { X; } enum S { X = "x"; }\nenum B { X = 1; }',
    "zero-required p.next:2:6",
  ],
  [`package: {${validator('{{eq .Name "x"}}')}}`, "package p;", "rule-broken p.next:1:9"],
  [`import: {${validator('{{ne .Target.Name "q"}}')}}`, 'import "./q.next";', "rule-broken p.next:1:"],
  [
    `struct: {field: {${validator("{{eq .Name (camelCase .Name)}}")}}}`,
    "struct S { int a; int b_c; }",
    "rule-broken p.next:1:23",
  ],
  [
    `interface: {method: {parameter: {${validator("{{not .Type.Kind.IsAny}}")}}}}`,
    "interface I { m(int a, any b); }",
    "rule-broken p.next:1:28",
  ],
  [
    `struct: {annotations: [{name: a, ${validator('{{.Has "x"}}')}}]}`,
    "@a(x) struct R {}\n@a struct S {}",
    "rule-broken p.next:2:1",
  ],
  [MESSAGE, "@message(type=1) struct R {}\n@message struct S {}", "parameter-required p.next:2:1"],
  [MESSAGE, '@message(type="1") struct S {}', "type-not-allowed p.next:1:10"],
  [MESSAGE, "@message(a_id, type=0) struct S {}", "rule-broken p.next:1:16"],
  ["strukt: {}", "", "unknown-rule-key r.yaml:1:1"],
  ["struct: {disabled: perhaps}", "", "bad-rule r.yaml:1:20"],
  ["struct: [1]", "", "bad-rule r.yaml:1:9"],
  ["const: {types: [integer]}", "", "bad-rule r.yaml:1:17"],
  ["struct: {annotations: [message]}", "", "unknown-rule-id r.yaml:1:24"],
  ["struct: {annotations: [{name: a, parameters: [{name: '('}]}]}", "", "bad-rule r.yaml:1:55"],
  ["struct: {validators: [{name: V}]}", "", "bad-rule r.yaml:1:23"],
  ["struct: {", "", "project-syntax r.yaml"],
  [`struct:\n  ${validator("{{nosuch}}")}`, "", "unknown-helper r.yaml:2:54"],
  [`struct:\n  ${validator("{{.Nmae}}")}`, "struct S {}", "unknown-property r.yaml:2:55"],
  [`struct:\n  ${validator("{{.Name}}")}`, "struct S {}", "validator-not-boolean r.yaml:2:52"],
])("%s refuses %s", async (rules, schema, problem) => {
  expect(await problems(rules, schema)).toEqual([expect.stringContaining(problem)]);
});

test("only strict rules refuse what they do not declare, and built-in annotations need no rule", async () => {
  const schema = `@message(type=1, go_id=2, rq) @next(go_alias="X") @deprecated struct S {
@message @optional int a; }`;
  expect(await problems(MESSAGE, schema)).toEqual([]);
  expect(await problems(MESSAGE, schema, { strict: true })).toEqual([
    "undeclared-parameter p.next:1:27",
    "undeclared-annotation p.next:2:1",
  ]);
});

test("JSON rules share annotations, parameters and validators by id", async () => {
  const context = {
    validators: { small: { name: "Small", expression: "{{lt . 1.5}}", message: "too large" } },
    annotation_parameters: { weight: { name: "weight", types: ["float"], validators: ["small"] } },
    annotations: { "load@struct": { name: "load", parameters: ["weight"], validators: null } },
  };
  const rules = JSON.stringify({ context, struct: { annotations: ["load@struct"] } });
  const schema = "@load(weight=0.5) struct R {}\n@load(weight=2.0) struct S {}";
  expect(await problems(rules, schema, { strict: true })).toEqual(["rule-broken p.next:2:7"]);
});

test("rules see what solvers have set", async () => {
  const solver = `const input = JSON.parse(require("fs").readFileSync(0, "utf8"));
    for (const one of Object.values(input.annotations)) one.params = { type: { name: "type", value: -1 } };
    console.log(JSON.stringify({ annotations: input.annotations }));`;
  const solvers = { message: [process.execPath, "-e", solver] };
  expect(await problems(MESSAGE, "@message struct S {}", { solvers })).toEqual(["rule-broken p.next:1:1"]);
});

test("the flags work with one dash, and -s needs no file", () => {
  const cwd = workspace({ "r.yaml": MESSAGE, "p.next": "@message(type=1) struct S {}" });
  expect(next(["check", "-grammar", "r.yaml", "-s", "p.next"], { cwd }).status).toBe(0);
  expect(next(["check", "-s", "p.next"], { cwd }).stderr).toContain("no house rule declares `@message` on a struct");
  expect(next(["check", "--grammar", "none.yaml", "p.next"], { cwd }).stderr).toContain("there is no such file");
});
