// The static types that `defineVocabulary` infers from a declaration.
import type { Datatype } from "./datatypes/datatype.js";
import type { LdNode, LdValue } from "./node-types.js";
import type { IndividualToken, PropertyToken, TypeToken, VocabularyInfo } from "./tokens.js";

type Listed<Declaration, Key extends string> = Declaration extends {
  readonly [K in Key]: readonly (infer Item)[];
}
  ? Item
  : never;

type NameOf<Prefix extends string, Term> = Term extends string
  ? `${Prefix}:${Term}`
  : Term extends PropertyToken<infer Name>
    ? Name
    : Term extends TypeToken<infer Traits>
      ? OwnName<Traits>
      : never;

// A type's own name is the trait that starts with `=`.
type OwnName<Traits> = Traits extends `=${infer Name}` ? Name : string extends Traits ? string : never;

/** An object's member, or `never`. With `keyof`, the compiler would list every key anew for each one that is looked up. */
export type Member<Members, Name> = Name extends string
  ? Members extends { readonly [Key in Name]: infer Found }
    ? Found
    : never
  : never;

/** A property's prefixed name, under the prefix that its declaration gives it. */
type PropertyName<Prefix extends string, Properties, Term> = Term extends string
  ? NameOf<OrElse<Member<Member<Properties, Term>, "prefix"> & string, Prefix>, Term>
  : NameOf<Prefix, Term>;

type Inherited<Prefix extends string, Types, Properties, Type, Seen = never> = Type extends string
  ? Type extends Seen
    ? never
    : TraitsFrom<Prefix, Types, Properties, Type, Member<Types, Type>, Seen>
  : Type extends TypeToken<infer Traits>
    ? Exclude<Traits, `=${string}`>
    : never;

type TraitsFrom<
  Prefix extends string,
  Types,
  Properties,
  Type extends string,
  Declared,
  Seen,
> = Declared extends unknown
  ?
      | `${Prefix}:${Type}`
      | `-${PropertyName<Prefix, Properties, Listed<Declared, "without">>}`
      | `+${PropertyName<Prefix, Properties, Listed<Declared, "has">>}`
      | (Declared extends { readonly wrapsValues: true } ? "*" : never)
      | Inherited<Prefix, Types, Properties, Listed<Declared, "extends">, Seen | Type>
  : never;

type ValueIn<Range> = Range extends Datatype<infer Value> ? Value : LdNode;
type OrElse<Type, Default> = [Type] extends [never] ? Default : Type;

/** What `defineVocabulary` gives: a token for each term, and everything else under `$`. */
export type Vocabulary<Prefix extends string, Types, Properties, Individuals> = {
  readonly [Name in keyof Types]: TypeToken<
    `=${Prefix}:${Name & string}` | Inherited<Prefix, Types, Properties, Name>
  >;
} & {
  readonly [Name in keyof Properties]: PropertyToken<
    PropertyName<Prefix, Properties, Name>,
    OrElse<NameOf<Prefix, Listed<Properties[Name], "domain">>, string>,
    OrElse<ValueIn<Listed<Properties[Name], "range">>, LdValue>,
    Properties[Name] extends { readonly functional: true } ? true : boolean
  >;
} & {
  readonly [Name in keyof Individuals]: IndividualToken;
} & { readonly $: VocabularyInfo };
