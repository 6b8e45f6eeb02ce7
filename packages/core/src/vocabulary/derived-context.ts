import { type Json, type JsonObject, setKey } from "../json/values.js";
import { endsInDelimiter } from "../jsonld/iri.js";
import { XSD } from "../jsonld/rdf/terms.js";
import { type DeclaredVocabulary, type KnownTerm, type Property, termsOf } from "./token-classes.js";

/** One key that stands for a term, with its definition in full IRIs. */
export interface Spelling {
  readonly key: string;
  readonly term: KnownTerm;
  readonly type?: string;
  readonly container?: string;
}

function coercionOf({ coerce, range, datatypes, takesJson }: Property): string | undefined {
  if (coerce !== undefined) return typeof coerce === "string" ? coerce : coerce?.value;
  if (takesJson) return "@json";
  if (range.length > 0 && datatypes.length === 0) return "@id";
  const only = range.length === 1 ? datatypes[0] : undefined;
  return only?.plain ? undefined : only?.value;
}

/** The keys of a term: its name first, then its language map and its list key, if any. */
export function spellingsOf(term: KnownTerm): Spelling[] {
  const key = term.name;
  if (term.kind !== "property") return [{ key, term, type: term.kind === "type" ? undefined : "@id" }];
  const type = coercionOf(term);
  const spellings: Spelling[] = [{ key, term, type, container: term.container }];
  if (term.takesText && term.vocabulary.languageMaps)
    spellings.push({ key: `${key}Map`, term, container: "@language" });
  if (term.listAs) spellings.push({ key: term.listAs, term, type, container: "@list" });
  return spellings;
}

/** A spelling as an entry of a context. `shorten` may turn an IRI into a prefixed one. */
export function definitionOf({ term, type, container }: Spelling, shorten: (iri: string) => string): Json {
  const id = shorten(term.value);
  if (!type && !container) return id;
  return {
    "@id": id,
    ...(type && { "@type": shorten(type) }),
    ...(container && { "@container": container }),
  };
}

/** The context that defines every term of a vocabulary. */
export function deriveContext(vocabulary: DeclaredVocabulary): JsonObject {
  const spellings = termsOf(vocabulary).flatMap(spellingsOf);
  const prefixes = [[vocabulary.prefix, vocabulary.namespace] as const, ["xsd", XSD] as const].filter(
    ([prefix, namespace]) => endsInDelimiter(namespace) && !spellings.some(({ key }) => key === prefix),
  );
  const used: JsonObject = {};
  const shorten = (iri: string): string => {
    const found = prefixes.find(
      ([, namespace]) => iri.startsWith(namespace) && iri[namespace.length] !== "/",
    );
    if (!found) return iri;
    setKey(used, found[0], found[1]);
    return `${found[0]}:${iri.slice(found[1].length)}`;
  };
  const terms = Object.fromEntries(
    spellings.map((spelling) => [spelling.key, definitionOf(spelling, shorten)]),
  );
  return { ...used, ...terms };
}
