// Oxigraph stores a number, a boolean, a date or a duration by its value, and spells it in its own way.
import { xsd } from "@quadrille/core";
import { termKey, XSD, XSD_STRING } from "@quadrille/rdf/internal";
import type { Literal, Quad, Term } from "@rdfjs/types";
import { DataFactory } from "n3";
import type { Dataset } from "./dataset.js";

export const mayBeRespelled = (term: Term): term is Literal =>
  term.termType === "Literal" && term.datatype.value.startsWith(XSD) && term.datatype.value !== XSD_STRING;

/** What the spellings of one value have in common. */
function meaningOf(literal: Literal): string {
  const { value } = literal;
  const type = literal.datatype.value.slice(XSD.length);
  if (type === "boolean") return String(value === "true" || value === "1");
  if (/integer|^(unsigned)?(long|int|short|byte)$/i.test(type) && /^[+-]?\d+$/.test(value))
    return `${BigInt(value)}`;
  if (/^(decimal|float|double)$/.test(type))
    return `${type} ${type === "float" ? Math.fround(+value) : +value}`;
  if (/^dateTime/.test(type) && Date.parse(value)) return `time ${Date.parse(value)}`;
  const duration = /duration$/i.test(type) ? xsd.duration.parse(value) : undefined;
  if (!duration) return termKey(literal);
  const { years = 0, months = 0, days = 0, hours = 0, minutes = 0, seconds = 0, milliseconds = 0 } = duration;
  return `duration ${years * 12 + months} ${((days * 24 + hours) * 60 + minutes) * 60 + seconds + milliseconds / 1000}`;
}

/** A triple from Oxigraph, with its literal as a document wrote it. */
export function asWritten(triple: Quad, dataset: Dataset): Quad {
  const { subject, predicate, object } = triple;
  if (!mayBeRespelled(object) || dataset.find({ subject, predicate, object }).length > 0) return triple;
  const meaning = meaningOf(object);
  const written = dataset
    .find({ subject, predicate })
    .find((quad) => mayBeRespelled(quad.object) && meaningOf(quad.object) === meaning);
  return written ? DataFactory.quad(subject, predicate, written.object) : triple;
}
