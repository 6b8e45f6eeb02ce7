// The SPARQL 1.1 Query Results JSON Format.

import { XSD } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { DataFactory } from "n3";
import { ESCAPED_LANGUAGE, restoredIri, restoredNode } from "./stored-terms.js";
import type { Row } from "./types.js";

interface ResultTerm {
  readonly type: string;
  readonly value: string;
  readonly datatype?: string;
  readonly "xml:lang"?: string;
}

export interface SparqlResults {
  readonly boolean?: boolean;
  readonly results?: { readonly bindings: readonly Record<string, ResultTerm>[] };
}

function termOf({ type, value, datatype, "xml:lang": language }: ResultTerm): Term {
  if (type === "uri") return restoredNode(value);
  // A server's own label may be any text.
  if (type === "bnode")
    return DataFactory.blankNode(value.replace(/[^A-Za-z\d]/g, (unit) => `_${unit.charCodeAt(0)}_`));
  if (language || !datatype)
    return DataFactory.literal(value, language?.toLowerCase().replace(ESCAPED_LANGUAGE, ""));
  // Virtuoso spells a boolean as a digit.
  const text = datatype === `${XSD}boolean` && /^[01]$/.test(value) ? String(value === "1") : value;
  return DataFactory.literal(text, DataFactory.namedNode(restoredIri(datatype)));
}

export function rowsOf({ results }: SparqlResults, variables: readonly string[]): Row[] {
  // `?constructor` is an ordinary variable, also in a row that leaves it unbound.
  const prototype = variables.some((name) => name in Object.prototype) ? null : Object.prototype;
  return (results?.bindings ?? []).map((cells) => {
    const row: Row = Object.create(prototype);
    for (const name of variables)
      if (Object.hasOwn(cells, name)) row[name] = termOf(cells[name] as ResultTerm);
    return row;
  });
}
