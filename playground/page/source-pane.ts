import { lintGutter } from "@codemirror/lint";
import type { Work } from "../protocol";
import { find, showTabs } from "./dom";
import { Editor, onEdit } from "./editor";
import { isPath } from "./work";

export interface Shelf {
  /** Where a new file goes. */
  folder: string;
  /** The files that are offered though they do not exist yet, each with what stands in it until it does. */
  blanks: Record<string, string>;
  holds(path: string): boolean;
  /** What `+` asks. */
  question: string;
}

/** The files of the schema, or of a target's templates, with one of them in an editor. */
export class SourcePane {
  readonly editor: Editor;
  /** While it is, a change in the editor is not the user's. */
  #isShowing = false;

  constructor(
    readonly name: "schema" | "template",
    readonly shelfOf: (work: Work) => Shelf,
    readonly change: (edit: (work: Work) => void) => void,
  ) {
    const edited = onEdit((text) => {
      const { path } = this.editor;
      if (!this.#isShowing) change(({ files }) => (files[path] = text));
    });
    this.editor = new Editor(find(`#${name} .editor`), name === "schema" ? "Schema" : "Template", [
      edited,
      lintGutter(),
    ]);
    find(`#${name} .add`).onclick = () => change((work) => this.#add(work));
    find(`#${name} .remove`).onclick = () => {
      const { path } = this.editor;
      if (confirm(`Remove ${path}?`)) change(({ files }) => delete files[path]);
    };
  }

  show(work: Work): void {
    const { folder, blanks, holds } = this.shelfOf(work);
    const paths = [...new Set([...Object.keys(work.files).filter(holds), ...Object.keys(blanks)])];
    const rank = (path: string): string => `${Number(!path.startsWith(folder) || path.endsWith(".map"))}${path}`;
    paths.sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
    if (!paths.includes(work.shown[this.name]))
      work.shown[this.name] = paths.find((path) => work.files[path]) ?? paths[0]!;
    const current = work.shown[this.name];
    const labels = new Map(paths.map((path) => [path, path.replace(`${folder}/`, "")]));
    showTabs(find(`#${this.name} nav`), labels, current, (path) =>
      this.change(({ shown }) => (shown[this.name] = path)),
    );
    this.#isShowing = true;
    this.editor.show(current, work.files[current] ?? "", blanks[current]);
    this.#isShowing = false;
  }

  #add(work: Work): void {
    const { folder, holds, question } = this.shelfOf(work);
    const pathOf = (name: string): string => (holds(name) ? name : `${folder}/${name}`);
    let name = prompt(question);
    while (name && !(isPath(pathOf(name)) && holds(pathOf(name))))
      name = prompt(`That name will not do. ${question}`, name);
    if (!name) return;
    work.files[pathOf(name)] ??= "";
    work.shown[this.name] = pathOf(name);
  }
}
