import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { testWith } from "../targets/support/tools";
import { NEXT, next, ROOT, run, workspace, writeFiles } from "../support/workspace";

const PAGES = [
  "README.md",
  ...(readdirSync(join(ROOT, "docs"), { recursive: true }) as string[])
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const FENCE = /^(`{3,})(\S*)([^\n]*)\n(.*?)^\1$/gms;

function fencesOf(page: string) {
  const text = readFileSync(join(ROOT, page), "utf8");
  return [...text.matchAll(FENCE)].map(([, , lang, info, body]) => {
    const words = info
      .trim()
      .split(/\s+/)
      .map((word) => word.split("="));
    return { lang, body, marks: Object.fromEntries(words.map(([key, value]) => [key, value ?? true])) };
  });
}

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
  return [...new Set(commands.flatMap(({ body }) => body.match(/(?<![\w=./-])(python3|git|make)(?= )/g) ?? []))];
}

function runExamples(page: string) {
  const cwd = workspace();
  const env = { PATH: folderWithCommand() + delimiter + process.env.PATH };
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
      const { status, stdout } = run("bash", ["-ec", `exec 2>&1\n${body}`], { cwd, env });
      printed = stdout;
      expect({ body, printed, status }).toEqual({ body, printed, status: marks.fails ? 1 : 0 });
    }
  }
}

for (const page of PAGES.filter((page) => fencesOf(page).some(isRun))) {
  testWith(toolsOf(page), `the examples in ${page} work as printed`, () => runExamples(page));
}

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const prose = readFileSync(join(ROOT, page), "utf8")
    .replace(FENCE, "")
    .replace(/`[^`\n]*`/g, "");
  const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => join(ROOT, page, "..", path));
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
});
