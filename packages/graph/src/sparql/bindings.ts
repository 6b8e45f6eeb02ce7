import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { isWritable, XSD } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { DataFactory } from "n3";
import type { QueryOptions } from "./types.js";

const typed = (text: string, type: string): Term =>
  DataFactory.literal(text, DataFactory.namedNode(XSD + type));

function termOf(value: unknown): Term | undefined {
  if (typeof value === "string") return DataFactory.literal(value);
  if (typeof value === "boolean") return typed(String(value), "boolean");
  if (typeof value === "number") {
    return Number.isFinite(value)
      ? typed(String(value), Number.isSafeInteger(value) ? "integer" : "double")
      : undefined;
  }
  if (value instanceof Date) return Number.isNaN(+value) ? undefined : typed(value.toISOString(), "dateTime");
  const term = value as Term | undefined;
  if (typeof term?.value === "string") {
    const isValue = term.termType === "Literal" ? term.datatype : term.termType !== "DefaultGraph";
    return isValue ? term : undefined;
  }
  const id = (value as LdNode | undefined)?.id;
  return typeof id === "string" ? DataFactory.namedNode(id) : undefined;
}

/** The term for each bound variable. */
export function bindingsFrom({ bindings = {} }: QueryOptions): Map<string, Term> {
  const terms = new Map<string, Term>();
  for (const [name, value] of Object.entries(bindings)) {
    const term = termOf(value);
    if (!term || !isWritable(term)) {
      const message = `the binding ${quote(name)} is no value that RDF can hold: ${quote(term?.value ?? value)}`;
      throw new QuadrilleError("invalid-binding", message);
    }
    terms.set(name.replace(/^[?$]/, ""), term);
  }
  return terms;
}
