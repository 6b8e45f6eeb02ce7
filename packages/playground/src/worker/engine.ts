import { createEngine, type Engine, type VocabularyInfo } from "@quadrille/core";
import { importOntology } from "@quadrille/owl";
import { syntaxOf } from "@quadrille/owl/internal";
import { loadRdfXml } from "@quadrille/rdf";
import type { NeedsContexts, Outcome } from "../protocol.js";
import { engineKeyOf, type Work } from "../work.js";
import { SuppliedContexts } from "./contexts.js";
import { failure, success } from "./text.js";
import { vocabulariesInUse } from "./vocabularies.js";

interface BuiltEngine extends NeedsContexts {
  readonly engine: Engine;
  readonly contexts: SuppliedContexts;
  readonly ontology: Outcome;
}

function summaryOf({ prefix, prefixes, types, properties }: VocabularyInfo): string {
  const further = Object.keys(prefixes).filter((other) => other !== prefix);
  const names = further.length > 0 ? `${prefix}, with ${further.join(", ")}` : prefix;
  return `Added the vocabulary ${names}. Types: ${types.length}. Properties: ${properties.length}.`;
}

/** An ontology that cannot be used is reported, and the engine goes without it. */
function build(work: Work): BuiltEngine {
  const contexts = new SuppliedContexts(work.contexts);
  const options = { vocabularies: vocabulariesInUse(work.off), contexts: contexts.lookUp };
  // A server may not send an array of posts, but one that is pasted here is just several posts.
  let engine: Engine = createEngine({ ...options, severity: { "array-at-top": "off" } });
  let ontology = success("");
  try {
    if (work.ontology.trim()) {
      const { vocabulary, diagnostics } = importOntology(work.ontology, options);
      engine = engine.extend(vocabulary);
      ontology = success(summaryOf(vocabulary.$), diagnostics);
    }
  } catch (error) {
    ontology = failure(error);
  }
  return { engine, contexts, ontology, missingContexts: contexts.takeMissing(engine) };
}

/** The parser of RDF/XML is fetched only for a text that needs it. */
export async function prepareFor({ ontology, shapes }: Work): Promise<void> {
  if ([ontology, shapes].some((text) => syntaxOf(text) === "rdfxml")) await loadRdfXml();
}

let last: (BuiltEngine & { readonly key: string }) | undefined;

export function engineFor(work: Work): BuiltEngine {
  const key = engineKeyOf(work);
  if (last?.key !== key) last = { key, ...build(work) };
  return last;
}
