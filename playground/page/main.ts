import catalog from "shipped:catalog";
import type { Place, Result, View, Work, Writer } from "../protocol";
import { Compiler } from "./compiler";
import { element, find, showOptions, showTabs } from "./dom";
import { Editor, onEdit } from "./editor";
import { EXAMPLES } from "./examples";
import { showChanges, showProblems } from "./lists";
import { showMessage, showNoMessage } from "./message-view";
import { OutputView } from "./output-view";
import { SourcePane, type Shelf } from "./source-pane";
import { langsWithTemplates, restore, save, writeLink, zipOf } from "./work";

const OVERRIDES = "overrides.tpl";

function schemaShelf({ files }: Work): Shelf {
  const hasSchema = Object.keys(files).some((path) => path.startsWith("schema/"));
  return {
    folder: "schema",
    blanks: hasSchema ? {} : { "schema/main.next": "struct Point { int x; int y; }" },
    holds: (path) => /^(schema|before)\//.test(path),
    question: "Name a file, such as shop.next, or before/shop.next for an earlier version to compare with.",
  };
}

function templateShelf({ lang, files }: Work): Shelf {
  const folder = `templates/${lang}`;
  const hasTemplate = Object.keys(files).some((path) => path.startsWith(`${folder}/`) && !path.endsWith(".map"));
  return {
    folder,
    blanks: {
      ...(!hasTemplate && {
        [`${folder}/${OVERRIDES}`]: "Point at a line of the output, and override the block that wrote it.",
      }),
      [`${folder}/${lang}.map`]: "A key on each line, such as indent=2 or codec=binary",
    },
    holds: (path) => path.startsWith(`${folder}/`) && (!path.endsWith(".map") || path === `${folder}/${lang}.map`),
    question: "Name a template, such as enums.tpl.",
  };
}

let work: Work;
let result: Result = { problems: [] };
/** What the compiler was last given, without the choices that do not concern it. */
let compiled = "";
/** The last output without errors, which stays in sight while there are some. */
let output: Result["output"];
let notice = "";

const panes = [new SourcePane("schema", schemaShelf, change), new SourcePane("template", templateShelf, change)];
const outputView = new OutputView((path) => change(({ shown }) => (shown.output = path)), override);
const valueEditor = new Editor(
  find("#bytes .editor"),
  "Value in JSON",
  onEdit((json) => json !== work.json && change(() => (work.json = json))),
);
const compiler = new Compiler(showResult);

function change(edit: (work: Work) => unknown): void {
  edit(work);
  show();
  save(work);
}

function show(): void {
  const views = new Map<View, string>([
    ["output", "Output"],
    ["bytes", "Bytes"],
  ]);
  if (Object.keys(work.files).some((path) => path.startsWith("before/"))) views.set("changes", "Changes");
  if (!views.has(work.view)) work.view = "output";
  showTabs(find("#views"), views, work.view, (view) => change(() => (work.view = view)));
  for (const view of document.querySelectorAll<HTMLElement>(".view")) view.hidden = view.id !== work.view;
  showOptions(find("#target"), [...new Set([...catalog.targets, ...langsWithTemplates(work), work.lang])], work.lang);
  for (const pane of panes) pane.show(work);
  valueEditor.show("value.json", work.json, "A value in JSON");

  const wanted = JSON.stringify({ ...work, shown: undefined });
  if (wanted === compiled) return showAnswers();
  compiled = wanted;
  find("#result").ariaBusy = "true";
  compiler.run(structuredClone(work));
}

function showResult(latest: Result, milliseconds: number, isLatest: boolean): void {
  result = latest;
  output = latest.output ?? output;
  const hasErrors = latest.problems.some(({ severity }) => severity === "error");
  find("#result").classList.toggle("is-stale", hasErrors);
  find("#status").textContent = notice || (hasErrors ? "" : `Compiled here in ${Math.round(milliseconds)} ms`);
  notice = "";
  showAnswers();
  find("#result").ariaBusy = String(!isLatest);
}

function showAnswers(): void {
  const { problems, types, message, changes } = result;
  showProblems(problems, goTo);
  for (const { editor } of panes) editor.mark(problems);
  if (output && work.view === "output") outputView.show(output, work);
  if (changes) showChanges(changes, goTo);
  if (!types) return;
  showOptions(find("#type"), types.all, types.chosen);
  if (message) showMessage(message);
  else if (!types.chosen) showNoMessage("The schema has no struct or union to send.");
  else if (!work.json.trim()) showNoMessage("Write a value above to see its bytes.");
}

function goTo({ path, line, column }: Pick<Place, "path" | "line" | "column">): void {
  const pane = panes.find(({ shelfOf }) => shelfOf(work).holds(path));
  if (!pane) return;
  change(({ shown }) => (shown[pane.name] = path));
  pane.editor.goTo(line, column);
}

/** Adds a definition that changes nothing yet, and puts the cursor after its `super`. One that exists is only shown. */
function override({ name, isBuiltin, path: definedIn, line }: Writer): void {
  if (!isBuiltin) return goTo({ path: definedIn, line, column: 1 });
  const [path, opening] = [`templates/${work.lang}/${OVERRIDES}`, `{{#define "${work.lang}/${name}"}}`];
  const before = work.files[path]?.trimEnd() ?? "";
  if (!before.includes(opening)) work.files[path] = `${before}${before && "\n\n"}${opening}\n{{super}}\n{{/define}}\n`;
  const above = work.files[path]!.split(opening)[0]!;
  goTo({ path, line: above.split("\n").length + 1, column: Infinity });
}

function open(): void {
  const [first] = Object.values(EXAMPLES);
  try {
    work = restore() ?? first!();
  } catch {
    work ??= first!();
    find("#status").textContent = notice = "This link cannot be read: it may have been cut short.";
  }
  show();
}

const examples = find<HTMLSelectElement>("#examples");
examples.append(new Option("Examples", ""), ...Object.keys(EXAMPLES).map((name) => new Option(name)));
examples.onchange = () => {
  if (!examples.value) return;
  // The work at hand stays in the history, so Back returns to it.
  writeLink(work);
  work = EXAMPLES[examples.value]!();
  writeLink(work, "pushState");
  show();
};
examples.onblur = () => (examples.value = "");

find("#target").onchange = () => change(() => (work.lang = find<HTMLSelectElement>("#target").value));
find("#type").onchange = () => change(() => (work.type = find<HTMLSelectElement>("#type").value));

find("#share").onclick = async () => {
  writeLink(work);
  try {
    await navigator.clipboard.writeText(location.href);
    find("#status").textContent = "The link is copied.";
  } catch {
    find("#status").textContent = "Copy the link from the address bar.";
  }
};

find("#download").onclick = () => {
  const href = URL.createObjectURL(new Blob([new Uint8Array(zipOf(work))], { type: "application/zip" }));
  element("a", { href, download: "playground.zip" }).click();
  URL.revokeObjectURL(href);
};

onhashchange = open;
open();
