import type { Quad } from "@rdfjs/types";
import type { Diagnostic } from "./json/diagnostics.js";
import type { JsonObject } from "./json/values.js";
import type { CompactOptions, ToRdfOptions } from "./jsonld/api.js";
import type { ExpandOptions } from "./jsonld/operation.js";
import type { LdDocument } from "./nodes/document-types.js";
import type { Reader } from "./nodes/reading-parts.js";
import type { ContextLoader } from "./read/load.js";
import type { NormalizeOptions, ReadOptions } from "./read/reading.js";
import type { CheckedFields, Fields } from "./vocabulary/fields.js";
import type { LdNode, NodeOf } from "./vocabulary/node-types.js";
import type { AnyVocabulary, PropertyToken, TypeToken } from "./vocabulary/tokens.js";

type PropertiesIn<Vocabulary> = Vocabulary extends unknown
  ? Extract<Vocabulary[keyof Vocabulary], PropertyToken>
  : never;

/** What the compiler knows of an engine's vocabularies. */
type Knows<Vocabulary> = {
  readonly "~properties": {
    readonly [Property in PropertiesIn<Vocabulary> as Property["prefixedName"]]: Property;
  };
};

/** An engine with these vocabularies: `EngineOf<[typeof as, typeof toot]>`. */
export type EngineOf<Vocabularies extends readonly AnyVocabulary[]> = Engine & Knows<Vocabularies[number]>;

export interface WriteOptions extends NormalizeOptions {
  /** Whether to write the form that readers of plain JSON expect, and not the source. */
  readonly normalize?: boolean;
}

/** Reads, writes and checks documents with a set of vocabularies. An input is JSON text, bytes or a parsed value. */
export interface Engine extends Reader {
  /**
   * Reads a whole document, in which a reference leads to the node that the document describes.
   *
   * @example
   * const crate = engine.readDocument(text);
   * crate.node("./")?.all(schema.hasPart).map((file) => file.get(schema.name));
   */
  readDocument(input: unknown, options?: ReadOptions): LdDocument;
  /**
   * Fetches the contexts that nothing answers for, then reads a whole document.
   *
   * @example
   * const sbom = await engine.loadDocument(text, createContextLoader());
   */
  loadDocument(input: unknown, loader: ContextLoader, options?: ReadOptions): Promise<LdDocument>;
  /**
   * Fetches the contexts that nothing answers for, then reads. An array of several nodes is read as a `@graph` of them.
   *
   * @example
   * const node = await engine.load(body, createContextLoader());
   */
  load(input: unknown, loader: ContextLoader, options?: ReadOptions): Promise<LdNode>;
  /**
   * A whole document's JSON.
   *
   * @example
   * writeFileSync(file, JSON.stringify(engine.write(crate.remove("old.csv")), null, 2));
   */
  write(document: LdDocument, options?: WriteOptions): JsonObject | JsonObject[];
  /**
   * A node's JSON: its source, or with `normalize` the form that readers of plain JSON expect.
   *
   * @example
   * const body = JSON.stringify(engine.write(note.with(as.summary, "CW")));
   */
  write(node: LdNode, options?: WriteOptions): JsonObject;
  /**
   * Makes a node, which is written normalized. A field that is `null` or `undefined` is left out.
   *
   * @example
   * const note = engine.create(as.Note, { content: "Hello", to: as.Public, published: new Date() });
   */
  create<Type extends TypeToken, const Given extends Fields<this, Type> = Fields<this, Type>>(
    type: Type,
    fields?: CheckedFields<this, Type, Given>,
    options?: NormalizeOptions,
  ): NodeOf<Type>;
  /**
   * The diagnostics of reading a node or a document, and all that breaks the vocabularies.
   *
   * @example
   * const errors = engine.validate(body).filter(({ severity }) => severity === "error");
   */
  validate(input: unknown, options?: ReadOptions): Diagnostic[];
  /** The same node, except that a value with an id is replaced by the node that `lookup` gives for that id. */
  join<Node extends LdNode>(node: Node, lookup: (id: string) => LdNode | undefined): Node;

  /** The W3C expansion of a document, with no repairs; or of a node, as it was read. */
  expand(input: unknown, options?: ExpandOptions): JsonObject[];
  /** The W3C compaction of a document, with no repairs; or of a node, as it was read. */
  compact(input: unknown, context: unknown, options?: CompactOptions): JsonObject;
  /** The RDF/JS quads of a document, with no repairs; or of a node, as it was read. */
  toRdf(input: unknown, options?: ToRdfOptions): Quad[];

  /** The context document that a vocabulary answers a URL with. */
  contextFor(url: string): JsonObject | undefined;
  /** A new engine, with more vocabularies. */
  extend<const More extends readonly AnyVocabulary[]>(...vocabularies: More): this & Knows<More[number]>;
}
