// Reports the axioms that no declaration can hold. Labels and other annotations change no meaning, and pass.
import { OWL, RDF_TYPE, RDFS } from "@quadrille/rdf/internal";
import { isBuiltIn } from "../namespaces.js";
import { EQUIVALENTS } from "../ontology/predicates.js";
import type { TermIndex } from "./term-index.js";

const inOwl = (names: string): string[] => names.split(" ").map((name) => OWL + name);

const PREDICATES = [
  ...inOwl("propertyChainAxiom propertyDisjointWith hasKey differentFrom"),
  ...inOwl("unionOf intersectionOf complementOf disjointUnionOf"),
];
const TYPES = [
  ...inOwl("InverseFunctionalProperty TransitiveProperty AsymmetricProperty"),
  ...inOwl(
    "ReflexiveProperty IrreflexiveProperty AllDifferent AllDisjointProperties NegativePropertyAssertion",
  ),
];

export function reportUnsupportedAxioms(index: TermIndex): void {
  const { statements, own, skipped, identity } = index;
  for (const subject of statements.subjects) {
    const { termType, value } = subject;
    const isNamed = termType === "NamedNode";
    if (isNamed && (skipped.has(value) || isBuiltIn(value) || statements.isA(value, `${RDFS}Datatype`)))
      continue;
    // A blank node's operators are reported where it is used.
    const axioms = isNamed
      ? [...PREDICATES, ...(own.has(value) ? [] : EQUIVALENTS)]
      : [`${RDFS}subClassOf`, ...EQUIVALENTS];
    const found = [
      ...statements.predicates(subject).filter((predicate) => axioms.includes(predicate)),
      ...statements.all(subject, RDF_TYPE).flatMap((type) => (TYPES.includes(type.value) ? type.value : [])),
    ];
    for (const axiom of found)
      index.report(
        "unsupported",
        isNamed ? value : identity.ontology,
        `uses ${index.show(axiom)}, which is left out`,
      );
  }
  if (index.found.shaped.size > 0) {
    const message = "has SHACL shapes, of which only the properties that a class has and requires are kept";
    index.report("unchecked-shape", identity.ontology, message, "info");
  }
  for (const { value } of statements.all(identity.ontology, `${OWL}imports`)) {
    const isGiven = index.engine.vocabularies.some(({ namespace }) =>
      [value, `${value}#`, `${value}/`].includes(namespace),
    );
    if (!isGiven)
      index.report("import-skipped", value, "is imported by the ontology, and is not fetched", "info");
  }
}
