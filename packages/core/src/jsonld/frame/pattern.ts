import type { Json } from "../../json/values.js";
import type { Key, TypeMeaning } from "../context/key.js";
import type { Item } from "../tree.js";

/** `@last` is JSON-LD 1.0's alone, and `@link` is jsonld.js's. */
export type Embed = "@always" | "@once" | "@never" | "@last" | "@link";

/** What a frame says of how its matches are written, and the frames that it implies below it inherit. */
export interface Flags {
  readonly embed: Embed;
  readonly explicit: boolean;
  readonly requireAll: boolean;
}

/** Stands for `{}` in a frame: anything, as long as there is something. */
export const WILDCARD = "wildcard";

/** What a keyword may be. An empty set matches only its absence. */
export type Choice = ReadonlySet<Json | undefined> | typeof WILDCARD;

export interface PropertyPattern {
  readonly key: Key;
  /** Any of them may match. With none, the property must be absent. */
  readonly patterns: Pattern[];
}

/** One object of an expanded frame: a node pattern, a value pattern or a list pattern. */
export class Pattern {
  embed: Embed | undefined = undefined;
  explicit: boolean | undefined = undefined;
  requireAll: boolean | undefined = undefined;
  omitDefault: boolean | undefined = undefined;
  /** The values of `@default`, without `@null`. */
  defaults: readonly Item[] | undefined = undefined;
  defaultTypes: readonly TypeMeaning[] | undefined = undefined;

  ids: Choice | undefined = undefined;
  types: Choice | undefined = undefined;
  /** Each value as canonical JSON. Only a value pattern has them. */
  values: Choice | undefined = undefined;
  languages: Choice | undefined = undefined;
  directions: Choice | undefined = undefined;

  /** By IRI, in lexical order. */
  readonly properties = new Map<string, PropertyPattern>();
  readonly reverse = new Map<string, PropertyPattern>();
  list: readonly Pattern[] | undefined = undefined;
  graph: Pattern | undefined = undefined;
  included: readonly Pattern[] | undefined = undefined;

  /** Whether it asks nothing of a node or a value. */
  get isWildcard(): boolean {
    return (
      !(this.ids ?? this.types ?? this.values ?? this.languages ?? this.list) && this.properties.size === 0
    );
  }
}
