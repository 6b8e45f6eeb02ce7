import {
  type Datatype,
  defineVocabulary,
  type IndividualDeclaration,
  type JsonObject,
  type PropertyDeclaration,
  type TypeDeclaration,
  type Vocabulary,
} from "@quadrille/core";
import { NAMESPACE } from "./datatypes.js";
import { individuals, properties, restOfContext, types, VERSION } from "./release.js";

/** The spelling that search engines ask for. The published context keeps the terms under `http`. */
const SECURE = "https://schema.org/";

/** The site under either scheme, the hosts that its sections once had, and the context's own files. */
const CONTEXT_URLS =
  /^https?:\/\/(?:(?:www|auto|bib|health-lifesci|meta|pending)\.)?schema\.org(?:\/|\/docs\/jsonldcontext\.json(?:ld)?)?#?$/i;

/** Some declarations, each with what the release does not repeat for every term. */
function completed<Term>(
  terms: Readonly<Record<string, Term>>,
  complete: (declared: Term, name: string) => Term,
): Record<string, Term> {
  const all: Record<string, Term> = {};
  for (const name in terms) all[name] = complete(terms[name] as Term, name);
  return all;
}

const withSecureIri = <Term extends IndividualDeclaration>(declared: Term, name: string): Term =>
  declared.type ? { ...declared, writeIri: SECURE + name } : declared;

/** A context that means what the published one does. Unlike the derived one, it coerces no member of an enumeration. */
function publishedContext(): JsonObject {
  const context = { ...restOfContext };
  for (const { name, value } of [...schema.$.types, ...schema.$.individuals]) context[name] = value;
  for (const { name, value, coerce } of schema.$.properties)
    context[name] = coerce ? { "@id": value, "@type": (coerce as Datatype).value ?? coerce } : value;
  return context;
}

/** The type of `schema`. Editors and declaration files give this name, where they would otherwise spell out 3,000 terms. */
export interface Schema extends Vocabulary<"schema", typeof types, typeof properties, typeof individuals> {}

/**
 * Every type, property and member of an enumeration of schema.org.
 *
 * @example
 * const engine = createEngine({ vocabularies: [schema] });
 * engine.create(schema.Recipe, { name: "Rye" }); // { "@context": "https://schema.org", "@type": "Recipe", "name": "Rye" }
 */
export const schema: Schema = defineVocabulary({
  prefix: "schema",
  namespace: NAMESPACE,
  aliases: [SECURE, "http://www.schema.org/", "https://www.schema.org/"],
  comment: `Release ${VERSION} of schema.org.`,
  standalone: true,
  languageMaps: false,
  contexts: [
    {
      urls: ["https://schema.org", CONTEXT_URLS],
      // A getter, so that it is made only for a document that names it.
      get context() {
        return publishedContext();
      },
      cite: true,
    },
  ],
  types: completed<TypeDeclaration>(types, withSecureIri),
  properties: completed<PropertyDeclaration>(properties, (declared) => ({
    coerce: null,
    ...declared,
    advisory: true,
  })),
  individuals: completed<IndividualDeclaration>(individuals, withSecureIri),
}) as unknown as Schema;
