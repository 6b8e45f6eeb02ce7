// What an engine's vocabularies add to a query. No store holds an inferred triple: the query asks for each way to state it.
import type { Engine } from "@quadrille/core";
import { type Registry, registryOf } from "@quadrille/core/internal";
import { RDF_TYPE } from "@quadrille/rdf/internal";

export class Inference {
  readonly #registry: Registry;

  /** With `isOn` false, only aliases are read. */
  constructor(
    engine: Engine,
    private readonly isOn: boolean,
  ) {
    this.#registry = registryOf(engine);
  }

  /** The IRI that a document would have for a term. Any other IRI is itself. */
  canonicalTerm(iri: string): string {
    return this.#registry.term(iri)?.value ?? iri;
  }

  /** The IRI that a document would have for an id, of which only a term's has aliases. */
  canonicalId(iri: string): string {
    return this.#registry.valueAt(iri, false)?.value ?? iri;
  }

  /** The types whose nodes are of a type. An alias counts too, since quads are added as they are. */
  typesFor(iri: string): string[] {
    const registry = this.#registry;
    const canonical = registry.canonical(iri);
    const declared = this.isOn ? registry.vocabularies.flatMap(({ types }) => types) : [];
    // Another declaration of the namespace may have given a type further parents.
    const subtypes = declared.filter((type) =>
      [type, registry.terms.get(type.value)].some(
        (each) => each?.kind === "type" && each.lineage.has(canonical),
      ),
    );
    return [...new Set([canonical, iri, ...subtypes.map(({ value }) => value)])];
  }

  /** The predicates that state a property, from its subject and from its value. */
  predicatesFor(iri: string): { forward: string[]; backward: string[] } {
    const registry = this.#registry;
    const canonical = registry.canonical(iri);
    // schema.org makes additionalType a subproperty of rdf:type, but no node is read as having such a type.
    const infers = this.isOn && canonical !== RDF_TYPE;
    return {
      forward: [...new Set([canonical, iri, ...(infers ? registry.subpropertiesOf(canonical) : [])])],
      backward: infers ? [...new Set(registry.inversesOf(canonical))] : [],
    };
  }
}
