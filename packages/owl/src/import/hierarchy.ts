import { QuadrilleError, type TypeToken } from "@quadrille/core";
import { addTo, quote } from "@quadrille/core/internal";
import { OWL, RDF, RDFS } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { QUADRILLE, schema } from "../namespaces.js";
import { superclassesOf } from "../ontology/classes.js";
import { forbiddenBy, onlyRequires, requiredBy } from "../ontology/constraints.js";
import { EQUIVALENTS } from "../ontology/predicates.js";
import type { Aliases } from "./aliases.js";
import { WRITE_FORMS } from "./properties.js";
import type { TermDeclaration, TermIndex } from "./term-index.js";

/** Each type holds all its ancestors, so depth costs quadratic time. */
const MAX_DEPTH = 200;
/** A list of disjoint classes stands for each pair of them. */
const MAX_DISJOINT = 200;

type Type = TermDeclaration<"types">;

/** That a class's members are classes says nothing of a document's nodes. */
const isMetaclass = ({ value }: Term): boolean => value === `${RDFS}Class` || value === `${OWL}Class`;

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

/** By class, the equivalent ones that it is declared to extend, since two terms cannot be one. */
function equivalentParents({ statements, own }: TermIndex): Map<string, string[]> {
  const parents = new Map<string, string[]>();
  const pairs = new Set<string>();
  for (const [iri, term] of own) {
    for (const { value } of term.kind === "type" ? statements.all(iri, ...EQUIVALENTS) : []) {
      const other = own.get(value);
      if (other?.kind !== "type" || value === iri || pairs.has(`${value} ${iri}`)) continue;
      pairs.add(`${iri} ${value}`);
      // The vocabulary's own class is the parent, so that its token finds the nodes of both.
      if (term.prefix && !other.prefix) addTo(parents, iri, value);
      else addTo(parents, value, iri);
    }
  }
  return parents;
}

/** The properties that a class requires, by its restrictions and its shapes. */
function requiredOf(index: TermIndex, iri: string, restrictions: readonly Term[]): Term[] {
  const { statements } = index;
  const required = restrictions.flatMap((restriction) => {
    const property = requiredBy(statements, restriction);
    if (property && !onlyRequires(statements, restriction)) {
      const message = `restricts the values of ${index.show(property.value)}, which is read as requiring one or more`;
      index.report("approximated", iri, message, "info");
    }
    return property ?? [];
  });
  const shaped = index.found.shaped.get(iri) ?? [];
  return [...required, ...shaped.flatMap(({ property, isRequired }) => (isRequired ? property : []))];
}

function declareType(
  index: TermIndex,
  aliases: Aliases,
  iri: string,
  alsoDisjoint: readonly Term[],
  equivalents: readonly string[],
): Type {
  const { statements } = index;
  const above = superclassesOf(statements, iri);
  const parents = above.filter(
    (term) => !forbiddenBy(statements, term) && !requiredBy(statements, term) && !isMetaclass(term),
  );
  const forbidden = above.flatMap((term) => forbiddenBy(statements, term) ?? []);
  const shaped = (index.found.shaped.get(iri) ?? []).flatMap(
    ({ property }) => index.find("property", property.value) ?? [],
  );
  const has = index.findAll("property", statements.all(iri, `${QUADRILLE}has`), iri, "has");
  for (const other of equivalents)
    index.report(
      "approximated",
      iri,
      `is equivalent to ${index.show(other)}, and is read as extending it`,
      "info",
    );
  const sameAs = equivalents.map((other) => index.find("type", other) as string);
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
    ...index.commonFields(iri, aliases.of(iri)),
    extends: [...new Set([...index.findAll("type", parents, iri, "extends"), ...sameAs])],
    disjointWith: index.findAll("type", disjoint, iri, "is disjoint with"),
    type: index.findAll("type", statements.all(iri, `${QUADRILLE}memberOf`), iri, "is a")[0],
    without: index.findAll("property", forbidden, iri, "lacks"),
    has: [...new Set([...has, ...shaped])],
    requires: index.findAll("property", requiredOf(index, iri, above), iri, "requires"),
    wrapsValues: statements.isTrue(iri, `${QUADRILLE}wrapsValues`) || schema("Role").includes(iri),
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

export function declareTypes(index: TermIndex, aliases: Aliases): Map<string, Type> {
  const disjoint = statedElsewhere(index);
  const equivalents = equivalentParents(index);
  const iris = new Map(
    [...index.own].flatMap(([iri, { kind, name }]) => (kind === "type" ? [[name, iri]] : [])),
  );
  const types = new Map(
    [...iris].map(([name, iri]) => [
      name,
      declareType(index, aliases, iri, disjoint.get(iri) ?? [], equivalents.get(iri) ?? []),
    ]),
  );
  breakCycles(index, types, iris);
  return types;
}
