import type { Report } from "../json/diagnostics.js";
import { quote } from "../json/errors.js";
import { below, type Place } from "../json/place.js";
import { addTo, isObject, NONE } from "../json/values.js";
import { isBlankNode } from "../jsonld/iri.js";
import { type Entry, ListObject, NodeObject } from "../jsonld/tree.js";
import { iriOf } from "../read/arguments.js";
import { diagnose } from "../read/diagnose.js";
import { isAdvice, wrapsValues } from "../read/interpret.js";
import { isTypeKey, knownTypesOf, type ReadKey, typesOf } from "../read/read-keys.js";
import { isUnderImplied, type ReadNode } from "../read/reading.js";
import { entriesOf, tagOf, valuesIn } from "../read/values.js";
import type { RuleCheck } from "../vocabulary/declaration.js";
import type { Iri, LdNode } from "../vocabulary/node-types.js";
import type { Registry } from "../vocabulary/registry.js";
import { nearestName } from "../vocabulary/suggest.js";
import type { KnownTerm, Property, Type } from "../vocabulary/token-classes.js";

/** Looking for a near name is slow, and a document with more unknown names than this has no typo. */
const MAX_SUGGESTIONS = 200;

const namesOf = (terms: readonly KnownTerm[]): string => terms.map((term) => term.prefixedName).join(", ");

/** What validation needs of the nodes that it checks. */
export interface Subjects {
  /** The node that a vocabulary's rule is shown. */
  nodeOf(readNode: ReadNode): LdNode;
  /** All that the document says of a node or a reference. */
  describe(readNode: ReadNode): ReadNode;
  isRoot(object: NodeObject): boolean;
}

class Validator {
  readonly #misspelt = new Set<string>();
  readonly #checked = new Set<NodeObject>();

  constructor(
    private readonly registry: Registry,
    private readonly report: Report,
    private readonly subjects: Subjects,
  ) {}

  check(account: ReadNode): void {
    if (typeof account.object.source === "string") return;
    // The implied context's documents embed copies of a node, which may be of different ages, so each is judged alone.
    const subject = isUnderImplied(account.object.scope) ? account : this.subjects.describe(account);
    const node = subject.object;
    if (this.#checked.has(node) || (account.object.isBare && node !== account.object)) return;
    if (node !== account.object) this.#checked.add(node);
    const types = knownTypesOf(node);
    this.#checkTypes(node, types);
    const groups = new Map<Property, Entry[]>();
    for (const entry of node.entries) {
      const { property, name, iri, repair }: ReadKey = entry.key;
      if (property && !entry.isReverse) addTo(groups, property, entry);
      else if (
        !property &&
        !isTypeKey(node, entry, subject.reading) &&
        repair?.code !== "ambiguous-term" &&
        node.scope.term(name)?.iri !== null
      ) {
        this.#checkUnknown("property", name, iri, entry);
      }
    }
    for (const [property, entries] of groups) this.#checkProperty(subject, types, property, entries);
    this.#checkRequired(subject, types);
    this.#runRules(subject, types, this.subjects.isRoot(account.object));
  }

  #checkTypes(node: NodeObject, types: readonly Type[]): void {
    const { source } = node;
    const name = node.scope.typeKeys?.find((key) => isObject(source) && key in source);
    const place = name === undefined ? node.place : below(node.place, name);
    for (const { type, name: written, iri, repair } of typesOf(node)) {
      if (!type && repair?.code !== "ambiguous-term") this.#checkUnknown("type", written, iri, place);
    }
    for (const [index, type] of types.entries()) {
      const other = types.slice(index + 1).find((candidate) => type.isDisjointWith(candidate));
      if (other)
        this.report(
          "disjoint-types",
          isUnderImplied(node.scope) || !this.registry.isOfImplied(type) ? "error" : "warning",
          place,
          `no node is both ${type.prefixedName} and ${other.prefixedName}; remove one of the types`,
        );
    }
  }

  /** A name that nothing defines, or an IRI that a registered namespace lacks. Other extensions are fine. */
  #checkUnknown(kind: "type" | "property", name: string, iri: string | null, place: Place): void {
    const namespace = this.registry.vocabularies.find((vocabulary) =>
      iri?.startsWith(vocabulary.namespace),
    )?.namespace;
    if (iri?.includes(":") && !isBlankNode(iri) && namespace === undefined) return;
    const bare = namespace === undefined ? name : (iri as string).slice(namespace.length);
    const suggestion = this.#suggest(kind, bare);
    const remedy = suggestion
      ? `did you mean ${suggestion}?`
      : namespace
        ? "register a vocabulary that has it"
        : "define it in the context";
    this.report("unknown-term", "warning", place, `${quote(name)} is no known ${kind} here; ${remedy}`);
  }

  /** A term of that very name, which is out of place or of another namespace, or else the nearest name. */
  #suggest(kind: "type" | "property", name: string): string | undefined {
    const namesake: KnownTerm | undefined = this.registry.named(kind, name)[0]?.term;
    if (namesake) {
      const domain = namesake.kind === "property" ? namesOf(namesake.domain) : "";
      return namesake.prefixedName + (domain && `, a property of ${domain}`);
    }
    if (this.#misspelt.size < MAX_SUGGESTIONS) this.#misspelt.add(name);
    const nearest = this.#misspelt.has(name) ? nearestName(this.registry, kind, name) : undefined;
    return nearest && `"${nearest}"`;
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
    const { reading } = top;
    validator ??= new Validator(reading.engine.registry, report, subjects);
    diagnose(top, report, (object) => validator?.check({ object, reading }));
  }
}
