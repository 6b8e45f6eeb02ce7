import { once } from "node:events";

// Every control character but the tab and the line end, and the marks that reorder text.
const CONTROL = /[^\t\n\r -~\u00a0-\u2029\u202f-\u2065\u206a-\uffff]|\r(?!\n)/g;

const asEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Keeps a document from steering the terminal. JSON and the RDF syntaxes read the escapes as the same text. */
const escapeControls = (text: string): string => text.replace(CONTROL, asEscape);

/** Text from a document, for a place that must stay one line. */
export const oneLine = (text: string): string =>
  text.replace(/[\t\n\r]/g, (character) => JSON.stringify(character).slice(1, -1));

/** Writes results, and waits for a slow reader. A file or a pipe gets the exact bytes, which may be hashed or signed. */
export async function print(chunk: string | Uint8Array): Promise<void> {
  const { stdout } = process;
  if (!stdout.write(stdout.isTTY ? escapeControls(Buffer.from(chunk).toString()) : chunk))
    await once(stdout, "drain");
}

export async function printAll(pieces: Iterable<string>): Promise<void> {
  let text = "";
  for (const piece of pieces) {
    text += piece;
    if (text.length < 65_536) continue;
    await print(text);
    text = "";
  }
  await print(text);
}

export function printError(line: string): void {
  clearProgress();
  process.stderr.write(`${escapeControls(line)}\n`);
}

let progressShownAt = performance.now() + 800;
let isProgressShown = false;

/** Shows a line of progress on a terminal, once the work has lasted a second. */
export function showProgress(line: () => string, now = false): void {
  if (!process.stderr.isTTY || performance.now() < progressShownAt + (now ? 0 : 200)) return;
  progressShownAt = performance.now();
  isProgressShown = true;
  process.stderr.write(`\r\x1b[K${line()}`);
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write("\r\x1b[K");
  isProgressShown = false;
}

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
