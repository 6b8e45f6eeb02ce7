import { type Engine, fromRdf, type LdDocument, type LdNode } from "@quadrille/core";
import type { Quad } from "@rdfjs/types";

/** A text that defines types. Its nodes take many times its memory, so it is read for them only when one is asked for. */
export class Source {
  private document: WeakRef<LdDocument> | undefined;

  /** `bytes` is the size of all that `read` holds on to. */
  constructor(
    readonly bytes: number,
    private readonly read: () => LdDocument,
  ) {}

  nodeAt(id: string): LdNode | undefined {
    const document = this.document?.deref() ?? this.read();
    this.document = new WeakRef(document);
    return document.node(id);
  }
}

export interface ReadText {
  readonly quads: readonly Quad[];
  readonly source: Source;
}

/** A text that gives statements, and no JSON of its own to show. */
export function fromStatements(text: string, engine: Engine, parse: () => Quad[]): ReadText {
  return { quads: parse(), source: new Source(text.length, () => engine.readDocument(fromRdf(parse()))) };
}
