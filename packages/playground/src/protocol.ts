// The plain data that passes between the page and its workers.
import type { Diagnostic } from "@quadrille/core";

/** What an engine is made from. */
export interface EngineSetup {
  /** Prefixes of the built-in vocabularies that are switched off. */
  readonly off: readonly string[];
  readonly ontology: string;
}

/** The first items of a longer list. */
export interface Excerpt<Item> {
  readonly items: readonly Item[];
  readonly total: number;
}

export interface Table {
  readonly columns: readonly string[];
  readonly rows: Excerpt<readonly string[]>;
}

/** A diagnostic, with its place in the text. */
export interface Mark extends Diagnostic {
  readonly from: number;
  readonly to: number;
}

export interface NodeView {
  readonly id: string | undefined;
  readonly types: readonly Name[];
  readonly entries: readonly { readonly key: Name; readonly value: NodeView | string }[];
}

export interface Name {
  readonly text: string;
  readonly isKnown: boolean;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A box and a label are placed by their centres. */
export interface Drawing extends Size {
  readonly boxes: Excerpt<Point & Size & { readonly types: string; readonly id: string }>;
  readonly arrows: Excerpt<Point & { readonly label: string; readonly points: readonly Point[] }>;
}

export interface Views {
  readonly nodes: readonly NodeView[];
  readonly hasMoreNodes: boolean;
  readonly expanded: string;
  readonly compacted: { readonly json: string; readonly error?: string };
  readonly triples: Table;
  readonly drawing: Drawing;
}

export interface Analysis {
  readonly marks: Excerpt<Mark>;
  /** Missing where the text is no document. */
  readonly views?: Views;
}

export interface TypeView {
  readonly name: string;
  readonly iri: string;
  readonly comment: string | undefined;
  readonly parents: readonly string[];
}

export interface TypeDetails extends TypeView {
  readonly disjointWith: readonly string[];
  readonly properties: Table;
}

export interface Catalogue {
  /** The built-in vocabularies. One that is off is still in use if another refers to it. */
  readonly vocabularies: readonly { readonly prefix: string; readonly isInUse: boolean }[];
  readonly types: readonly TypeView[];
  readonly ontology: {
    readonly summary: string;
    readonly failed: boolean;
    readonly diagnostics: readonly string[];
  };
}

export interface Jobs {
  catalogue(input: EngineSetup): Catalogue;
  describe(input: EngineSetup & { readonly type: string }): TypeDetails | undefined;
  analyse(input: EngineSetup & { readonly text: string; readonly context: string }): Analysis;
  query(input: EngineSetup & { readonly text: string; readonly query: string }): Promise<Table | boolean>;
}

export type Answer = { readonly result: unknown } | { readonly error: string };
