import { defineVocabulary, type Engine, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { knownType, type TypeDefinition } from "./definition.js";

/** Gives a definition, or rejects. */
type Resolve = (iri: string) => Promise<TypeDefinition>;

/** Lets `resolve` be asked for so many types, which bounds the requests that one document can cause. */
export function limitedTo(resolve: Resolve, maxTypes: number): Resolve {
  let asked = 0;
  return (iri) => {
    if (++asked <= maxTypes) return resolve(iri);
    const message = `${quote(iri)} comes after ${maxTypes} other new types; raise maxTypes to learn it`;
    return Promise.reject(new QuadrilleError("too-many-types", message, { option: "maxTypes" }));
  };
}

/** A type's definition, and those of its ancestors that the engine lacks and that can be had. */
async function gatherLineage(engine: Engine, iri: string, resolve: Resolve): Promise<TypeDefinition[]> {
  const lineage = [await resolve(iri)];
  const asked = new Set([iri]);
  for (const definition of lineage) {
    for (const parent of definition.extends) {
      if (asked.has(parent) || engine.term(parent)) continue;
      asked.add(parent);
      try {
        lineage.push(await resolve(parent));
      } catch (error) {
        // Ontologies often name parents in others that are gone, and the rest of the lineage still holds.
        if (!(error instanceof QuadrilleError) || error.code !== "unresolved-type") throw error;
      }
    }
  }
  return lineage;
}

function freePrefix(engine: Engine): string {
  const taken = new Set(engine.vocabularies.map(({ prefix }) => prefix));
  let number = 1;
  while (taken.has(`learnt${number}`)) number++;
  return `learnt${number}`;
}

/**
 * Reading takes an undefined type by its bare name. The suffix keeps a stranger's `…#Note` from competing
 * for that name in other people's documents.
 */
function termName(iri: string, prefix: string, index: number): string {
  const lastSegment = iri.split(/[#/:]/).findLast(Boolean) ?? "";
  return `${lastSegment.replace(/[^\p{L}\p{N}]/gu, "")}_${prefix}_${index + 1}`;
}

/** An engine that also knows a type and its ancestors. */
export async function learn<Extended extends Engine>(
  engine: Extended,
  iri: string,
  resolve: Resolve,
): Promise<Extended> {
  if (engine.term(iri)) return engine;
  const lineage = await gatherLineage(engine, iri, resolve);
  // A simple name of ActivityStreams 1 shows its IRI only now.
  if (engine.term(lineage[0]?.id ?? iri)) return engine;
  const prefix = freePrefix(engine);
  const names = new Map(lineage.map(({ id }, index) => [id, termName(id, prefix, index)]));
  const types = lineage.map(({ id, comment, extends: parents }) => {
    const found = parents.flatMap((parent) => names.get(parent) ?? knownType(engine, parent) ?? []);
    return [names.get(id), { iri: id, comment, extends: found }];
  });
  const namespace = `urn:quadrille:${prefix}:`;
  return engine.extend(defineVocabulary({ prefix, namespace, types: Object.fromEntries(types) }));
}
