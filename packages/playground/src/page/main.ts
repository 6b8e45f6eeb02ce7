import { EXAMPLES } from "../examples.js";
import { MAX_INPUT } from "../limits.js";
import type { EngineSetup } from "../protocol.js";
import { showDiagnostics } from "./diagnostics.js";
import { byId, html, say } from "./dom.js";
import { setText } from "./editor.js";
import { Hierarchy } from "./hierarchy.js";
import { connectQuery, forgetQuery } from "./query.js";
import { Runner } from "./runner.js";
import { createSource, tooLarge } from "./source.js";
import { clearViews, showViews } from "./views.js";
import { showVocabularies, switchAll, switchedOff } from "./vocabularies.js";

/** Milliseconds after the last key. */
const PAUSE = 150;

const ontology = byId<HTMLTextAreaElement>("ontology");
const context = byId<HTMLInputElement>("context");
const examples = byId<HTMLSelectElement>("examples");
const runner = new Runner();
const hierarchy = new Hierarchy((type) => runner.run("describe", { ...setup(), type }));
const source = createSource(() => {
  examples.value = "";
  inputChanged();
});

const setup = (): EngineSetup => ({
  off: switchedOff(),
  ontology: ontology.value.length > MAX_INPUT ? "" : ontology.value,
});
const current = () => ({ ...setup(), text: source.state.doc.toString() });

let timer: ReturnType<typeof setTimeout> | undefined;
/** Counts changes, so that the answer for an older text is not shown. */
let version = 0;
let isRefreshing = false;
let isCatalogueStale = true;

async function refreshCatalogue(): Promise<void> {
  isCatalogueStale = false;
  const catalogue = await runner.run("catalogue", setup());
  showVocabularies(catalogue);
  if (ontology.value.length > MAX_INPUT) say("ontology-status", tooLarge("The ontology"));
  await hierarchy.show(catalogue.types);
}

async function refreshDocument(): Promise<void> {
  const asked = version;
  const { marks, views } = await runner.run("analyse", { ...current(), context: context.value });
  if (asked !== version) return;
  showDiagnostics(source, marks);
  if (views) showViews(views, (name) => hierarchy.visit(name));
  else if (marks.total > 0) clearViews(new Error("The document cannot be read; see the diagnostics."));
  else clearViews("Paste or drop a document, or pick an example.");
}

async function refresh(): Promise<void> {
  if (isRefreshing) return;
  isRefreshing = true;
  const asked = version;
  try {
    if (isCatalogueStale) await refreshCatalogue();
    await refreshDocument();
  } catch (error) {
    showDiagnostics(source, { items: [], total: 0 });
    say("diagnostics-status", error as Error);
    clearViews(error as Error);
  }
  isRefreshing = false;
  if (asked === version) byId("results").ariaBusy = "false";
  else await refresh();
}

function schedule(): void {
  version++;
  byId("results").ariaBusy = "true";
  clearTimeout(timer);
  timer = setTimeout(refresh, PAUSE);
}

function inputChanged(): void {
  forgetQuery();
  schedule();
}

function setupChanged(): void {
  isCatalogueStale = true;
  inputChanged();
}

function showExample(name: string): void {
  const example = EXAMPLES.find((each) => each.name === name);
  if (!example) return;
  setText(source, JSON.stringify(example.document, null, 2));
  examples.value = name;
  byId<HTMLTextAreaElement>("query").value = example.query;
  // The user's own ontology is not replaced.
  if (!ontology.value.trim() || EXAMPLES.some((each) => each.ontology === ontology.value))
    ontology.value = example.ontology ?? "";
  setupChanged();
}

examples.append(...EXAMPLES.map(({ name }) => html("option", {}, name)));
examples.addEventListener("change", () => showExample(examples.value));
context.addEventListener("input", schedule);
ontology.addEventListener("input", setupChanged);
byId("switches").addEventListener("change", setupChanged);
for (const id of ["all-on", "all-off"]) {
  byId(id).addEventListener("click", () => {
    switchAll(id === "all-on");
    setupChanged();
  });
}
// Not every browser lets the keyboard reach what scrolls.
for (const id of ["nodes", "triples", "drawing", "query-result"]) {
  const ariaLabel = byId(id).closest("section")?.querySelector("h2")?.textContent;
  Object.assign(byId(id), { tabIndex: 0, role: "group", ariaLabel });
}
connectQuery(current);
showExample(EXAMPLES[0]?.name ?? "");
