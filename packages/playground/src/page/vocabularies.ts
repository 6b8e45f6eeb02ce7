import type { Catalogue } from "../protocol.js";
import { byId, html, say } from "./dom.js";

/** A link may name switches before the worker has told which there are, so the boxes do not hold this. */
let off: readonly string[] = [];

const switches = () => [...byId("switches").querySelectorAll("input")];
const list = new Intl.ListFormat("en-GB");

export const switchedOff = (): readonly string[] => off;

export function setSwitchedOff(names: readonly string[]): void {
  off = names;
  for (const each of switches()) each.checked = !off.includes(each.value);
}

export function connectSwitches(onChange: () => void): void {
  const switchOff = (isOff: (each: HTMLInputElement) => boolean) => () => {
    setSwitchedOff(switches().flatMap((each) => (isOff(each) ? each.value : [])));
    onChange();
  };
  byId("switches").onchange = switchOff(({ checked }) => !checked);
  byId("all-on").onclick = switchOff(() => false);
  byId("all-off").onclick = switchOff(() => true);
}

/** The switches are made once, so that focus stays on them. */
export function showVocabularies(vocabularies: Catalogue["vocabularies"]): void {
  if (switches().length === 0) {
    const labels = vocabularies.map(({ name }) =>
      html("label", { class: "choice" }, html("input", { type: "checkbox", value: name }), name),
    );
    byId("switches").append(...labels);
    setSwitchedOff(off);
  }
  const kept = vocabularies
    .filter(({ keptFor }) => keptFor.length > 0)
    .map(({ name, keptFor }) => `“${name}” stays in use, since it is needed by ${list.format(keptFor)}.`);
  say("switches-status", kept.join(" "));
}
