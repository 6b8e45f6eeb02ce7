import { type Diagnostic, type Engine, QuadrilleError } from "@quadrille/core";
import { LineIndex } from "@quadrille/core/internal";
import type { Analysis, Jobs, Mark } from "../protocol.js";
import type { Work } from "../work.js";
import { draw } from "./drawing.js";
import { engineFor } from "./engine.js";
import { markAt, tokenAt } from "./marks.js";
import { viewNodes } from "./nodes.js";
import { type Source, sourceOf } from "./source.js";
import { statementsOf } from "./statements.js";
import { quadTable } from "./terms.js";
import { success } from "./text.js";

type Findings = Omit<Analysis, "missingContexts">;

const RANKS = { error: 0, warning: 1, info: 2 };
const gravestFirst = (first: Mark, second: Mark): number =>
  RANKS[first.severity] - RANKS[second.severity] || first.from - second.from;

/** The engine's advice on a context that it lacks names options and flags, which the page does not have. */
const withPageAdvice = (found: Diagnostic): Diagnostic => ({
  ...found,
  message: found.message.replace(/supply it \(contexts, .*$/, "supply it under Contexts"),
});

/** An error of a limit is marked at the start, since the text may be nested too deeply to search. */
function markError(text: string, source: Source | undefined, error: QuadrilleError): Mark[] {
  const { code, message, pointer = "", option, line, column = 1 } = error;
  const found = { code, severity: "error", pointer: "", message } as const;
  if (source && pointer && !option && line === undefined) return source.mark([{ ...found, pointer }]);
  return [markAt(found, tokenAt(text, new LineIndex(text).offsetOf({ line: line ?? 1, column })))];
}

async function examine(engine: Engine, source: Source, shapesText: string): Promise<Findings> {
  const document = engine.readDocument(source.json, source.options);
  const { outcome, violations } = shapesText.trim()
    ? (await import("./shapes.js")).checkShapes(engine, shapesText, document)
    : { outcome: success(""), violations: [] };
  const diagnostics = [...engine.validate(source.json, source.options).map(withPageAdvice), ...violations];
  const { quads, note } = statementsOf(engine, source, document);
  return {
    marks: [...source.faults, ...source.mark(diagnostics)].sort(gravestFirst),
    shapes: outcome,
    views: {
      ...viewNodes(engine, document),
      triples: quadTable(engine, quads),
      triplesNote: note,
      drawing: draw(engine, quads),
    },
  };
}

async function findingsOf(engine: Engine, work: Work): Promise<Findings> {
  if (!work.document.trim()) return { marks: [], shapes: success("") };
  let source: Source | undefined;
  try {
    source = sourceOf(work);
    return await examine(engine, source, work.shapes);
  } catch (error) {
    if (!(error instanceof QuadrilleError)) throw error;
    return { marks: markError(work.document, source, error), shapes: success("") };
  }
}

export const analyse: Jobs["analyse"] = async (work) => {
  const { engine, contexts } = engineFor(work);
  return { ...(await findingsOf(engine, work)), missingContexts: contexts.takeMissing(engine) };
};
