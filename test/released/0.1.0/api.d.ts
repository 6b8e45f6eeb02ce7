declare module "0.1.0:@quadrille/core" {
export { CompactOptions } from "0.1.0:core/algorithms/api";
export { compact } from "0.1.0:core/algorithms/api";
export { ExpandOptions } from "0.1.0:core/algorithms/api";
export { expand } from "0.1.0:core/algorithms/api";
export { ToRdfOptions } from "0.1.0:core/algorithms/api";
export { toRdf } from "0.1.0:core/algorithms/api";
export { Datatype } from "0.1.0:core/datatypes/datatype";
export { defineDatatype } from "0.1.0:core/datatypes/datatype";
export { Duration } from "0.1.0:core/datatypes/duration";
export { Text } from "0.1.0:core/datatypes/text";
export { text } from "0.1.0:core/datatypes/text";
export { xsd } from "0.1.0:core/datatypes/xsd";
export { Diagnostic } from "0.1.0:core/diagnostics";
export { ContextLoader } from "0.1.0:core/document/load";
export { RemoteDocument } from "0.1.0:core/document/load";
export { LdNode } from "0.1.0:core/document/node-types";
export { LdValue } from "0.1.0:core/document/node-types";
export { NodeOf } from "0.1.0:core/document/node-types";
export { ReadOptions } from "0.1.0:core/document/reading";
export { createEngine } from "0.1.0:core/engine";
export { Engine } from "0.1.0:core/engine-types";
export { EngineOf } from "0.1.0:core/engine-types";
export { QuadrilleError } from "0.1.0:core/errors";
export { Json } from "0.1.0:core/json";
export { JsonObject } from "0.1.0:core/json";
export { isUnmatched } from "0.1.0:core/resolver";
export { Resolver } from "0.1.0:core/resolver";
export { Rule } from "0.1.0:core/vocabulary/declaration";
export { VocabularyDeclaration } from "0.1.0:core/vocabulary/declaration";
export { defineVocabulary } from "0.1.0:core/vocabulary/define";
export { Vocabulary } from "0.1.0:core/vocabulary/inference";
export { AnyVocabulary } from "0.1.0:core/vocabulary/tokens";
export { IndividualToken } from "0.1.0:core/vocabulary/tokens";
export { PropertyToken } from "0.1.0:core/vocabulary/tokens";
export { Token } from "0.1.0:core/vocabulary/tokens";
export { TypeToken } from "0.1.0:core/vocabulary/tokens";
}
declare module "0.1.0:@quadrille/graph" {
export { AddOptions } from "0.1.0:graph/documents";
export { documentQuads } from "0.1.0:graph/documents";
export { GraphDocument } from "0.1.0:graph/documents";
export { createGraph } from "0.1.0:graph/local/graph";
export { Graph } from "0.1.0:graph/local/graph";
export { writeDot } from "0.1.0:graph/rdf/dot";
export { RdfFormat } from "0.1.0:graph/rdf/formats";
export { parseRdf } from "0.1.0:graph/rdf/parse";
export { readRdf } from "0.1.0:graph/rdf/read";
export { writeJsonLd } from "0.1.0:graph/rdf/read";
export { createRdfWriter } from "0.1.0:graph/rdf/write";
export { RdfWriter } from "0.1.0:graph/rdf/write";
export { writeRdf } from "0.1.0:graph/rdf/write";
export { ConnectOptions } from "0.1.0:graph/server/connect";
export { connectGraph } from "0.1.0:graph/server/connect";
export { ServerGraph } from "0.1.0:graph/server/connect";
export { inspectQuery } from "0.1.0:graph/sparql/inspect";
export { QueryInfo } from "0.1.0:graph/sparql/types";
export { QueryLimits } from "0.1.0:graph/sparql/types";
export { QueryOptions } from "0.1.0:graph/sparql/types";
export { QueryResult } from "0.1.0:graph/sparql/types";
export { Row } from "0.1.0:graph/sparql/types";
export { exportContext } from "0.1.0:graph/owl/export-context";
export { exportMarkdown } from "0.1.0:graph/owl/export-markdown";
export { MarkdownOptions } from "0.1.0:graph/owl/export-markdown";
export { exportModule } from "0.1.0:graph/owl/export-module";
export { ModuleOptions } from "0.1.0:graph/owl/export-module";
export { exportOntology } from "0.1.0:graph/owl/export-ontology";
export { importOntology } from "0.1.0:graph/owl/import";
export { ImportedOntology } from "0.1.0:graph/owl/types";
export { ImportOptions } from "0.1.0:graph/owl/types";
export { OntologyDiagnostic } from "0.1.0:graph/owl/types";
}
declare module "0.1.0:@quadrille/graph/jsonld" {
export { CanonizeOptions } from "0.1.0:graph/jsonld/canonize";
export { canonize } from "0.1.0:graph/jsonld/canonize";
export { flatten } from "0.1.0:graph/jsonld/flatten";
export { FrameOptions } from "0.1.0:graph/jsonld/frame";
export { frame } from "0.1.0:graph/jsonld/frame";
export { FromRdfOptions } from "0.1.0:graph/jsonld/from-rdf";
export { fromRdf } from "0.1.0:graph/jsonld/from-rdf";
}
declare module "0.1.0:@quadrille/graph/owl" {
export { exportContext } from "0.1.0:graph/owl/export-context";
export { exportMarkdown } from "0.1.0:graph/owl/export-markdown";
export { MarkdownOptions } from "0.1.0:graph/owl/export-markdown";
export { exportModule } from "0.1.0:graph/owl/export-module";
export { ModuleOptions } from "0.1.0:graph/owl/export-module";
export { exportOntology } from "0.1.0:graph/owl/export-ontology";
export { importOntology } from "0.1.0:graph/owl/import";
export { ImportedOntology } from "0.1.0:graph/owl/types";
export { ImportOptions } from "0.1.0:graph/owl/types";
export { OntologyDiagnostic } from "0.1.0:graph/owl/types";
}
declare module "0.1.0:@quadrille/pub" {
export { PubEvent } from "0.1.0:pub/events";
export { Access } from "0.1.0:pub/options";
export { FollowAnswer } from "0.1.0:pub/options";
export { IdScheme } from "0.1.0:pub/options";
export { PubOptions } from "0.1.0:pub/options";
export { createPub } from "0.1.0:pub/pub";
export { Handlers } from "0.1.0:pub/pub-types";
export { IdentifiedNode } from "0.1.0:pub/pub-types";
export { InboxContext } from "0.1.0:pub/pub-types";
export { OutboxContext } from "0.1.0:pub/pub-types";
export { Pub } from "0.1.0:pub/pub-types";
export { ItemFilter } from "0.1.0:pub/store";
export { ItemRange } from "0.1.0:pub/store";
export { Job } from "0.1.0:pub/store";
export { Store } from "0.1.0:pub/store";
export { StoredItem } from "0.1.0:pub/store";
export { StoredObject } from "0.1.0:pub/store";
export { StoreReader } from "0.1.0:pub/store";
export { Transaction } from "0.1.0:pub/store";
export { Worker } from "0.1.0:pub/store";
export { WorkOptions } from "0.1.0:pub/store";
}
declare module "0.1.0:@quadrille/pub/sqlite" {
export { openSqliteStore } from "0.1.0:pub/sqlite/index";
}
declare module "0.1.0:@quadrille/pub/store-contract" {
export { StoreCheck } from "0.1.0:pub/store-contract/index";
export { storeContract } from "0.1.0:pub/store-contract/index";
}
declare module "0.1.0:@quadrille/pub/postgres" {
export { openPostgresStore } from "0.1.0:pub/postgres/index";
export { PostgresOptions } from "0.1.0:pub/postgres/index";
}
declare module "0.1.0:@quadrille/remote" {
export { CollectionOptions } from "0.1.0:remote/collections";
export { collectionItems } from "0.1.0:remote/collections";
export { collectionPages } from "0.1.0:remote/collections";
export { ContextLoaderOptions } from "0.1.0:remote/context-loader";
export { createContextLoader } from "0.1.0:remote/context-loader";
export { LoadedDocument } from "0.1.0:remote/context-loader";
export { HttpStatusError } from "0.1.0:remote/errors";
export { createHttpClient } from "0.1.0:remote/http/client";
export { HttpClient } from "0.1.0:remote/http/client";
export { HttpClientOptions } from "0.1.0:remote/http/client";
export { HttpRequestInit } from "0.1.0:remote/http/client";
export { RequestSigner } from "0.1.0:remote/http/client";
export { DereferenceOptions } from "0.1.0:remote/lookup";
export { dereference } from "0.1.0:remote/lookup";
export { LookupOptions } from "0.1.0:remote/lookup";
export { lookup } from "0.1.0:remote/lookup";
export { TypeDefinition } from "0.1.0:remote/registry/definition";
export { createTypeRegistry } from "0.1.0:remote/registry/registry";
export { TypeRegistry } from "0.1.0:remote/registry/registry";
export { TypeRegistryOptions } from "0.1.0:remote/registry/registry";
export { readTypeDefinitions } from "0.1.0:remote/registry/sources";
export { isSameOrigin } from "0.1.0:remote/url";
export { WebFingerOptions } from "0.1.0:remote/webfinger";
export { WebFingerRecord } from "0.1.0:remote/webfinger";
export { webFinger } from "0.1.0:remote/webfinger";
}
declare module "0.1.0:@quadrille/signatures" {
export { SignedDocument } from "0.1.0:signatures/documents/document";
export { VerifiedDocument } from "0.1.0:signatures/documents/document";
export { VerifyDocumentOptions } from "0.1.0:signatures/documents/document";
export { isOwnedBy } from "0.1.0:signatures/documents/ownership";
export { AddProofOptions } from "0.1.0:signatures/documents/proof";
export { addProof } from "0.1.0:signatures/documents/proof";
export { verifyProof } from "0.1.0:signatures/documents/proof";
export { addRsaSignature } from "0.1.0:signatures/documents/rsa-signature";
export { RsaSignatureOptions } from "0.1.0:signatures/documents/rsa-signature";
export { verifyRsaSignature } from "0.1.0:signatures/documents/rsa-signature";
export { createDoubleKnock } from "0.1.0:signatures/http/double-knock";
export { DoubleKnock } from "0.1.0:signatures/http/double-knock";
export { DoubleKnockOptions } from "0.1.0:signatures/http/double-knock";
export { Coverage } from "0.1.0:signatures/http/message";
export { Scheme } from "0.1.0:signatures/http/message";
export { SignRequestOptions } from "0.1.0:signatures/http/sign";
export { signRequest } from "0.1.0:signatures/http/sign";
export { VerifiedMessage } from "0.1.0:signatures/http/verify";
export { VerifyRequestOptions } from "0.1.0:signatures/http/verify";
export { verifyRequest } from "0.1.0:signatures/http/verify";
export { verifyResponse } from "0.1.0:signatures/http/verify";
export { createKeyCache } from "0.1.0:signatures/keys/cache";
export { KeyCache } from "0.1.0:signatures/keys/cache";
export { KeyCacheOptions } from "0.1.0:signatures/keys/cache";
export { exportPublicKey } from "0.1.0:signatures/keys/formats";
export { importPrivateKey } from "0.1.0:signatures/keys/formats";
export { importPublicKey } from "0.1.0:signatures/keys/formats";
export { ActorKey } from "0.1.0:signatures/keys/source";
export { KeySource } from "0.1.0:signatures/keys/source";
export { SigningKey } from "0.1.0:signatures/keys/source";
}
declare module "0.1.0:@quadrille/vocab-as" {
export { hrefOf } from "0.1.0:vocab-as/href-of";
export { as } from "0.1.0:vocab-as/vocabulary";
}
declare module "0.1.0:@quadrille/vocab-as/as1" {
export { as1 } from "0.1.0:vocab-as/as1";
}
declare module "0.1.0:@quadrille/vocab-fediverse" {
export { diaspora } from "0.1.0:vocab-fediverse/diaspora";
export { fedibird } from "0.1.0:vocab-fediverse/fedibird";
export { fep } from "0.1.0:vocab-fediverse/fep";
export { funkwhale } from "0.1.0:vocab-fediverse/funkwhale";
export { gotosocial } from "0.1.0:vocab-fediverse/gotosocial";
export { lemmy } from "0.1.0:vocab-fediverse/lemmy";
export { litepub } from "0.1.0:vocab-fediverse/litepub";
export { misskey } from "0.1.0:vocab-fediverse/misskey";
export { mobilizon } from "0.1.0:vocab-fediverse/mobilizon";
export { ostatus } from "0.1.0:vocab-fediverse/ostatus";
export { peertube } from "0.1.0:vocab-fediverse/peertube";
export { schema } from "0.1.0:vocab-fediverse/schema";
export { smithereen } from "0.1.0:vocab-fediverse/smithereen";
export { vcard } from "0.1.0:vocab-fediverse/vcard";
export { webfinger } from "0.1.0:vocab-fediverse/webfinger";
export { zot } from "0.1.0:vocab-fediverse/zot";
export { fediverse } from "0.1.0:vocab-fediverse/index";
}
declare module "0.1.0:@quadrille/vocab-fediverse/diaspora" {
export { diaspora } from "0.1.0:vocab-fediverse/diaspora";
}
declare module "0.1.0:@quadrille/vocab-fediverse/fedibird" {
export { fedibird } from "0.1.0:vocab-fediverse/fedibird";
}
declare module "0.1.0:@quadrille/vocab-fediverse/fep" {
export { fep } from "0.1.0:vocab-fediverse/fep";
}
declare module "0.1.0:@quadrille/vocab-fediverse/funkwhale" {
export { funkwhale } from "0.1.0:vocab-fediverse/funkwhale";
}
declare module "0.1.0:@quadrille/vocab-fediverse/gotosocial" {
export { gotosocial } from "0.1.0:vocab-fediverse/gotosocial";
}
declare module "0.1.0:@quadrille/vocab-fediverse/lemmy" {
export { lemmy } from "0.1.0:vocab-fediverse/lemmy";
}
declare module "0.1.0:@quadrille/vocab-fediverse/litepub" {
export { litepub } from "0.1.0:vocab-fediverse/litepub";
}
declare module "0.1.0:@quadrille/vocab-fediverse/misskey" {
export { misskey } from "0.1.0:vocab-fediverse/misskey";
}
declare module "0.1.0:@quadrille/vocab-fediverse/mobilizon" {
export { mobilizon } from "0.1.0:vocab-fediverse/mobilizon";
}
declare module "0.1.0:@quadrille/vocab-fediverse/ostatus" {
export { ostatus } from "0.1.0:vocab-fediverse/ostatus";
}
declare module "0.1.0:@quadrille/vocab-fediverse/peertube" {
export { peertube } from "0.1.0:vocab-fediverse/peertube";
}
declare module "0.1.0:@quadrille/vocab-fediverse/schema" {
export { schema } from "0.1.0:vocab-fediverse/schema";
}
declare module "0.1.0:@quadrille/vocab-fediverse/smithereen" {
export { smithereen } from "0.1.0:vocab-fediverse/smithereen";
}
declare module "0.1.0:@quadrille/vocab-fediverse/vcard" {
export { vcard } from "0.1.0:vocab-fediverse/vcard";
}
declare module "0.1.0:@quadrille/vocab-fediverse/webfinger" {
export { webfinger } from "0.1.0:vocab-fediverse/webfinger";
}
declare module "0.1.0:@quadrille/vocab-fediverse/zot" {
export { zot } from "0.1.0:vocab-fediverse/zot";
}
declare module "0.1.0:@quadrille/vocab-forgefed" {
export { forgefed } from "0.1.0:vocab-forgefed/index";
}
declare module "0.1.0:@quadrille/vocab-security" {
export { sec } from "0.1.0:vocab-security/index";
}
declare module "0.1.0:@quadrille/vocab-toot" {
export { toot } from "0.1.0:vocab-toot/index";
}
declare module "0.1.0:core/algorithms/api" {
import { CompactionOptions } from "0.1.0:core/algorithms/compactor";
import { Input } from "0.1.0:core/input/parse";
import { JsonObject } from "0.1.0:core/json";
import { Contexts } from "0.1.0:core/context/processor";
import { RdfOptions } from "0.1.0:core/algorithms/to-rdf";
import { Quad } from "@rdfjs/types";
interface CompactOptions extends ExpandOptions, CompactionOptions {
}
function compact(input: Input, context: unknown, options?: CompactOptions): JsonObject;
interface ExpandOptions {
    readonly base?: string | null;
    readonly contexts?: Contexts;
    readonly expandContext?: unknown;
    readonly processingMode?: "json-ld-1.0" | "json-ld-1.1";
}
function expand(input: Input, options?: ExpandOptions): JsonObject[];
interface ToRdfOptions extends ExpandOptions, RdfOptions {
}
function toRdf(input: Input, options?: ToRdfOptions): Quad[];
}
declare module "0.1.0:core/datatypes/datatype" {
import { NamedNode } from "@rdfjs/types";
import { Scalar } from "0.1.0:core/json";
interface Datatype<Value = unknown> extends NamedNode, Omit<DatatypeDeclaration<Value>, "iri"> {
    readonly kind: "datatype";
}
function defineDatatype<Value>({ iri, ...declaration }: DatatypeDeclaration<Value>): Datatype<Value>;
interface DatatypeDeclaration<Value> {
    readonly iri: string;
    readonly expected: string;
    parse(literal: Scalar): Value | undefined;
    format(value: Value): Scalar | undefined;
    repair?(literal: Scalar): Scalar | undefined;
    readonly plain?: boolean;
}
}
declare module "0.1.0:core/datatypes/duration" {
interface Duration {
    readonly years?: number;
    readonly months?: number;
    readonly weeks?: number;
    readonly days?: number;
    readonly hours?: number;
    readonly minutes?: number;
    readonly seconds?: number;
    readonly milliseconds?: number;
    readonly microseconds?: number;
    readonly nanoseconds?: number;
}
}
declare module "0.1.0:core/datatypes/text" {
import { Datatype } from "0.1.0:core/datatypes/datatype";
interface Text {
    readonly value: string;
    readonly language?: string;
    readonly direction?: "ltr" | "rtl";
}
const text: Datatype<Text>;
}
declare module "0.1.0:core/datatypes/xsd" {
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { Duration } from "0.1.0:core/datatypes/duration";
import { LdNode } from "0.1.0:core/document/node-types";
const xsd: Readonly<{
    string: Datatype<string>;
    boolean: Datatype<boolean>;
    integer: Datatype<number>;
    nonNegativeInteger: Datatype<number>;
    decimal: Datatype<number>;
    float: Datatype<number>;
    double: Datatype<number>;
    dateTime: Datatype<Date>;
    duration: Datatype<Duration>;
    language: Datatype<string>;
    anyURI: Datatype<LdNode>;
}>;
}
declare module "0.1.0:core/diagnostics" {
interface Diagnostic {
    readonly code: string;
    readonly severity: Severity;
    readonly pointer: string;
    readonly message: string;
}
type Severity = "error" | "warning" | "info";
}
declare module "0.1.0:core/document/load" {
import { Json } from "0.1.0:core/json";
type ContextLoader = (url: string) => Promise<Json | RemoteDocument | undefined>;
interface RemoteDocument {
    readonly document: unknown;
    readonly documentUrl?: string;
    readonly contextUrl?: string | null;
}
}
declare module "0.1.0:core/document/node-types" {
import { PropertyToken } from "0.1.0:core/vocabulary/tokens";
import { JsonObject } from "0.1.0:core/json";
import { Diagnostic } from "0.1.0:core/diagnostics";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Text } from "0.1.0:core/datatypes/text";
import { Duration } from "0.1.0:core/datatypes/duration";
import { NamedNode } from "@rdfjs/types";
interface LdNode {
    readonly id: string | undefined;
    readonly types: readonly string[];
    readonly isReference: boolean;
    readonly properties: readonly PropertyToken[];
    readonly unknown: JsonObject;
    readonly diagnostics: readonly Diagnostic[];
    is<Type extends TypeToken>(type: Type): this is NodeOf<Type>;
    is(type: Iri): boolean;
    get<P extends Key>(property: P & InDomain<this, P>, options?: {
        readonly language?: string | readonly string[];
    }): ValueOf<P> | undefined;
    all<P extends Key>(property: P & InDomain<this, P>): ValueOf<P>[];
    has<P extends Key>(property: P & InDomain<this, P>, value?: InputOf<P>): boolean;
    texts<P extends Key>(property: P & InDomain<this, P>): Text[];
    with<P extends Key>(property: P & InDomain<this, P>, value: InputsOf<P>): this;
    without(property: Key): this;
    withId(id: string | undefined): this;
    append<P extends Key>(property: P & InDomain<this, P>, value: InputsOf<P>): this;
    prepend<P extends Key>(property: P & InDomain<this, P>, value: InputsOf<P>): this;
    insert<P extends Key>(property: P & InDomain<this, P>, index: number, value: InputsOf<P>): this;
    removeAt<P extends Key>(property: P & InDomain<this, P>, index: number): this;
    swap<P extends Key>(property: P & InDomain<this, P>, first: number, second: number): this;
}
type LdValue = LdNode | string | number | boolean | Date | Duration;
type NodeOf<Type extends TypeToken> = Type extends TypeToken<infer Traits> ? LdNode & {
    readonly "~is": {
        readonly [Trait in Exclude<Traits, `=${string}`>]: true;
    };
} : never;
type Iri = `${string}:${string}`;
type Key = PropertyToken | Iri;
type InDomain<Node, Property> = [
    Node
] extends [
    {
        readonly "~is": infer Traits;
    }
] ? true extends Has<keyof Traits, Property> ? unknown : {
    error: `${(Property & PropertyToken)["prefixedName"]} is not a property of this node's type`;
} : unknown;
type ValueOf<Property> = Read<RangeOf<Property>>;
type InputOf<Property> = Written<RangeOf<Property>>;
type InputsOf<Property> = InputOf<Property> | readonly InputOf<Property>[];
type Has<Traits, Property> = Property extends PropertyToken<infer Name, infer Domain> ? string extends Domain | Traits ? true : `+${Name}` extends Traits ? true : `-${Name}` extends Traits ? false : [
    Domain & Traits
] extends [
    never
] ? false : true : true;
type Read<Range> = Range extends LdNode ? LdNode : [
    Range,
    Text
] extends [
    Text,
    Range
] ? string : Range;
type RangeOf<Property> = Property extends PropertyToken<string, string, infer Range> ? unknown extends Range ? LdValue | Text : Range : LdValue | Text;
type Written<Range> = Range extends LdNode ? LdNode | NamedNode | string | {
    readonly href: string;
} | NestedFields : [
    Range,
    Text
] extends [
    Text,
    Range
] ? Text | string : Range;
interface NestedFields {
    readonly id?: string;
    readonly type?: TypeToken | Iri;
    readonly [name: string]: unknown;
}
}
declare module "0.1.0:core/document/reading" {
import { Contexts } from "0.1.0:core/context/processor";
interface ReadOptions {
    readonly base?: string;
    readonly strict?: boolean;
    readonly contexts?: Contexts;
}
}
declare module "0.1.0:core/engine" {
import { AnyVocabulary } from "0.1.0:core/vocabulary/tokens";
import { EngineOptions } from "0.1.0:core/engine-types";
import { EngineOf } from "0.1.0:core/engine-types";
function createEngine<const Vocabularies extends readonly AnyVocabulary[] = [
]>(options?: EngineOptions<Vocabularies>): EngineOf<Vocabularies>;
}
declare module "0.1.0:core/engine-types" {
import { VocabularyInfo } from "0.1.0:core/vocabulary/tokens";
import { Limits } from "0.1.0:core/limits";
import { ReadOptions } from "0.1.0:core/document/reading";
import { LdNode } from "0.1.0:core/document/node-types";
import { ContextLoader } from "0.1.0:core/document/load";
import { JsonObject } from "0.1.0:core/json";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { NodeOf } from "0.1.0:core/document/node-types";
import { Diagnostic } from "0.1.0:core/diagnostics";
import { Resolver } from "0.1.0:core/resolver";
import { ExpandOptions } from "0.1.0:core/algorithms/api";
import { CompactOptions } from "0.1.0:core/algorithms/api";
import { ToRdfOptions } from "0.1.0:core/algorithms/api";
import { Quad } from "@rdfjs/types";
import { Token } from "0.1.0:core/vocabulary/tokens";
import { AnyVocabulary } from "0.1.0:core/vocabulary/tokens";
import { Has } from "0.1.0:core/document/node-types";
import { InputsOf } from "0.1.0:core/document/node-types";
import { PropertyToken } from "0.1.0:core/vocabulary/tokens";
interface Engine {
    readonly vocabularies: readonly VocabularyInfo[];
    readonly limits: Limits;
    read(input: unknown, options?: ReadOptions): LdNode;
    readAll(input: unknown, options?: ReadOptions): LdNode[];
    load(input: unknown, loader: ContextLoader, options?: ReadOptions): Promise<LdNode>;
    write(node: LdNode, options?: {
        readonly normalize?: boolean;
    }): JsonObject;
    create<Type extends TypeToken>(type: Type, fields?: Fields<this, Type>): NodeOf<Type>;
    validate(input: unknown): Diagnostic[];
    resolver<Context = void>(): Resolver<Context>;
    join<Node extends LdNode>(node: Node, lookup: (id: string) => LdNode | undefined): Node;
    expand(input: unknown, options?: ExpandOptions): JsonObject[];
    compact(input: unknown, context: unknown, options?: CompactOptions): JsonObject;
    toRdf(input: unknown, options?: ToRdfOptions): Quad[];
    term(name: string): Token | undefined;
    contextFor(url: string): JsonObject | undefined;
    extend<const More extends readonly AnyVocabulary[]>(...vocabularies: More): this & Knows<More[number]>;
}
type EngineOf<Vocabularies extends readonly AnyVocabulary[]> = Engine & Knows<Vocabularies[number]>;
interface EngineOptions<Vocabularies> extends Partial<Limits> {
    readonly vocabularies?: Vocabularies;
}
type Fields<Self, Type> = [
    Self,
    Type
] extends [
    {
        readonly "~properties": infer Properties;
    },
    TypeToken<infer Traits>
] ? string extends Traits | keyof Properties ? Readonly<Record<string, unknown>> : [
    keyof Properties
] extends [
    never
] ? Readonly<Record<string, unknown>> : {
    readonly [Name in keyof Properties as true extends Has<Traits, Properties[Name]> ? KeysOf<Name> : never]?: InputsOf<Properties[Name]> | undefined;
} & {
    readonly id?: string | undefined;
    readonly type?: TypeToken | readonly TypeToken[];
    readonly [iri: `${string}://${string}`]: unknown;
} : Readonly<Record<string, unknown>>;
type Knows<Vocabulary> = {
    readonly "~properties": {
        readonly [Property in PropertiesIn<Vocabulary> as Property["prefixedName"]]: Property;
    };
};
type KeysOf<Name> = Name extends `${string}:${infer Bare}` ? Bare | Name : never;
type PropertiesIn<Vocabulary> = Vocabulary extends unknown ? Extract<Vocabulary[keyof Vocabulary], PropertyToken> : never;
}
declare module "0.1.0:core/errors" {
class QuadrilleError extends Error {
    readonly name: string;
    readonly code: string;
    readonly pointer?: string;
    readonly line?: number;
    readonly column?: number;
    readonly option?: string;
    constructor(code: string, message: string, { cause, ...place }?: ErrorDetails);
}
interface ErrorDetails {
    readonly pointer?: string;
    readonly line?: number;
    readonly column?: number;
    readonly option?: string;
    readonly cause?: unknown;
}
}
declare module "0.1.0:core/json" {
type Json = Scalar | null | Json[] | JsonObject;
interface JsonObject {
    [key: string]: Json;
}
type Scalar = string | number | boolean;
}
declare module "0.1.0:core/resolver" {
import { QuadrilleError } from "0.1.0:core/errors";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { NodeOf } from "0.1.0:core/document/node-types";
import { LdNode } from "0.1.0:core/document/node-types";
function isUnmatched(error: unknown): error is QuadrilleError;
interface Resolver<Context = void, Result = never> {
    on<Type extends TypeToken, Own>(type: Type, handler: (node: NodeOf<Type>, context: Context) => Own): Resolver<Context, Result | Own>;
    on<Type extends TypeToken, Own>(type: Type, options: {
        readonly when?: (node: NodeOf<Type>, context: Context) => unknown;
    }, handler: (node: NodeOf<Type>, context: Context) => Own): Resolver<Context, Result | Own>;
    otherwise<Own>(handler: (node: LdNode, context: Context) => Own): Resolver<Context, Result | Own>;
    resolve(input: unknown, context: Context): Result;
}
}
declare module "0.1.0:core/vocabulary/declaration" {
import { LdNode } from "0.1.0:core/document/node-types";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { PropertyToken } from "0.1.0:core/vocabulary/tokens";
import { Severity } from "0.1.0:core/diagnostics";
import { WriteAs } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { Json } from "0.1.0:core/json";
import { JsonObject } from "0.1.0:core/json";
interface Rule {
    readonly on?: readonly TypeName[];
    check(node: LdNode, check: RuleCheck): void;
}
interface VocabularyDeclaration<Prefix extends string = string, Types = Declarations<TypeDeclaration>, Properties = Declarations<PropertyDeclaration>, Individuals = Declarations<IndividualDeclaration>> {
    readonly prefix: Prefix;
    readonly namespace: string;
    readonly aliases?: readonly string[];
    readonly comment?: string;
    readonly types?: Types;
    readonly properties?: Properties;
    readonly individuals?: Individuals;
    readonly contexts?: readonly (string | RegExp | ContextDeclaration)[];
    readonly rules?: readonly Rule[];
    readonly spellings?: Declarations<TypeToken | PropertyToken>;
    readonly typeKeys?: Declarations<TypeKey>;
    readonly impliedType?: ImpliedType;
}
type TypeName = string | TypeToken;
interface RuleCheck {
    report(finding: {
        readonly code: string;
        readonly message: string;
        readonly severity?: Severity;
        readonly property?: PropertyToken | `${string}:${string}`;
    }): void;
    isList(property: PropertyToken | `${string}:${string}`): boolean;
    readonly isRoot: boolean;
}
type Declarations<Term> = Readonly<Record<string, Term>>;
interface TypeDeclaration extends TermDeclaration {
    readonly extends?: readonly TypeName[];
    readonly disjointWith?: readonly TypeName[];
    readonly without?: readonly PropertyName[];
    readonly has?: readonly PropertyName[];
    readonly writeAs?: Readonly<Record<string, WriteAs>>;
}
interface PropertyDeclaration extends TermDeclaration {
    readonly domain?: readonly TypeName[];
    readonly range?: readonly (TypeName | Datatype)[];
    readonly functional?: boolean;
    readonly listAs?: string;
    readonly writeAs?: WriteAs;
    readonly coerce?: "@id" | "@vocab" | Datatype | null;
    readonly container?: "@list" | "@set" | "@graph";
}
interface IndividualDeclaration extends TermDeclaration {
    readonly type?: TypeName;
}
interface ContextDeclaration {
    readonly urls: readonly (string | RegExp)[];
    readonly context?: Json | ((derived: JsonObject) => Json);
    readonly implied?: boolean;
    readonly standalone?: boolean;
    readonly cite?: boolean;
}
type TypeKey = (value: Json, node: Readonly<JsonObject>) => FoundTypes;
type ImpliedType = (node: Readonly<JsonObject>, holder: PropertyToken | undefined, root: Readonly<JsonObject>) => FoundTypes;
interface TermDeclaration {
    readonly iri?: string;
    readonly aliases?: readonly string[];
    readonly writeIri?: string;
    readonly comment?: string;
}
type PropertyName = string | PropertyToken;
type FoundTypes = TypeToken | string | readonly (TypeToken | string)[] | undefined;
}
declare module "0.1.0:core/vocabulary/define" {
import { Declarations } from "0.1.0:core/vocabulary/declaration";
import { TypeDeclaration } from "0.1.0:core/vocabulary/declaration";
import { PropertyDeclaration } from "0.1.0:core/vocabulary/declaration";
import { IndividualDeclaration } from "0.1.0:core/vocabulary/declaration";
import { VocabularyDeclaration } from "0.1.0:core/vocabulary/declaration";
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
function defineVocabulary<const Prefix extends string, const Types extends Declarations<TypeDeclaration> = Nothing, const Properties extends Declarations<PropertyDeclaration> = Nothing, const Individuals extends Declarations<IndividualDeclaration> = Nothing>(declaration: VocabularyDeclaration<Prefix, Types, Properties, Individuals>): Vocabulary<Prefix, Types, Properties, Individuals>;
type Nothing = Record<never, never>;
}
declare module "0.1.0:core/vocabulary/inference" {
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { PropertyToken } from "0.1.0:core/vocabulary/tokens";
import { LdValue } from "0.1.0:core/document/node-types";
import { IndividualToken } from "0.1.0:core/vocabulary/tokens";
import { VocabularyInfo } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { LdNode } from "0.1.0:core/document/node-types";
type Vocabulary<Prefix extends string, Types, Properties, Individuals> = {
    readonly [Name in keyof Types]: TypeToken<`=${Prefix}:${Name & string}` | Inherited<Prefix, Types, Name>>;
} & {
    readonly [Name in keyof Properties]: PropertyToken<`${Prefix}:${Name & string}`, OrElse<NameOf<Prefix, Listed<Properties[Name], "domain">>, string>, OrElse<ValueIn<Listed<Properties[Name], "range">>, LdValue>>;
} & {
    readonly [Name in keyof Individuals]: IndividualToken;
} & {
    readonly $: VocabularyInfo;
};
type Inherited<Prefix extends string, Types, Type, Seen = never> = Type extends TypeToken<infer Traits> ? Exclude<Traits, `=${string}`> : Type extends Exclude<keyof Types & string, Seen> ? `${Prefix}:${Type}` | `-${NameOf<Prefix, Listed<Types[Type], "without">>}` | `+${NameOf<Prefix, Listed<Types[Type], "has">>}` | Inherited<Prefix, Types, Listed<Types[Type], "extends">, Seen | Type> : never;
type OrElse<Type, Default> = [
    Type
] extends [
    never
] ? Default : Type;
type NameOf<Prefix extends string, Term> = Term extends string ? `${Prefix}:${Term}` : Term extends PropertyToken<infer Name> ? Name : Term extends TypeToken<infer Traits> ? OwnName<Traits> : never;
type Listed<Declaration, Key extends string> = Declaration extends {
    readonly [K in Key]: readonly (infer Item)[];
} ? Item : never;
type ValueIn<Range> = Range extends Datatype<infer Value> ? Value : LdNode;
type OwnName<Traits> = Traits extends `=${infer Name}` ? Name : string extends Traits ? string : never;
}
declare module "0.1.0:core/vocabulary/tokens" {
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { JsonObject } from "0.1.0:core/json";
import { NamedNode } from "@rdfjs/types";
interface AnyVocabulary {
    readonly $: VocabularyInfo;
}
interface IndividualToken extends TermToken {
    readonly kind: "individual";
    readonly type: TypeToken | undefined;
}
interface PropertyToken<Name extends string = string, Domain extends string = string, Range = unknown> extends TermToken {
    readonly kind: "property";
    readonly prefixedName: Name;
    readonly domain: readonly TypeToken[];
    readonly range: readonly (TypeToken | Datatype)[];
    readonly functional: boolean;
    readonly listAs: string | undefined;
    readonly writeAs: WriteAs | undefined;
    readonly coerce: "@id" | "@vocab" | Datatype | null | undefined;
    readonly container: "@list" | "@set" | "@graph" | undefined;
    appliesTo(type: TypeToken): boolean;
    readonly "~types"?: {
        domain: Domain;
        range: Range;
    };
}
type Token = TypeToken | PropertyToken | IndividualToken;
interface TypeToken<Traits extends string = string> extends TermToken {
    readonly kind: "type";
    readonly parents: readonly TypeToken[];
    readonly disjointWith: readonly TypeToken[];
    readonly without: readonly PropertyToken[];
    readonly has: readonly PropertyToken[];
    readonly writeAs: ReadonlyMap<string, WriteAs>;
    extends(other: TypeToken): boolean;
    isExtendedBy(other: TypeToken): boolean;
    isOrExtends(other: TypeToken): boolean;
    isDisjointWith(other: TypeToken): boolean;
    readonly "~traits"?: Traits;
}
interface VocabularyInfo {
    readonly prefix: string;
    readonly namespace: string;
    readonly aliases: readonly string[];
    readonly comment: string | undefined;
    readonly context: JsonObject;
    readonly contexts: readonly {
        readonly urls: readonly (string | RegExp)[];
        readonly context?: unknown;
    }[];
    readonly types: readonly TypeToken[];
    readonly properties: readonly PropertyToken[];
    readonly individuals: readonly IndividualToken[];
}
interface TermToken extends NamedNode {
    readonly name: string;
    readonly prefixedName: string;
    readonly aliases: readonly string[];
    readonly writeIri: string | undefined;
    readonly comment: string | undefined;
    readonly vocabulary: VocabularyInfo;
}
type WriteAs = "id" | "array" | "list" | "plain";
}
declare module "0.1.0:graph/documents" {
import { NamedNode } from "@rdfjs/types";
import { Diagnostic } from "0.1.0:core/diagnostics";
import { Engine } from "0.1.0:core/engine-types";
import { Quad } from "@rdfjs/types";
import { LdNode } from "0.1.0:core/document/node-types";
interface AddOptions {
    readonly name?: string | NamedNode;
    readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}
function documentQuads(engine: Engine, document: GraphDocument, options?: DocumentQuadsOptions): Quad[];
type GraphDocument = LdNode | Iterable<Quad>;
interface DocumentQuadsOptions extends AddOptions {
    readonly blankPrefix?: string;
}
}
declare module "0.1.0:graph/local/graph" {
import { Engine } from "0.1.0:core/engine-types";
import { QueryLimits } from "0.1.0:graph/sparql/types";
import { DatasetCore } from "@rdfjs/types";
import { GraphDocument } from "0.1.0:graph/documents";
import { AddOptions } from "0.1.0:graph/documents";
import { NamedNode } from "@rdfjs/types";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { NodeOf } from "0.1.0:core/document/node-types";
import { LdNode } from "0.1.0:core/document/node-types";
import { QueryOptions } from "0.1.0:graph/sparql/types";
import { QueryResult } from "0.1.0:graph/sparql/types";
function createGraph(engine: Engine, options?: Partial<QueryLimits>): Graph;
interface Graph {
    readonly dataset: DatasetCore;
    add(document: GraphDocument, options?: AddOptions): string;
    delete(name: string | NamedNode): boolean;
    nodes<Type extends TypeToken>(type: Type): NodeOf<Type>[];
    nodes(): LdNode[];
    node(id: string): LdNode | undefined;
    query<Text extends string>(query: Text, options?: QueryOptions): Promise<QueryResult<Text>>;
}
}
declare module "0.1.0:graph/rdf/dot" {
import { Engine } from "0.1.0:core/engine-types";
import { Quad } from "@rdfjs/types";
function writeDot(engine: Engine, quads: Iterable<Quad>): string;
}
declare module "0.1.0:graph/rdf/formats" {
type RdfFormat = "nquads" | "ntriples" | "turtle" | "trig";
}
declare module "0.1.0:graph/rdf/parse" {
import { RdfFormat } from "0.1.0:graph/rdf/formats";
import { Quad } from "@rdfjs/types";
function parseRdf(text: string, format: RdfFormat, options?: ParseOptions): Quad[];
interface ParseOptions {
    readonly base?: string;
    readonly blankPrefix?: string;
}
}
declare module "0.1.0:graph/rdf/read" {
import { Engine } from "0.1.0:core/engine-types";
import { Quad } from "@rdfjs/types";
import { LdNode } from "0.1.0:core/document/node-types";
import { JsonObject } from "0.1.0:core/json";
function readRdf(engine: Engine, quads: Iterable<Quad>): LdNode[];
function writeJsonLd(engine: Engine, quads: Iterable<Quad>, options?: {
    readonly context?: unknown;
}): JsonObject;
}
declare module "0.1.0:graph/rdf/write" {
import { Engine } from "0.1.0:core/engine-types";
import { RdfFormat } from "0.1.0:graph/rdf/formats";
import { Quad } from "@rdfjs/types";
function createRdfWriter(engine: Engine, format: RdfFormat): RdfWriter;
interface RdfWriter {
    write(quads: Iterable<Quad>): Iterable<string>;
}
function writeRdf(engine: Engine, quads: Iterable<Quad>, format: RdfFormat): string;
}
declare module "0.1.0:graph/server/connect" {
import { EndpointOptions } from "0.1.0:graph/server/endpoint";
import { QueryLimits } from "0.1.0:graph/sparql/types";
import { Engine } from "0.1.0:core/engine-types";
import { GraphDocument } from "0.1.0:graph/documents";
import { AddOptions } from "0.1.0:graph/documents";
import { NamedNode } from "@rdfjs/types";
import { QueryOptions } from "0.1.0:graph/sparql/types";
import { QueryResult } from "0.1.0:graph/sparql/types";
interface ConnectOptions extends EndpointOptions, Partial<QueryLimits> {
    readonly batchSize?: number;
    readonly scope?: "documents" | "server";
}
function connectGraph(engine: Engine, url: string | URL, options?: ConnectOptions): Promise<ServerGraph>;
interface ServerGraph {
    add(document: GraphDocument, options?: AddOptions): Promise<string>;
    delete(name: string | NamedNode): Promise<boolean>;
    query<Text extends string>(query: Text, options?: QueryOptions): Promise<QueryResult<Text>>;
}
}
declare module "0.1.0:graph/sparql/inspect" {
import { Engine } from "0.1.0:core/engine-types";
import { QueryLimits } from "0.1.0:graph/sparql/types";
import { QueryInfo } from "0.1.0:graph/sparql/types";
function inspectQuery(engine: Engine, query: string, limits?: Partial<QueryLimits>): Promise<QueryInfo>;
}
declare module "0.1.0:graph/sparql/types" {
import { Term } from "@rdfjs/types";
import { LdNode } from "0.1.0:core/document/node-types";
import { Quad } from "@rdfjs/types";
interface QueryInfo {
    readonly form: "select" | "ask" | "construct" | "describe";
    readonly variables: readonly string[];
}
interface QueryLimits {
    readonly maxQueryLength: number;
    readonly maxQueryDepth: number;
    readonly maxQueryTriples: number;
    readonly maxQueryParts: number;
    readonly maxRows: number;
}
interface QueryOptions extends Partial<QueryLimits> {
    readonly bindings?: Readonly<Record<string, Term | LdNode | string | number | boolean | Date>>;
    readonly inference?: boolean;
}
type QueryResult<Text extends string = string> = Text extends Holding<`${"CONSTRUCT" | "DESCRIBE"} `> ? Quad[] : Text extends Holding<`ASK ${"{" | "WHERE"}`> ? boolean : Text extends Holding<"SELECT "> ? Row[] : Row[] | Quad[] | boolean;
type Row = Record<string, Term | undefined>;
type Holding<Word extends string> = `${string}${Word}${string}`;
}
declare module "0.1.0:graph/owl/export-context" {
import { AnyVocabulary } from "0.1.0:core/vocabulary/tokens";
import { JsonObject } from "0.1.0:core/json";
function exportContext(vocabulary: AnyVocabulary): JsonObject;
}
declare module "0.1.0:graph/owl/export-markdown" {
import { AnyVocabulary } from "0.1.0:core/vocabulary/tokens";
import { DescribeOptions } from "0.1.0:graph/owl/types";
function exportMarkdown({ $: info }: AnyVocabulary, { title, describe }?: MarkdownOptions): string;
interface MarkdownOptions extends DescribeOptions {
    readonly title?: string;
}
}
declare module "0.1.0:graph/owl/export-module" {
import { AnyVocabulary } from "0.1.0:core/vocabulary/tokens";
function exportModule(vocabulary: AnyVocabulary, options?: ModuleOptions): string;
interface ModuleOptions {
    readonly imports?: Readonly<Record<string, string>>;
}
}
declare module "0.1.0:graph/owl/export-ontology" {
import { AnyVocabulary } from "0.1.0:core/vocabulary/tokens";
import { DescribeOptions } from "0.1.0:graph/owl/types";
function exportOntology(vocabulary: AnyVocabulary, options?: DescribeOptions): string;
}
declare module "0.1.0:graph/owl/import" {
import { ImportOptions } from "0.1.0:graph/owl/types";
import { ImportedOntology } from "0.1.0:graph/owl/types";
function importOntology(input: unknown, options?: ImportOptions): ImportedOntology;
}
declare module "0.1.0:graph/owl/types" {
import { AnyVocabulary } from "0.1.0:core/vocabulary/tokens";
import { ReadOptions } from "0.1.0:core/document/reading";
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { Diagnostic } from "0.1.0:core/diagnostics";
import { Token } from "0.1.0:core/vocabulary/tokens";
interface ImportedOntology {
    readonly vocabulary: AnyVocabulary & Readonly<Record<string, unknown>>;
    readonly diagnostics: readonly OntologyDiagnostic[];
}
interface ImportOptions extends Pick<ReadOptions, "base" | "contexts"> {
    readonly vocabularies?: readonly AnyVocabulary[];
    readonly datatypes?: readonly Datatype[];
    readonly prefix?: string;
    readonly namespace?: string;
    readonly redefine?: boolean;
}
interface OntologyDiagnostic extends Omit<Diagnostic, "pointer"> {
    readonly subject: string;
}
interface DescribeOptions {
    readonly describe?: (term: Token) => string | undefined;
}
}
declare module "0.1.0:graph/jsonld/canonize" {
import { ToRdfOptions } from "0.1.0:core/algorithms/api";
import { Engine } from "0.1.0:core/engine-types";
interface CanonizeOptions extends ToRdfOptions {
    readonly maxIterations?: number;
}
function canonize(engine: Engine, input: unknown, options?: CanonizeOptions): Promise<string>;
}
declare module "0.1.0:graph/jsonld/flatten" {
import { Engine } from "0.1.0:core/engine-types";
import { ExpandOptions } from "0.1.0:core/algorithms/api";
import { JsonObject } from "0.1.0:core/json";
import { CompactOptions } from "0.1.0:core/algorithms/api";
function flatten(engine: Engine, input: unknown, context?: null, options?: ExpandOptions): Promise<JsonObject[]>;
function flatten(engine: Engine, input: unknown, context: unknown, options?: CompactOptions): Promise<JsonObject>;
}
declare module "0.1.0:graph/jsonld/frame" {
import { ExpandOptions } from "0.1.0:core/algorithms/api";
import { Engine } from "0.1.0:core/engine-types";
import { JsonObject } from "0.1.0:core/json";
interface FrameOptions extends ExpandOptions {
    readonly embed?: "@always" | "@once" | "@never";
    readonly explicit?: boolean;
    readonly omitDefault?: boolean;
    readonly omitGraph?: boolean;
    readonly requireAll?: boolean;
    readonly compactArrays?: boolean;
}
function frame(engine: Engine, input: unknown, pattern: unknown, options?: FrameOptions): Promise<JsonObject>;
}
declare module "0.1.0:graph/jsonld/from-rdf" {
import { Quad } from "@rdfjs/types";
import { JsonObject } from "0.1.0:core/json";
interface FromRdfOptions {
    readonly useNativeTypes?: boolean;
    readonly useRdfType?: boolean;
    readonly rdfDirection?: "i18n-datatype" | null;
}
function fromRdf(input: Iterable<Quad> | string, options?: FromRdfOptions): Promise<JsonObject[]>;
}
declare module "0.1.0:pub/events" {
type PubEvent = {
    readonly type: "received";
    readonly activity: string;
    readonly actor: string;
    readonly isNew: boolean;
} | {
    readonly type: "published";
    readonly activity: string;
    readonly actor: string;
} | {
    readonly type: "refused";
    readonly path: string;
    readonly status: number;
    readonly code: string;
    readonly reason: string;
} | {
    readonly type: "delivered";
    readonly activity: string;
    readonly inbox: string;
    readonly status: number;
} | {
    readonly type: "failed";
    readonly activity: string;
    readonly target: string;
    readonly reason: string;
    readonly retryAt?: number;
} | {
    readonly type: "error";
    readonly reason: string;
    readonly error: unknown;
};
}
declare module "0.1.0:pub/options" {
import { LdNode } from "0.1.0:core/document/node-types";
import { HttpClientOptions } from "0.1.0:remote/http/client";
import { Engine } from "0.1.0:core/engine-types";
import { Store } from "0.1.0:pub/store";
import { JsonObject } from "0.1.0:core/json";
import { PubEvent } from "0.1.0:pub/events";
interface Access {
    readonly action: "read" | "deliver" | "publish";
    readonly actor: string | undefined;
    readonly target: string;
    readonly activity?: LdNode;
    readonly isAllowed: boolean;
}
type FollowAnswer = "accept" | "reject" | "manual";
interface IdScheme {
    actor(name: string): string;
    object(node: LdNode, actorId: string): string;
    collection(ownerId: string, name: string): string;
    readonly sharedInbox: string;
}
interface PubOptions extends Partial<Limits>, Pick<HttpClientOptions, "allowLoopback" | "timeout" | "userAgent" | "transport"> {
    readonly engine: Engine;
    readonly store: Store;
    readonly origin: string;
    readonly social?: boolean;
    readonly federating?: boolean;
    readonly authenticateClient?: (request: Request) => Awaitable<string | undefined>;
    readonly authenticateServer?: (request: Request, context: {
        readonly body: Uint8Array;
        readonly verify: () => Promise<string>;
    }) => Awaitable<string | undefined>;
    readonly authorize?: (access: Access) => Awaitable<boolean>;
    readonly isBlocked?: (actorId: string) => Awaitable<boolean>;
    readonly onFollow?: FollowAnswer | ((follow: LdNode, followedId: string) => Awaitable<FollowAnswer>);
    readonly shouldForward?: (activity: LdNode, collectionId: string) => Awaitable<boolean>;
    readonly ids?: Partial<IdScheme>;
    readonly serialize?: (node: LdNode) => JsonObject;
    readonly documentSignatures?: readonly ("proof" | "rsa")[];
    readonly retryDelay?: (failures: number) => number | undefined;
    readonly now?: () => number;
    readonly log?: (event: PubEvent) => void;
    readonly software?: {
        readonly name: string;
        readonly version: string;
    };
}
interface Limits {
    readonly maxBodyBytes: number;
    readonly maxEmbedded: number;
    readonly maxCollectionDepth: number;
    readonly maxCollectionItems: number;
    readonly maxForwardDepth: number;
    readonly maxDeliveryAge: number;
    readonly concurrency: number;
    readonly pageSize: number;
}
type Awaitable<Value> = Value | Promise<Value>;
}
declare module "0.1.0:pub/pub" {
import { PubOptions } from "0.1.0:pub/options";
import { Pub } from "0.1.0:pub/pub-types";
function createPub(options: PubOptions): Pub;
}
declare module "0.1.0:pub/pub-types" {
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { NodeOf } from "0.1.0:core/document/node-types";
import { LdNode } from "0.1.0:core/document/node-types";
import { Transaction } from "0.1.0:pub/store";
interface Handlers<Context> {
    on<Type extends TypeToken>(type: Type, handler: Handler<NodeOf<Type>, InTransaction<Context>>): this;
    replace<Type extends TypeToken>(type: Type, handler: Handler<NodeOf<Type>, InTransaction<Context> & {
        readonly runDefault: () => Promise<void>;
    }>): this;
    otherwise(handler: Handler<LdNode, InTransaction<Context>>): this;
    afterCommit<Type extends TypeToken>(type: Type, handler: Handler<NodeOf<Type>, Context>): this;
}
type IdentifiedNode = LdNode & {
    readonly id: string;
};
interface InboxContext {
    readonly actor: string;
    readonly recipients: readonly string[];
}
interface OutboxContext {
    readonly actor: string;
}
interface Pub {
    handle(request: Request): Promise<Response | undefined>;
    readonly inbox: Handlers<InboxContext>;
    readonly outbox: Handlers<OutboxContext>;
    ensureActor(name: string, profile?: unknown): Promise<IdentifiedNode>;
    getActor(name: string): Promise<IdentifiedNode | undefined>;
    publish(actor: string | LdNode, document: unknown): Promise<IdentifiedNode>;
    get(object: string | LdNode | undefined): Promise<LdNode | undefined>;
    items(collection: string | LdNode | undefined): AsyncIterable<string>;
    lookup(target: string, options?: {
        readonly actor?: string | LdNode;
    }): Promise<IdentifiedNode>;
    start(): Promise<void>;
    stop(): Promise<void>;
    flush(): Promise<void>;
}
type Handler<Node, Context> = (activity: Node, context: Context) => unknown;
type InTransaction<Context> = Context & {
    readonly transaction: Transaction;
};
}
declare module "0.1.0:pub/store" {
interface ItemFilter {
    readonly publicOnly?: boolean;
}
interface ItemRange extends ItemFilter {
    readonly limit: number;
    readonly before?: number | undefined;
}
interface Job {
    readonly payload: string;
    readonly lane: string;
    readonly runAt?: number;
}
interface Store extends StoreReader {
    transaction<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result>;
    work(run: (payload: string) => Promise<void>, options: WorkOptions): Promise<Worker>;
    countJobs(dueBy: number): Promise<number>;
    close(): Promise<void>;
}
interface StoredItem {
    readonly id: string;
    readonly position: number;
}
interface StoredObject {
    readonly id: string;
    readonly kind: string;
    readonly owner: string;
    readonly audience: readonly string[];
    readonly json: string;
}
interface StoreReader {
    getObject(id: string): Promise<StoredObject | undefined>;
    getValues(keys: readonly string[]): Promise<(string | undefined)[]>;
    hasItem(collection: string, id: string): Promise<boolean>;
    countItems(collection: string, filter?: ItemFilter): Promise<number>;
    listItems(collection: string, range: ItemRange): Promise<StoredItem[]>;
}
interface Transaction extends StoreReader {
    lock(key: string): Promise<void>;
    putObject(object: StoredObject): Promise<void>;
    setValue(key: string, value: string | undefined): Promise<void>;
    addItem(collection: string, id: string, options?: {
        readonly isPublic?: boolean;
    }): Promise<boolean>;
    removeItem(collection: string, id: string): Promise<boolean>;
    enqueue(jobs: readonly Job[]): Promise<void>;
}
interface Worker {
    stop(): Promise<void>;
}
interface WorkOptions {
    readonly concurrency: number;
    readonly now: () => number;
    readonly onError: (error: unknown) => void;
}
}
declare module "0.1.0:pub/sqlite/index" {
import { Store } from "0.1.0:pub/store";
function openSqliteStore(path: string): Promise<Store>;
}
declare module "0.1.0:pub/store-contract/index" {
import { Store } from "0.1.0:pub/store";
interface StoreCheck {
    readonly name: string;
    run(open: () => Promise<Store>): Promise<void>;
}
const storeContract: readonly StoreCheck[];
}
declare module "0.1.0:pub/postgres/index" {
import { Store } from "0.1.0:pub/store";
function openPostgresStore(url: string, options?: PostgresOptions): Promise<Store>;
interface PostgresOptions {
    readonly maxConnections?: number;
}
}
declare module "0.1.0:remote/collections" {
import { DereferenceOptions } from "0.1.0:remote/lookup";
import { LdNode } from "0.1.0:core/document/node-types";
interface CollectionOptions extends DereferenceOptions {
    readonly maxPages?: number;
}
function collectionItems(collection: LdNode | string | URL | undefined, options: CollectionOptions): AsyncGenerator<LdNode, void, undefined>;
function collectionPages(collection: LdNode | string | URL | undefined, options: CollectionOptions): AsyncGenerator<LdNode, void, undefined>;
}
declare module "0.1.0:remote/context-loader" {
import { CacheOptions } from "0.1.0:remote/http/cache";
import { HttpClient } from "0.1.0:remote/http/client";
import { Json } from "0.1.0:core/json";
interface ContextLoaderOptions extends CacheOptions {
    readonly client?: HttpClient;
}
function createContextLoader(options?: ContextLoaderOptions): (url: string) => Promise<LoadedDocument>;
interface LoadedDocument {
    readonly document: Json;
    readonly documentUrl: string;
    readonly contextUrl: string | null;
}
}
declare module "0.1.0:remote/errors" {
import { QuadrilleError } from "0.1.0:core/errors";
class HttpStatusError extends QuadrilleError {
    readonly name: string;
    readonly status: number;
    constructor(url: string, status: number);
}
}
declare module "0.1.0:remote/http/client" {
import { HostResolver } from "0.1.0:remote/http/addresses";
import { Transport } from "0.1.0:remote/http/exchange";
function createHttpClient(options?: HttpClientOptions): HttpClient;
type HttpClient = (input: string | URL | Request, init?: HttpRequestInit) => Promise<Response>;
interface HttpClientOptions {
    readonly allowLoopback?: boolean;
    readonly timeout?: number;
    readonly maxBytes?: number;
    readonly maxRedirects?: number;
    readonly userAgent?: string;
    readonly sign?: RequestSigner;
    readonly resolve?: HostResolver;
    readonly transport?: Transport;
}
interface HttpRequestInit extends RequestInit {
    readonly sign?: RequestSigner | null;
}
type RequestSigner = (request: Request) => Request | Promise<Request>;
}
declare module "0.1.0:remote/lookup" {
import { LdNode } from "0.1.0:core/document/node-types";
import { Engine } from "0.1.0:core/engine-types";
import { HttpClient } from "0.1.0:remote/http/client";
import { ContextLoader } from "0.1.0:core/document/load";
import { HttpRequestInit } from "0.1.0:remote/http/client";
interface DereferenceOptions extends LookupOptions {
    readonly parent?: LdNode;
}
function dereference(node: LdNode, options: DereferenceOptions): Promise<LdNode>;
function dereference(node: LdNode | undefined, options: DereferenceOptions): Promise<LdNode | undefined>;
interface LookupOptions {
    readonly engine: Engine;
    readonly client?: HttpClient;
    readonly loader?: ContextLoader;
    readonly sign?: HttpRequestInit["sign"];
    readonly signal?: AbortSignal;
}
function lookup(target: string | URL, options: LookupOptions): Promise<LdNode>;
}
declare module "0.1.0:remote/registry/definition" {
interface TypeDefinition {
    readonly id: string;
    readonly extends: readonly string[];
    readonly name?: string;
    readonly comment?: string;
}
type TypeDefinitionInit = Omit<TypeDefinition, "extends"> & Partial<Pick<TypeDefinition, "extends">>;
}
declare module "0.1.0:remote/registry/registry" {
import { TypeDefinition } from "0.1.0:remote/registry/definition";
import { Engine } from "0.1.0:core/engine-types";
import { CacheOptions } from "0.1.0:remote/http/cache";
import { HttpClient } from "0.1.0:remote/http/client";
import { ContextLoader } from "0.1.0:core/document/load";
import { TypeDefinitionInit } from "0.1.0:remote/registry/definition";
function createTypeRegistry<const Silent extends boolean = false>(options?: TypeRegistryOptions<Silent>): TypeRegistry<Silent>;
interface TypeRegistry<Silent extends boolean = false> {
    resolve(iri: string): Promise<Silent extends true ? TypeDefinition | string : TypeDefinition>;
    extend<Extended extends Engine>(engine: Extended, types: string | Iterable<string>): Promise<Extended>;
}
interface TypeRegistryOptions<Silent extends boolean = boolean> extends CacheOptions {
    readonly engine?: Engine;
    readonly client?: HttpClient;
    readonly loader?: ContextLoader;
    readonly preload?: Definitions | (() => Definitions | Promise<Definitions>);
    readonly resolve?: (iri: string, fetch: (iri: string) => Promise<readonly TypeDefinition[]>) => Definitions | Promise<Definitions>;
    readonly silent?: Silent;
    readonly maxTypes?: number;
}
type Definitions = Iterable<TypeDefinitionInit>;
}
declare module "0.1.0:remote/registry/sources" {
import { Engine } from "0.1.0:core/engine-types";
import { TypeDefinition } from "0.1.0:remote/registry/definition";
function readTypeDefinitions(text: string, options?: {
    readonly engine?: Engine;
    readonly base?: string;
}): Promise<TypeDefinition[]>;
}
declare module "0.1.0:remote/url" {
function isSameOrigin(first: string | undefined, second: string | undefined): boolean;
}
declare module "0.1.0:remote/webfinger" {
import { HttpClient } from "0.1.0:remote/http/client";
interface WebFingerOptions {
    readonly client?: HttpClient;
    readonly signal?: AbortSignal;
}
interface WebFingerRecord {
    readonly subject: string | undefined;
    readonly aliases: readonly string[];
    readonly links: readonly WebFingerLink[];
    readonly actor: string | undefined;
}
function webFinger(handle: string, options?: WebFingerOptions): Promise<WebFingerRecord>;
interface WebFingerLink {
    readonly rel: string;
    readonly type: string | undefined;
    readonly href: string | undefined;
    readonly template: string | undefined;
}
}
declare module "0.1.0:signatures/documents/document" {
import { JsonObject } from "0.1.0:core/json";
import { LdNode } from "0.1.0:core/document/node-types";
import { Engine } from "0.1.0:core/engine-types";
import { KeySource } from "0.1.0:signatures/keys/source";
type SignedDocument = string | Uint8Array | JsonObject | LdNode;
interface VerifiedDocument {
    readonly node: LdNode;
    readonly signer: string;
    readonly keyId: string;
}
interface VerifyDocumentOptions {
    readonly engine: Engine;
    readonly keys: KeySource;
    readonly signer?: string;
    readonly now?: () => number;
}
}
declare module "0.1.0:signatures/documents/ownership" {
import { LdNode } from "0.1.0:core/document/node-types";
function isOwnedBy(node: LdNode, actorId: string): boolean;
}
declare module "0.1.0:signatures/documents/proof" {
import { Engine } from "0.1.0:core/engine-types";
import { LdNode } from "0.1.0:core/document/node-types";
import { JsonObject } from "0.1.0:core/json";
import { SigningKey } from "0.1.0:signatures/keys/source";
import { SignedDocument } from "0.1.0:signatures/documents/document";
import { VerifyDocumentOptions } from "0.1.0:signatures/documents/document";
import { VerifiedDocument } from "0.1.0:signatures/documents/document";
interface AddProofOptions {
    readonly engine: Engine;
    readonly now?: () => number;
}
function addProof(document: LdNode | JsonObject, key: SigningKey, options: AddProofOptions): JsonObject;
function verifyProof(document: SignedDocument, options: VerifyDocumentOptions): Promise<VerifiedDocument>;
}
declare module "0.1.0:signatures/documents/rsa-signature" {
import { LdNode } from "0.1.0:core/document/node-types";
import { JsonObject } from "0.1.0:core/json";
import { SigningKey } from "0.1.0:signatures/keys/source";
import { StatementOptions } from "0.1.0:signatures/documents/statements";
import { SignedDocument } from "0.1.0:signatures/documents/document";
import { VerifyDocumentOptions } from "0.1.0:signatures/documents/document";
import { VerifiedDocument } from "0.1.0:signatures/documents/document";
function addRsaSignature(document: LdNode | JsonObject, key: SigningKey, options: RsaSignatureOptions): Promise<JsonObject>;
interface RsaSignatureOptions extends StatementOptions {
    readonly maxCanonicalWork?: number;
    readonly now?: () => number;
}
function verifyRsaSignature(document: SignedDocument, options: VerifyDocumentOptions & RsaSignatureOptions): Promise<VerifiedDocument>;
}
declare module "0.1.0:signatures/http/double-knock" {
import { SigningKey } from "0.1.0:signatures/keys/source";
import { Scheme } from "0.1.0:signatures/http/message";
function createDoubleKnock(options?: DoubleKnockOptions): DoubleKnock;
type DoubleKnock = (key: SigningKey, send: (sign: (request: Request) => Promise<Request>) => Promise<Response>) => Promise<Response>;
interface DoubleKnockOptions {
    readonly first?: Scheme;
    readonly maxOrigins?: number;
    readonly now?: () => number;
}
}
declare module "0.1.0:signatures/http/message" {
type Coverage = "method" | "target" | "host" | "time" | "body";
type Scheme = "cavage" | "rfc9421";
}
declare module "0.1.0:signatures/http/sign" {
import { Scheme } from "0.1.0:signatures/http/message";
import { SigningKey } from "0.1.0:signatures/keys/source";
interface SignRequestOptions {
    readonly scheme?: Scheme;
    readonly query?: boolean;
    readonly challenge?: string;
    readonly body?: Uint8Array;
    readonly now?: () => number;
}
function signRequest(request: Request, key: SigningKey, options?: SignRequestOptions): Promise<Request>;
}
declare module "0.1.0:signatures/http/verify" {
import { Scheme } from "0.1.0:signatures/http/message";
import { KeySource } from "0.1.0:signatures/keys/source";
import { Coverage } from "0.1.0:signatures/http/message";
interface VerifiedMessage {
    readonly signer: string;
    readonly keyId: string;
    readonly scheme: Scheme;
}
interface VerifyRequestOptions {
    readonly keys: KeySource;
    readonly body?: Uint8Array;
    readonly maxBytes?: number;
    readonly origin?: string;
    readonly maxSkew?: number;
    readonly require?: readonly Coverage[];
    readonly now?: () => number;
}
function verifyRequest(request: Request, options: VerifyRequestOptions): Promise<VerifiedMessage>;
function verifyResponse(response: Response, options: Omit<VerifyRequestOptions, "origin">): Promise<VerifiedMessage>;
}
declare module "0.1.0:signatures/keys/cache" {
import { KeySource } from "0.1.0:signatures/keys/source";
import { ActorKey } from "0.1.0:signatures/keys/source";
import { Engine } from "0.1.0:core/engine-types";
import { ContextLoader } from "0.1.0:core/document/load";
function createKeyCache(options: KeyCacheOptions): KeyCache;
interface KeyCache extends KeySource {
    get(id: string, rejected?: ActorKey): Promise<ActorKey>;
    forget(id: string): void;
}
interface KeyCacheOptions {
    readonly engine: Engine;
    readonly fetch: (request: Request) => Promise<Response>;
    readonly loader?: ContextLoader;
    readonly maxKeys?: number;
    readonly maxAge?: number;
    readonly retryAfter?: number;
    readonly maxBytes?: number;
    readonly timeout?: number;
    readonly now?: () => number;
}
}
declare module "0.1.0:signatures/keys/formats" {
import { KeyObject } from "node:crypto";
function exportPublicKey(key: KeyObject, format?: "pem" | "multikey"): string;
function importPrivateKey(text: string): KeyObject;
function importPublicKey(text: string): KeyObject;
}
declare module "0.1.0:signatures/keys/source" {
import { KeyObject } from "node:crypto";
interface ActorKey {
    readonly id: string;
    readonly owner: string;
    readonly publicKey: KeyObject;
    readonly canAssert?: boolean;
}
interface KeySource {
    get(id: string, rejected?: ActorKey): ActorKey | undefined | Promise<ActorKey | undefined>;
}
interface SigningKey {
    readonly id: string;
    readonly privateKey: KeyObject;
}
}
declare module "0.1.0:vocab-as/href-of" {
import { LdNode } from "0.1.0:core/document/node-types";
function hrefOf(node: LdNode | undefined): string | undefined;
}
declare module "0.1.0:vocab-as/vocabulary" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { types } from "0.1.0:vocab-as/types";
import { properties } from "0.1.0:vocab-as/properties";
import { activityPubProperties } from "0.1.0:vocab-as/activitypub";
const as: Vocabulary<"as", typeof types, typeof properties & typeof activityPubProperties, typeof individuals>;
const individuals: {
    readonly Public: {
        readonly type: "Collection";
        readonly aliases: readonly [ "Public"
        ];
    };
    readonly IsFollowing: {};
    readonly IsFollowedBy: {};
    readonly IsContact: {};
    readonly IsMember: {};
};
}
declare module "0.1.0:vocab-as/as1" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
const as1: Vocabulary<"as1", {}, {}, {}>;
}
declare module "0.1.0:vocab-fediverse/diaspora" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
const diaspora: Vocabulary<"diaspora", {}, {
    readonly guid: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly comment: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly like: {
        readonly domain: readonly [ TypeToken<"=as:Like" | "as:Activity" | "as:Like" | "as:Object">, TypeToken<"=as:Dislike" | "as:Activity" | "as:Dislike" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/fedibird" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
const fedibird: Vocabulary<"fedibird", {}, {
    readonly emojiReactions: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly references: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly searchableBy: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly writeAs: "array";
    };
    readonly expiry: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<Date>
        ];
        readonly functional: true;
    };
    readonly otherSetting: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly writeAs: "array";
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/fep" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { PropertyToken } from "0.1.0:core/vocabulary/tokens";
import { LdNode } from "0.1.0:core/document/node-types";
import { Datatype } from "0.1.0:core/datatypes/datatype";
const fep: Vocabulary<"fep", {
    readonly VerifiableIdentityStatement: {
        readonly iri: "https://w3id.org/fep/c390/VerifiableIdentityStatement";
        readonly aliases: readonly [ "http://jsonld.mitra.social#VerifiableIdentityStatement"
        ];
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:subject", "as:Relationship", LdNode>
        ];
    };
    readonly FeaturedCollection: {
        readonly iri: "https://w3id.org/fep/7aa9#FeaturedCollection";
        readonly extends: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
    };
    readonly FeaturedItem: {
        readonly iri: "https://w3id.org/fep/7aa9#FeaturedItem";
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly FeatureRequest: {
        readonly iri: "https://w3id.org/fep/7aa9#FeatureRequest";
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly FeatureAuthorization: {
        readonly iri: "https://w3id.org/fep/7aa9#FeatureAuthorization";
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
}, {
    readonly inboxOf: {
        domain: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        functional: true;
        iri: string;
    };
    readonly outboxOf: {
        domain: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        functional: true;
        iri: string;
    };
    readonly followersOf: {
        domain: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        functional: true;
        iri: string;
    };
    readonly followingOf: {
        domain: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        functional: true;
        iri: string;
    };
    readonly likedOf: {
        domain: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        functional: true;
        iri: string;
    };
    readonly likesOf: {
        domain: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        functional: true;
        iri: string;
    };
    readonly sharesOf: {
        domain: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        functional: true;
        iri: string;
    };
    readonly repliesOf: {
        domain: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        functional: true;
        iri: string;
    };
    readonly topic: {
        readonly domain: readonly [ "FeaturedCollection"
        ];
        readonly range: readonly [ TypeToken<"=as:Hashtag" | "as:Hashtag" | "as:Link">
        ];
        readonly functional: true;
        readonly iri: "https://w3id.org/fep/7aa9#topic";
    };
    readonly featuredObject: {
        readonly domain: readonly [ "FeaturedItem"
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly functional: true;
        readonly iri: "https://w3id.org/fep/7aa9#featuredObject";
    };
    readonly featureAuthorization: {
        readonly domain: readonly [ "FeaturedItem"
        ];
        readonly range: readonly [ "FeatureAuthorization"
        ];
        readonly functional: true;
        readonly iri: "https://w3id.org/fep/7aa9#featureAuthorization";
    };
    readonly canFeature: {
        readonly domain: readonly [ TypeToken<"=gotosocial:InteractionPolicy" | "gotosocial:InteractionPolicy">
        ];
        readonly range: readonly [ TypeToken<"=gotosocial:InteractionRule" | "gotosocial:InteractionRule">
        ];
        readonly functional: true;
        readonly iri: "https://w3id.org/fep/7aa9#canFeature";
    };
    readonly implements: {
        readonly iri: "https://w3id.org/fep/844e/implements";
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ TypeToken<"=as:Link" | "as:Link">
        ];
        readonly container: "@list";
        readonly writeAs: "array";
    };
    readonly gateways: {
        readonly iri: "https://w3id.org/fep/ef61/gateways";
        readonly aliases: readonly [ "http://jsonld.mitra.social#gateways"
        ];
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly container: "@list";
        readonly writeAs: "array";
    };
    readonly copiedTo: {
        readonly iri: "https://w3id.org/fep/7628#copiedTo";
        readonly aliases: readonly [ `${string}copiedTo`
        ];
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly history: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
        readonly functional: true;
        readonly iri: "https://w3id.org/fep/bad1/history";
    };
    readonly htmlMfm: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
        readonly iri: "https://w3id.org/fep/c16b#htmlMfm";
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/funkwhale" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { PropertyToken } from "0.1.0:core/vocabulary/tokens";
import { LdNode } from "0.1.0:core/document/node-types";
import { Datatype } from "0.1.0:core/datatypes/datatype";
const funkwhale: Vocabulary<"funkwhale", {
    readonly Artist: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Album: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Track: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Library: {
        readonly extends: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:actor", "as:Activity", LdNode>, PropertyToken<"as:followers", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>
        ];
    };
}, {
    readonly track: {
        readonly domain: readonly [ TypeToken<"=as:Audio" | "as:Audio" | "as:Document" | "as:Object">
        ];
        readonly range: readonly [ "Track"
        ];
        readonly functional: true;
    };
    readonly library: {
        readonly domain: readonly [ TypeToken<"=as:Audio" | "as:Audio" | "as:Document" | "as:Object">
        ];
        readonly range: readonly [ "Library"
        ];
        readonly functional: true;
    };
    readonly bitrate: {
        readonly domain: readonly [ TypeToken<"=as:Audio" | "as:Audio" | "as:Document" | "as:Object">, TypeToken<"=as:Link" | "as:Link">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly size: {
        readonly domain: readonly [ TypeToken<"=as:Audio" | "as:Audio" | "as:Document" | "as:Object">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly album: {
        readonly domain: readonly [ "Track"
        ];
        readonly range: readonly [ "Album"
        ];
        readonly functional: true;
    };
    readonly artists: {
        readonly domain: readonly [ "Track", "Album"
        ];
        readonly range: readonly [ "Artist"
        ];
        readonly container: "@list";
        readonly writeAs: "array";
    };
    readonly position: {
        readonly domain: readonly [ "Track", TypeToken<"=as:Audio" | "as:Audio" | "as:Document" | "as:Object">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly disc: {
        readonly domain: readonly [ "Track", TypeToken<"=as:Audio" | "as:Audio" | "as:Document" | "as:Object">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly copyright: {
        readonly domain: readonly [ "Track", TypeToken<"=as:Audio" | "as:Audio" | "as:Document" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly license: {
        readonly domain: readonly [ "Track", TypeToken<"=as:Audio" | "as:Audio" | "as:Document" | "as:Object">
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly functional: true;
    };
    readonly cover: {
        readonly domain: readonly [ "Album"
        ];
        readonly range: readonly [ TypeToken<"=as:Link" | "as:Link">, TypeToken<"=as:Image" | "as:Document" | "as:Image" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly released: {
        readonly domain: readonly [ "Album"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly musicbrainzId: {
        readonly domain: readonly [ "Artist", "Album", "Track"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/gotosocial" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
const gotosocial: Vocabulary<"gotosocial", {
    readonly InteractionPolicy: {};
    readonly InteractionRule: {};
    readonly LikeRequest: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly ReplyRequest: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly AnnounceRequest: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly QuoteRequest: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
        readonly iri: "https://w3id.org/fep/044f#QuoteRequest";
    };
    readonly LikeAuthorization: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly iri: `${string}LikeApproval`;
        readonly aliases: readonly [ `${string}LikeAuthorization`, "LikeApproval"
        ];
    };
    readonly ReplyAuthorization: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly aliases: readonly [ `${string}ReplyApproval`
        ];
    };
    readonly AnnounceAuthorization: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly aliases: readonly [ `${string}AnnounceApproval`
        ];
    };
    readonly QuoteAuthorization: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly iri: "https://w3id.org/fep/044f#QuoteAuthorization";
    };
}, {
    readonly interactionPolicy: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "InteractionPolicy"
        ];
        readonly functional: true;
    };
    readonly canLike: {
        readonly domain: readonly [ "InteractionPolicy"
        ];
        readonly range: readonly [ "InteractionRule"
        ];
        readonly functional: true;
    };
    readonly canReply: {
        readonly domain: readonly [ "InteractionPolicy"
        ];
        readonly range: readonly [ "InteractionRule"
        ];
        readonly functional: true;
    };
    readonly canAnnounce: {
        readonly domain: readonly [ "InteractionPolicy"
        ];
        readonly range: readonly [ "InteractionRule"
        ];
        readonly functional: true;
    };
    readonly canQuote: {
        readonly domain: readonly [ "InteractionPolicy"
        ];
        readonly range: readonly [ "InteractionRule"
        ];
        readonly functional: true;
    };
    readonly automaticApproval: {
        readonly domain: readonly [ "InteractionRule"
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly writeAs: "array";
        readonly aliases: readonly [ `${string}always`
        ];
    };
    readonly manualApproval: {
        readonly domain: readonly [ "InteractionRule"
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly writeAs: "array";
        readonly aliases: readonly [ `${string}approvalRequired`
        ];
    };
    readonly likeAuthorization: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "LikeAuthorization"
        ];
        readonly functional: true;
    };
    readonly replyAuthorization: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "ReplyAuthorization"
        ];
        readonly functional: true;
    };
    readonly announceAuthorization: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "AnnounceAuthorization"
        ];
        readonly functional: true;
    };
    readonly quoteAuthorization: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "QuoteAuthorization"
        ];
        readonly functional: true;
        readonly iri: "https://w3id.org/fep/044f#quoteAuthorization";
    };
    readonly approvedBy: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly interactingObject: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly functional: true;
        readonly writeAs: "id";
    };
    readonly interactionTarget: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly functional: true;
        readonly writeAs: "id";
    };
    readonly hidesToPublicFromUnauthedWeb: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly hidesCcPublicFromUnauthedWeb: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/lemmy" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { PropertyToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
const lemmy: Vocabulary<"lemmy", {
    readonly Lock: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly Warn: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly CommunityPostTag: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:preferredUsername", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", string>
        ];
    };
}, {
    readonly moderators: {
        readonly domain: readonly [ TypeToken<"=as:Group" | "as:Group" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly postingRestrictedToMods: {
        readonly domain: readonly [ TypeToken<"=as:Group" | "as:Group" | "as:Object">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly stickied: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly distinguished: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly removeData: {
        readonly domain: readonly [ TypeToken<"=as:Block" | "as:Activity" | "as:Block" | "as:Ignore" | "as:Object">, TypeToken<"=as:Delete" | "as:Activity" | "as:Delete" | "as:Object">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly matrixUserId: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/litepub" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { LdNode } from "0.1.0:core/document/node-types";
const litepub: Vocabulary<"litepub", {
    readonly EmojiReact: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
        readonly aliases: readonly [ `${string}EmojiReact`
        ];
    };
    readonly ChatMessage: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Capabilities: {};
}, {
    readonly directMessage: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
        readonly aliases: readonly [ `${string}directMessage`, "https://macgirvin.com/apschema#directMessage"
        ];
    };
    readonly listMessage: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly formerRepresentations: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
        readonly functional: true;
    };
    readonly invisible: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly capabilities: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ "Capabilities"
        ];
        readonly functional: true;
    };
    readonly acceptsChatMessages: {
        readonly domain: readonly [ "Capabilities"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly acceptsJoins: {
        readonly domain: readonly [ "Capabilities"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly oauthRegistrationEndpoint: {
        readonly domain: readonly [ TypeToken<"=as:Endpoints" | "as:Endpoints">
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly functional: true;
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/misskey" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
const misskey: Vocabulary<"misskey", {
    readonly License: {};
}, {
    readonly quoteUrl: {
        readonly iri: `${string}quoteUrl`;
        readonly aliases: readonly [ "https://w3id.org/fep/044f#quote", `${string}quoteUri`, "https://misskey-hub.net/ns#_misskey_quote", "https://misskey.io/ns#_misskey_quote", "quoteURL"
        ];
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly coerce: null;
        readonly writeAs: "id";
    };
    readonly _misskey_content: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly _misskey_summary: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly _misskey_reaction: {
        readonly domain: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly _misskey_votes: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly _misskey_talk: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly _misskey_followedMessage: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly _misskey_requireSigninToViewContents: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly _misskey_makeNotesFollowersOnlyBefore: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly _misskey_makeNotesHiddenBefore: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly _misskey_license: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "License"
        ];
        readonly functional: true;
    };
    readonly freeText: {
        readonly domain: readonly [ "License"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly isCat: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly speakAsCat: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
        readonly iri: "https://joinfirefish.org/ns#speakAsCat";
    };
    readonly backgroundUrl: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ TypeToken<"=as:Image" | "as:Document" | "as:Image" | "as:Object">
        ];
        readonly functional: true;
        readonly iri: "https://joinsharkey.org/ns#backgroundUrl";
    };
    readonly listenbrainz: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
        readonly iri: "https://joinsharkey.org/ns#listenbrainz";
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/mobilizon" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { LdNode } from "0.1.0:core/document/node-types";
const mobilizon: Vocabulary<"mobilizon", {}, {
    readonly joinMode: {
        readonly domain: readonly [ TypeToken<"=as:Event" | "as:Event" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly anonymousParticipationEnabled: {
        readonly domain: readonly [ TypeToken<"=as:Event" | "as:Event" | "as:Object">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly externalParticipationUrl: {
        readonly domain: readonly [ TypeToken<"=as:Event" | "as:Event" | "as:Object">
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly functional: true;
    };
    readonly participantCount: {
        readonly domain: readonly [ TypeToken<"=as:Event" | "as:Event" | "as:Object">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly participationMessage: {
        readonly domain: readonly [ TypeToken<"=as:Join" | "as:Activity" | "as:Join" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly repliesModerationOption: {
        readonly domain: readonly [ TypeToken<"=as:Event" | "as:Event" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly isOnline: {
        readonly domain: readonly [ TypeToken<"=as:Event" | "as:Event" | "as:Object">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly timezone: {
        readonly domain: readonly [ TypeToken<"=as:Event" | "as:Event" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly status: {
        readonly domain: readonly [ TypeToken<"=as:Event" | "as:Event" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
        readonly iri: "http://www.w3.org/2002/12/cal/ical#status";
    };
    readonly draft: {
        readonly domain: readonly [ TypeToken<"=as:Event" | "as:Event" | "as:Object">, TypeToken<"=as:Article" | "as:Article" | "as:Object">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly contacts: {
        readonly domain: readonly [ TypeToken<"=as:Event" | "as:Event" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly writeAs: "array";
    };
    readonly openness: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly memberCount: {
        readonly domain: readonly [ TypeToken<"=as:Group" | "as:Group" | "as:Object">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly members: {
        readonly domain: readonly [ TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Endpoints" | "as:Endpoints">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly events: {
        readonly domain: readonly [ TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Endpoints" | "as:Endpoints">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly posts: {
        readonly domain: readonly [ TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Endpoints" | "as:Endpoints">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly discussions: {
        readonly domain: readonly [ TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Endpoints" | "as:Endpoints">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly resources: {
        readonly domain: readonly [ TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Endpoints" | "as:Endpoints">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly todos: {
        readonly domain: readonly [ TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Endpoints" | "as:Endpoints">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/ostatus" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
const ostatus: Vocabulary<"ostatus", {}, {
    readonly atomUri: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly inReplyToAtomUri: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly conversation: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
        readonly aliases: readonly [ "https://www.gnu.org/software/social/ns#inConversation"
        ];
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/peertube" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { PropertyToken } from "0.1.0:core/vocabulary/tokens";
import { LdNode } from "0.1.0:core/document/node-types";
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { Duration } from "0.1.0:core/datatypes/duration";
const peertube: Vocabulary<"peertube", {
    readonly Playlist: {
        readonly extends: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
    };
    readonly PlaylistElement: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly CacheFile: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:object", "as:Activity" | "as:Relationship", LdNode>
        ];
    };
    readonly Infohash: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
}, {
    readonly views: {
        readonly domain: readonly [ TypeToken<"=as:Video" | "as:Document" | "as:Object" | "as:Video">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly state: {
        readonly domain: readonly [ TypeToken<"=as:Video" | "as:Document" | "as:Object" | "as:Video">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly waitTranscoding: {
        readonly domain: readonly [ TypeToken<"=as:Video" | "as:Document" | "as:Object" | "as:Video">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly downloadEnabled: {
        readonly domain: readonly [ TypeToken<"=as:Video" | "as:Document" | "as:Object" | "as:Video">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly commentsEnabled: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly commentsPolicy: {
        readonly domain: readonly [ TypeToken<"=as:Video" | "as:Document" | "as:Object" | "as:Video">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly aspectRatio: {
        readonly domain: readonly [ TypeToken<"=as:Video" | "as:Document" | "as:Object" | "as:Video">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly support: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly liveSaveReplay: {
        readonly domain: readonly [ TypeToken<"=as:Video" | "as:Document" | "as:Object" | "as:Video">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly permanentLive: {
        readonly domain: readonly [ TypeToken<"=as:Video" | "as:Document" | "as:Object" | "as:Video">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly latencyMode: {
        readonly domain: readonly [ TypeToken<"=as:Video" | "as:Document" | "as:Object" | "as:Video">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly comments: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
        readonly iri: `${string}comments`;
    };
    readonly dislikes: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
        readonly iri: `${string}dislikes`;
    };
    readonly playlists: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly automaticallyGenerated: {
        readonly domain: readonly [ TypeToken<"=schema:Language" | "as:Object" | "schema:Language">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly size: {
        readonly domain: readonly [ TypeToken<"=as:Link" | "as:Link">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly fps: {
        readonly domain: readonly [ TypeToken<"=as:Link" | "as:Link">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly tileWidth: {
        readonly domain: readonly [ TypeToken<"=as:Link" | "as:Link">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly tileHeight: {
        readonly domain: readonly [ TypeToken<"=as:Link" | "as:Link">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly tileDuration: {
        readonly domain: readonly [ TypeToken<"=as:Link" | "as:Link">
        ];
        readonly range: readonly [ Datatype<Duration>
        ];
        readonly functional: true;
    };
    readonly position: {
        readonly domain: readonly [ "PlaylistElement"
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly startTimestamp: {
        readonly domain: readonly [ "PlaylistElement"
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly stopTimestamp: {
        readonly domain: readonly [ "PlaylistElement"
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/schema" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { PropertyToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { LdNode } from "0.1.0:core/document/node-types";
const schema: Vocabulary<"schema", {
    readonly PropertyValue: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly writeIri: `${string}PropertyValue`;
    };
    readonly PostalAddress: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly GeoCoordinates: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:latitude", "as:Place", number>, PropertyToken<"as:longitude", "as:Place", number>
        ];
    };
    readonly Language: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly DefinedTerm: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
}, {
    readonly value: {
        readonly domain: readonly [ "PropertyValue"
        ];
        readonly range: readonly [ Datatype<string>, Datatype<boolean>
        ];
        readonly functional: true;
        readonly writeIri: `${string}value`;
    };
    readonly identifier: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly aliases: readonly [ `${string}uuid`
        ];
    };
    readonly inLanguage: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "Language", Datatype<string>
        ];
    };
    readonly subtitleLanguage: {
        readonly domain: readonly [ TypeToken<"=as:Video" | "as:Document" | "as:Object" | "as:Video">
        ];
        readonly range: readonly [ "Language"
        ];
        readonly writeAs: "array";
    };
    readonly category: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "DefinedTerm", Datatype<string>
        ];
    };
    readonly license: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "DefinedTerm", Datatype<string>
        ];
    };
    readonly datePublished: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<Date>
        ];
        readonly functional: true;
    };
    readonly uploadDate: {
        readonly domain: readonly [ TypeToken<"=as:Document" | "as:Document" | "as:Object">
        ];
        readonly range: readonly [ Datatype<Date>
        ];
        readonly functional: true;
    };
    readonly isLiveBroadcast: {
        readonly domain: readonly [ TypeToken<"=as:Video" | "as:Document" | "as:Object" | "as:Video">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly hasParts: {
        readonly domain: readonly [ TypeToken<"=as:Video" | "as:Document" | "as:Object" | "as:Video">
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly functional: true;
    };
    readonly maximumAttendeeCapacity: {
        readonly domain: readonly [ TypeToken<"=as:Event" | "as:Event" | "as:Object">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly remainingAttendeeCapacity: {
        readonly domain: readonly [ TypeToken<"=as:Event" | "as:Event" | "as:Object">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly address: {
        readonly domain: readonly [ TypeToken<"=as:Place" | "as:Object" | "as:Place">
        ];
        readonly range: readonly [ "PostalAddress", Datatype<string>
        ];
        readonly functional: true;
    };
    readonly geo: {
        readonly domain: readonly [ TypeToken<"=as:Place" | "as:Object" | "as:Place">
        ];
        readonly range: readonly [ "GeoCoordinates"
        ];
        readonly functional: true;
    };
    readonly streetAddress: {
        readonly domain: readonly [ "PostalAddress"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly postalCode: {
        readonly domain: readonly [ "PostalAddress"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly addressLocality: {
        readonly domain: readonly [ "PostalAddress"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly addressRegion: {
        readonly domain: readonly [ "PostalAddress"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly addressCountry: {
        readonly domain: readonly [ "PostalAddress"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly givenName: {
        readonly domain: readonly [ TypeToken<"=as:Person" | "as:Object" | "as:Person">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly additionalName: {
        readonly domain: readonly [ TypeToken<"=as:Person" | "as:Object" | "as:Person">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly familyName: {
        readonly domain: readonly [ TypeToken<"=as:Person" | "as:Object" | "as:Person">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly gender: {
        readonly domain: readonly [ TypeToken<"=as:Person" | "as:Object" | "as:Person">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/smithereen" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { LdNode } from "0.1.0:core/document/node-types";
const smithereen: Vocabulary<"smithereen", {}, {
    readonly wall: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly friends: {
        readonly domain: readonly [ TypeToken<"=as:Person" | "as:Object" | "as:Person">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly groups: {
        readonly domain: readonly [ TypeToken<"=as:Person" | "as:Object" | "as:Person">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly maidenName: {
        readonly domain: readonly [ TypeToken<"=as:Person" | "as:Object" | "as:Person">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly supportsFriendRequests: {
        readonly domain: readonly [ TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=litepub:Capabilities" | "litepub:Capabilities">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly nonAnonymous: {
        readonly domain: readonly [ TypeToken<"-as:object" | "=as:Question" | "as:Activity" | "as:IntransitiveActivity" | "as:Object" | "as:Question">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly cropRegion: {
        readonly domain: readonly [ TypeToken<"=as:Image" | "as:Document" | "as:Image" | "as:Object">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly coerce: null;
        readonly container: "@list";
        readonly writeAs: "array";
    };
    readonly collectionSimpleQuery: {
        readonly domain: readonly [ TypeToken<"=as:Endpoints" | "as:Endpoints">
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly functional: true;
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/vcard" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { LdNode } from "0.1.0:core/document/node-types";
const vcard: Vocabulary<"vcard", {
    readonly Home: {};
}, {
    readonly bday: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly Address: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly hasAddress: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ "Home"
        ];
    };
    readonly hasInstantMessage: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
    };
    readonly locality: {
        readonly domain: readonly [ "Home"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly region: {
        readonly domain: readonly [ "Home"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly countryName: {
        readonly domain: readonly [ "Home"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
        readonly iri: `${string}country-name`;
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/webfinger" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
const webfinger: Vocabulary<"webfinger", {}, {
    readonly webfinger: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
        readonly aliases: readonly [ "https://webfinger.net/#"
        ];
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/zot" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
const zot: Vocabulary<"zot", {
    readonly nomadicLocation: {};
}, {
    readonly nomadicLocations: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ "nomadicLocation"
        ];
        readonly writeAs: "array";
    };
    readonly locationAddress: {
        readonly domain: readonly [ "nomadicLocation"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly locationPrimary: {
        readonly domain: readonly [ "nomadicLocation"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly locationDeleted: {
        readonly domain: readonly [ "nomadicLocation"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly commentPolicy: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly replyTo: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly functional: true;
    };
}, {}>;
}
declare module "0.1.0:vocab-fediverse/index" {
import { diaspora } from "0.1.0:vocab-fediverse/diaspora";
import { fedibird } from "0.1.0:vocab-fediverse/fedibird";
import { fep } from "0.1.0:vocab-fediverse/fep";
import { funkwhale } from "0.1.0:vocab-fediverse/funkwhale";
import { gotosocial } from "0.1.0:vocab-fediverse/gotosocial";
import { lemmy } from "0.1.0:vocab-fediverse/lemmy";
import { litepub } from "0.1.0:vocab-fediverse/litepub";
import { misskey } from "0.1.0:vocab-fediverse/misskey";
import { mobilizon } from "0.1.0:vocab-fediverse/mobilizon";
import { ostatus } from "0.1.0:vocab-fediverse/ostatus";
import { peertube } from "0.1.0:vocab-fediverse/peertube";
import { schema } from "0.1.0:vocab-fediverse/schema";
import { smithereen } from "0.1.0:vocab-fediverse/smithereen";
import { vcard } from "0.1.0:vocab-fediverse/vcard";
import { webfinger } from "0.1.0:vocab-fediverse/webfinger";
import { zot } from "0.1.0:vocab-fediverse/zot";
const fediverse: readonly [
    typeof diaspora,
    typeof fedibird,
    typeof fep,
    typeof funkwhale,
    typeof gotosocial,
    typeof lemmy,
    typeof litepub,
    typeof misskey,
    typeof mobilizon,
    typeof ostatus,
    typeof peertube,
    typeof schema,
    typeof smithereen,
    typeof vcard,
    typeof webfinger,
    typeof zot
];
}
declare module "0.1.0:vocab-forgefed/index" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { types } from "0.1.0:vocab-forgefed/types";
import { access } from "0.1.0:vocab-forgefed/properties/access";
import { code } from "0.1.0:vocab-forgefed/properties/code";
import { reviews } from "0.1.0:vocab-forgefed/properties/reviews";
import { tickets } from "0.1.0:vocab-forgefed/properties/tickets";
import { individuals } from "0.1.0:vocab-forgefed/individuals";
const forgefed: Vocabulary<"forgefed", typeof types, typeof access & typeof code & typeof reviews & typeof tickets, typeof individuals>;
}
declare module "0.1.0:vocab-security/index" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { LdNode } from "0.1.0:core/document/node-types";
const sec: Vocabulary<"sec", {
    readonly PublicKey: {
        readonly iri: "https://w3id.org/security#Key";
        readonly aliases: readonly [ "https://w3id.org/security#PublicKey", "Key", "CryptographicKey"
        ];
    };
    readonly Multikey: {};
    readonly Signature: {};
    readonly RsaSignature2017: {
        readonly extends: readonly [ "Signature"
        ];
    };
    readonly DataIntegrityProof: {};
}, {
    readonly publicKey: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "PublicKey"
        ];
    };
    readonly publicKeyPem: {
        readonly domain: readonly [ "PublicKey"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly owner: {
        readonly domain: readonly [ "PublicKey"
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly functional: true;
        readonly writeAs: "id";
    };
    readonly publicKeyMultibase: {
        readonly domain: readonly [ "Multikey"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly controller: {
        readonly domain: readonly [ "PublicKey", "Multikey"
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly writeAs: "id";
    };
    readonly revoked: {
        readonly domain: readonly [ "PublicKey", "Multikey"
        ];
        readonly range: readonly [ Datatype<Date>
        ];
        readonly functional: true;
    };
    readonly assertionMethod: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "PublicKey", "Multikey"
        ];
        readonly container: "@set";
        readonly writeAs: "array";
    };
    readonly authentication: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "PublicKey", "Multikey"
        ];
        readonly container: "@set";
        readonly writeAs: "array";
        readonly iri: "https://w3id.org/security#authenticationMethod";
    };
    readonly signature: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "Signature"
        ];
    };
    readonly creator: {
        readonly iri: "http://purl.org/dc/terms/creator";
        readonly domain: readonly [ "Signature"
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly writeAs: "id";
    };
    readonly signatureValue: {
        readonly domain: readonly [ "Signature"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly signatureAlgorithm: {
        readonly iri: "https://w3id.org/security#signingAlgorithm";
        readonly aliases: readonly [ "https://w3id.org/security#signatureAlgorithm"
        ];
        readonly domain: readonly [ "Signature", "PublicKey"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly proof: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "DataIntegrityProof"
        ];
        readonly container: "@graph";
    };
    readonly cryptosuite: {
        readonly domain: readonly [ "DataIntegrityProof"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly verificationMethod: {
        readonly domain: readonly [ "DataIntegrityProof"
        ];
        readonly range: readonly [ "PublicKey", "Multikey"
        ];
        readonly writeAs: "id";
    };
    readonly proofPurpose: {
        readonly domain: readonly [ "DataIntegrityProof"
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly functional: true;
        readonly coerce: "@vocab";
    };
    readonly proofValue: {
        readonly domain: readonly [ "DataIntegrityProof"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly previousProof: {
        readonly domain: readonly [ "DataIntegrityProof"
        ];
        readonly range: readonly [ "DataIntegrityProof"
        ];
        readonly writeAs: "id";
    };
    readonly challenge: {
        readonly domain: readonly [ "DataIntegrityProof"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly created: {
        readonly iri: "http://purl.org/dc/terms/created";
        readonly domain: readonly [ "Signature", "DataIntegrityProof", TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ Datatype<Date>
        ];
        readonly functional: true;
    };
    readonly expires: {
        readonly iri: "https://w3id.org/security#expiration";
        readonly domain: readonly [ "Signature", "DataIntegrityProof", "PublicKey", "Multikey"
        ];
        readonly range: readonly [ Datatype<Date>
        ];
        readonly functional: true;
    };
    readonly nonce: {
        readonly domain: readonly [ "Signature", "DataIntegrityProof"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly domain: {
        readonly domain: readonly [ "Signature", "DataIntegrityProof"
        ];
        readonly range: readonly [ Datatype<string>
        ];
    };
}, {}>;
}
declare module "0.1.0:vocab-toot/index" {
import { Vocabulary } from "0.1.0:core/vocabulary/inference";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
const toot: Vocabulary<"toot", {
    readonly Emoji: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly IdentityProof: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
}, {
    readonly featured: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly featuredTags: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly discoverable: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly indexable: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly memorial: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly suspended: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly attributionDomains: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly writeAs: "array";
    };
    readonly devices: {
        readonly domain: readonly [ TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
        readonly functional: true;
    };
    readonly blurhash: {
        readonly domain: readonly [ TypeToken<"=as:Document" | "as:Document" | "as:Object">
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly focalPoint: {
        readonly domain: readonly [ TypeToken<"=as:Document" | "as:Document" | "as:Object">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly coerce: null;
        readonly container: "@list";
        readonly writeAs: "array";
    };
    readonly votersCount: {
        readonly domain: readonly [ TypeToken<"-as:object" | "=as:Question" | "as:Activity" | "as:IntransitiveActivity" | "as:Object" | "as:Question">
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
        readonly coerce: null;
    };
    readonly signatureAlgorithm: {
        readonly domain: readonly [ "IdentityProof"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly signatureValue: {
        readonly domain: readonly [ "IdentityProof"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
}, {}>;
}
declare module "0.1.0:core/algorithms/compactor" {
interface CompactionOptions {
    readonly compactArrays?: boolean;
    readonly compactToRelative?: boolean;
}
}
declare module "0.1.0:core/input/parse" {
type Input = unknown;
}
declare module "0.1.0:core/context/processor" {
type Contexts = (url: string) => unknown;
}
declare module "0.1.0:core/algorithms/to-rdf" {
interface RdfOptions {
    readonly produceGeneralizedRdf?: boolean;
    readonly rdfDirection?: "i18n-datatype" | "compound-literal" | null;
}
}
declare module "0.1.0:core/limits" {
interface Limits {
    readonly maxBytes: number;
    readonly maxDepth: number;
    readonly maxTerms: number;
    readonly maxContexts: number;
    readonly maxIriLength: number;
    readonly maxDefinitions: number;
}
}
declare module "0.1.0:graph/server/endpoint" {
interface EndpointOptions extends Partial<EndpointLimits> {
    readonly updateUrl?: string | URL;
    readonly username?: string;
    readonly password?: string;
    readonly headers?: Readonly<Record<string, string>>;
    readonly fetch?: typeof fetch;
}
interface EndpointLimits {
    readonly timeout: number;
    readonly maxResponseBytes: number;
}
}
declare module "0.1.0:remote/http/cache" {
interface CacheOptions {
    readonly maxCacheBytes?: number;
    readonly failureTtl?: number;
}
}
declare module "0.1.0:remote/http/addresses" {
type HostResolver = (hostname: string) => Promise<readonly string[]>;
}
declare module "0.1.0:remote/http/exchange" {
type Transport = (request: Request) => Promise<Response>;
}
declare module "0.1.0:signatures/documents/statements" {
import { Engine } from "0.1.0:core/engine-types";
import { Json } from "0.1.0:core/json";
import { ContextLoader } from "0.1.0:core/document/load";
interface StatementOptions {
    readonly engine: Engine;
    readonly contexts?: (url: string) => Json | undefined;
    readonly loader?: ContextLoader;
    readonly maxContexts?: number;
}
}
declare module "0.1.0:vocab-as/types" {
const types: {
    readonly Object: {
        readonly disjointWith: readonly [ "Link"
        ];
    };
    readonly Link: {
        readonly disjointWith: readonly [ "Object"
        ];
    };
    readonly Activity: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly IntransitiveActivity: {
        readonly extends: readonly [ "Activity"
        ];
        readonly without: readonly [ "object"
        ];
    };
    readonly Collection: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly OrderedCollection: {
        readonly extends: readonly [ "Collection"
        ];
        readonly writeAs: { readonly items: "list"; };
    };
    readonly CollectionPage: {
        readonly extends: readonly [ "Collection"
        ];
    };
    readonly OrderedCollectionPage: {
        readonly extends: readonly [ "OrderedCollection", "CollectionPage"
        ];
    };
    readonly Accept: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly TentativeAccept: {
        readonly extends: readonly [ "Accept"
        ];
    };
    readonly Add: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Announce: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Arrive: {
        readonly extends: readonly [ "IntransitiveActivity"
        ];
    };
    readonly Block: {
        readonly extends: readonly [ "Ignore"
        ];
    };
    readonly Create: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Delete: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Dislike: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Flag: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Follow: {
        readonly extends: readonly [ "Activity"
        ];
        readonly writeAs: { readonly object: "id"; };
    };
    readonly Ignore: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Invite: {
        readonly extends: readonly [ "Offer"
        ];
    };
    readonly Join: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Leave: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Like: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Listen: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Move: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Offer: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Question: {
        readonly extends: readonly [ "IntransitiveActivity"
        ];
    };
    readonly Read: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Reject: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly TentativeReject: {
        readonly extends: readonly [ "Reject"
        ];
    };
    readonly Remove: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Travel: {
        readonly extends: readonly [ "IntransitiveActivity"
        ];
    };
    readonly Undo: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Update: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly View: {
        readonly extends: readonly [ "Activity"
        ];
    };
    readonly Application: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly Group: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly Organization: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly Person: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly Service: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly Article: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly Document: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly Audio: {
        readonly extends: readonly [ "Document"
        ];
    };
    readonly Image: {
        readonly extends: readonly [ "Document"
        ];
    };
    readonly Video: {
        readonly extends: readonly [ "Document"
        ];
    };
    readonly Page: {
        readonly extends: readonly [ "Document"
        ];
    };
    readonly Event: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly Note: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly Place: {
        readonly extends: readonly [ "Object"
        ];
        readonly aliases: readonly [ "http://schema.org#Place"
        ];
    };
    readonly Profile: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly Relationship: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly Tombstone: {
        readonly extends: readonly [ "Object"
        ];
    };
    readonly Mention: {
        readonly extends: readonly [ "Link"
        ];
    };
    readonly Hashtag: {
        readonly extends: readonly [ "Link"
        ];
    };
    readonly Endpoints: {};
};
}
declare module "0.1.0:vocab-as/properties" {
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { Text } from "0.1.0:core/datatypes/text";
import { LdNode } from "0.1.0:core/document/node-types";
import { Duration } from "0.1.0:core/datatypes/duration";
const properties: {
    readonly name: {
        readonly domain: readonly [ "Object", "Link"
        ];
        readonly range: readonly [ Datatype<Text>
        ];
        readonly writeAs: "plain";
    };
    readonly summary: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ Datatype<Text>
        ];
        readonly writeAs: "plain";
    };
    readonly content: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ Datatype<Text>
        ];
        readonly writeAs: "plain";
    };
    readonly mediaType: {
        readonly domain: readonly [ "Object", "Link"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly attributedTo: {
        readonly domain: readonly [ "Object", "Link"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly writeAs: "id";
    };
    readonly attachment: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly writeAs: "array";
    };
    readonly tag: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly writeAs: "array";
    };
    readonly context: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
    };
    readonly inReplyTo: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly writeAs: "id";
    };
    readonly replies: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Collection"
        ];
        readonly functional: true;
    };
    readonly generator: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
    };
    readonly icon: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Image", "Link"
        ];
    };
    readonly image: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Image", "Link"
        ];
    };
    readonly preview: {
        readonly domain: readonly [ "Object", "Link"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
    };
    readonly location: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly aliases: readonly [ "http://schema.org#location"
        ];
    };
    readonly url: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ Datatype<LdNode>, "Link"
        ];
    };
    readonly published: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ Datatype<Date>
        ];
        readonly functional: true;
    };
    readonly updated: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ Datatype<Date>
        ];
        readonly functional: true;
    };
    readonly startTime: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ Datatype<Date>
        ];
        readonly functional: true;
    };
    readonly endTime: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ Datatype<Date>
        ];
        readonly functional: true;
    };
    readonly duration: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ Datatype<Duration>
        ];
        readonly functional: true;
    };
    readonly sensitive: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly to: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly writeAs: "array";
    };
    readonly cc: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly writeAs: "array";
    };
    readonly bto: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly writeAs: "array";
    };
    readonly bcc: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly writeAs: "array";
    };
    readonly audience: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
    };
    readonly actor: {
        readonly domain: readonly [ "Activity"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly writeAs: "id";
    };
    readonly object: {
        readonly domain: readonly [ "Activity", "Relationship"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
    };
    readonly target: {
        readonly domain: readonly [ "Activity"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
    };
    readonly origin: {
        readonly domain: readonly [ "Activity"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
    };
    readonly result: {
        readonly domain: readonly [ "Activity"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
    };
    readonly instrument: {
        readonly domain: readonly [ "Activity"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
    };
    readonly oneOf: {
        readonly domain: readonly [ "Question"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly writeAs: "array";
    };
    readonly anyOf: {
        readonly domain: readonly [ "Question"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly writeAs: "array";
    };
    readonly closed: {
        readonly domain: readonly [ "Question"
        ];
        readonly range: readonly [ Datatype<Date>, Datatype<boolean>, "Object", "Link"
        ];
        readonly coerce: Datatype<Date>;
    };
    readonly items: {
        readonly domain: readonly [ "Collection"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly listAs: "orderedItems";
        readonly aliases: readonly [ "https://www.w3.org/ns/activitystreams#orderedItems"
        ];
        readonly writeAs: "array";
    };
    readonly totalItems: {
        readonly domain: readonly [ "Collection"
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly first: {
        readonly domain: readonly [ "Collection"
        ];
        readonly range: readonly [ "CollectionPage", "Link"
        ];
        readonly functional: true;
    };
    readonly last: {
        readonly domain: readonly [ "Collection"
        ];
        readonly range: readonly [ "CollectionPage", "Link"
        ];
        readonly functional: true;
    };
    readonly current: {
        readonly domain: readonly [ "Collection"
        ];
        readonly range: readonly [ "CollectionPage", "Link"
        ];
        readonly functional: true;
    };
    readonly next: {
        readonly domain: readonly [ "CollectionPage"
        ];
        readonly range: readonly [ "CollectionPage", "Link"
        ];
        readonly functional: true;
    };
    readonly prev: {
        readonly domain: readonly [ "CollectionPage"
        ];
        readonly range: readonly [ "CollectionPage", "Link"
        ];
        readonly functional: true;
    };
    readonly partOf: {
        readonly domain: readonly [ "CollectionPage"
        ];
        readonly range: readonly [ "Collection", "Link"
        ];
        readonly functional: true;
    };
    readonly startIndex: {
        readonly domain: readonly [ "OrderedCollectionPage"
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly href: {
        readonly domain: readonly [ "Link"
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly functional: true;
    };
    readonly hreflang: {
        readonly domain: readonly [ "Link"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly rel: {
        readonly domain: readonly [ "Link"
        ];
        readonly range: readonly [ Datatype<string>
        ];
    };
    readonly width: {
        readonly domain: readonly [ "Link", "Document"
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly height: {
        readonly domain: readonly [ "Link", "Document"
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly latitude: {
        readonly domain: readonly [ "Place"
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly longitude: {
        readonly domain: readonly [ "Place"
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly altitude: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly radius: {
        readonly domain: readonly [ "Place"
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly accuracy: {
        readonly domain: readonly [ "Place"
        ];
        readonly range: readonly [ Datatype<number>
        ];
        readonly functional: true;
    };
    readonly units: {
        readonly domain: readonly [ "Place"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly subject: {
        readonly domain: readonly [ "Relationship"
        ];
        readonly range: readonly [ "Object", "Link"
        ];
        readonly functional: true;
    };
    readonly relationship: {
        readonly domain: readonly [ "Relationship"
        ];
        readonly range: readonly [ "Object"
        ];
        readonly coerce: "@vocab";
    };
    readonly describes: {
        readonly domain: readonly [ "Profile"
        ];
        readonly range: readonly [ "Object"
        ];
        readonly functional: true;
    };
    readonly formerType: {
        readonly domain: readonly [ "Tombstone"
        ];
        readonly range: readonly [ "Object"
        ];
        readonly coerce: "@vocab";
    };
    readonly deleted: {
        readonly domain: readonly [ "Tombstone"
        ];
        readonly range: readonly [ Datatype<Date>
        ];
        readonly functional: true;
    };
};
}
declare module "0.1.0:vocab-as/activitypub" {
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { LdNode } from "0.1.0:core/document/node-types";
const activityPubProperties: {
    readonly inbox: {
        readonly iri: "http://www.w3.org/ns/ldp#inbox";
        readonly aliases: readonly [ "https://www.w3.org/ns/activitystreams#inbox"
        ];
        readonly domain: readonly [ "Application", "Group", "Organization", "Person", "Service"
        ];
        readonly range: readonly [ "OrderedCollection"
        ];
        readonly functional: true;
    };
    readonly outbox: {
        readonly domain: readonly [ "Application", "Group", "Organization", "Person", "Service"
        ];
        readonly range: readonly [ "OrderedCollection"
        ];
        readonly functional: true;
    };
    readonly following: {
        readonly domain: readonly [ "Application", "Group", "Organization", "Person", "Service"
        ];
        readonly range: readonly [ "Collection"
        ];
        readonly functional: true;
    };
    readonly followers: {
        readonly domain: readonly [ "Application", "Group", "Organization", "Person", "Service"
        ];
        readonly range: readonly [ "Collection"
        ];
        readonly functional: true;
    };
    readonly liked: {
        readonly domain: readonly [ "Application", "Group", "Organization", "Person", "Service"
        ];
        readonly range: readonly [ "Collection"
        ];
        readonly functional: true;
    };
    readonly streams: {
        readonly domain: readonly [ "Application", "Group", "Organization", "Person", "Service"
        ];
        readonly range: readonly [ "Collection"
        ];
    };
    readonly preferredUsername: {
        readonly domain: readonly [ "Application", "Group", "Organization", "Person", "Service"
        ];
        readonly range: readonly [ Datatype<string>
        ];
        readonly functional: true;
    };
    readonly manuallyApprovesFollowers: {
        readonly domain: readonly [ "Application", "Group", "Organization", "Person", "Service"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
        readonly functional: true;
    };
    readonly alsoKnownAs: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Object"
        ];
        readonly writeAs: "array";
    };
    readonly movedTo: {
        readonly aliases: readonly [ "https://w3id.org/fep/7628#movedTo"
        ];
        readonly domain: readonly [ "Application", "Group", "Organization", "Person", "Service"
        ];
        readonly range: readonly [ "Object"
        ];
        readonly functional: true;
        readonly writeAs: "id";
    };
    readonly likes: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Collection"
        ];
        readonly functional: true;
    };
    readonly shares: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Collection"
        ];
        readonly functional: true;
    };
    readonly source: {
        readonly domain: readonly [ "Object"
        ];
        readonly range: readonly [ "Object", Datatype<string>
        ];
        readonly functional: true;
    };
    readonly endpoints: {
        readonly domain: readonly [ "Application", "Group", "Organization", "Person", "Service"
        ];
        readonly range: readonly [ "Endpoints"
        ];
        readonly functional: true;
    };
    readonly sharedInbox: {
        readonly domain: readonly [ "Endpoints"
        ];
        readonly range: readonly [ "OrderedCollection"
        ];
        readonly functional: true;
    };
    readonly proxyUrl: {
        readonly domain: readonly [ "Endpoints"
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly functional: true;
    };
    readonly uploadMedia: {
        readonly domain: readonly [ "Endpoints"
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly functional: true;
    };
    readonly oauthAuthorizationEndpoint: {
        readonly domain: readonly [ "Endpoints"
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly functional: true;
    };
    readonly oauthTokenEndpoint: {
        readonly domain: readonly [ "Endpoints"
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly functional: true;
    };
    readonly provideClientKey: {
        readonly domain: readonly [ "Endpoints"
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly functional: true;
    };
    readonly signClientKey: {
        readonly domain: readonly [ "Endpoints"
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly functional: true;
    };
};
}
declare module "0.1.0:vocab-forgefed/types" {
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { PropertyToken } from "0.1.0:core/vocabulary/tokens";
import { LdNode } from "0.1.0:core/document/node-types";
const types: {
    readonly Edit: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly Grant: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly Revoke: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly Push: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly Assign: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly Resolve: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly Apply: {
        readonly extends: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly Repository: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:inbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:outbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:followers", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:following", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:preferredUsername", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", string>, PropertyToken<"as:endpoints", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:origin", "as:Activity", LdNode>
        ];
    };
    readonly TicketTracker: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:inbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:outbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:followers", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:following", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:preferredUsername", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", string>, PropertyToken<"as:endpoints", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:origin", "as:Activity", LdNode>
        ];
    };
    readonly PatchTracker: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:inbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:outbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:followers", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:following", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:preferredUsername", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", string>, PropertyToken<"as:endpoints", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:origin", "as:Activity", LdNode>
        ];
    };
    readonly ReleaseTracker: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:inbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:outbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:followers", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:following", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:preferredUsername", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", string>, PropertyToken<"as:endpoints", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:origin", "as:Activity", LdNode>
        ];
    };
    readonly Workflow: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:inbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:outbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:followers", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:following", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:preferredUsername", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", string>, PropertyToken<"as:endpoints", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:origin", "as:Activity", LdNode>
        ];
    };
    readonly Roadmap: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:inbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:outbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:followers", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:following", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:preferredUsername", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", string>, PropertyToken<"as:endpoints", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:origin", "as:Activity", LdNode>
        ];
    };
    readonly Project: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:inbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:outbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:followers", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:following", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:preferredUsername", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", string>, PropertyToken<"as:endpoints", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:origin", "as:Activity", LdNode>
        ];
    };
    readonly Team: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:inbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:outbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:followers", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:following", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:preferredUsername", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", string>, PropertyToken<"as:endpoints", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:origin", "as:Activity", LdNode>
        ];
    };
    readonly Factory: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:inbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:outbox", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:followers", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:following", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:preferredUsername", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", string>, PropertyToken<"as:endpoints", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>, PropertyToken<"as:origin", "as:Activity", LdNode>
        ];
    };
    readonly CapabilityUsage: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Role: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly SshPublicKey: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Branch: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Commit: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Patch: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Release: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Ticket: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly has: readonly [ PropertyToken<"as:followers", "as:Application" | "as:Group" | "as:Organization" | "as:Person" | "as:Service", LdNode>
        ];
    };
    readonly TicketDependency: {
        readonly extends: readonly [ TypeToken<"=as:Relationship" | "as:Object" | "as:Relationship">
        ];
    };
    readonly Milestone: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Field: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly FieldType: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly FieldValue: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Enum: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly EnumValue: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly EnumTransition: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly EnumTransitionSet: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Review: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly ReviewVerdict: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly ReviewStatus: {
        readonly extends: readonly [ "ReviewVerdict"
        ];
    };
    readonly ReviewThread: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Suggestion: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly CodeQuote: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly Approval: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly DiffSide: {
        readonly extends: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
};
}
declare module "0.1.0:vocab-forgefed/properties/access" {
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { LdNode } from "0.1.0:core/document/node-types";
const access: {
    readonly capability: {
        readonly domain: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
        readonly range: readonly [ "Grant"
        ];
        readonly functional: true;
        readonly aliases: readonly [ "https://w3id.org/security#capability"
        ];
    };
    readonly publicCapability: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "Grant"
        ];
    };
    readonly allows: {
        readonly domain: readonly [ "Grant"
        ];
        readonly range: readonly [ "CapabilityUsage"
        ];
        readonly coerce: "@vocab";
    };
    readonly delegates: {
        readonly domain: readonly [ "Grant"
        ];
        readonly range: readonly [ "Grant"
        ];
    } & {
        readonly functional: true;
    };
    readonly fulfills: {
        readonly domain: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Activity" | "as:Activity" | "as:Object">
        ];
    };
    readonly managedBy: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly team: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly sshKey: {
        readonly domain: readonly [ "Repository", "TicketTracker", "PatchTracker", "ReleaseTracker", "Workflow", "Roadmap", "Project", "Team", "Factory", TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ "SshPublicKey"
        ];
    };
    readonly availableActorTypes: {
        readonly domain: readonly [ "Factory"
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
        readonly coerce: "@vocab";
        readonly writeAs: "array";
    };
    readonly isArchived: {
        readonly domain: readonly [ "Repository", "TicketTracker", "PatchTracker", "ReleaseTracker", "Workflow", "Roadmap", "Project", "Team", "Factory"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
    } & {
        readonly functional: true;
    };
    readonly forks: {
        readonly domain: readonly [ "Repository", "TicketTracker", "PatchTracker", "ReleaseTracker", "Workflow", "Roadmap", "Project"
        ];
        readonly range: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
    } & {
        readonly functional: true;
    };
    readonly hasCollaborator: {
        readonly domain: readonly [ "Repository", "TicketTracker", "PatchTracker", "ReleaseTracker", "Workflow", "Roadmap", "Project", "Team", "Factory", TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly collaborators: {
        readonly domain: readonly [ "Repository", "TicketTracker", "PatchTracker", "ReleaseTracker", "Workflow", "Roadmap", "Project", "Team", "Factory", TypeToken<"=as:Application" | "as:Application" | "as:Object">, TypeToken<"=as:Group" | "as:Group" | "as:Object">, TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, TypeToken<"=as:Person" | "as:Object" | "as:Person">, TypeToken<"=as:Service" | "as:Object" | "as:Service">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly hasRecursiveCollaborator: {
        readonly domain: readonly [ "Repository", "TicketTracker", "PatchTracker", "ReleaseTracker", "Workflow", "Roadmap", "Project", "Factory"
        ];
        readonly range: readonly [ "Team"
        ];
    };
    readonly teams: {
        readonly domain: readonly [ "Repository", "TicketTracker", "PatchTracker", "ReleaseTracker", "Workflow", "Roadmap", "Project", "Factory", TypeToken<"=as:Organization" | "as:Object" | "as:Organization">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly teamResources: {
        readonly domain: readonly [ "Team"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly roleFilter: {
        readonly domain: readonly [ "Team"
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly hasChild: {
        readonly domain: readonly [ "Project", "Team"
        ];
        readonly range: readonly [ "Project", "Team"
        ];
    };
    readonly hasParent: {
        readonly domain: readonly [ "Project", "Team"
        ];
        readonly range: readonly [ "Project", "Team"
        ];
    };
    readonly subprojects: {
        readonly domain: readonly [ "Project"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly subteams: {
        readonly domain: readonly [ "Team"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly hasComponent: {
        readonly domain: readonly [ "Project"
        ];
        readonly range: readonly [ "Repository", "TicketTracker", "PatchTracker", "ReleaseTracker", "Workflow", "Roadmap"
        ];
    };
    readonly componentOf: {
        readonly domain: readonly [ "Repository", "TicketTracker", "PatchTracker", "ReleaseTracker", "Workflow", "Roadmap"
        ];
        readonly range: readonly [ "Project"
        ];
    };
    readonly components: {
        readonly domain: readonly [ "Project"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly hasOverseen: {
        readonly domain: readonly [ "Team"
        ];
        readonly range: readonly [ "Team"
        ];
    };
    readonly hasOversight: {
        readonly domain: readonly [ "Team"
        ];
        readonly range: readonly [ "Team"
        ];
    };
    readonly oversees: {
        readonly domain: readonly [ "Team"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly overseenBy: {
        readonly domain: readonly [ "Team"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly hasMember: {
        readonly domain: readonly [ TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, "Team"
        ];
        readonly range: readonly [ TypeToken<"=as:Person" | "as:Object" | "as:Person">
        ];
    };
    readonly members: {
        readonly domain: readonly [ TypeToken<"=as:Organization" | "as:Object" | "as:Organization">, "Team"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly hasAsset: {
        readonly domain: readonly [ TypeToken<"=as:Organization" | "as:Object" | "as:Organization">
        ];
        readonly range: readonly [ "Repository", "TicketTracker", "PatchTracker", "ReleaseTracker", "Workflow", "Roadmap", "Project"
        ];
    };
    readonly orgAssets: {
        readonly domain: readonly [ TypeToken<"=as:Organization" | "as:Object" | "as:Organization">
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly organizations: {
        readonly domain: readonly [ "Repository", "TicketTracker", "PatchTracker", "ReleaseTracker", "Workflow", "Roadmap", "Project"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
};
}
declare module "0.1.0:vocab-forgefed/properties/code" {
import { Datatype } from "0.1.0:core/datatypes/datatype";
import { LdNode } from "0.1.0:core/document/node-types";
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
const code: {
    readonly cloneUri: {
        readonly domain: readonly [ "Repository"
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
    };
    readonly pushUri: {
        readonly domain: readonly [ "Repository"
        ];
        readonly range: readonly [ Datatype<LdNode>
        ];
    };
    readonly forkedFrom: {
        readonly domain: readonly [ "Repository"
        ];
        readonly range: readonly [ "Repository"
        ];
    } & {
        readonly functional: true;
    };
    readonly mirrors: {
        readonly domain: readonly [ "Repository"
        ];
        readonly range: readonly [ "Repository"
        ];
    } & {
        readonly functional: true;
    };
    readonly mirroredBy: {
        readonly domain: readonly [ "Repository"
        ];
        readonly range: readonly [ "Repository"
        ];
    };
    readonly mirrorsTo: {
        readonly domain: readonly [ "Repository"
        ];
        readonly range: readonly [ "Repository"
        ];
    };
    readonly mirroredFrom: {
        readonly domain: readonly [ "Repository"
        ];
        readonly range: readonly [ "Repository"
        ];
    } & {
        readonly functional: true;
    };
    readonly sendPatchesTo: {
        readonly domain: readonly [ "Repository"
        ];
        readonly range: readonly [ "PatchTracker"
        ];
    } & {
        readonly functional: true;
    };
    readonly tracksPatchesFor: {
        readonly domain: readonly [ "PatchTracker"
        ];
        readonly range: readonly [ "Repository"
        ];
    };
    readonly releasesTrackedBy: {
        readonly domain: readonly [ "Repository"
        ];
        readonly range: readonly [ "ReleaseTracker"
        ];
    } & {
        readonly functional: true;
    };
    readonly tracksReleasesFor: {
        readonly domain: readonly [ "ReleaseTracker"
        ];
        readonly range: readonly [ "Repository"
        ];
    };
    readonly ref: {
        readonly domain: readonly [ "Branch"
        ];
        readonly range: readonly [ Datatype<string>
        ];
    } & {
        readonly functional: true;
    };
    readonly hashBefore: {
        readonly domain: readonly [ "Push"
        ];
        readonly range: readonly [ Datatype<string>
        ];
    } & {
        readonly functional: true;
    };
    readonly hashAfter: {
        readonly domain: readonly [ "Push"
        ];
        readonly range: readonly [ Datatype<string>
        ];
    } & {
        readonly functional: true;
    };
    readonly hash: {
        readonly domain: readonly [ "Commit"
        ];
        readonly range: readonly [ Datatype<string>
        ];
    } & {
        readonly functional: true;
    };
    readonly description: {
        readonly domain: readonly [ "Commit"
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly committedBy: {
        readonly domain: readonly [ "Commit"
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly committed: {
        readonly domain: readonly [ "Commit"
        ];
        readonly range: readonly [ Datatype<Date>
        ];
    } & {
        readonly functional: true;
    };
    readonly filesAdded: {
        readonly domain: readonly [ "Commit"
        ];
        readonly range: readonly [ Datatype<string>
        ];
    };
    readonly filesModified: {
        readonly domain: readonly [ "Commit"
        ];
        readonly range: readonly [ Datatype<string>
        ];
    };
    readonly filesRemoved: {
        readonly domain: readonly [ "Commit"
        ];
        readonly range: readonly [ Datatype<string>
        ];
    };
    readonly repository: {
        readonly domain: readonly [ "Commit"
        ];
        readonly range: readonly [ "Repository"
        ];
    } & {
        readonly functional: true;
    };
    readonly releases: {
        readonly domain: readonly [ "ReleaseTracker"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly isPreRelease: {
        readonly domain: readonly [ "Release"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
    } & {
        readonly functional: true;
    };
    readonly releaseMilestones: {
        readonly domain: readonly [ "Release"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly previousVersions: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly container: "@list";
        readonly writeAs: "array";
    };
    readonly currentVersion: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly earlyItems: {
        readonly domain: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">, TypeToken<"=as:Link" | "as:Link">
        ];
        readonly writeAs: "array";
    };
    readonly originPosition: {
        readonly domain: readonly [ TypeToken<"=as:Move" | "as:Activity" | "as:Move" | "as:Object">
        ];
        readonly range: readonly [ Datatype<number>
        ];
    } & {
        readonly functional: true;
    };
    readonly targetPositionAfter: {
        readonly domain: readonly [ TypeToken<"=as:Move" | "as:Activity" | "as:Move" | "as:Object">
        ];
        readonly range: readonly [ Datatype<number>
        ];
    } & {
        readonly functional: true;
    };
};
}
declare module "0.1.0:vocab-forgefed/properties/reviews" {
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
const reviews: {
    readonly isWip: {
        readonly domain: readonly [ TypeToken<"=as:Offer" | "as:Activity" | "as:Object" | "as:Offer">
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
    } & {
        readonly functional: true;
    };
    readonly mrDiff: {
        readonly domain: readonly [ TypeToken<"=as:Offer" | "as:Activity" | "as:Object" | "as:Offer">
        ];
        readonly range: readonly [ TypeToken<"=as:Link" | "as:Link">
        ];
    } & {
        readonly functional: true;
    };
    readonly individualApprovals: {
        readonly domain: readonly [ TypeToken<"=as:Offer" | "as:Activity" | "as:Object" | "as:Offer">
        ];
        readonly range: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
    } & {
        readonly functional: true;
    };
    readonly teamApprovals: {
        readonly domain: readonly [ TypeToken<"=as:Offer" | "as:Activity" | "as:Object" | "as:Offer">
        ];
        readonly range: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
    } & {
        readonly functional: true;
    };
    readonly requiredApprovalsNeeded: {
        readonly domain: readonly [ TypeToken<"=as:Offer" | "as:Activity" | "as:Object" | "as:Offer">
        ];
        readonly range: readonly [ Datatype<number>
        ];
    } & {
        readonly functional: true;
    };
    readonly requiredApprovalsGiven: {
        readonly domain: readonly [ TypeToken<"=as:Offer" | "as:Activity" | "as:Object" | "as:Offer">
        ];
        readonly range: readonly [ Datatype<number>
        ];
    } & {
        readonly functional: true;
    };
    readonly verdict: {
        readonly domain: readonly [ "Review"
        ];
        readonly range: readonly [ "ReviewVerdict"
        ];
        readonly functional: true;
        readonly coerce: "@vocab";
    };
    readonly reviewThreads: {
        readonly domain: readonly [ "Review"
        ];
        readonly range: readonly [ "ReviewThread"
        ];
    };
    readonly reviewIsBinding: {
        readonly domain: readonly [ "Review", "Approval"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
    } & {
        readonly functional: true;
    };
    readonly approvalStatus: {
        readonly domain: readonly [ "Approval"
        ];
        readonly range: readonly [ "ReviewStatus", "ReviewVerdict"
        ];
        readonly functional: true;
        readonly coerce: "@vocab";
    };
    readonly reviewIsRequested: {
        readonly domain: readonly [ "Approval"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
    } & {
        readonly functional: true;
    };
    readonly reviewIsByCodeOwner: {
        readonly domain: readonly [ "Approval"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
    } & {
        readonly functional: true;
    };
    readonly reviewCountsInRule: {
        readonly domain: readonly [ "Approval"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
    } & {
        readonly functional: true;
    };
    readonly newReviewInProgress: {
        readonly domain: readonly [ "Approval"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
    } & {
        readonly functional: true;
    };
    readonly cqFile: {
        readonly domain: readonly [ "CodeQuote"
        ];
        readonly range: readonly [ Datatype<string>
        ];
    } & {
        readonly functional: true;
    };
    readonly cqHunk: {
        readonly domain: readonly [ "CodeQuote"
        ];
        readonly range: readonly [ Datatype<string>
        ];
    } & {
        readonly functional: true;
    };
    readonly cqLine: {
        readonly domain: readonly [ "CodeQuote"
        ];
        readonly range: readonly [ Datatype<number>
        ];
    } & {
        readonly functional: true;
    };
    readonly cqStart: {
        readonly domain: readonly [ "CodeQuote"
        ];
        readonly range: readonly [ Datatype<number>
        ];
    } & {
        readonly functional: true;
    };
    readonly cqEnd: {
        readonly domain: readonly [ "CodeQuote"
        ];
        readonly range: readonly [ Datatype<number>
        ];
    } & {
        readonly functional: true;
    };
    readonly cqSide: {
        readonly domain: readonly [ "CodeQuote"
        ];
        readonly range: readonly [ "DiffSide"
        ];
        readonly functional: true;
        readonly coerce: "@vocab";
    };
    readonly cqStartSide: {
        readonly domain: readonly [ "CodeQuote"
        ];
        readonly range: readonly [ "DiffSide"
        ];
        readonly functional: true;
        readonly coerce: "@vocab";
    };
    readonly cqEndSide: {
        readonly domain: readonly [ "CodeQuote"
        ];
        readonly range: readonly [ "DiffSide"
        ];
        readonly functional: true;
        readonly coerce: "@vocab";
    };
    readonly cqOutdated: {
        readonly domain: readonly [ "CodeQuote"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
    } & {
        readonly functional: true;
    };
};
}
declare module "0.1.0:vocab-forgefed/properties/tickets" {
import { TypeToken } from "0.1.0:core/vocabulary/tokens";
import { Datatype } from "0.1.0:core/datatypes/datatype";
const tickets: {
    readonly ticketsTrackedBy: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly tracksTicketsFor: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    };
    readonly assignedTo: {
        readonly domain: readonly [ "Ticket"
        ];
        readonly range: readonly [ TypeToken<"=as:Person" | "as:Object" | "as:Person">, "Team"
        ];
    };
    readonly assignments: {
        readonly domain: readonly [ "Ticket"
        ];
        readonly range: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
    } & {
        readonly functional: true;
    };
    readonly isResolved: {
        readonly domain: readonly [ "Ticket", "Milestone", "ReviewThread"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
    } & {
        readonly functional: true;
    };
    readonly resolvedBy: {
        readonly domain: readonly [ "Ticket", "Milestone", "ReviewThread"
        ];
        readonly range: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly resolved: {
        readonly domain: readonly [ "Ticket", "Milestone", "ReviewThread"
        ];
        readonly range: readonly [ Datatype<Date>
        ];
    } & {
        readonly functional: true;
    };
    readonly dependsOn: {
        readonly domain: readonly [ "Ticket"
        ];
        readonly range: readonly [ "Ticket"
        ];
    };
    readonly dependedBy: {
        readonly domain: readonly [ "Ticket"
        ];
        readonly range: readonly [ "Ticket"
        ];
    };
    readonly dependencies: {
        readonly domain: readonly [ "Ticket"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly dependants: {
        readonly domain: readonly [ "Ticket"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly customFields: {
        readonly domain: readonly [ TypeToken<"=as:Object" | "as:Object">
        ];
        readonly range: readonly [ "FieldValue"
        ];
    };
    readonly fieldValue: {
        readonly domain: readonly [ "FieldValue"
        ];
        readonly range: readonly [
        ];
    } & {
        readonly functional: true;
    };
    readonly fieldType: {
        readonly domain: readonly [ "Field"
        ];
        readonly range: readonly [ "FieldType"
        ];
        readonly functional: true;
        readonly coerce: "@vocab";
    };
    readonly fieldColor: {
        readonly domain: readonly [ "Field"
        ];
        readonly range: readonly [ Datatype<string>
        ];
    } & {
        readonly functional: true;
    };
    readonly enumValues: {
        readonly domain: readonly [ "Enum"
        ];
        readonly range: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
    } & {
        readonly functional: true;
    };
    readonly enumIsOrdered: {
        readonly domain: readonly [ "Enum"
        ];
        readonly range: readonly [ Datatype<boolean>
        ];
    } & {
        readonly functional: true;
    };
    readonly enumValueColor: {
        readonly domain: readonly [ "EnumValue"
        ];
        readonly range: readonly [ Datatype<string>
        ];
    } & {
        readonly functional: true;
    };
    readonly workflowEnums: {
        readonly domain: readonly [ "Workflow"
        ];
        readonly range: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
    } & {
        readonly functional: true;
    };
    readonly workflowFields: {
        readonly domain: readonly [ "Workflow"
        ];
        readonly range: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
    } & {
        readonly functional: true;
    };
    readonly workflowTrackers: {
        readonly domain: readonly [ "Workflow"
        ];
        readonly range: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
    } & {
        readonly functional: true;
    };
    readonly trackerWorkflow: {
        readonly domain: readonly [ "TicketTracker", "PatchTracker"
        ];
        readonly range: readonly [ "Workflow"
        ];
    } & {
        readonly functional: true;
    };
    readonly roadmapMilestones: {
        readonly domain: readonly [ "Roadmap", "Workflow"
        ];
        readonly range: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
    } & {
        readonly functional: true;
    };
    readonly roadmapTrackers: {
        readonly domain: readonly [ "Roadmap"
        ];
        readonly range: readonly [ TypeToken<"=as:OrderedCollection" | "as:Collection" | "as:Object" | "as:OrderedCollection">
        ];
    } & {
        readonly functional: true;
    };
    readonly trackerRoadmap: {
        readonly domain: readonly [ "TicketTracker", "PatchTracker"
        ];
        readonly range: readonly [ "Roadmap"
        ];
    } & {
        readonly functional: true;
    };
    readonly ticketMilestone: {
        readonly domain: readonly [ "Ticket"
        ];
        readonly range: readonly [ "Milestone"
        ];
    } & {
        readonly functional: true;
    };
    readonly milestoneTickets: {
        readonly domain: readonly [ "Milestone"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
    readonly milestoneReleases: {
        readonly domain: readonly [ "Milestone"
        ];
        readonly range: readonly [ TypeToken<"=as:Collection" | "as:Collection" | "as:Object">
        ];
    } & {
        readonly functional: true;
    };
};
}
declare module "0.1.0:vocab-forgefed/individuals" {
const individuals: {
    readonly invoke: {
        readonly type: "CapabilityUsage";
    };
    readonly distribute: {
        readonly type: "CapabilityUsage";
    };
    readonly gatherAndConvey: {
        readonly type: "CapabilityUsage";
    };
    readonly visit: {
        type: string;
        aliases: string[];
    };
    readonly report: {
        type: string;
        aliases: string[];
    };
    readonly triage: {
        type: string;
        aliases: string[];
    };
    readonly write: {
        type: string;
        aliases: string[];
    };
    readonly maintain: {
        type: string;
        aliases: string[];
    };
    readonly admin: {
        type: string;
        aliases: string[];
    };
    readonly delegate: {
        type: string;
        aliases: string[];
    };
    readonly fieldTypeText: {
        readonly type: "FieldType";
    };
    readonly fieldTypeInteger: {
        readonly type: "FieldType";
    };
    readonly fieldTypeRational: {
        readonly type: "FieldType";
    };
    readonly fieldTypeBoolean: {
        readonly type: "FieldType";
    };
    readonly fieldTypeClass: {
        readonly type: "FieldType";
    };
    readonly fieldTypeEnum: {
        readonly type: "FieldType";
    };
    readonly approve: {
        readonly type: "ReviewVerdict";
    };
    readonly remark: {
        readonly type: "ReviewVerdict";
    };
    readonly revise: {
        readonly type: "ReviewVerdict";
    };
    readonly awaiting: {
        readonly type: "ReviewStatus";
    };
    readonly dismissed: {
        readonly type: "ReviewStatus";
    };
    readonly dismissedAwaiting: {
        readonly type: "ReviewStatus";
    };
    readonly diffSideOld: {
        readonly type: "DiffSide";
    };
    readonly diffSideNew: {
        readonly type: "DiffSide";
    };
};
}
