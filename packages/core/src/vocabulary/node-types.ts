import type { NamedNode } from "@rdfjs/types";
import type { Diagnostic } from "../json/diagnostics.js";
import type { Json, JsonObject } from "../json/values.js";
import type { Duration } from "./datatypes/duration.js";
import type { Text } from "./datatypes/text.js";
import type { PropertyToken, TypeToken } from "./tokens.js";

/** A value of a property whose range is not known. */
export type LdValue = LdNode | string | number | boolean | Date | Duration;

/** A full or prefixed IRI. */
export type Iri = `${string}:${string}`;

/** A node known to have a type: `NodeOf<typeof as.Note>`. */
export type NodeOf<Type extends TypeToken> =
  Type extends TypeToken<infer Traits>
    ? LdNode & { readonly "~is": { readonly [Trait in Exclude<Traits, `=${string}`>]: true } }
    : never;

/** The id, type and properties of a node to be created inside another. */
export interface NestedFields {
  readonly id?: string;
  /** A bare name could be any vocabulary's. The sentence is for the compiler to show. */
  readonly type?: TypeToken | Iri | { readonly error: "a type is a token, such as as.Image, or an IRI" };
  readonly [name: string]: unknown;
}

/** Whether a type with these traits has the property. */
export type Has<Traits, Property> =
  Property extends PropertyToken<infer Name, infer Domain>
    ? string extends Domain | Traits
      ? true
      : [(`+${Name}` | "*") & Traits] extends [never]
        ? `-${Name}` extends Traits
          ? false
          : [Domain & Traits] extends [never]
            ? false
            : true
        : true
    : true;

// Intersected with an argument's type: nothing where it fits, else the sentence that the compiler shows.
type InDomain<Node, Property> = [Node] extends [{ readonly "~is": infer Traits }]
  ? true extends Has<keyof Traits, Property>
    ? unknown
    : { error: `${(Property & PropertyToken)["prefixedName"]} is not a property of this node's type` }
  : unknown;

type RangeOf<Property> =
  Property extends PropertyToken<string, string, infer Range>
    ? unknown extends Range
      ? LdValue | Text
      : Range
    : LdValue | Text;

type Read<Range> = Range extends LdNode ? LdNode : [Range, Text] extends [Text, Range] ? string : Range;
type Written<Range> = Range extends LdNode
  ? LdNode | NamedNode | string | { readonly href: string } | NestedFields
  : [Range, Text] extends [Text, Range]
    ? Text | string
    : [Range, Duration] extends [Duration, Range]
      ? Duration | `P${string}`
      : Range;

/** What reading a property gives. */
export type ValueOf<Property> = Read<RangeOf<Property>>;
/** What a property can be given. A node may be given as its IRI. */
export type InputOf<Property> = Written<RangeOf<Property>>;
/** One value or several. `null` and `undefined` are none. */
export type InputsOf<Property> = Maybe<InputOf<Property>> | readonly Maybe<InputOf<Property>>[];
type Maybe<Value> = Value | null | undefined;

/** A value as the document states it, whether or not its property's range has it. */
export interface StatedValue {
  /** A node, or a literal as its own datatype reads it. A literal that states none is read by the range where it can be. */
  readonly value: LdValue | Json;
  readonly language?: string;
  readonly direction?: "ltr" | "rtl";
  /** The IRI of the datatype that the literal states, itself or through the context. */
  readonly datatype?: string;
}

type Key = PropertyToken | Iri;

/** An immutable node of a document. An edit gives a new node, which shares what did not change. */
export interface LdNode {
  /** The node's IRI. */
  readonly id: string | undefined;
  /** The IRI of each of its types, known or not. */
  readonly types: readonly string[];
  /** Where it stands in its document, as a JSON Pointer. */
  readonly pointer: string;
  /** Whether the document gives nothing but the IRI. */
  readonly isReference: boolean;
  /** The registered properties that it has a value for, in document order. */
  readonly properties: readonly PropertyToken[];
  /** The keys that no registered vocabulary defines, with their JSON. */
  readonly unknown: JsonObject;
  /** What reading repaired or left out, in this node and below. */
  readonly diagnostics: readonly Diagnostic[];

