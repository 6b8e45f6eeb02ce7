// The static types of the fields that `create` takes. `Self` is an engine, whose `~properties` has each property by prefixed name.
import type { Json } from "../json/values.js";
import type { Member } from "./inference.js";
import type { InputOf, InputsOf, Iri, LdNode, NestedFields, ValueOf } from "./node-types.js";
import type { TypeToken } from "./tokens.js";

type KeysOf<Property> = Property extends { readonly prefixedName: `${infer Prefix}:${infer Bare}` }
  ? Bare | `${Prefix}:${Bare}`
  : never;

/** The same members. Where a mapped type renames its keys, the compiler works them all out again at each `keyof`; here it keeps them. */
type Plain<Renamed> = { [Key in keyof Renamed]: Renamed[Key] };

type DomainOf<Property> = Property extends { readonly "~types"?: { domain: infer Domain extends string } }
  ? string extends Domain
    ? "any"
    : Domain
  : never;

/** By each type's name, the properties whose domain names it. The compiler makes this once, and so never tests every property for every type. */
type ByDomain<Properties> = { [Property in Properties[keyof Properties] as DomainOf<Property>]: Property };

type Marked<Traits, Sign extends string> = Traits extends `${Sign}${infer Name}` ? Name : never;

/** The properties for which `Has` is true. */
type TokensOf<Properties, Traits> = "*" extends Traits
  ? Properties[keyof Properties]
  :
      | Member<ByDomain<Properties>, "any">
      | Exclude<Member<ByDomain<Properties>, Traits>, { readonly prefixedName: Marked<Traits, "-"> }>
      | Member<Properties, Marked<Traits, "+">>;

/** By bare and by prefixed name, the properties that a type with some traits has. */
type PropertiesOf<Properties, Traits> = Plain<{
  readonly [Property in TokensOf<Properties, Traits> as KeysOf<Property>]: Property;
}>;

/** The properties of an engine, or `never` if the compiler knows none. */
type KnownTo<Self> = Self extends { readonly "~properties": infer Properties }
  ? string extends keyof Properties
    ? never
    : [keyof Properties] extends [never]
      ? never
      : Plain<Properties>
  : never;

type TraitsOf<Type> = Type extends TypeToken<infer Traits> ? Traits : string;

/** The further types that some fields give as tokens. */
type TokensIn<Given> = Given extends { readonly type: infer Types }
  ? Extract<Types extends readonly unknown[] ? Types[number] : Types, TypeToken>
  : never;

type IsUnknown<Self, Type> = [KnownTo<Self>] extends [never]
  ? true
  : string extends TraitsOf<Type>
    ? true
    : false;

type InputsByName<Own> = { readonly [Key in keyof Own]?: InputsOf<Own[Key]> };

/** The keys of `create`: bare or prefixed names of the type's properties, or full IRIs. An editor offers these. */
export type Fields<Self, Type> =
  IsUnknown<Self, Type> extends true
    ? Readonly<Record<string, unknown>>
    : InputsByName<PropertiesOf<KnownTo<Self>, TraitsOf<Type>>> & {
        readonly id?: string | null | undefined;
        /** Further types. */
        readonly type?: TypeToken | Iri | readonly (TypeToken | Iri)[];
        readonly [iri: `${string}://${string}`]: unknown;
      };

/** What the given fields must be. At each wrong one, however deep, it has the sentence that the compiler shows. */
export type CheckedFields<Self, Type, Given> =
  IsUnknown<Self, Type> extends true
    ? Fields<Self, Type>
    : Fields<Self, Type> extends Given
      ? Given
      : Checked<KnownTo<Self>, PropertiesOf<KnownTo<Self>, TraitsOf<Type | TokensIn<Given>>>, Given>;

type Checked<Properties, Own, Given> = string extends keyof Given
  ? unknown
  : {
      readonly [Key in keyof Given]: Key extends "id" | "type" | `${string}://${string}`
        ? unknown
        : Key extends keyof Own
          ?
              | PlainInputs<Own[Key]>
              | (AtMostOne<Own[Key], Given[Key]> & CheckedValues<Properties, Own[Key], Given[Key]>)
          : { error: `${Key & string} is not a property of this node's type` };
    };

type CheckedValues<Properties, Property, Values> = [Values] extends [readonly unknown[]]
  ? Json extends ValueOf<Property>
    ? unknown
    : { readonly [Index in keyof Values]: CheckedValue<Properties, Property, Values[Index]> }
  : CheckedValue<Properties, Property, Values>;

/** The values that need no look inside. One whose type is a type parameter passes as one of these, unresolved as it is. */
type PlainInput<Property> =
  | Exclude<InputOf<Property>, NestedFields | { readonly href: string }>
  | Extract<ValueOf<Property>, LdNode>
  | null
  | undefined;
type PlainInputs<Property> =
  | PlainInput<Property>
  | (Property extends { readonly functional: true } ? never : readonly PlainInput<Property>[]);

/** The fields of a nested node are checked by its type, or against every property if it has none. */
type CheckedValue<Properties, Property, Value> = Value extends
  | PlainInput<Property>
  | { readonly origin: string }
  ? unknown
  : [LdNode, Value] extends [ValueOf<Property>, NestedFields]
    ? Checked<
        Properties,
        PropertiesOf<Properties, Value extends { readonly type: infer Type } ? TraitsOf<Type> : string>,
        Value
      >
    : InputOf<Property>;

/** A functional property takes no array of two values or more, but a text may have one value in each language. */
type AtMostOne<Property, Values> = [Property, Values] extends [
  { readonly functional: true; readonly prefixedName: infer Name extends string },
  readonly [infer First, NonNullable<unknown>, ...unknown[]],
]
  ? [Extract<First | Values[1 & keyof Values], { readonly language: string } | null | undefined>] extends [
      never,
    ]
    ? Json extends ValueOf<Property>
      ? unknown
      : { error: `${Name} takes one value` }
    : unknown
  : unknown;
