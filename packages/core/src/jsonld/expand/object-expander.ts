import { asJson } from "../../json/parse.js";
import { below, type Place } from "../../json/place.js";
import type { Json } from "../../json/values.js";
import type { ActiveContext } from "../context/active-context.js";
import type { Key } from "../context/key.js";
import type { Entry } from "../tree.js";
import { Expander } from "./expander.js";
import type { Expanded } from "./expansion.js";

/** Expands a value that a program made, which unlike parsed text may hold what JSON cannot. */
export class ObjectExpander extends Expander {
  override element(
    context: ActiveContext,
    key: Key,
    element: Json | undefined,
    place: Place,
    fromMap?: boolean,
  ): Expanded {
    return super.element(context, key, asJson(element, place, this.contexts.limits), place, fromMap);
  }

  protected override entry(context: ActiveContext, key: Key, value: Json, parent: Place): Entry {
    // A map's value does not pass through `element`.
    const mayBeMap = key.definition.container !== 0;
    return super.entry(
      context,
      key,
      mayBeMap ? asJson(value, below(parent, key.name), this.contexts.limits) : value,
      parent,
    );
  }
}
