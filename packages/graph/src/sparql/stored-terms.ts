// How terms are spelled in a SPARQL store. A store gives blank nodes new labels in each request, and refuses
// ids that real servers send, such as one with a second `#`. So both go in as valid IRIs, and are restored.

import { XSD_STRING } from "@quadrille/rdf/internal";
import type { BlankNode, NamedNode, Quad, Term } from "@rdfjs/types";
import { DataFactory } from "n3";

/** No IRI of a document or a query starts so, once it is escaped. */
export const RESERVED = "urn:x-quadrille:";
export const BLANK = `${RESERVED}blank:`;

/** Makes any language tag a well-formed one for private use. */
export const ESCAPED_LANGUAGE = "und-x-quadrill-";

/** Starts an escape: no UTF-8 text holds this byte. Four hexadecimal digits of a UTF-16 unit follow. */
const MARK = "%FF";
const ESCAPE = /%FF([\dA-F]{4})/g;

const PLAIN = /^https?:\/\/[\w.-]+(?:\/[\w!$&'()*+,./:;=?@~-]*)?(?:#[\w/-]*)?$/;
const PARTS = /^([^:]*:)(?:\/\/([^/?#]*))?([^#]*)(?:#(.*))?$/s;
const AUTHORITY = /^(?:[^@[\]]*@)?(?:[^:@[\]]*|\[([\da-f:.]+)\])(?::\d*)?$/i;
/** What RFC 3987 allows in no part of an IRI, and the mark itself. */
const FORBIDDEN =
  /%(?:FF|(?![\da-fA-F]{2}))|[^\w!$%&'()*+,./:;=?@~\u00a0-\ud7ff\uf900-\ufdcf\ufdf0-\uffef\u{10000}-\u{1fffd}\u{20000}-\u{2fffd}-]/gu;

export const escapeOf = (text: string): string =>
  text.replace(/./gs, (unit) => MARK + unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0"));

const escapePart = (part: string): string => part.replace(FORBIDDEN, escapeOf);

function escapeAuthority(authority: string): string {
  const match = AUTHORITY.exec(authority);
  const address = match?.[1];
  if (!match || (address && !URL.canParse(`http://[${address}]`))) {
    return escapePart(authority).replace(/[:@]/g, escapeOf);
  }
  return address
    ? authority
        .split(/([[\]])/)
        .map((part, at) => (at % 2 ? part : escapePart(part)))
        .join("")
    : escapePart(authority);
}

/** A valid IRI for an absolute one that may not be. Nearly every IRI stays as it is. */
function storedIri(iri: string): string {
  if (PLAIN.test(iri)) return iri;
  const [, scheme = "", authority, path = "", fragment] = PARTS.exec(iri) ?? [];
  const escaped =
    scheme +
    (authority === undefined ? "" : `//${escapeAuthority(authority)}`) +
    escapePart(path) +
    (fragment === undefined ? "" : `#${escapePart(fragment)}`);
  return escaped.startsWith(RESERVED) ? escaped.replace("x", escapeOf) : escaped;
}

export function restoredIri(iri: string): string {
  if (!iri.includes(MARK)) return iri;
  return iri.replace(ESCAPE, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** The named or blank node that a stored IRI stands for. */
export const restoredNode = (iri: string): NamedNode | BlankNode =>
  iri.startsWith(BLANK)
    ? DataFactory.blankNode(restoredIri(iri.slice(BLANK.length)))
    : DataFactory.namedNode(restoredIri(iri));

/** The escapes that STR undoes. `%` comes last, since it starts one. */
export const COMMON_ESCAPES = [..."#:@[]%"];

/** Those of them that some stored text holds. */
export const escapedIn = (text: string): string[] =>
  text.includes(MARK) ? COMMON_ESCAPES.filter((character) => text.includes(escapeOf(character))) : [];

const SPECIAL = /["\\\n\r]/g;
// SPARQL 1.1 replaces `\u0041` before it parses, even after an escaped backslash. So that `u` is escaped too.
const SPECIAL_IN_SPARQL = /\\[uU]|["\\\n\r\0]/g;
const SPELLINGS: Record<string, string> = {
  '"': '\\"',
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\0": "\\u0000",
  "\\u": "\\\\\\u0075",
  "\\U": "\\\\\\u0055",
};

function spell(term: Term, special: RegExp): string {
  if (term.termType === "BlankNode") return `<${BLANK}${term.value.replace(/[^\w-]/g, escapeOf)}>`;
  if (term.termType !== "Literal") return `<${storedIri(term.value)}>`;
  const text = `"${term.value.replace(special, (found) => SPELLINGS[found] as string)}"`;
  if (term.language) return `${text}@${term.language}`;
  return term.datatype.value === XSD_STRING ? text : `${text}^^<${storedIri(term.datatype.value)}>`;
}

/** A term in a query or an update. */
export const sparqlTerm = (term: Term): string => spell(term, SPECIAL_IN_SPARQL);

/** A statement in an update. */
export const sparqlTriple = ({ subject, predicate, object }: Quad, spellObject = sparqlTerm): string =>
  `${sparqlTerm(subject)} ${sparqlTerm(predicate)} ${spellObject(object)} .`;

/** A term in N-Quads. */
export const nquadsTerm = (term: Term): string => spell(term, SPECIAL);
