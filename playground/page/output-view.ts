import { EditorState, Prec, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, type DecorationSet } from "@codemirror/view";
import type { OutputFile, Work, Writer } from "../protocol";
import { element, find, showTabs } from "./dom";
import { Editor } from "./editor";

const HINT = "Point at a line to see which block wrote it. With the keyboard, move there and press Enter.";

const setWritten = StateEffect.define<DecorationSet>();
const WRITTEN_LINE = Decoration.line({ class: "is-written" });
const written = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (lines, { effects, changes }) => effects.find((effect) => effect.is(setWritten))?.value ?? lines.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const actionOf = ({ isBuiltin, name }: Writer): string => `${isBuiltin ? "Override" : "Edit your"} ${name || "entry"}`;

/** The generated files, and who wrote each line of them. */
export class OutputView {
  readonly editor: Editor;
  #file: OutputFile | undefined;
  /** Of the line under the pointer, and of the one that was clicked or moved to. */
  #pointed: number | undefined;
  #chosen: number | undefined;
  #shownLine: number | undefined;

  constructor(
    readonly choose: (path: string) => void,
    readonly override: (writer: Writer) => void,
  ) {
    const box = find("#output .editor");
    this.editor = new Editor(box, "Output", [
      [written, EditorState.readOnly.of(true)],
      Prec.high(keymap.of([{ key: "Enter", run: () => this.#overrideAt(this.#chosen) }])),
      EditorView.updateListener.of(({ selectionSet, state }) => {
        if (!selectionSet) return;
        [this.#pointed, this.#chosen] = [undefined, state.doc.lineAt(state.selection.main.head).number];
        queueMicrotask(() => this.#explain());
      }),
    ]);
    const { view } = this.editor;
    const point = (line: number | undefined): void => {
      this.#pointed = line;
      if ((line ?? this.#chosen) !== this.#shownLine) this.#explain();
    };
    box.onmousemove = ({ clientY }) =>
      point(view.state.doc.lineAt(view.lineBlockAtHeight(clientY - view.documentTop).from).number);
    box.onmouseleave = () => point(undefined);
    view.scrollDOM.addEventListener("scroll", () => this.#placeButton());
    find("#override").onclick = () => this.#overrideAt(this.#shownLine);
  }

  show(files: OutputFile[], { shown, lang }: Work): void {
    const stemOf = (path: string): string => path.replace(/^.*\/|\.\w+$/g, "").toLowerCase();
    const file =
      files.find(({ path }) => path === shown.output) ??
      files.find(({ path }) => stemOf(path) === stemOf(shown.schema)) ??
      files[0];
    if (file?.path !== this.#file?.path) this.#chosen = undefined;
    this.#file = file;
    showTabs(find("#output nav"), new Map(files.map(({ path }) => [path, path])), file?.path ?? "", this.choose);
    this.editor.show(`${lang}/${file?.path}`, file?.content ?? "", "This schema gives no output.");
    this.#explain();
  }

  /** The blocks that are worth a look, from the outside in. Of an override and what its `super` ran, it is the override. */
  #writersOf(line: number | undefined): Writer[] {
    const all = (line && this.#file?.writers[line - 1]) || [];
    const worthy = all.filter(({ isOffered, isBuiltin }) => isOffered || !isBuiltin);
    return worthy.filter(({ name }, index) => name !== worthy[index - 1]?.name);
  }

  #overrideAt(line: number | undefined): boolean {
    const writer = this.#writersOf(line).at(-1);
    if (writer) this.override(writer);
    return true;
  }

  #explain(): void {
    const { view } = this.editor;
    const writers = this.#writersOf((this.#shownLine = this.#pointed ?? this.#chosen));
    const inner = writers.at(-1);
    const lines = (inner ? this.#file!.writers : []).flatMap((those, index) =>
      those.includes(inner!) ? index + 1 : [],
    );
    const marks = lines.map((line) => WRITTEN_LINE.range(view.state.doc.line(line).from));
    view.dispatch({ effects: setWritten.of(Decoration.set(marks)) });

    const crumbs = writers.flatMap((writer, index) => {
      const properties = {
        className: writer.isBuiltin ? "" : "is-own",
        title: `${actionOf(writer)} (${writer.path}:${writer.line})`,
        ariaCurrent: String(writer === inner),
        onclick: () => this.override(writer),
      };
      return [
        element("span", {}, index === 0 ? "Written by" : "›"),
        element("button", properties, writer.name || "entry"),
      ];
    });
    const row = find("#writers");
    row.replaceChildren(...(inner ? crumbs : [element("span", {}, HINT)]));
    if (inner) row.scrollLeft = row.scrollWidth;
    find("#override").textContent = inner ? actionOf(inner) : "";
    this.#placeButton();
  }

  #placeButton(): void {
    const [{ view }, button] = [this.editor, find("#override")];
    button.hidden = button.textContent === "";
    if (button.hidden) return;
    const { top } = view.lineBlockAt(view.state.doc.line(this.#shownLine!).from);
    button.style.top = `${view.documentTop + top - view.dom.getBoundingClientRect().top}px`;
  }
}
