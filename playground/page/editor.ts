import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Problem } from "../protocol";
import { languageOf } from "./languages";

/** Shows one file at a time, and keeps each one's cursor and undo history. Tab is left to move the focus. */
export class Editor {
  readonly view: EditorView;
  path = "";
  readonly #states = new Map<string, EditorState>();

  constructor(
    parent: HTMLElement,
    readonly label: string,
    readonly extensions: Extension,
  ) {
    this.view = new EditorView({ parent });
  }

  /** `hint` stands in a file that is empty. */
  show(path: string, text: string, hint = ""): void {
    const { view } = this;
    if (path !== this.path) {
      this.#states.set(this.path, view.state);
      const kept = this.#states.get(path);
      this.path = path;
      view.setState(kept?.doc.toString() === text ? kept : this.#createState(text, hint));
      view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head, { yMargin: 48 }) });
    }
    const shown = view.state.doc.toString();
    if (shown === text) return;
    // Only what differs is replaced, so that the cursor and the scroll stay.
    let [from, rest] = [0, 0];
    const shorter = Math.min(shown.length, text.length);
    while (from < shorter && shown[from] === text[from]) from++;
    while (rest < shorter - from && shown.at(-1 - rest) === text.at(-1 - rest)) rest++;
    view.dispatch({ changes: { from, to: shown.length - rest, insert: text.slice(from, text.length - rest) } });
  }

  mark(problems: Problem[]): void {
    const { length } = this.view.state.doc;
    const diagnostics = problems.flatMap(({ severity, message, hint, place }) => {
      if (place?.path !== this.path) return [];
      const [from, to] = [Math.min(place.start, length), Math.min(place.end, length)];
      return { from, to, severity, message: hint ? `${message}\n${hint}` : message };
    });
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  goTo(line: number, column: number): void {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    const anchor = Math.min(from + column - 1, to);
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { yMargin: 48 }) });
    this.view.focus();
  }

  #createState(doc: string, hint: string): EditorState {
    const extensions = [
      this.extensions,
      [lineNumbers(), history(), placeholder(hint), languageOf(this.path), syntaxHighlighting(classHighlighter)],
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      EditorView.contentAttributes.of({ "aria-label": this.label }),
    ];
    return EditorState.create({ doc, extensions });
  }
}

export function onEdit(listener: (text: string) => void): Extension {
  return EditorView.updateListener.of(({ docChanged, state }) => docChanged && listener(state.doc.toString()));
}
