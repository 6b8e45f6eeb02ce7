import type { AnyVocabulary, JsonObject } from "@quadrille/core";

/**
 * The JSON-LD context document that defines every term of a vocabulary.
 *
 * @example
 * await writeFile("public/context.jsonld", JSON.stringify(exportContext(cook), null, 2));
 */
export function exportContext(vocabulary: AnyVocabulary): JsonObject {
  return { "@context": vocabulary.$.context };
}
