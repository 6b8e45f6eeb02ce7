// What restrictions, shapes and enumerations say of a class.
import { addTo } from "@quadrille/core/internal";
import { OWL } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { isBuiltIn, SH } from "../namespaces.js";
import { isClass } from "./classes.js";
import type { Statements } from "./statements.js";

const inOwl = (...names: string[]): string[] => names.map((name) => OWL + name);
const LEAST = inOwl("minCardinality", "cardinality", "minQualifiedCardinality", "qualifiedCardinality");

const isPositive = (count: Term | undefined): boolean => Number(count?.value) > 0;
const isIri = (term: Term | undefined): term is Term => term?.termType === "NamedNode";

/** The property that a restriction forbids. */
export function forbiddenBy(statements: Statements, restriction: Term): Term | undefined {
  const most = statements.get(restriction, ...inOwl("maxCardinality", "cardinality"));
  return most?.value === "0" ? statements.get(restriction, `${OWL}onProperty`) : undefined;
}

/** The property of which a restriction demands a value. */
export function requiredBy(statements: Statements, restriction: Term): Term | undefined {
  const property = statements.get(restriction, `${OWL}onProperty`);
  return isIri(property) && isPositive(statements.get(restriction, ...LEAST)) ? property : undefined;
}

/** Whether a restriction demands one value or more, and nothing else. */
export const onlyRequires = (statements: Statements, restriction: Term): boolean =>
  statements.get(restriction, `${OWL}minCardinality`)?.value === "1";

/** The individuals that a class lists as all its members, itself or through a class expression. */
export const enumeratedBy = (statements: Statements, type: Term | string): Term[] =>
  [type, ...statements.all(type, `${OWL}equivalentClass`).filter((other) => !isIri(other))]
    .flatMap((subject) => statements.members(subject, `${OWL}oneOf`))
    .filter(isIri);

export interface ShapedProperty {
  readonly property: Term;
  readonly isRequired: boolean;
}

/** By class, the properties that its SHACL shapes name. A shape targets a class by `sh:targetClass`, or by being one. */
export function shapedProperties(statements: Statements): Map<string, ShapedProperty[]> {
  const byClass = new Map<string, ShapedProperty[]>();
  const isActive = (shape: Term): boolean => !statements.isTrue(shape, `${SH}deactivated`);
  for (const subject of statements.subjects) {
    const shapes = statements.all(subject, `${SH}property`).filter(isActive);
    if (shapes.length === 0 || !isActive(subject)) continue;
    const targets = statements.all(subject, `${SH}targetClass`);
    if (isClass(statements, subject.value)) targets.push(subject);
    for (const shape of shapes) {
      const property = statements.get(shape, `${SH}path`);
      if (!isIri(property) || isBuiltIn(property.value)) continue;
      const severity = statements.get(shape, `${SH}severity`)?.value ?? `${SH}Violation`;
      const isRequired = severity === `${SH}Violation` && isPositive(statements.get(shape, `${SH}minCount`));
      for (const { value } of targets) addTo(byClass, value, { property, isRequired });
    }
  }
  return byClass;
}
