import { addTo } from "../json/values.js";
import { type Spelling, spellingsOf } from "./derived-context.js";
import type { DeclaredVocabulary, KnownTerm } from "./token-classes.js";

/** An engine's terms by each bare name that they have: their keys, the ends of their aliases, and other vocabularies' spellings. */
export function indexSpellings(
  terms: readonly KnownTerm[],
  vocabularies: readonly DeclaredVocabulary[],
  termAt: (iri: string) => KnownTerm,
): Map<string, Spelling[]> {
  const index = new Map<string, Spelling[]>();
  const spell = (key: string, term: KnownTerm): void => {
    if (!index.get(key)?.some((spelling) => spelling.term === term))
      addTo(index, key, { ...(spellingsOf(term)[0] as Spelling), key });
  };
  for (const term of terms) {
    for (const spelling of spellingsOf(term)) addTo(index, spelling.key, spelling);
    // Members of different enumerations may end alike, although only one can have that name.
    for (const alias of term.kind === "individual" && !term.isUsual
      ? [term.value, ...term.aliases]
      : term.aliases)
      spell(alias.replace(/.*[#/:]/, ""), term);
  }
  for (const { spellings } of vocabularies)
    for (const [key, { value }] of Object.entries(spellings)) spell(key, termAt(value));
  return index;
}
