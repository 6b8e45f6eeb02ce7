import type { Severities } from "../json/diagnostics.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import type { ContextEnvironment, Contexts } from "../jsonld/context/processor.js";
import type { NodeObject } from "../jsonld/tree.js";
import type { Iri } from "../vocabulary/node-types.js";
import type { Registry } from "../vocabulary/registry.js";
import type { PropertyToken } from "../vocabulary/tokens.js";

export interface ReadOptions {
  /** What relative IRIs resolve against. Without it they stay relative, but in ActivityStreams resolve against the root's id. */
  readonly base?: string;
  /** Where the document came from. It is the base where nothing else gives one. */
  readonly documentUrl?: string;
  /** Whether a repair is an error. */
  readonly strict?: boolean;
  /** With `false`, nodes show the exact expansion, and what JSON-LD refuses is an error. */
  readonly repair?: boolean;
  /** Gives the context document at a URL. To change a context, give a new object. */
  readonly contexts?: Contexts;
}

/** What an engine keeps between documents. It is the environment in which reading processes contexts. */
export interface EngineState extends ContextEnvironment {
  readonly registry: Registry;
  readonly severities: Severities;
  /** The environment of its W3C algorithms. */
  readonly exact: ContextEnvironment;
  /** The environment of reading with no repairs. */
  readonly unrepaired: ContextEnvironment;
  /** The initial context of a document that is of the implied context's kind, but does not name it. */
  readonly akin: ActiveContext;
}

/** What the nodes of one document share. */
export interface Reading {
  readonly engine: EngineState;
  readonly options: ReadOptions;
  readonly base: string | null;
  /** The document's top-level objects. */
  readonly tops: readonly NodeObject[];
  /** The same object for a document and all that edits make of it, in which one label is one blank node. */
  readonly blankScope: object;
  /** Set where the document was created, and so is kept normalized. */
  readonly created?: NormalizeOptions;
}

export interface NormalizeOptions {
  /** Properties whose nodes stay embedded, although their vocabulary writes them as ids. */
  readonly embed?: readonly (PropertyToken | Iri)[];
}

/** A node object, and the document that it was read from. */
export interface ReadNode {
  readonly object: NodeObject;
  readonly reading: Reading;
}

/**
 * Whether the habits of the implied context's vocabulary apply under a context: its short `id` and `type`, its names for
 * undefined keys, and its rule against relative IRIs. They apply to its own documents alone.
 */
export const isUnderImplied = (context: ActiveContext): boolean => context.hasImplied || context.isMarked;

export const repairs = ({ repair }: ReadOptions): boolean => repair !== false;
