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
  for (const parent of type.parents) inherit(parent, [...descendants, type]);
  type.lineage.set(type.value, type);
  for (const property of type.without) type.exceptions.set(property.value, false);
  for (const property of type.has) type.exceptions.set(property.value, true);
  for (const parent of type.parents) {
    addMissing(type.lineage, parent.lineage);
    addMissing(type.exceptions, parent.exceptions);
    addMissing(type.writeAs, parent.writeAs);
  }
}

function addMissing<Value>(own: Map<string, Value>, inherited: ReadonlyMap<string, Value>): void {
  for (const [key, value] of inherited) if (!own.has(key)) own.set(key, value);
}

function refuseContradiction(type: Type): void {
  for (const ancestor of type.lineage.values()) {
    const other = ancestor.disjointWith.find((disjoint) => type.isOrExtends(disjoint));
    if (!other) continue;
    throw new QuadrilleError(
      "disjoint-ancestor",
      `${type.prefixedName} is or extends both ${ancestor.prefixedName} and ${other.prefixedName}, which are disjoint`,
    );
  }
}
