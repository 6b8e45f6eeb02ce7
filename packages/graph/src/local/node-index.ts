// The nodes of many documents, by id.
import { type Iri, isNode, type LdNode, type TypeToken } from "@quadrille/core";
import { addTo } from "@quadrille/core/internal";

/** One document's account of a node. */
interface Description {
  readonly node: LdNode;
  /** Higher is preferred. */
  readonly rank: number;
}

const [UNTYPED, TYPED, OWN_DOCUMENT] = [0, 1, 2];

const iriOf = ({ id }: LdNode): string | undefined => (id?.startsWith("_:") ? undefined : id);

function rankOf(node: LdNode, root: LdNode | undefined, name: string): number {
  if (root ? node === root : iriOf(node) === name) return OWN_DOCUMENT;
  return node.types.length > 0 ? TYPED : UNTYPED;
}

export class NodeIndex {
  readonly #byDocument = new Map<string, Description[]>();
  readonly #byId = new Map<string, Set<Description>>();
  readonly #preferred = new Map<string, Description>();
  /** By property, and then by the id of its value: the nodes with no IRI that have it. */
  readonly #blankReferrers = new Map<string, Map<string | undefined, LdNode[]>>();

  /** Replaces what is known from one document. */
  set(name: string, nodes: readonly LdNode[], root?: LdNode): void {
    const found = nodes
      .filter((node) => !node.isReference)
      .map((node) => ({ node, rank: rankOf(node, root, name) }));
    this.#blankReferrers.clear();
    for (const old of this.#byDocument.get(name) ?? [])
      this.#change(old, (descriptions) => descriptions.delete(old));
    for (const description of found)
      this.#change(description, (descriptions) => descriptions.add(description));
    if (found.length > 0) this.#byDocument.set(name, found);
    else this.#byDocument.delete(name);
  }

  /** The preferred description of the node with an id. Among equals it is the one that came last. */
  find(id: string): LdNode | undefined {
    let best = this.#preferred.get(id);
    if (best) return best.node;
    for (const description of this.#byId.get(id) ?? [])
      if (!best || description.rank >= best.rank) best = description;
    if (best) this.#preferred.set(id, best);
    return best?.node;
  }

  /** The nodes with no IRI that have the node with an id as a value. Those with an IRI are found by their statements. */
  blankReferrers(id: string, property: string): readonly LdNode[] {
    let byValue = this.#blankReferrers.get(property);
    if (!byValue) {
      byValue = new Map();
      for (const node of this.all(undefined).filter((each) => iriOf(each) === undefined)) {
        for (const value of node.all(property as Iri).filter(isNode)) addTo(byValue, iriOf(value), node);
      }
      this.#blankReferrers.set(property, byValue);
    }
    return byValue.get(id) ?? [];
  }

  /** Each node once, in the order of the documents. */
  all(type: TypeToken | undefined): LdNode[] {
    return [...this.#byDocument.values()].flatMap((descriptions) =>
      descriptions.flatMap(({ node }) => {
        const id = iriOf(node);
        return (!type || node.is(type)) && (id === undefined || this.find(id) === node) ? node : [];
      }),
    );
  }

  #change({ node }: Description, change: (descriptions: Set<Description>) => void): void {
    const id = iriOf(node);
    if (id === undefined) return;
    const descriptions = this.#byId.get(id) ?? new Set();
    change(descriptions);
    this.#preferred.delete(id);
    if (descriptions.size > 0) this.#byId.set(id, descriptions);
    else this.#byId.delete(id);
  }
}
