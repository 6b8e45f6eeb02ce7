import type { NamedNode } from "@rdfjs/types";
import type { Diagnostic } from "../json/diagnostics.js";
import type { Iri, LdNode, NodeOf } from "../vocabulary/node-types.js";
import type { TypeToken } from "../vocabulary/tokens.js";

/** An immutable document, in which a reference leads to the node that the document describes. An edit gives a new one. */
export interface LdDocument {
  /** The top-level nodes: the root, or the members of an array or a `@graph`. */
  readonly roots: readonly LdNode[];
  /** What reading repaired or left out, in the whole document. */
  readonly diagnostics: readonly Diagnostic[];

  /**
   * The node that it describes under an id, as that is written or as it resolves.
   *
   * @example
   * const dataset = crate.node("./");
   */
  node(id: string | NamedNode | { readonly href: string }): LdNode | undefined;
  /**
   * Each node that it describes, once, wherever it stands; or those of a type.
   *
   * @example
   * const names = crate.nodes(schema.Person).map((person) => person.get(schema.name));
   */
  nodes<Type extends TypeToken>(type: Type): NodeOf<Type>[];
  nodes(type?: Iri): LdNode[];
  /**
   * Replaces a node where it stood, at any depth, or the one with its id. Any other node is added at the top.
   *
   * @example
   * const next = crate.put(dataset.append(schema.hasPart, "more.csv")).put(engine.create(schema.MediaObject, { id: "more.csv" }));
   */
  put(node: LdNode): LdDocument;
  /**
   * Removes all that it says of a node. References to the node stay.
   *
   * @example
   * const next = crate.remove("old.csv");
   */
  remove(node: string | LdNode): LdDocument;
}
