import { NONE } from "../json/values.js";
import { requireNode } from "../read/node-base.js";
import type { Iri, LdNode } from "../vocabulary/node-types.js";
import { familyOf, type Links, NodeFamily } from "./node.js";

/** How a node leads into other documents. */
export interface Join {
  /** The description of the node with an id. */
  readonly lookup: (id: string) => LdNode | undefined;
  /** The nodes that have the one with an id as a value of a property, that property's own keys alone counted. */
  readonly referrers?: (id: string, property: string) => LdNode[];
}

class JoinedLinks implements Links {
  constructor(
    readonly join: Join,
    /** The links of the node's own document. */
    readonly own: Links | undefined,
  ) {}

  follow(value: LdNode): LdNode {
    const own = this.own?.follow(value) ?? value;
    return joined((own.id !== undefined && this.join.lookup(own.id)) || own, this.join);
  }

  valuesFromElsewhere(node: LdNode, property: string): LdNode[] {
    const { registry } = requireNode(node).reading.engine;
    return this.#distinct(this.own?.valuesFromElsewhere(node, property), node, registry.inversesOf(property));
  }

  referrers(node: LdNode, property: string): LdNode[] {
    const { registry } = requireNode(node).reading.engine;
    const own = new NodeFamily(familyOf(node).writer, this.own)
      .nodeOf(requireNode(node))
      .referrers(property as Iri);
    return this.#distinct(own, node, [property, ...registry.subpropertiesOf(property)]);
  }

  #distinct(own: readonly LdNode[] = NONE, { id }: LdNode, properties: readonly string[]): LdNode[] {
    const { referrers } = this.join;
    const others =
      referrers && id !== undefined ? properties.flatMap((property) => referrers(id, property)) : NONE;
    const byIdentity = new Map(
      [...own, ...others].map((node) => [node.id ?? requireNode(node).object, node]),
    );
    return [...byIdentity.values()].map((node) => joined(node, this.join));
  }
}

/** The links of a node's own document, if it has one. */
export function ownLinksOf(node: LdNode): Links | undefined {
  const { links } = familyOf(node);
  return links instanceof JoinedLinks ? links.own : links;
}

/** The same node, with its values looked up by id in other documents. */
export function joined(node: LdNode, join: Join): LdNode {
  const { writer, links } = familyOf(node);
  if (links instanceof JoinedLinks && links.join.lookup === join.lookup) return node;
  return new NodeFamily(writer, new JoinedLinks(join, ownLinksOf(node))).nodeOf(requireNode(node));
}
