import type { Catalogue } from "../protocol.js";
import { byId, html, say } from "./dom.js";

const switches = () => [...byId("switches").querySelectorAll("input")];

export const switchedOff = (): string[] =>
  switches()
    .filter(({ checked }) => !checked)
    .map(({ value }) => value);

export function switchAll(isOn: boolean): void {
  for (const each of switches()) each.checked = isOn;
}

/** The switches are made once, so that focus stays on them. */
export function showVocabularies({ vocabularies, ontology }: Catalogue): void {
  if (switches().length === 0) {
    const labels = vocabularies.map(({ prefix }) =>
      html("label", {}, html("input", { type: "checkbox", value: prefix, checked: "" }), prefix),
    );
    byId("switches").append(...labels);
  }
  const off = switchedOff();
  const needed = vocabularies.flatMap(({ prefix, isInUse }) =>
    isInUse && off.includes(prefix) ? prefix : [],
  );
  say("switches-status", needed.length > 0 ? `Kept, since others refer to them: ${needed.join(", ")}` : "");
  say("ontology-status", ontology.failed ? new Error(ontology.summary) : ontology.summary);
  byId("ontology-notes").replaceChildren(...ontology.diagnostics.map((line) => html("li", {}, line)));
}
