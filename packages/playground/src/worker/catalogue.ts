import type { Engine, PropertyToken, Token, TypeToken } from "@quadrille/core";
import { RDF } from "@quadrille/rdf/internal";
import { MAX_ROWS } from "../limits.js";
import type { Jobs, TypeView } from "../protocol.js";
import { engineFor } from "./engine.js";
import { descriptionOf, disjointTypes, prefixedNames, propertiesOf, typesOf } from "./from-cli.js";
import { shortName } from "./terms.js";
import { describeSwitches } from "./vocabularies.js";

const typeView = (type: TypeToken): TypeView => ({
  name: type.prefixedName,
  iri: type.value,
  comment: descriptionOf(type),
  parents: prefixedNames(type.parents),
});

/** Datatypes whose IRIs tell a reader little. */
const DATATYPES: Readonly<Record<string, string>> = {
  [`${RDF}langString`]: "text",
  "urn:ietf:rfc:2045": "media type",
  "urn:ietf:rfc:5988": "link relation",
};

function rangeOf(engine: Engine, { range, functional }: PropertyToken): string {
  const members = range.map(({ value }) => DATATYPES[value] ?? shortName(engine, value) ?? value);
  return `${members.join(", ") || "any"}${functional ? " (at most one)" : ""}`;
}

/** Two vocabularies of one namespace may both have a term. */
const distinct = <Term extends Token>(terms: readonly Term[]): Term[] => [
  ...new Map(terms.map((term) => [term.prefixedName, term])).values(),
];

export const catalogue: Jobs["catalogue"] = (work) => {
  const { engine, ontology, contexts, missingContexts } = engineFor(work);
  return {
    vocabularies: describeSwitches(work.off),
    types: distinct(typesOf(engine)).map(typeView),
    ontology,
    contextFaults: contexts.faults,
    missingContexts,
  };
};

export const describe: Jobs["describe"] = (input) => {
  const { engine } = engineFor(input);
  const type = engine.term(input.type);
  if (type?.kind !== "type") return undefined;
  const isOwn = ({ domain }: PropertyToken) => Number(domain.includes(type));
  const properties = distinct(propertiesOf(engine, type)).sort(
    (first, second) => isOwn(second) - isOwn(first),
  );
  const items = properties.slice(0, MAX_ROWS).map((each) => [each.prefixedName, rangeOf(engine, each)]);
  return {
    ...typeView(type),
    disjointWith: prefixedNames(disjointTypes(engine, type)),
    properties: { columns: ["property", "values"], rows: { items, total: properties.length } },
  };
};
