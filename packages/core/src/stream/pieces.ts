// What the splitter cuts a text into. All but an error is plain data, so that it can go to another thread.
import type { QuadrilleError } from "../json/errors.js";
import type { Position } from "../json/locate.js";
import type { Mark } from "./scanner.js";
import type { Span } from "./spans.js";

/** The key of a root's array. A top-level array has none. */
export type ListKey = string | undefined;

/** A document less the members that were cut out of it, as whole JSON. */
export interface Envelope {
  readonly spans: readonly Span[];
  /** The index of the span before which each list's members stood. */
  readonly holes: ReadonlyMap<ListKey, number>;
  /** Where a list's key is given again. The envelope has it once, and the members of both count as one list. */
  readonly repeats: ReadonlyMap<ListKey, Position>;
}

/** Some members of a list, with the commas between them. */
export interface Run {
  readonly kind: "run";
  readonly key: ListKey;
  /** How many members came before. */
  readonly index: number;
  readonly span: Span;
}

/** A document of which nothing was cut out. One that is malformed ends the text. */
export interface WholeDocument {
  readonly kind: "document";
  readonly span: Span;
  readonly start: Mark;
}

/** The end of a document that has a list. */
export interface DocumentEnd {
  readonly kind: "end";
  readonly envelope: Envelope;
  readonly start: Mark;
  /** Why it breaks off, and the text with it. The envelope then has what came before. */
  readonly error?: QuadrilleError;
}

/** What ends the text where no list has begun. */
export interface Fault {
  readonly kind: "fault";
  readonly error: QuadrilleError;
}

export type Piece = Run | WholeDocument | DocumentEnd | Fault;

/** A document as it would be if its list held only one run. */
export const spansWith = ({ spans, holes }: Envelope, { key, span }: Run): Span[] =>
  spans.toSpliced(holes.get(key) as number, 0, span);
