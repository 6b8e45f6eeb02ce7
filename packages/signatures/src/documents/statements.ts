import { randomUUID } from "node:crypto";
import { type ContextLoader, type Engine, type Json, type JsonObject, QuadrilleError } from "@quadrille/core";
import { isObject, quote, reasonOf } from "@quadrille/core/internal";
import { sec } from "@quadrille/vocab-security";
import type { Quad, Term } from "@rdfjs/types";
import { checkTextLength, checkValues } from "./work-limit.js";

export interface StatementOptions {
  readonly engine: Engine;
  /** The context document at a URL that no vocabulary answers for, or `undefined`. */
  readonly contexts?: (url: string) => Json | undefined;
  /** Fetches the contexts that are still missing. Without one, they make the document unverifiable. */
  readonly loader?: ContextLoader;
  /** How many contexts are fetched for one document. The default is 8. */
  readonly maxContexts?: number;
}

/** A document as RDF, and the term that stands for its top-level object. */
export interface Statements {
  readonly quads: readonly Quad[];
  readonly root: Term;
}

/** These let one graph be laid out as a document that says something else. */
const RESTRUCTURING = ["@graph", "@included", "@reverse"];

export const unverifiable = (message: string, cause?: unknown): QuadrilleError =>
  new QuadrilleError("unverifiable", message, { cause });

/** Works on the expanded form, where no alias or term definition can hide a keyword. */
function refuseRestructuring(expanded: Json, isProof = false): void {
  if (Array.isArray(expanded)) for (const item of expanded) refuseRestructuring(item, isProof);
  if (!isObject(expanded) || "@value" in expanded) return;
  for (const [key, value] of Object.entries(expanded)) {
    // `proof` is a graph container. Its statements are in a named graph, which is hashed and never acted on.
    if (RESTRUCTURING.includes(key) && !(isProof && key === "@graph")) {
      throw unverifiable(`A signed document cannot use ${key}; nest its nodes under their properties.`);
    }
    refuseRestructuring(value, key === sec.proof.value);
  }
}

function convert(
  document: JsonObject,
  engine: Engine,
  contexts: (url: string) => Json | undefined,
  maxWork: number,
): Statements {
  // RDF has no root, so one statement marks it. The mark also keeps expansion from unwrapping a lone `@graph`.
  const mark = `root://${randomUUID()}`;
  const marked = { ...document, [mark]: true };
  const expanded = engine.expand(marked, { contexts });
  refuseRestructuring(expanded);
  checkTextLength(expanded, maxWork);
  const quads = engine.toRdf(marked, { contexts });
  const root = quads.find(({ predicate }) => predicate.value === mark)?.subject;
  if (!root) throw unverifiable("The document's id is no absolute IRI, so a signature would not cover it.");
  return { root, quads: quads.filter(({ predicate }) => predicate.value !== mark) };
}

/** The statements that an RDF signature covers: the exact algorithm, with every context and no repair. */
export async function statementsOf(
  document: JsonObject,
  options: StatementOptions,
  maxWork: number,
): Promise<Statements> {
  checkValues(document, maxWork);
  const { engine, loader, maxContexts = 8 } = options;
  const loaded = new Map<string, Json>();
  for (;;) {
    let missing: string | undefined;
    const contexts = (url: string) => {
      const context = loaded.get(url) ?? options.contexts?.(url) ?? engine.contextFor(url);
      if (context === undefined) missing = url;
      return context;
    };
    try {
      return convert(document, engine, contexts, maxWork);
    } catch (cause) {
      if (!(cause instanceof QuadrilleError) || cause.option || cause.code === "unverifiable") throw cause;
      if (missing === undefined)
        throw unverifiable(`The document is not valid JSON-LD: ${cause.message}`, cause);
      if (!loader)
        throw unverifiable(`The context ${quote(missing)} is not known; give contexts or loader.`, cause);
      if (loaded.size >= maxContexts) {
        const message = `The document needs more than ${maxContexts} contexts; raise maxContexts to fetch them.`;
        throw new QuadrilleError("unverifiable", message, { option: "maxContexts" });
      }
      loaded.set(missing, await loadContext(missing, loader));
    }
  }
}

async function loadContext(url: string, loader: ContextLoader): Promise<Json> {
  let answer: unknown;
  try {
    answer = await loader(url);
  } catch (cause) {
    throw unverifiable(`The context ${quote(url)} could not be loaded: ${reasonOf(cause)}`, cause);
  }
  const context = isObject(answer) && !("@context" in answer) ? answer.document : answer;
  if (isObject(context)) return context;
  throw unverifiable(`${quote(url)} is no context document.`);
}
