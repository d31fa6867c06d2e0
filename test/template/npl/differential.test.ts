import { fixture } from "../../support/workspace";
import { outputOf, testWith } from "../../targets/support/tools";
import { renderAlone } from "../support";
import { randomTemplate } from "./random";

const COUNT = Number(process.env.NEXT_TEMPLATES ?? 1500);

const open = (entries: object) => Object.assign(Object.create(null), entries);
const DATA = open({
  ...{ n: 3n, zero: 0n, big: 9007199254740993n, f: 2.5, s: "héllo <b>", empty: "", yes: true, no: false },
  ...{ ints: [4n, 0n, -7n], words: ["b", "", "a c"], none: [], nothing: open({}) },
  m: open({ z: 1, 10: 2, 9: 0, A: 4 }),
  rows: [open({ id: 1, name: "one", tags: ["x", "y"] }), open({ id: 0, name: "", tags: [] })],
});

const LAYOUTS =
  "Mon Monday Jan January 1 01 2 02 _2 002 06 2006 3 03 15 4 04 5 05 PM pm MST -07 -0700 Z07:00 .000 ,999999 Month";
const TIMES = [
  ["2006-01-02", "2024-02-29"],
  ["2006-01-02", "2023-02-29"],
  ["2006-01-02", "2024-2-9"],
  ["2006-01-02T15:04:05Z07:00", "1969-12-31T00:09:08.012-03:30"],
  ["2006-01-02T15:04:05Z07:00", "0044-03-15T12:00:00Z"],
  ["Mon, _2 Jan 06 3:04PM MST", "Tue,  3 sep 68 12:07AM CET"],
  ["January 2, 2006 15h", "March 7, 1999 24h"],
];

const CORNERS = [
  ...TIMES.map(
    ([layout, text]) =>
      `{{with parseTime "${layout}" "${text}"}}{{.}}|{{.Format "${LAYOUTS}"}}|{{.Unix}} {{.UTC.Hour}} {{.Month}}{{end}}`,
  ),
  ...["*.h a.h", "*.h a/b.h", "a/?[b-d][^x] a/écy", "\\* *", "a.b axb", "[ a"].map(
    (pair) => `{{matchPath \`${pair.replace(" ", "` `")}\`}}`,
  ),
  ...['{{call doubler "a"}} {{"b" | call doubler}}', "{{call .n}}"],
  "{{$i := 9}}{{$e := 9}}{{range $i, $e = .ints}}{{end}}{{$i}} {{$e}}",
  "{{$x := 1}}{{if true}}{{$x := 2}}{{$x = 3}}{{end}}{{$x}}",
  "{{$x := 1}}{{print $x ($x := 2) $x}}",
  "{{range .ints}}{{range $.none}}{{else}}{{continue}}{{end}}x{{end}}.",
  '{{define "a"}}[{{.}}]{{end}}{{template "a"}}{{template `a` 1 | print}}',
  '{{define "a"}} {{end}}{{define "a"}}b{{end}}{{define "a"}}{{end}}{{template "a"}}',
  '{{define "r"}}{{if .}}{{index . 0}}{{template "r" slice . 1}}{{end}}{{end}}{{template "r" .ints}}',
  "{{and 0 (index .ints 9)}} {{or 1 (index .ints 9)}}",
  "{{-3}} {{- 3 -}} {{3 -}} .",
  "{{$ = 1}}{{$}}",
  "{{range .missing}}x{{else}}y{{end}}",
  ...["{{}}", "{{if}}{{end}}", "{{if 1}}", "{{end}}", "{{else}}", "{{1", '{{"a}}', "{{`a}}", "{{/* a", "{{/* a */ 1}}"],
  ...["{{$x}}", "{{if 1}}{{$x := 1}}{{end}}{{$x}}", "{{$a, $b := 1}}", "{{break}}", "{{nosuch}}", "{{nil}}", "{{1 2}}"],
  ...[
    "{{1 | 2}}",
    "{{(1}}",
    "{{1)}}",
    "{{08}}",
    "{{1x}}",
    "{{'ab'}}",
    '{{"\\q"}}',
    '{{"a".b}}',
    "{{len 1}}",
    "{{.n.x}}",
  ],
  ...["{{if 1}}{{else}}{{else}}{{end}}", "{{range .ints}}{{else if 1}}{{end}}", "{{if 1}}{{else with 1}}{{end}}"],
  ...['{{if 1}}{{define "a"}}{{end}}{{end}}', '{{template "nosuch"}}', '{{define "a"}}1{{end}}{{define "a"}}2{{end}}'],
  ...["{{index .ints 3}}", "{{slice .ints 2 1}}", "{{range .s}}{{end}}", '{{lt 1 "a"}}', "{{.n 1}}", "{{not}}"],
  '{{$x := 1}}{{define "a"}}{{$x}}{{end}}',
  '{{range .ints}}{{block "a" .}}{{break}}{{end}}{{end}}',
];

testWith(["go"], "templates give what Go's text/template gives, and fail where it fails", () => {
  const random = Array.from({ length: COUNT }, (_, index) => randomTemplate(index + 1));
  const texts = [...random, ...CORNERS];
  const output = outputOf("go", ["run", fixture("programs/render-templates.go")], { input: JSON.stringify(texts) });
  const results: { text: string; stage: string }[] = JSON.parse(output);
  const differences = texts
    .map((text, index) => ({
      text,
      go: results[index],
      ours: renderAlone("case.npl", text, DATA, { doubler: () => (word) => word + word }),
    }))
    .filter(({ go, ours }) => ours !== (go.stage === "done" ? go.text : null))
    .sort((a, b) => a.text.length - b.text.length);
  expect(differences.slice(0, 8)).toEqual([]);
  expect(results.slice(0, COUNT).filter(({ stage }) => stage === "done").length).toBeGreaterThan(COUNT * 0.95);
});
