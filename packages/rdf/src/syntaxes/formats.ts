import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";

/** The syntaxes that are read and written. Turtle and N-Triples have no named graphs. */
export type RdfFormat = "nquads" | "ntriples" | "turtle" | "trig";

const NAMES = new Map([
  ["nquads", "N-Quads"],
  ["ntriples", "N-Triples"],
  ["turtle", "Turtle"],
  ["trig", "TriG"],
]);

/** The name that people and N3.js know a format by. */
export function formatName(format: RdfFormat): string {
  const name = NAMES.get(format);
  if (name) return name;
  const message = `${quote(format)} is no RDF format; use one of ${[...NAMES.keys()].join(", ")}`;
  throw new QuadrilleError("invalid-option", message);
}
