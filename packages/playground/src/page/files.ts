// Text that arrives as a file, picked or dropped.
import { MAX_INPUT } from "../limits.js";
import { byId, notify } from "./dom.js";

type Take = (text: string) => void;

const picker = byId<HTMLInputElement>("file");
const targets = new WeakMap<EventTarget, Take>();
let takePicked: Take | undefined;

export const tooLarge = (what: string): Error =>
  new Error(`${what} is over the playground's limit of ${MAX_INPUT / 1e6} MB. Use the command line for it.`);

/** Windows' tools often save UTF-16, which starts with a byte order mark. */
async function textOf(file: File): Promise<string> {
  if (file.size > MAX_INPUT) throw tooLarge(file.name);
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
    return new TextDecoder(encoding ?? "utf-8", { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`${file.name} cannot be read as text. Save it as UTF-8.`, { cause });
  }
}

async function open(file: File, take: Take): Promise<void> {
  try {
    take(await textOf(file));
    notify(`Opened ${file.name}.`);
  } catch (error) {
    notify(error as Error);
  }
}

/** Gives `take` the text of a file that is dropped on an area, or picked with its button. The innermost area gets a drop. */
export function acceptFiles(area: HTMLElement, take: Take, opener?: HTMLElement): void {
  targets.set(area, take);
  opener?.addEventListener("click", () => {
    takePicked = take;
    picker.click();
  });
}

picker.addEventListener("change", () => {
  const file = picker.files?.[0];
  if (file && takePicked) void open(file, takePicked);
  // So that the same file can be picked again.
  picker.value = "";
});

addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});

function onDrop(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  const take = event.composedPath().flatMap((target) => targets.get(target) ?? [])[0];
  if (!file || !take) return;
  event.preventDefault();
  event.stopPropagation();
  void open(file, take);
}
// Ahead of an editor, which would insert the file at the pointer.
addEventListener("drop", onDrop, { capture: true });
