import type { Place } from "../../json/place.js";
import type { Json, JsonObject } from "../../json/values.js";
import type { ActiveContext } from "../context/active-context.js";
import { type Key, TOP_KEY } from "../context/key.js";
import type { Lexicon } from "../context/lexicon.js";
import { GRAPH } from "../context/term-definition.js";
import type { Expanded } from "../expand/expansion.js";
import { ObjectExpander } from "../expand/object-expander.js";
import { type Item, ListObject, NodeObject, ValueObject } from "../tree.js";
import { checkKeys } from "./check-items.js";
import type { EventCode, EventListener } from "./events.js";

/** Why an item says nothing where no property holds it, if that is so. */
function floatingCode(item: Item): EventCode | undefined {
  if (item instanceof ValueObject) return "object with only @value";
  if (item instanceof ListObject || item.keywords?.lostList) return "object with only @list";
  if (!item.isBare) return undefined;
  return item.id === undefined ? "empty object" : "object with only @id";
}

/** Reports what expansion leaves out of the tree. `checkItems` finds the rest, in the tree. */
export class WatchingExpander extends ObjectExpander {
  /** The object whose members were expanded last. */
  #last!: NodeObject;

  constructor(
    lexicon: Lexicon,
    base: string | null,
    private readonly onEvent: EventListener,
  ) {
    super(lexicon, true, base);
  }

  override element(
    context: ActiveContext,
    key: Key,
    element: Json | undefined,
    place: Place,
    fromMap?: boolean,
  ): Expanded {
    const result = super.element(context, key, element, place, fromMap);
    const isFloating =
      key === TOP_KEY || key.iri === "@graph" || key.iri === "@included" || key.definition.container & GRAPH;
    if (!isFloating || element == null || Array.isArray(result)) return result;
    if (!result && typeof element !== "object") this.onEvent("free-floating scalar", place, element);
    // A set object gives its member, which has been looked at in its own place.
    const code = result?.place === place && floatingCode(result);
    if (code) {
      // An object is most often empty because none of its keys is defined.
      if (result instanceof NodeObject && result.isBare) checkKeys(result, this.onEvent);
      this.onEvent(code, place, element);
    }
    return result;
  }

  override members(
    node: NodeObject,
    context: ActiveContext,
    typeContext: ActiveContext,
    element: JsonObject,
    place: Place,
  ): void {
    super.members(node, context, typeContext, element, place);
    this.#last = node;
  }

  protected override object(outer: ActiveContext, holder: Key, element: JsonObject, place: Place): Expanded {
    const result = super.object(outer, holder, element, place);
    const { onEvent } = this;
    const last = this.#last;
    // A value, a list or a set keeps no record of its keys.
    if (result !== last) checkKeys(last, onEvent);
    if (!result)
      onEvent(
        last.keywords?.value === null ? "null @value value" : "object with only @language",
        place,
        element,
      );
    return result;
  }
}
