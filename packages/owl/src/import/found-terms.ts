// Which of an ontology's IRIs could become terms.
import { addTo } from "@quadrille/core/internal";
import { isBuiltIn, QUADRILLE } from "../namespaces.js";
import { superclassesOf } from "../ontology/classes.js";
import { enumeratedBy, requiredBy, type ShapedProperty, shapedProperties } from "../ontology/constraints.js";
import { kindOf, type TermKind } from "../ontology/kinds.js";
import type { Statements } from "../ontology/statements.js";

export class FoundTerms {
  /** In the order of the text. */
  readonly kinds = new Map<string, TermKind>();
  /** By class. */
  readonly shaped: ReadonlyMap<string, readonly ShapedProperty[]>;
  /** By individual, the classes that list it. */
  readonly enumerations = new Map<string, string[]>();
  /** The terms that a class needs, whether or not the ontology describes them: its members and its required properties. */
  readonly needed = new Set<string>();

  constructor(statements: Statements) {
    this.shaped = shapedProperties(statements);
    for (const { termType, value: iri } of statements.subjects) {
      // A term such as `rdfs:label` is declared only for a context that has it, or for an exported vocabulary.
      const isWanted = !isBuiltIn(iri) || statements.get(iri, `${QUADRILLE}name`);
      const kind = termType === "NamedNode" && isWanted && kindOf(statements, iri);
      if (kind) this.kinds.set(iri, kind);
    }
    for (const iri of this.shaped.keys()) if (!this.kinds.has(iri)) this.need(iri, "type");
    for (const [iri, kind] of this.kinds) {
      if (kind !== "type") continue;
      for (const parent of superclassesOf(statements, iri))
        this.need(requiredBy(statements, parent)?.value, "property");
      for (const { property, isRequired } of this.shaped.get(iri) ?? [])
        if (isRequired) this.need(property.value, "property");
      for (const { value } of enumeratedBy(statements, iri)) {
        this.need(value, "individual");
        addTo(this.enumerations, value, iri);
      }
    }
  }

  private need(iri: string | undefined, kind: TermKind): void {
    if (iri === undefined || isBuiltIn(iri)) return;
    this.needed.add(iri);
    if (!this.kinds.has(iri)) this.kinds.set(iri, kind);
  }
}
