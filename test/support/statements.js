import { Writer } from "n3";
import { canonize } from "rdf-canonize";

const writer = new Writer({ format: "N-Quads" });

/** The lines of some quads, in which blank nodes have the labels that any isomorphic quads give them. */
export async function canonicalLines(quads) {
  const options = { algorithm: "RDFC-1.0", inputFormat: "application/n-quads", maxWorkFactor: 3 };
  return (await canonize(writer.quadsToString(quads), options)).split("\n");
}
