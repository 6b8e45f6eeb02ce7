import type { ContextEnvironment, Contexts } from "../jsonld/context/processor.js";
import type { NodeObject } from "../jsonld/tree.js";
import type { LdNode } from "../vocabulary/node-types.js";
import type { Registry } from "../vocabulary/registry.js";

export interface ReadOptions {
  /** What relative IRIs resolve against. The default is the root's id. */
  readonly base?: string;
  /** Whether a repair is an error. */
  readonly strict?: boolean;
  /** Gives the context document at a URL. To change a context, give a new object. */
  readonly contexts?: Contexts;
}

/** What an engine keeps between documents. It is the environment in which reading processes contexts. */
export interface EngineState extends ContextEnvironment {
  readonly registry: Registry;
  /** The environment of its W3C algorithms. */
  readonly exact: ContextEnvironment;
}

/** What the nodes of one document share. */
export interface Reading {
  readonly engine: EngineState;
  readonly options: ReadOptions;
  readonly base: string | null;
  /** Whether the document is kept normalized. */
  readonly isCreated: boolean;
  /** Finds the description of a node in another document. */
  readonly lookup: ((id: string) => LdNode | undefined) | undefined;
}

/** A node object, and the document that it was read from. */
export interface ReadNode {
  readonly object: NodeObject;
  readonly reading: Reading;
}
