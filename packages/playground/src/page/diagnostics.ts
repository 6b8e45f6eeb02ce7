import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import { MAX_ROWS } from "../limits.js";
import type { Mark } from "../protocol.js";
import { button, byId, html, plural, showPanel, wrappable } from "./dom.js";

const NOUNS = { error: "error", warning: "warning", info: "note" };
/** The codes with repairs, and without. */
const MISSING_CONTEXT = ["context-skipped", "loading remote context failed"];

function placeOf({ state: { doc } }: EditorView, { from, pointer }: Mark): string {
  const line = doc.lineAt(Math.min(from, doc.length));
  return `${line.number}:${from - line.from + 1} ${pointer}`.trim();
}

function item(editor: EditorView, mark: Mark): HTMLElement {
  const { from, to, severity, code, message } = mark;
  function select(): void {
    // The text may have become shorter since.
    const { length } = editor.state.doc;
    const selection = { anchor: Math.min(from, length), head: Math.min(to, length) };
    editor.focus();
    editor.dispatch({ selection, scrollIntoView: true });
  }
  return html(
    "li",
    { class: severity },
    html("strong", {}, NOUNS[severity]),
    " ",
    button(select, placeOf(editor, mark)),
    ...wrappable(` ${message} `),
    html("code", {}, code),
    ...(MISSING_CONTEXT.includes(code) ? [" ", button(() => showPanel("contexts"), "Supply it")] : []),
  );
}

/** Underlines the first diagnostics in an editor's text, and lists them. */
export function showMarks(editor: EditorView, listId: string, marks: readonly Mark[]): void {
  const shown = marks.slice(0, MAX_ROWS);
  const inText = shown.map((mark) => ({ ...mark, source: mark.code }));
  editor.dispatch(setDiagnostics(editor.state, inText));
  byId(listId).replaceChildren(...shown.map((mark) => item(editor, mark)));
}

/** "1 error · 0 warnings · 2 notes". */
export function countMarks(marks: readonly Mark[]): string {
  const counts = Object.entries(NOUNS).map(([severity, noun]) =>
    plural(marks.filter((mark) => mark.severity === severity).length, noun),
  );
  return counts.join(" · ") + (marks.length > MAX_ROWS ? `; the first ${MAX_ROWS} are shown` : "");
}

export const marksText = (editor: EditorView, marks: readonly Mark[]): string =>
  marks
    .map((mark) => `${placeOf(editor, mark)}: ${mark.severity}: ${mark.message} [${mark.code}]\n`)
    .join("");
