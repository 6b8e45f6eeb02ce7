// Brings the panels up to date with the user's work. Each step runs only if what it depends on has changed.
import type { Text } from "@codemirror/state";
import type { Analysis, Catalogue, Form } from "../protocol.js";
import { engineKeyOf, type Work } from "../work.js";
import { showContexts } from "./contexts.js";
import { countMarks, marksText, showMarks } from "./diagnostics.js";
import { say, showOutcome } from "./dom.js";
import { offerExport } from "./export.js";
import { showForm } from "./forms.js";
import { Hierarchy } from "./hierarchy.js";
import { currentWork, documentEditor } from "./inputs.js";
import { Runner } from "./runner.js";
import { clearViews, showViews } from "./views.js";
import { showVocabularies } from "./vocabularies.js";

const runner = new Runner();
const hierarchy = new Hierarchy((type) => runner.run("describe", { ...currentWork(), type }));

/** What the panels show, each with the key of the work that it was made from. */
let catalogue: (Catalogue & { readonly key: string }) | undefined;
let analysis: (Analysis & { readonly key: string }) | undefined;
let form: (Form & { readonly key: string }) | undefined;
let markedText: Text | undefined;

/** Equal for two pieces of work that have the same statements. */
export const readingKeyOf = (work: Work): string =>
  JSON.stringify([work.document, work.base, work.repair]) + engineKeyOf(work);

async function refreshCatalogue(work: Work): Promise<Catalogue> {
  const key = engineKeyOf(work);
  if (catalogue?.key === key) return catalogue;
  catalogue = { key, ...(await runner.run("catalogue", work)) };
  showVocabularies(catalogue.vocabularies);
  showOutcome("ontology", catalogue.ontology);
  await hierarchy.show(catalogue.types);
  return catalogue;
}

function showAnalysis({ marks, shapes, views }: Analysis): void {
  showMarks(documentEditor, "diagnostics", marks);
  say("diagnostics-status", countMarks(marks));
  showOutcome("shapes", shapes);
  if (views) showViews(views, (name) => hierarchy.visit(name));
  else if (marks.length > 0) clearViews(new Error("The document cannot be read; see the diagnostics."));
  else clearViews("Paste or drop a document, or pick an example.");
}

/** A form that takes too long leaves the other panels as they are. */
const failedForm = ({ message }: Error): Form => ({ note: message, missingContexts: [] });

async function refreshAll(work: Work, isCurrent: () => boolean): Promise<void> {
  const { contextFaults, missingContexts } = await refreshCatalogue(work);
  const reading = readingKeyOf(work);
  // Marks do not outlast an edit of their text, even one that is undone.
  if (analysis?.key !== reading + work.shapes || markedText !== documentEditor.state.doc) {
    const answer = await runner.run("analyse", work);
    if (!isCurrent()) return;
    analysis = { key: reading + work.shapes, ...answer };
    markedText = documentEditor.state.doc;
    showAnalysis(analysis);
  }
  const key = reading + JSON.stringify([work.form, work.context, work.frame]);
  if (form?.key !== key) {
    const answer = analysis.views && (await runner.run("form", work).catch(failedForm));
    if (!isCurrent()) return;
    form = answer && { key, ...answer };
    showForm(form);
  }
  showContexts(
    [...analysis.missingContexts, ...(form?.missingContexts ?? []), ...missingContexts],
    contextFaults,
  );
}

/** `isCurrent` tells whether the work is still the user's latest, since an answer for an older text is not shown. */
export async function refreshResults(work: Work, isCurrent: () => boolean): Promise<void> {
  try {
    await refreshAll(work, isCurrent);
  } catch (error) {
    [analysis, form] = [undefined, undefined];
    showMarks(documentEditor, "diagnostics", []);
    say("diagnostics-status", error as Error);
    clearViews(error as Error);
    showForm(undefined);
  }
}

offerExport("diagnostics", "the diagnostics", () => {
  return analysis && { name: "diagnostics.txt", text: marksText(documentEditor, analysis.marks) };
});
offerExport("triples", "the triples", async () => {
  return analysis?.views && (await runner.run("form", { ...currentWork(), form: "nquads" })).file;
});
