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

type Inherited<Prefix extends string, Types, Type, Seen = never> =
  Type extends TypeToken<infer Traits>
    ? Exclude<Traits, `=${string}`>
    : Type extends Exclude<keyof Types & string, Seen>
      ?
          | `${Prefix}:${Type}`
          | `-${NameOf<Prefix, Listed<Types[Type], "without">>}`
          | `+${NameOf<Prefix, Listed<Types[Type], "has">>}`
          | Inherited<Prefix, Types, Listed<Types[Type], "extends">, Seen | Type>
      : never;

type ValueIn<Range> = Range extends Datatype<infer Value> ? Value : LdNode;
type OrElse<Type, Default> = [Type] extends [never] ? Default : Type;

/** What `defineVocabulary` gives: a token for each term, and everything else under `$`. */
export type Vocabulary<Prefix extends string, Types, Properties, Individuals> = {
  readonly [Name in keyof Types]: TypeToken<`=${Prefix}:${Name & string}` | Inherited<Prefix, Types, Name>>;
} & {
  readonly [Name in keyof Properties]: PropertyToken<
    `${Prefix}:${Name & string}`,
    OrElse<NameOf<Prefix, Listed<Properties[Name], "domain">>, string>,
    OrElse<ValueIn<Listed<Properties[Name], "range">>, LdValue>,
    Properties[Name] extends { readonly functional: true } ? true : boolean
  >;
} & {
  readonly [Name in keyof Individuals]: IndividualToken;
} & { readonly $: VocabularyInfo };
