// A server may refuse a whole update for one literal that it cannot interpret, and Virtuoso 7 takes no
// xsd:duration at all. Such a literal goes in with its datatype or language escaped, which a result undoes.

import { isLanguageTag } from "@quadrille/core/internal";
import { RDF, XSD } from "@quadrille/rdf/internal";
import type { Literal, Term } from "@rdfjs/types";
import { ESCAPED_LANGUAGE, escapeOf, sparqlTerm } from "../sparql/stored-terms.js";

const DECIMAL = /^[+-]?(?:\d{1,20}(?:\.\d{0,20})?|\.\d{1,20})(?:$|[eE][+-]?\d{1,2}$)/;

function isSafe({ value, datatype }: Literal): boolean {
  if (!datatype.value.startsWith(XSD)) {
    return (
      datatype.value !== `${RDF}XMLLiteral` &&
      !/^http:\/\/www\.(opengis\.net|openlinksw\.com)\//.test(datatype.value)
    );
  }
  const type = datatype.value.slice(XSD.length);
  if (/integer|^(unsigned)?(long|int|short|byte)$/i.test(type)) return /^[+-]?\d{1,18}$/.test(value);
  if (type === "decimal") return DECIMAL.test(value) && !/e/i.test(value);
  if (type === "float" || type === "double") return DECIMAL.test(value) || /^(-?INF|NaN)$/.test(value);
  return type === "boolean" ? /^(true|false|1|0)$/.test(value) : !/duration$/i.test(type);
}

/** A term in a query or an update for a server. */
export function serverTerm(term: Term): string {
  const text = sparqlTerm(term);
  // RDF's grammar takes more tags than BCP 47 does, such as `en-x`.
  if (term.termType === "Literal" && term.language && !isLanguageTag(term.language))
    return text.slice(0, -term.language.length) + ESCAPED_LANGUAGE + term.language;
  if (term.termType !== "Literal" || isSafe(term)) return text;
  // Each such datatype starts with `http://w`.
  const at = text.lastIndexOf("^^<") + "^^<http://".length;
  return text.slice(0, at) + escapeOf("w") + text.slice(at + 1);
}
