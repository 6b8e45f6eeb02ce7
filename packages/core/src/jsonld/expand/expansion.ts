import type { Place } from "../../json/place.js";
import type { Json, JsonObject } from "../../json/values.js";
import type { ActiveContext } from "../context/active-context.js";
import type { Key } from "../context/key.js";
import type { Lexicon } from "../context/lexicon.js";
import type { ContextProcessor } from "../context/processor.js";
import type { Entry, Item, NodeObject } from "../tree.js";

export type Expanded = Item | Item[] | null;

/** The expander, as the steps in other files see it. */
export interface Expansion {
  readonly contexts: ContextProcessor;
  readonly lexicon: Lexicon;
  readonly sortsMaps: boolean;
  readonly base: string | null;
  /** Throws the specification's error. Where a subclass returns instead, the caller leaves the value out. */
  refuse(code: string, message: string, place: Place, value?: Json): void;
  /** Checks the depth of an array or object. */
  enter(place: Place): void;
  element(
    context: ActiveContext,
    key: Key,
    element: Json | undefined,
    place: Place,
    fromMap?: boolean,
  ): Expanded;
  array(
    context: ActiveContext,
    key: Key,
    array: Json[],
    place: Place,
    fromMap: boolean,
    inList: boolean,
  ): Item[];
  members(
    node: NodeObject,
    context: ActiveContext,
    typeContext: ActiveContext,
    element: JsonObject,
    place: Place,
  ): void;
  addTypes(node: NodeObject, context: ActiveContext, value: Json, parent: Place, name: string): void;
  checkReverse(entry: Entry): void;
  holderIn(context: ActiveContext, holder: Key): Key;
}
