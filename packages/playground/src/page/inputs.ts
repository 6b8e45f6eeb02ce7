// The controls that hold the user's work.
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { MAX_INPUT } from "../limits.js";
import { type Work, workFrom } from "../work.js";
import { setContexts, suppliedContexts } from "./contexts.js";
import { byId, notify, panelOf } from "./dom.js";
import { createEditor, editing, jsonColours, setText } from "./editor.js";
import { acceptFiles, tooLarge } from "./files.js";
import { fill, limitLength, type TextBox } from "./text-box.js";
import { connectSwitches, setSwitchedOff, switchedOff } from "./vocabularies.js";

const BOXES = ["base", "context", "frame", "ontology", "shapes"] as const;

const repair = byId<HTMLInputElement>("repair");
const forms = [...byId("forms").querySelectorAll("input")];
let onChange: (isTyped?: boolean) => void = () => {};

function createInput(id: string, label: string, ...extensions: Extension[]): EditorView {
  const withinLimit = EditorState.transactionFilter.of((transaction) => {
    if (transaction.changes.newLength <= MAX_INPUT) return transaction;
    notify(tooLarge("That text"));
    return [];
  });
  const listener = EditorView.updateListener.of(({ docChanged, transactions }) => {
    if (docChanged) onChange(!transactions.some((each) => each.isUserEvent("input.paste")));
  });
  return createEditor(id, label, editing, withinLimit, listener, ...extensions);
}

export const documentEditor = createInput("source", "Document", jsonColours);
export const queryEditor = createInput("query", "SPARQL query");

export const currentWork = (): Work =>
  workFrom({
    ...Object.fromEntries(BOXES.map((name) => [name, byId<TextBox>(name).value])),
    document: documentEditor.state.doc.toString(),
    query: queryEditor.state.doc.toString(),
    repair: repair.checked,
    off: switchedOff(),
    contexts: suppliedContexts(),
    form: forms.find(({ checked }) => checked)?.value,
  });

export function setWork(work: Work): void {
  for (const name of BOXES) byId<TextBox>(name).value = work[name];
  repair.checked = work.repair;
  for (const radio of forms) radio.checked = radio.value === work.form;
  setSwitchedOff(work.off);
  setContexts(work.contexts);
  setText(queryEditor, work.query);
  setText(documentEditor, work.document);
  onChange();
}

function connectFiles(): void {
  const into = (name: string) => (text: string) => fill(byId<TextBox>(name), text);
  acceptFiles(document.documentElement, (text) => setText(documentEditor, text), byId("source-open"));
  acceptFiles(panelOf("query"), (text) => setText(queryEditor, text));
  for (const name of ["ontology", "shapes"]) acceptFiles(panelOf(name), into(name), byId(`${name}-open`));
  for (const name of ["context", "frame"]) acceptFiles(byId(`${name}-field`), into(name));
  // A file that just misses a context's box must not replace the document.
  acceptFiles(panelOf("contexts"), () => {
    throw new Error("Drop the file on the box of its URL.");
  });
}

/** The listener hears whether a change was typed, in which case more are likely to follow. */
export function connectInputs(listener: typeof onChange): void {
  onChange = listener;
  const onInput = (event: Event) =>
    listener(event instanceof InputEvent && /Text|^delete|^history/.test(event.inputType));
  for (const id of [...BOXES, "repair", "forms", "contexts"]) byId(id).addEventListener("input", onInput);
  for (const name of BOXES) limitLength(byId<TextBox>(name));
  connectSwitches(listener);
  connectFiles();
}
