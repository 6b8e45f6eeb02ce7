import type { NamedNode } from "@rdfjs/types";
import type { JsonObject } from "../json/values.js";
import type { Datatype } from "./datatypes/datatype.js";

/**
 * How created and normalized documents write a property: nodes as their `id`; always as an `array`; as a
 * `list`, under its `listAs` key; or text with a `plain` key beside its language map.
 */
export type WriteAs = "id" | "array" | "list" | "plain";

/** All that a vocabulary holds besides its tokens. */
export interface VocabularyInfo {
  readonly prefix: string;
  readonly namespace: string;
  /** Further namespaces that it has terms of, by prefix. */
  readonly prefixes: Readonly<Record<string, string>>;
  /** Other spellings of the namespace. */
  readonly aliases: readonly string[];
  readonly comment: string | undefined;
  /** Whether it is a world of its own beside the implied context. */
  readonly standalone: boolean;
  /** Whether a property that takes text has a language map too. */
  readonly languageMaps: boolean;
  /** The derived context: a value for `@context` that defines every term. */
  readonly context: JsonObject;
  /** The contexts that it answers for. One with no `context` is the derived one. */
  readonly contexts: readonly { readonly urls: readonly (string | RegExp)[]; readonly context?: unknown }[];
  readonly types: readonly TypeToken[];
  readonly properties: readonly PropertyToken[];
  readonly individuals: readonly IndividualToken[];
}

/** A term of a vocabulary. It is an RDF/JS named node, and `value` is its IRI. */
export interface TermToken extends NamedNode {
  /** `Note` */
  readonly name: string;
  /** `as:Note` */
  readonly prefixedName: string;
  /** Its other IRIs and bare names. */
  readonly aliases: readonly string[];
  /** The alias that created documents give as its IRI. */
  readonly writeIri: string | undefined;
  readonly comment: string | undefined;
  readonly vocabulary: VocabularyInfo;
}

/** A type. `Traits` names it, its ancestors, and the properties that they add (`+`) or drop (`-`). With `*` it has any. */
export interface TypeToken<Traits extends string = string> extends TermToken {
  readonly kind: "type";
  /** The types that it extends directly. */
  readonly parents: readonly TypeToken[];
  /** The types that its own declaration names as disjoint. */
  readonly disjointWith: readonly TypeToken[];
  /** The enumeration that it is a member of, where it is a named value as well. */
  readonly type?: TypeToken | undefined;
  /** The properties that it does not inherit. */
  readonly without: readonly PropertyToken[];
  /** The properties that it has outside their domain. */
  readonly has: readonly PropertyToken[];
  /** The properties that its own declaration requires. */
  readonly requires: readonly PropertyToken[];
  /** Whether its own declaration lets its nodes stand around any value. */
  readonly wrapsValues: boolean;
  /** How properties are written on it, by IRI, with what it inherits. */
  readonly writeAs: ReadonlyMap<string, WriteAs>;
  /** Whether the other type is an ancestor of this one. */
  extends(other: TypeToken): boolean;
  /** Whether the other type is a descendant of this one. */
  isExtendedBy(other: TypeToken): boolean;
  isOrExtends(other: TypeToken): boolean;
  /** Whether no node can have both types. Disjointness is symmetric and inherited. */
  isDisjointWith(other: TypeToken): boolean;
  /** For the compiler only. */
  readonly "~traits"?: Traits;
}

/** A property, whose values are `Range` on nodes of the types named in `Domain`. */
export interface PropertyToken<
  Name extends string = string,
  Domain extends string = string,
  Range = unknown,
  Functional extends boolean = boolean,
> extends TermToken {
  readonly kind: "property";
  readonly prefixedName: Name;
  /** Empty where any node may have the property. */
  readonly domain: readonly TypeToken[];
  /** Empty where any value will do. */
  readonly range: readonly (TypeToken | Datatype)[];
  readonly functional: Functional;
  /** The properties that it extends directly: tokens, or named nodes for those that no vocabulary declares. */
  readonly superproperties: readonly NamedNode[];
  /** The properties that its own declaration names as equivalent. */
  readonly equivalentTo: readonly NamedNode[];
  /** The property that its own declaration names as its inverse. */
  readonly inverseOf: NamedNode | undefined;
  /** Whether its domain and range are only advice. */
  readonly advisory: boolean;
  readonly listAs: string | undefined;
  readonly writeAs: WriteAs | undefined;
  readonly coerce: "@id" | "@vocab" | Datatype | null | undefined;
  readonly container: "@list" | "@set" | "@graph" | undefined;
  /** Whether nodes of a type have this property, `has` and `without` considered. */
  appliesTo(type: TypeToken): boolean;
  /** For the compiler only. */
  readonly "~types"?: { domain: Domain; range: Range };
}

/** A named value, such as `as.Public`. */
export interface IndividualToken extends TermToken {
  readonly kind: "individual";
  readonly type: TypeToken | undefined;
}

export type Token = TypeToken | PropertyToken | IndividualToken;

/** Any vocabulary. */
export interface AnyVocabulary {
  readonly $: VocabularyInfo;
}
