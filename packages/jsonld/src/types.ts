// The types of documents and options have the names that `@types/jsonld` gives them.
import type { Limits } from "@quadrille/core";

/** A context's terms and settings. */
export interface ContextDefinition {
  [term: string]: unknown;
}

/** A node, in any form. */
export interface NodeObject {
  "@context"?: string | ContextDefinition | null | readonly (string | ContextDefinition | null)[];
  "@id"?: string;
  "@type"?: string | readonly string[];
  "@graph"?: NodeObject | NodeObject[];
  [key: string]: unknown;
}

export type JsonLdDocument = NodeObject | NodeObject[];

/** A parsed document, context or frame, or the URL of one. */
export type Input = object | string;

/** What a document loader gives. */
export interface RemoteDocument {
  /** Parsed JSON, or its text. */
  document: unknown;
  /** Where it was found, after redirects. */
  documentUrl?: string;
  /** The context that a `Link` header names. */
  contextUrl?: string | null;
  /** With `"static"`, the context at this URL is kept and not asked for again. */
  tag?: string;
}

export type DocumentLoader = (url: string) => Promise<RemoteDocument> | RemoteDocument;

export interface LoaderOptions {
  /** Whether only `https` URLs are loaded. */
  secure?: boolean;
  /** The default is 10 in Node. Elsewhere `fetch` decides. */
  maxRedirects?: number;
  /** Any but `Accept`. */
  headers?: Record<string, string>;
  /** Whether Node's loader may reach this machine's own addresses. */
  allowLoopback?: boolean;
  /** Makes the requests in place of the guarded client. `fetch` reaches every address, as jsonld.js does. */
  client?: (url: string, init: { headers: Record<string, string> }) => Promise<Response>;
}

/** A part of the input that an algorithm drops, or leaves without a meaning. */
export interface JsonLdEvent {
  type: string[];
  code: string;
  level: string;
  message: string;
  details: Record<string, unknown>;
  /** A JSON Pointer to that part. jsonld.js has none. */
  pointer: string;
}

/** Calls `next` to pass the event on to the next handler. What it throws ends the call. */
export type EventHandlerFunction = (turn: { event: JsonLdEvent; next: () => void }) => void;
export type EventHandler = EventHandlerFunction | { [code: string]: EventHandlerFunction } | EventHandler[];

export interface Term {
  termType: string;
  value: string;
  /** Only a literal has one. */
  datatype?: Term;
  /** Only a literal with a language has one. */
  language?: string;
}

/** A statement as plain data. RDF/JS quads have this shape too. */
export interface Quad {
  subject: Term;
  predicate: Term;
  object: Term;
  graph: Term;
}

export type RdfParser = (input: string) => Iterable<Quad> | Promise<Iterable<Quad>>;

/** What `processContext` gives. */
export interface ActiveContext {
  /** Each term's definition, with its IRI under `@id`. */
  readonly mappings: ReadonlyMap<string, Readonly<Record<string, unknown>>>;
  readonly protected: Readonly<Record<string, true>>;
  readonly processingMode: string | undefined;
  readonly "@base"?: string | null;
  readonly "@vocab"?: string;
  readonly "@language"?: string;
  readonly "@direction"?: string;
}

export declare namespace Options {
  interface DocLoader {
    /** Replaces `jsonld.documentLoader` for this call. */
    documentLoader?: DocumentLoader;
  }

  interface Common extends DocLoader, Partial<Omit<Limits, "maxBytes">> {
    /** The IRI that relative ones resolve against. The default is the input's URL, if it is one. */
    base?: string | null;
    /** A context that applies before the document's own. */
    expandContext?: Input;
    processingMode?: string;
    /** Whether to throw where a part of the input would be dropped. It is on by default only in `canonize`. */
    safe?: boolean;
    eventHandler?: EventHandler;
  }

  interface Expand extends Common {
    /** Whether values, lists and bare references that no property holds are kept. */
    keepFreeFloatingNodes?: boolean;
  }

  interface Flatten extends Common {
    /** Whether an array of one value becomes that value. The default is true. */
    compactArrays?: boolean;
    /** Whether ids become relative to the base. The default is true. */
    compactToRelative?: boolean;
  }

  interface Compact extends Flatten, Expand {
    /** Whether the result has `@graph` even for one node. */
    graph?: boolean;
    /** Whether the input is in expanded form. */
    skipExpansion?: boolean;
  }

  interface Frame extends Flatten {
    /** The default is `@once`. */
    embed?: "@always" | "@once" | "@never" | "@link" | "@first" | "@last" | boolean;
    explicit?: boolean;
    requireAll?: boolean;
    omitDefault?: boolean;
    omitGraph?: boolean;
    pruneBlankNodeIdentifiers?: boolean;
    maxEmbedDepth?: number;
    maxFramedValues?: number;
  }

  interface ToRdf extends Common {
    /** With `application/n-quads` the result is text, and not quads. */
    format?: string | null;
    /** Whether the input is in expanded form. */
    skipExpansion?: boolean;
    produceGeneralizedRdf?: boolean;
    rdfDirection?: "i18n-datatype" | null;
  }

  interface Normalize extends Omit<ToRdf, "produceGeneralizedRdf"> {
    /** With `application/n-quads` the input is such text, and not JSON-LD. */
    inputFormat?: string | null;
    /** It has no effect, as in jsonld.js 9. */
    algorithm?: string;
    /** The options of rdf-canonize. A limit among them replaces `maxIterations`. */
    canonizeOptions?: {
      algorithm?: string;
      messageDigestAlgorithm?: string;
      canonicalIdMap?: Map<string, string>;
      maxWorkFactor?: number;
      maxDeepIterations?: number;
      signal?: { readonly aborted: boolean } | null;
      [option: string]: unknown;
    };
    /** Steps that telling alike blank nodes apart may take. The default grows with the input, from 2,000. */
    maxIterations?: number;
  }

  interface FromRdf extends Pick<Common, "safe" | "eventHandler" | "processingMode"> {
    /** The media type of an input that is text. The default is `application/n-quads`. */
    format?: string;
    /** Replaces the parser that is registered for `format`. */
    rdfParser?: RdfParser;
    useRdfType?: boolean;
    useNativeTypes?: boolean;
    rdfDirection?: "i18n-datatype" | null;
  }

  interface CreateNodeMap extends Common {
    /** Labels the blank nodes. */
    issuer?: { getId(old?: string): string };
  }

  interface Merge extends CreateNodeMap, Flatten {
    /** With `false`, a node is taken from the first document that mentions it, and from no other. */
    mergeNodes?: boolean;
  }
}
