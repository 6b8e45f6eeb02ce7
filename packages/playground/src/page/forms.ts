// The panel that shows the document in one form or syntax.
import { Compartment } from "@codemirror/state";
import { MAX_FORM } from "../limits.js";
import type { Form, TextFile } from "../protocol.js";
import type { FormName } from "../work.js";
import { byId, say } from "./dom.js";
import { createEditor, hangingWrap, jsonColours, readOnly, setText } from "./editor.js";
import { offerExport } from "./export.js";

const colours = new Compartment();
const editor = createEditor("form", "The form", readOnly, hangingWrap, colours.of([]));
let shown: TextFile | undefined;

/** Shows the box that a form takes its context or frame from. */
export function showFormInput(name: FormName): void {
  byId("context-field").hidden = name !== "compacted" && name !== "flattened";
  byId("frame-field").hidden = name !== "framed";
}

export function showForm(form: Form | undefined): void {
  shown = form?.file;
  const text = shown?.text ?? "";
  setText(editor, text.slice(0, MAX_FORM));
  editor.dispatch({ effects: colours.reconfigure(shown?.name.endsWith(".jsonld") ? jsonColours : []) });
  const part = text.length > MAX_FORM ? `The first ${MAX_FORM.toLocaleString("en")} characters. ` : "";
  say("form-status", form && !shown ? new Error(form.note) : part + (form?.note ?? ""));
}

offerExport("form", "the form", () => shown);
