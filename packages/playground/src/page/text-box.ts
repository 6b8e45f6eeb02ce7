import { MAX_INPUT } from "../limits.js";
import { notify } from "./dom.js";
import { tooLarge } from "./files.js";

export type TextBox = HTMLTextAreaElement | HTMLInputElement;

/** Sets a box's text as if it had been typed. */
export function fill(box: TextBox, text: string): void {
  box.value = text;
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

/** Refuses a paste that is too long, where `maxlength` would cut it off in silence. */
export function limitLength(box: TextBox): void {
  (box as HTMLElement).addEventListener("beforeinput", (event) => {
    const kept = box.value.length - ((box.selectionEnd ?? 0) - (box.selectionStart ?? 0));
    if (kept + (event.data?.length ?? 0) <= MAX_INPUT) return;
    event.preventDefault();
    notify(tooLarge("That text"));
  });
}
