import { QuadrilleError, type TypeToken } from "@quadrille/core";
import { addTo, quote } from "@quadrille/core/internal";
import { OWL, RDF } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { QUADRILLE } from "../namespaces.js";
import { superclassesOf } from "../ontology/classes.js";
import { WRITE_FORMS } from "./properties.js";
import type { TermDeclaration, TermIndex } from "./term-index.js";

/** Each type holds all its ancestors, so depth costs quadratic time. */
const MAX_DEPTH = 200;
/** A list of disjoint classes stands for each pair of them. */
const MAX_DISJOINT = 200;

type Type = TermDeclaration<"types">;

/** The property that a restriction forbids. */
function forbiddenBy({ statements }: TermIndex, restriction: Term): Term | undefined {
  const most = statements.get(restriction, `${OWL}maxCardinality`, `${OWL}cardinality`);
  return most?.value === "0" ? statements.get(restriction, `${OWL}onProperty`) : undefined;
}

/** The disjoint classes that a class does not name itself: from a list of them, or from another vocabulary's side. */
function statedElsewhere(index: TermIndex): Map<string, Term[]> {
  const { statements, own, identity } = index;
  const disjoint = new Map<string, Term[]>();
  for (const subject of statements.subjects) {
    if (!own.has(subject.value))
      for (const other of statements.all(subject, `${OWL}disjointWith`))
        addTo(disjoint, other.value, subject);
    if (!statements.isA(subject, `${OWL}AllDisjointClasses`)) continue;
    const members = statements.members(subject, `${OWL}members`);
    if (members.length > MAX_DISJOINT) {
      index.report(
        "unsupported",
        identity.ontology,
        `lists over ${MAX_DISJOINT} disjoint classes, and the list is left out`,
      );
      continue;
    }
    for (const member of members)
      for (const other of members) if (!other.equals(member)) addTo(disjoint, member.value, other);
  }
  return disjoint;
}

function declareType(index: TermIndex, iri: string, alsoDisjoint: readonly Term[]): Type {
  const { statements } = index;
  const above = superclassesOf(statements, iri);
  const parents = above.filter((term) => !forbiddenBy(index, term));
  const forbidden = above.flatMap((term) => forbiddenBy(index, term) ?? []);
  const disjoint = statements.operands(
    [...statements.all(iri, `${OWL}disjointWith`), ...alsoDisjoint],
    `${OWL}unionOf`,
  );
  const forms = statements.all(iri, `${QUADRILLE}writeAs`).flatMap((node) => {
    const property = statements.get(node, `${QUADRILLE}property`)?.value;
    const form = WRITE_FORMS.find((name) => name === statements.text(node, `${RDF}value`));
    return property?.includes(":") && form ? [[property, form] as const] : [];
  });
  return {
    ...index.commonFields(iri),
    extends: index.findAll("type", parents, iri, "extends"),
    disjointWith: index.findAll("type", disjoint, iri, "is disjoint with"),
    without: index.findAll("property", forbidden, iri, "lacks"),
    has: index.findAll("property", statements.all(iri, `${QUADRILLE}has`), iri, "has"),
    writeAs: Object.fromEntries(forms),
  };
}

/** OWL lets classes extend each other, which makes them one. Here the link that closes the cycle is left out. */
function breakCycles(index: TermIndex, types: Map<string, Type>, iris: ReadonlyMap<string, string>): void {
  const depths = new Map<string, number>();
  const open = new Set<string>();
  const depthOf = (name: string | TypeToken): number => {
    if (typeof name !== "string") return 0;
    if (!depths.has(name) && open.size < MAX_DEPTH) {
      const type = types.get(name) as Type;
      open.add(name);
      const parents = (type.extends ?? []).filter((parent) => !open.has(parent as string));
      if (parents.length !== type.extends?.length) {
        index.report("unsupported", iris.get(name) as string, "extends its own subclass, which is left out");
        types.set(name, { ...type, extends: parents });
      }
      depths.set(name, parents.reduce((most, parent) => Math.max(most, depthOf(parent)), 0) + 1);
      open.delete(name);
    }
    const depth = depths.get(name) ?? Number.POSITIVE_INFINITY;
    if (depth <= MAX_DEPTH) return depth;
    const message = `${quote(iris.get(name))} is in a chain of over ${MAX_DEPTH} subclasses; flatten the hierarchy`;
    throw new QuadrilleError("invalid-ontology", message);
  };
  for (const name of types.keys()) depthOf(name);
}

export function declareTypes(index: TermIndex): Map<string, Type> {
  const disjoint = statedElsewhere(index);
  const iris = new Map(
    [...index.own].flatMap(([iri, { kind, name }]) => (kind === "type" ? [[name, iri]] : [])),
  );
  const types = new Map(
    [...iris].map(([name, iri]) => [name, declareType(index, iri, disjoint.get(iri) ?? [])]),
  );
  breakCycles(index, types, iris);
  return types;
}