  /**
   * Whether any of its types is or extends this one. Narrows the node.
   *
   * @example
   * if (node.is(as.Person)) console.log(node.get(as.inbox)?.id);
   */
  is<Type extends TypeToken>(type: Type): this is NodeOf<Type>;
  is(type: Iri): boolean;

  /**
   * The first value. For text: the untagged one, or the best for `language` by RFC 4647 lookup.
   *
   * @example
   * note.get(as.content, { language: ["de-CH", "en"] });
   */
  get<P extends Key>(
    property: P & InDomain<this, P>,
    options?: { readonly language?: string | readonly string[] },
  ): ValueOf<P> | undefined;
  /**
   * All values in document order, lists flattened.
   *
   * @example
   * const recipients = note.all(as.to).map((node) => node.id);
   */
  all<P extends Key>(property: P & InDomain<this, P>): ValueOf<P>[];
  /**
   * Whether the property has any value, or the one given. Nodes are compared by id.
   *
   * @example
   * const isPublic = note.has(as.to, as.Public);
   */
  has<P extends Key>(property: P & InDomain<this, P>, value?: InputOf<P>): boolean;
  /**
   * Each text with its language and direction. An untagged text that a tagged one repeats is dropped.
   *
   * @example
   * note.texts(as.content); // [{ value: "Hallo", language: "de" }]
   */
  texts<P extends Key>(property: P & InDomain<this, P>): Text[];
  /**
   * Every value with what the document says of it, also those outside the range, which `get` and `all` pass over.
   *
   * @example
   * recipe.values(schema.author); // [{ value: "Ann" }], where the page gives a name for a Person
   */
  values<P extends Key>(property: P & InDomain<this, P>): StatedValue[];
  /**
   * The nodes that have this one as a value of a property: in its `LdDocument`, or else under its own `@reverse`.
   *
   * @example
   * const works = crate.node("#ann")?.referrers(schema.author);
   */
  referrers(property: Key): LdNode[];

  /**
   * Replaces the property's values.
   *
   * @example
   * const edited = note.with(as.content, "Hello again").with(as.updated, new Date());
   */
  with<P extends Key>(property: P & InDomain<this, P>, value: InputsOf<P>): this;
  /**
   * Removes the property. Any node can lose any property.
   *
   * @example
   * const shown = note.without(as.bto).without(as.bcc);
   */
  without(property: Key): this;
  /** Replaces the id, or removes it. */
  withId(id: string | null | undefined): this;
  /**
   * Adds one value or several after the last.
   *
   * @example
   * note.append(as.tag, engine.create(as.Hashtag, { name: "#moss" }));
   */
  append<P extends Key>(property: P & InDomain<this, P>, value: InputsOf<P>): this;
  /**
   * Replaces each value of `all` with what `change` makes of it, where it stands. `null` or `undefined` removes it.
   *
   * @example
   * const edited = create.update(as.object, (note) => note.with(as.content, "Hello again"));
   */
  update<P extends Key>(
    property: P & InDomain<this, P>,
    change: (value: ValueOf<P>, index: number) => InputsOf<P>,
  ): this;
  /** Adds one value or several before the first. */
  prepend<P extends Key>(property: P & InDomain<this, P>, value: InputsOf<P>): this;
  /** Adds one value or several, so that the first has this index in `all`. */
  insert<P extends Key>(property: P & InDomain<this, P>, index: number, value: InputsOf<P>): this;
  /** Removes the value that has this index in `all`. */
  removeAt<P extends Key>(property: P & InDomain<this, P>, index: number): this;
  /** Exchanges the values that have these indexes in `all`. */
  swap<P extends Key>(property: P & InDomain<this, P>, first: number, second: number): this;
}
