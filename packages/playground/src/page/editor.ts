import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { byId } from "./dom.js";

const underline = (colour: string, style: string) => ({
  backgroundImage: "none",
  backgroundColor: `color-mix(in srgb, var(${colour}) 9%, transparent)`,
  textDecoration: `underline ${style} var(${colour})`,
  textDecorationSkipInk: "none",
  textUnderlineOffset: "3px",
});

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "var(--code)" },
  ".cm-content": { caretColor: "var(--ink)" },
  ".cm-tooltip": { backgroundColor: "var(--ground)", border: "1px solid var(--edge)" },
  ".cm-gutters": { backgroundColor: "var(--ground)", color: "var(--quiet)", border: "none" },
  ".cm-lintRange-error": underline("--error", "wavy"),
  ".cm-lintRange-warning": underline("--warning", "wavy"),
  ".cm-lintRange-info": underline("--accent", "dotted"),
  ".cm-lintPoint-error:after": { borderBottomColor: "var(--error)" },
  ".cm-tooltip-lint": { maxWidth: "min(30rem, 85vw)" },
});

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: "var(--accent)" },
  { tag: tags.string, color: "var(--value)" },
]);

/** Deeper than this, an indent would leave a narrow editor no room for the text. */
const MAX_INDENT = 12;

/** The rest of a wrapped line starts to the right of the line's own indent. */
const hangingIndent = EditorView.decorations.of(({ state: { doc }, viewport }) => {
  const lines = [];
  for (let at = viewport.from; at <= viewport.to; at = doc.lineAt(at).to + 1) {
    const { from, text } = doc.lineAt(at);
    const spaces = text.search(/[^ ]/);
    if (spaces <= 0) continue;
    const indent = Math.min(spaces + 2, MAX_INDENT);
    const style = `margin-left: ${indent}ch; text-indent: -${indent}ch`;
    lines.push(Decoration.line({ attributes: { style } }).range(from));
  }
  return Decoration.set(lines);
});

/** An editor in an element. Tab is not bound, so it leaves the editor. */
export function createEditor(id: string, label: string, ...extensions: Extension[]): EditorView {
  // In a shadow root CodeMirror adopts its styles. Elsewhere it adds a <style>, which the page's policy refuses.
  const root = byId(id).attachShadow({ mode: "open" });
  return new EditorView({
    root,
    parent: root,
    extensions: [theme, EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }), extensions],
  });
}

export const jsonColours = [json(), syntaxHighlighting(colours)];
export const hangingWrap = [EditorView.lineWrapping, hangingIndent];
export const editing = [
  lineNumbers(),
  hangingWrap,
  history(),
  bracketMatching(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
];
export const readOnly = EditorState.readOnly.of(true);

export function setText(editor: EditorView, text: string): void {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
}
