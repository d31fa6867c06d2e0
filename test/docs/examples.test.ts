import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { deadLinksIn, fencesOf, firstFence } from "../support/manual";
import { runTool, testWith } from "../targets/support/tools";
import { NEXT, next, ROOT, workspace, writeFiles } from "../support/workspace";

const PAGES = [
  "README.md",
  ...(readdirSync(join(ROOT, "docs"), { recursive: true }) as string[])
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

function folderWithCommand() {
  const bin = workspace({ next: `#!/bin/sh\nexec "${process.execPath}" "${NEXT}" "$@"\n` });
  chmodSync(join(bin, "next"), 0o755);
  return bin;
}

/** The excerpt's lines are all in the text, in order. An ellipsis stands for any lines. */
function expectExcerpt(excerpt: string, text: string) {
  let from = 0;
  for (const line of excerpt
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !/^(\/\/|#)?\s*(…|\.\.\.)$/.test(line))) {
    expect(text.slice(from)).toContain(line);
    from = text.indexOf(line, from) + line.length;
  }
}

const isRun = ({ lang, marks }) => (lang === "sh" && !marks.norun) || lang === "next";

/** The programs that a page's commands start, of those that a machine with only Node lacks. */
function toolsOf(page: string) {
  const commands = fencesOf(page).filter((fence) => fence.lang === "sh" && isRun(fence));
  return [
    ...new Set(commands.flatMap(({ body }) => body.match(/(?<![\w=./-])(python3|git|make|gofmt|rustc)(?= )/g) ?? [])),
  ];
}

function runExamples(page: string) {
  const cwd = workspace();
  const prologue = `exec 2>&1\nPATH="${folderWithCommand()}:$PATH"\n`;
  let printed = "";
  for (const { lang, body, marks } of fencesOf(page)) {
    if (marks.file) {
      writeFiles(cwd, { [marks.file]: body });
    } else if (marks.from) {
      expectExcerpt(body, readFileSync(join(cwd, marks.from), "utf8"));
    } else if (marks.output) {
      expectExcerpt(body, printed);
    } else if (lang === "next") {
      const { status, stderr } = next(["check", "example.next"], { cwd: workspace({ "example.next": body }) });
      expect({ body, stderr, status }).toEqual({ body, stderr, status: 0 });
    } else if (lang === "sh" && !marks.norun) {
      const { status, stdout } = runTool("bash", ["-ec", prologue + body], { cwd });
      printed = stdout;
      expect({ body, printed, status }).toEqual({ body, printed, status: marks.fails ? 1 : 0 });
    }
  }
}

for (const page of PAGES.filter((page) => fencesOf(page).some(isRun))) {
  testWith(toolsOf(page), `the examples in ${page} work as printed`, () => runExamples(page));
}

test("a solver gets what the manual shows", () => {
  const solver = 'fs.writeFileSync("got.json", fs.readFileSync(0)); console.log(\'{"annotations": {}}\');';
  const cwd = workspace({
    "chat.next": firstFence("docs/plugins.md", "next"),
    "solver.cjs": `const fs = require("node:fs"); ${solver}`,
  });
  expect(next(["check", "-X", "message=node solver.cjs", "chat.next"], { cwd }).status).toBe(0);
  const got = readFileSync(join(cwd, "got.json"), "utf8");
  expect(JSON.parse(got)).toEqual(JSON.parse(firstFence("docs/plugins.md", "json")));
});

test("the manual's sample map means what it says", () => {
  const cwd = workspace({
    "house/txt.map": firstFence("docs/maps.md", "text"),
    "house/file.tpl": "{{#each decls.structs}}{{#each fields}}{{next doc}}\n{{next type}} {{ident}}{{/each}}{{/each}}",
    "a.next": "struct A {\n/// Itself.\nvector<A> self; }",
  });
  expect(next(["-O", "txt=gen", "-T", "txt=house", "-M", "txt.ext=.txt", "a.next"], { cwd }).stderr).toBe("");
  expect(readFileSync(join(cwd, "gen/a.txt"), "utf8")).toContain(" * Itself.\nList<A> self_");
});

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  expect(deadLinksIn(join(ROOT, page))).toEqual([]);
});
