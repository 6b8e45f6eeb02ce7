import { createEngine, type Engine, type LdNode } from "@quadrille/core";
import { importOntology } from "@quadrille/owl";
import { loadRdfXml } from "@quadrille/rdf";
import { MAX_ROWS } from "../limits.js";
import type { Catalogue, EngineSetup } from "../protocol.js";
import { BUILT_IN } from "./from-cli.js";
import { clip, describeError } from "./text.js";

interface BuiltEngine {
  readonly engine: Engine;
  readonly ontology: Catalogue["ontology"];
}

/** An ontology that cannot be used is reported, and the engine goes without it. */
function build({ off, ontology }: EngineSetup): BuiltEngine {
  const vocabularies = BUILT_IN.filter(({ $ }) => !off.includes($.prefix));
  const engine: Engine = createEngine({ vocabularies });
  if (!ontology.trim()) return { engine, ontology: { summary: "", failed: false, diagnostics: [] } };
  try {
    const inUse = BUILT_IN.filter(({ $ }) => engine.vocabularies.includes($));
    const { vocabulary, diagnostics } = importOntology(ontology, { vocabularies: inUse });
    const { prefix, types, properties } = vocabulary.$;
    const summary = `Added the vocabulary ${prefix}. Types: ${types.length}. Properties: ${properties.length}.`;
    const lines = diagnostics.slice(0, MAX_ROWS).map(({ message, code }) => `${clip(message)} [${code}]`);
    return { engine: engine.extend(vocabulary), ontology: { summary, failed: false, diagnostics: lines } };
  } catch (error) {
    return { engine, ontology: { summary: describeError(error), failed: true, diagnostics: [] } };
  }
}

let last: (BuiltEngine & { readonly key: string }) | undefined;

/** The parser of RDF/XML is fetched only for an ontology that may need it. */
export async function prepareFor({ ontology }: Partial<EngineSetup>): Promise<void> {
  if (ontology?.trimStart().startsWith("<")) await loadRdfXml();
}

export function engineFor(setup: EngineSetup): BuiltEngine {
  const key = JSON.stringify([setup.off, setup.ontology]);
  if (last?.key !== key) last = { key, ...build(setup) };
  return last;
}

/** Each member of an array is a document. Any other text is one. */
export const readDocuments = (engine: Engine, text: string): LdNode[] =>
  text.trimStart().startsWith("[") ? engine.readAll(text) : [engine.read(text)];
