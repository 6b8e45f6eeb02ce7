// The buttons that copy or save a result.
import type { TextFile } from "../protocol.js";
import { html, notify, panelOf } from "./dom.js";

export async function copy(text: string, what: string): Promise<void> {
  // A page that is served without HTTPS has no clipboard.
  if (!navigator.clipboard) throw new Error("This page may not use the clipboard, since it is not on HTTPS.");
  await navigator.clipboard.writeText(text);
  notify(`Copied ${what}.`);
}

function save({ name, text }: TextFile): void {
  // With this type, no browser shows the file in place of saving it.
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Gives a panel its Copy and Save. `result` has no file while the panel is empty. */
export function offerExport(
  panel: string,
  what: string,
  result: () => TextFile | undefined | Promise<TextFile | undefined>,
): void {
  function action(verb: string, use: (file: TextFile) => unknown): HTMLElement {
    const made = html("button", { type: "button", "aria-label": `${verb} ${what}` }, verb);
    made.addEventListener("click", async () => {
      try {
        const file = await result();
        if (!file) throw new Error(`There is nothing to ${verb.toLowerCase()} yet.`);
        await use(file);
      } catch (error) {
        notify(error as Error);
      }
    });
    return made;
  }
  const buttons = [action("Copy", ({ text }) => copy(text, what)), action("Save", save)];
  panelOf(panel)
    .querySelector(".bar")
    ?.append(html("div", { class: "actions" }, ...buttons));
}
