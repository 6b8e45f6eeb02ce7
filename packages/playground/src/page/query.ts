import type { EngineSetup } from "../protocol.js";
import { byId, count, say, table } from "./dom.js";
import { Runner } from "./runner.js";

/** Queries have a worker of their own, so that a slow one does not hold up reading. */
const runner = new Runner();
const box = byId<HTMLTextAreaElement>("query");
let isRunning = false;

/** Removes a result that is no longer that of the document. */
export function forgetQuery(): void {
  if (isRunning) runner.stop("Stopped, since the document or the vocabularies changed.");
  byId("query-result").replaceChildren();
  say("query-status", "");
}

export function connectQuery(current: () => EngineSetup & { readonly text: string }): void {
  async function run(): Promise<void> {
    if (isRunning) return;
    forgetQuery();
    isRunning = true;
    say("query-status", "Running…");
    try {
      const result = await runner.run("query", { ...current(), query: box.value });
      if (typeof result === "boolean") return say("query-status", `The answer is ${result}.`);
      byId("query-result").replaceChildren(table(result));
      say("query-status", count(result.rows, "row"));
    } catch (error) {
      say("query-status", error as Error);
    } finally {
      isRunning = false;
    }
  }
  byId("run").addEventListener("click", run);
  byId("stop").addEventListener("click", () => isRunning && runner.stop("Stopped."));
  box.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) void run();
  });
}
