import { isNode, requireNode } from "../read/node-base.js";
import type { ReadNode } from "../read/reading.js";
import type { Iri, LdNode } from "../vocabulary/node-types.js";
import type { DocumentIndex } from "./document-index.js";
import { type Links, NodeFamily, type NodeWriter } from "./node.js";

/** Leads a node's references to what its document describes. */
export class DocumentLinks implements Links {
  /** The document's own nodes. */
  readonly family: NodeFamily;

  constructor(
    readonly index: DocumentIndex,
    writer: NodeWriter,
    /** By id: the nodes elsewhere in the document that were edited through a reference, and are still to be put. */
    readonly edited: ReadonlyMap<string, LdNode> = new Map(),
    family?: NodeFamily,
  ) {
    this.family = family ?? new NodeFamily(writer, this);
  }

  follow(value: LdNode): LdNode {
    const readNode = requireNode(value);
    const described = this.index.describe(readNode);
    if (described.object === readNode.object) return value;
    return this.edited.get(value.id as string) ?? this.family.nodeOf(described);
  }

  valuesFromElsewhere(node: LdNode, property: string): LdNode[] {
    const readNode = requireNode(node);
    const { registry } = readNode.reading.engine;
    return this.#distinct([
      ...this.index.reversedValuesOf(readNode, [property, ...registry.subpropertiesOf(property)]),
      ...this.index.subjectsOf(readNode, registry.inversesOf(property)),
    ]);
  }

  referrers(node: LdNode, property: string): LdNode[] {
    const readNode = requireNode(node);
    const { registry } = readNode.reading.engine;
    const subjects = this.#distinct(
      this.index.subjectsOf(readNode, [property, ...registry.subpropertiesOf(property)]),
    );
    const byInverse = registry
      .inversesOf(property)
      .flatMap((inverse) => node.all(inverse as Iri).filter(isNode));
    return [...new Set([...subjects, ...byInverse])];
  }

  #distinct(readNodes: readonly ReadNode[]): LdNode[] {
    return readNodes.length === 0
      ? []
      : [...new Set(readNodes.map((readNode) => this.family.nodeOf(readNode)))];
  }
}
