import type { Report } from "../json/diagnostics.js";
import { addTo, NONE } from "../json/values.js";
import { type Entry, ListObject, NodeObject } from "../jsonld/tree.js";
import { iriOf } from "../read/arguments.js";
import { diagnose } from "../read/diagnose.js";
import { isAdvice, wrapsValues } from "../read/interpret.js";
import { knownTypesOf, propertyOf, typesOf } from "../read/read-keys.js";
import { isUnderImplied, type ReadNode } from "../read/reading.js";
import { entriesOf, tagOf, valuesIn } from "../read/values.js";
import type { RuleCheck } from "../vocabulary/declaration.js";
import type { Iri, LdNode } from "../vocabulary/node-types.js";
import type { Registry } from "../vocabulary/registry.js";
import type { Property, Type } from "../vocabulary/token-classes.js";
import { namesOf, placeOfTypes, UnknownTerms } from "./unknown-terms.js";

/** What validation needs of the nodes that it checks. */
export interface Subjects {
  /** The node that a vocabulary's rule is shown. */
  nodeOf(readNode: ReadNode): LdNode;
  /** All that the document says of a node or a reference. */
  describe(readNode: ReadNode): ReadNode;
  isRoot(object: NodeObject): boolean;
}

class Validator {
  readonly #unknown: UnknownTerms;
  readonly #checked = new Set<NodeObject>();

  constructor(
    private readonly registry: Registry,
    private readonly report: Report,
    private readonly subjects: Subjects,
  ) {
    this.#unknown = new UnknownTerms(registry, report);
  }

  check(account: ReadNode): void {
    if (typeof account.object.source === "string") return;
    // The implied context's documents embed copies of a node, which may be of different ages, so each is judged alone.
    const subject = isUnderImplied(account.object.scope) ? account : this.subjects.describe(account);
    const node = subject.object;
    if (this.#checked.has(node) || (account.object.isBare && node !== account.object)) return;
    if (node !== account.object) this.#checked.add(node);
    const types = knownTypesOf(node);
    this.#unknown.checkTypes(node);
    this.#checkDisjoint(node, types);
    this.#unknown.checkKeys(subject);
    const groups = new Map<Property, Entry[]>();
    for (const entry of node.entries) {
      const property = propertyOf(entry);
      if (property) addTo(groups, property, entry);
    }
    for (const [property, entries] of groups) this.#checkProperty(subject, types, property, entries);
    this.#checkRequired(subject, types);
    this.#runRules(subject, types, this.subjects.isRoot(account.object));
  }

  #checkDisjoint(node: NodeObject, types: readonly Type[]): void {
    for (const [index, type] of types.entries()) {
      const other = types.slice(index + 1).find((candidate) => type.isDisjointWith(candidate));
      if (other)
        this.report(
          "disjoint-types",
          isUnderImplied(node.scope) || !this.registry.isOfImplied(type) ? "error" : "warning",
          placeOfTypes(node),
          `no node is both ${type.prefixedName} and ${other.prefixedName}; remove one of the types`,
        );
    }
  }

  #checkRequired(subject: ReadNode, types: readonly Type[]): void {
    let required: Map<string, [Property, Type]> | undefined;
    for (const type of types) {
      for (const ancestor of type.lineage.values()) {
        for (const property of ancestor.requires)
          required = (required ?? new Map()).set(property.value, [property, type]);
      }
    }
    for (const [property, type] of required?.values() ?? NONE) {
      if (this.subjects.nodeOf(subject).values(property.value as Iri).length > 0) continue;
      this.report(
        "missing-property",
        "error",
        subject.object.place,
        `${type.prefixedName} requires ${property.prefixedName}; add it`,
      );
    }
  }

  #checkProperty(
    subject: ReadNode,
    types: readonly Type[],
    property: Property,
    entries: readonly Entry[],
  ): void {
    const { object: node, reading } = subject;
    const values = valuesIn(subject, entries);
    const severity = isAdvice(property, subject) ? "warning" : "error";
    const [first] = values;
    if (!first) return;
    const name = property.prefixedName;
    // An unknown type may be one that has the property.
    if (
      types.length > 0 &&
      typesOf(node).every(({ type }) => type) &&
      !types.some((type) => property.appliesTo(type)) &&
      !(wrapsValues(node) && node.holder.iri === property.value)
    ) {
      this.report(
        "outside-domain",
        "warning",
        first.entry,
        `${name} is not a property of ${namesOf(types)}; remove it, or change the type`,
      );
    }
    // A text may have one value in each language, and a list is one value.
    const count = values.length - new Set(values.map(tagOf)).size;
    if (property.functional && count > 0 && !(entries.length === 1 && first.entry.items?.length === 1)) {
      this.report(
        "not-functional",
        severity,
        first.entry,
        `${name} takes one value, but has ${values.length}; keep one`,
      );
    }
    const { rangeTypes } = property;
    for (const { meaning } of rangeTypes.length > 0 ? values : NONE) {
      if (!(meaning instanceof NodeObject)) continue;
      const { object: value } = this.subjects.describe({ object: meaning, reading });
      if (!typesOf(value).every(({ type }) => type) || wrapsValues(value)) continue;
      const found = knownTypesOf(value);
      if (found.length === 0 || found.some((type) => rangeTypes.some((range) => type.isOrExtends(range))))
        continue;
      const isImpossible =
        rangeTypes.length + property.datatypes.length === property.range.length &&
        rangeTypes.every((range) => found.some((type) => type.isDisjointWith(range)));
      this.report(
        "outside-range",
        isImpossible ? severity : "warning",
        meaning.place,
        `${name} takes ${namesOf(rangeTypes)}, not ${namesOf(found)}; give one of those`,
      );
    }
  }

  #runRules(subject: ReadNode, types: readonly Type[], isRoot: boolean): void {
    const node = subject.object;
    const entries = (property: unknown): readonly Entry[] => entriesOf(node, iriOf(property, this.registry));
    const check: RuleCheck = {
      isRoot,
      isList: (property) => entries(property).some(({ items }) => items?.[0] instanceof ListObject),
      report: ({ code, message, severity = "error", property }) =>
        this.report(code, severity, (property && entries(property)[0]) || node.place, message),
    };
    let shown: LdNode | undefined;
    for (const rule of this.registry.rules) {
      if (rule.on && !rule.on.some((on) => types.some((type) => type.isOrExtends(on)))) continue;
      shown ??= this.subjects.nodeOf(subject);
      rule.check(shown, check);
    }
  }
}

/** Reports the repairs of a document's top-level nodes, and all that breaks their vocabularies. */
export function validate(tops: readonly ReadNode[], subjects: Subjects, report: Report): void {
  let validator: Validator | undefined;
  for (const top of tops) {
    validator ??= new Validator(top.reading.engine.registry, report, subjects);
    diagnose(top, report, (readNode) => validator?.check(readNode));
  }
}
