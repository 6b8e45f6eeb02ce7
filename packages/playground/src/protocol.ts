// The plain data that passes between the page and its workers.
import type { Diagnostic } from "@quadrille/core";
import type { Work } from "./work.js";

/** The first items of a longer list. */
export interface Excerpt<Item> {
  readonly items: readonly Item[];
  readonly total: number;
}

export interface Table {
  readonly columns: readonly string[];
  readonly rows: Excerpt<readonly string[]>;
}

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** A diagnostic, with its place in the text. */
export interface Mark extends Diagnostic, Range {}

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

/** A box and a label are placed by their centres. The first box is the root's. */
export interface Drawing extends Size {
  readonly boxes: Excerpt<Point & Size & { readonly types: string; readonly id: string }>;
  readonly links: Excerpt<unknown>;
  readonly arrows: readonly (Point & { readonly label: string; readonly points: readonly Point[] })[];
  /** Each is around a grid of boxes. One arrow to it stands for a link to each. */
  readonly frames: readonly (Point & Size)[];
}

export interface Views {
  readonly nodes: readonly NodeView[];
  readonly hasMoreNodes: boolean;
  readonly triples: Table;
  /** What became of the statements that RDF cannot hold as they are. */
  readonly triplesNote: string;
  readonly drawing: Drawing;
}

/** What became of a text that the user gave beside the document. */
export interface Outcome {
  readonly summary: string;
  readonly failed: boolean;
  readonly notes: readonly string[];
}

export interface NeedsContexts {
  /** The URLs of the contexts that were asked for, and that nothing answers for. */
  readonly missingContexts: readonly string[];
}

export interface Analysis extends NeedsContexts {
  /** All of them, the gravest first. */
  readonly marks: readonly Mark[];
  readonly shapes: Outcome;
  /** Missing where the text is no document. */
  readonly views?: Views;
}

/** A whole result, as it is copied or saved. */
export interface TextFile {
  readonly name: string;
  readonly text: string;
}

export interface Form extends NeedsContexts {
  /** Missing where the form cannot be made. The note then says why. */
  readonly file?: TextFile;
  readonly note: string;
}

export interface QueryAnswer {
  readonly marks: readonly Mark[];
  /** Missing where the query has a syntax error. */
  readonly result?: { readonly shown: Table | boolean; readonly file: TextFile };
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

export interface Catalogue extends NeedsContexts {
  /** The built-in vocabularies. One that is off stays in use for those that are on and need it. */
  readonly vocabularies: readonly { readonly name: string; readonly keptFor: readonly string[] }[];
  readonly types: readonly TypeView[];
  readonly ontology: Outcome;
  /** Why a supplied context cannot be used, by its URL. */
  readonly contextFaults: ReadonlyMap<string, string>;
}

export interface Jobs {
  catalogue(work: Work): Catalogue;
  describe(input: Work & { readonly type: string }): TypeDetails | undefined;
  analyse(work: Work): Promise<Analysis>;
  form(work: Work): Promise<Form>;
  query(work: Work): Promise<QueryAnswer>;
}

export type Answer = { readonly result: unknown } | { readonly error: string };
