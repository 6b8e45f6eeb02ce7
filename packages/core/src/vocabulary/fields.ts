// The static types of the fields that `create` takes. `Self` is an engine, whose `~properties` has each property by prefixed name.
import type { Json } from "../json/values.js";
import type { Has, InputOf, InputsOf, Iri, LdNode, NestedFields, ValueOf } from "./node-types.js";
import type { TypeToken } from "./tokens.js";

type KeysOf<Name> = Name extends `${string}:${infer Bare}` ? Bare | Name : never;

/** By bare and by prefixed name, the properties that a type with some traits has. */
type PropertiesOf<Properties, Traits> = {
  readonly [Name in keyof Properties as true extends Has<Traits, Properties[Name]>
    ? KeysOf<Name>
    : never]: Properties[Name];
};

/** The properties of an engine, or `never` if the compiler knows none. */
type KnownTo<Self> = Self extends { readonly "~properties": infer Properties }
  ? string extends keyof Properties
    ? never
    : [keyof Properties] extends [never]
      ? never
      : Properties
  : never;

type TraitsOf<Type> = Type extends TypeToken<infer Traits> ? Traits : string;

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
      : Checked<KnownTo<Self>, PropertiesOf<KnownTo<Self>, TraitsOf<Type>>, Given>;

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
