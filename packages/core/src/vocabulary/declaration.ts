import type { Severity } from "../json/diagnostics.js";
import type { Json, JsonObject } from "../json/values.js";
import type { Datatype } from "./datatypes/datatype.js";
import type { LdNode } from "./node-types.js";
import type { PropertyToken, TypeToken, WriteAs } from "./tokens.js";

/** A type: its token, or its name in the vocabulary being declared. */
type TypeName = string | TypeToken;
/** A property: its token, or its name in the vocabulary being declared. */
type PropertyName = string | PropertyToken;

export interface TermDeclaration {
  /** One of the vocabulary's `prefixes`, for a term of that namespace. */
  readonly prefix?: string;
  /** The term's IRI, where that is not the namespace followed by its name. */
  readonly iri?: string;
  /** Other IRIs of the term, or other bare names for documents that do not define it. */
  readonly aliases?: readonly string[];
  /** The alias that created documents give as its IRI, where peers know only that one. */
  readonly writeIri?: string;
  /** A description, for exported ontologies and reference pages. */
  readonly comment?: string;
}

export interface TypeDeclaration extends TermDeclaration {
  readonly extends?: readonly TypeName[];
  readonly disjointWith?: readonly TypeName[];
  /** The enumeration that it is a member of, where it is a named value as well as a type. */
  readonly type?: TypeName;
  /** Properties that this type does not inherit. */
  readonly without?: readonly PropertyName[];
  /** Properties that this type has, although their domain does not name it. */
  readonly has?: readonly PropertyName[];
  /** Properties that every node of this type and its subtypes must have. */
  readonly requires?: readonly PropertyName[];
  /** Whether a node of this type can stand around any value, which it holds under the same property, as schema.org's Role does. */
  readonly wrapsValues?: boolean;
  /** How properties are written on this type and its subtypes, by name or IRI: `{ object: "id" }`. */
  readonly writeAs?: Readonly<Record<string, WriteAs>>;
}

export interface PropertyDeclaration extends TermDeclaration {
  /** The types that have the property. Without a domain every node may. */
  readonly domain?: readonly TypeName[];
  /** The types and datatypes of its values. Without a range any value will do. */
  readonly range?: readonly (TypeName | Datatype)[];
  /** Whether a node has at most one value. */
  readonly functional?: boolean;
  /** Its parents, of which its values are values too. One that no vocabulary declares is given by its IRI. */
  readonly extends?: readonly PropertyName[];
  /** Properties that have the same values as this one. Each keeps its own IRI in the statements. */
  readonly equivalentTo?: readonly PropertyName[];
  /** The property that says the same from the value's side. */
  readonly inverseOf?: PropertyName;
  /** Whether its domain and range are only advice. What is outside them gets a warning, and no literal is rewritten. */
  readonly advisory?: boolean;
  /** A second key, under which the values are an RDF list: `orderedItems`. */
  readonly listAs?: string;
  readonly writeAs?: WriteAs;
  /** Keys of its aliases under which `create` writes the values too, with their definitions, for peers that read only one. */
  readonly writeAlso?: JsonObject;
  /** The term's `@type` in the derived context, where the range suggests another; `null` for none. */
  readonly coerce?: "@id" | "@vocab" | Datatype | null;
  /** The term's `@container` in the derived context. */
  readonly container?: "@list" | "@set" | "@graph";
}

export interface IndividualDeclaration extends TermDeclaration {
  readonly type?: TypeName;
}

/** A context that a vocabulary answers for, offline. */
export interface ContextDeclaration {
  /** Its URLs, exact or by pattern. The first is the one to write. */
  readonly urls: readonly (string | RegExp)[];
  /** The value of its `@context`, or a function from the derived context to it. The default is the derived one. */
  readonly context?: Json | ((derived: JsonObject) => Json);
  /** Whether a document with no context is read over this one, and every created document starts with it. */
  readonly implied?: boolean;
  /** Whether it stands alone. Otherwise naming it brings in the implied context that the vocabulary builds on. */
  readonly standalone?: boolean;
  /** Whether created documents name its URL for the terms that it has, instead of defining them inline. */
  readonly cite?: boolean;
}

/** What a rule can do and ask while it checks a node. */
export interface RuleCheck {
  /** Reports a finding at the node, or at one of its properties. The default severity is `error`. */
  report(finding: {
    readonly code: string;
    readonly message: string;
    readonly severity?: Severity;
    readonly property?: PropertyToken | `${string}:${string}`;
  }): void;
  /** Whether the node holds a property's values as an RDF list. */
  isList(property: PropertyToken | `${string}:${string}`): boolean;
  /** Whether the node is the one being validated, and not one embedded in it. */
  readonly isRoot: boolean;
}

/** A vocabulary's own rule for `validate`. */
export interface Rule {
  /** The types whose nodes it checks, subtypes included. Without them it checks every node. */
  readonly on?: readonly TypeName[];
  check(node: LdNode, check: RuleCheck): void;
}

/** Types, as tokens or IRIs. */
export type FoundTypes = TypeToken | string | readonly (TypeToken | string)[] | undefined;

/** Gives the types that a key's value stands for in a format older than JSON-LD. */
export type TypeKey = (value: Json, node: Readonly<JsonObject>) => FoundTypes;

/** Gives the types of a node that states none, from its JSON, the property that holds it and the root's JSON. */
export type ImpliedType = (
  node: Readonly<JsonObject>,
  holder: PropertyToken | undefined,
  root: Readonly<JsonObject>,
) => FoundTypes;

export type Declarations<Term> = Readonly<Record<string, Term>>;

/** What `defineVocabulary` takes. */
export interface VocabularyDeclaration<
  Prefix extends string = string,
  Types = Declarations<TypeDeclaration>,
  Properties = Declarations<PropertyDeclaration>,
  Individuals = Declarations<IndividualDeclaration>,
> {
  readonly prefix: Prefix;
  readonly namespace: string;
  /** Further namespaces that it has terms of, by prefix. */
  readonly prefixes?: Readonly<Record<string, string>>;
  /** Other spellings of the namespace. */
  readonly aliases?: readonly string[];
  readonly comment?: string;
  /**
   * Whether it is a world of its own beside the implied context. Its names are then never taken for the undefined keys and
   * types of that context's documents, and there another declaration of its terms comes first.
   */
  readonly standalone?: boolean;
  /** Whether a property `tip` that takes text has the language map `tipMap` too. The default is true. */
  readonly languageMaps?: boolean;
  readonly types?: Types;
  readonly properties?: Properties;
  /** Named values, such as `as.Public`. */
  readonly individuals?: Individuals;
  /** The contexts that it answers for. A URL or pattern alone answers with the derived context. */
  readonly contexts?: readonly (string | RegExp | ContextDeclaration)[];
  readonly rules?: readonly Rule[];
  /** Further bare names of other vocabularies' terms, for documents that leave them undefined. */
  readonly spellings?: Declarations<TypeToken | PropertyToken>;
  /** Keys that give a node its type, in documents that leave them undefined or make them aliases of `@type`. */
  readonly typeKeys?: Declarations<TypeKey>;
  /** Gives a type to a node that has none, in a format that lets it go unsaid. */
  readonly impliedType?: ImpliedType;
}
