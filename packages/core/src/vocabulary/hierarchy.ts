import { QuadrilleError } from "../json/errors.js";
import type { Type } from "./token-classes.js";

/** Works out what each of a vocabulary's types inherits, and refuses a hierarchy that contradicts itself. */
export function buildHierarchy(types: readonly Type[]): void {
  for (const type of types) inherit(type, []);
  for (const type of types) refuseContradiction(type);
}

function inherit(type: Type, descendants: readonly Type[]): void {
  if (type.lineage.size > 0) return;
  if (descendants.includes(type)) {
    const cycle = [...descendants.slice(descendants.indexOf(type)), type];
    const names = cycle.map((member) => member.prefixedName).join(" extends ");
    throw new QuadrilleError("type-cycle", `${names}; a type cannot extend itself`);
  }
  const { lineage, parents, without, has } = type;
  for (const parent of parents) if (parent.lineage.size === 0) inherit(parent, [...descendants, type]);
  lineage.set(type.value, type);
  if (without.length + has.length > 0)
    type.exceptions = new Map(
      [...without, ...has].map((property) => [property.value, has.includes(property)]),
    );
  for (const parent of parents) {
    parent.lineage.forEach((ancestor, iri) => {
      if (!lineage.has(iri)) lineage.set(iri, ancestor);
    });
    type.exceptions = withInherited(type.exceptions, parent.exceptions);
    type.writeAs = withInherited(type.writeAs, parent.writeAs);
  }
}

/** The own entries come first, and stand. Most types have none of either kind, and share one empty map. */
const withInherited = <Value>(own: ReadonlyMap<string, Value>, inherited: ReadonlyMap<string, Value>) =>
  inherited.size > 0 ? new Map([...own, ...inherited, ...own]) : own;

function refuseContradiction(type: Type): void {
  for (const ancestor of type.lineage.values()) {
    const other =
      ancestor.disjointWith.length > 0 &&
      ancestor.disjointWith.find((disjoint) => type.isOrExtends(disjoint));
    if (!other) continue;
    throw new QuadrilleError(
      "disjoint-ancestor",
      `${type.prefixedName} is or extends both ${ancestor.prefixedName} and ${other.prefixedName}, which are disjoint`,
    );
  }
}
