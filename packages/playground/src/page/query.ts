import type { QueryAnswer, TextFile } from "../protocol.js";
import { showMarks } from "./diagnostics.js";
import { byId, count, say, table } from "./dom.js";
import { offerExport } from "./export.js";
import { currentWork, queryEditor } from "./inputs.js";
import { Runner } from "./runner.js";

/** Queries have a worker of their own, so that a slow one does not hold up reading. */
const runner = new Runner();
let isRunning = false;
let file: TextFile | undefined;

/** Removes a result that is no longer that of the document. */
export function forgetQuery(): void {
  if (isRunning) runner.stop("Stopped, since the document or the vocabularies changed.");
  file = undefined;
  byId("query-result").replaceChildren();
  showMarks(queryEditor, "query-marks", []);
  say("query-status", "");
}

function showResult(result: QueryAnswer["result"]): void {
  file = result?.file;
  if (!result) say("query-status", new Error("The query has a syntax error."));
  else if (typeof result.shown === "boolean") say("query-status", `The answer is ${result.shown}.`);
  else {
    byId("query-result").replaceChildren(table(result.shown));
    say("query-status", count(result.shown.rows, "row"));
  }
}

async function run(): Promise<void> {
  if (isRunning) return;
  forgetQuery();
  isRunning = true;
  say("query-status", "Running…");
  const { doc } = queryEditor.state;
  try {
    const { marks, result } = await runner.run("query", currentWork());
    // The places are those of the text that was run.
    if (queryEditor.state.doc === doc) showMarks(queryEditor, "query-marks", marks);
    showResult(result);
  } catch (error) {
    say("query-status", error as Error);
  } finally {
    isRunning = false;
  }
}

function onKey(event: KeyboardEvent): void {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.stopPropagation();
  void run();
}

export function connectQuery(): void {
  byId("run").addEventListener("click", run);
  byId("stop").addEventListener("click", () => isRunning && runner.stop("Stopped."));
  // Ahead of the editor, which would insert a line.
  byId("query").addEventListener("keydown", onKey, { capture: true });
  offerExport("query", "the answer", () => file);
}
